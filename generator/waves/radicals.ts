/** Solves triangular systems by real radicals. While it works, each radical is a symbol with a known power. */

import {
  type Expr,
  factorsOf,
  multiply,
  negate,
  number,
  ONE,
  ownSymbol,
  power,
  splitCoefficient,
  splitPower,
  ZERO,
} from '../algebra/expression.js';
import { factoredForm, factorise, strideOf } from '../algebra/factor.js';
import {
  coefficientsIn,
  commonDivisor,
  degreeIn,
  degreesOf,
  exactQuotient,
  exponentsOf,
  isConstant,
  leadingIn,
  numeratorAt,
  productOf,
  pseudoRemainder,
  raised,
  UNIT,
} from '../algebra/multivariate.js';
import { Polynomial, toPolynomial } from '../algebra/polynomial.js';
import { toText } from '../algebra/print.js';
import { Rational } from '../algebra/rational.js';
import { rootsOfReal } from '../algebra/roots.js';
import { rewrite, substituteFully } from '../algebra/traverse.js';
import { type Link, type System, triangularChains } from './elimination.js';

/** A root whose imaginary part is below this share of its real part may be real. */
const NEARLY_REAL = 1e-6;

interface Fraction {
  readonly top: Polynomial;
  readonly bottom: Polynomial;
}

/** The value of each unknown that is not free, in those that are. */
export type Root = ReadonlyMap<Expr, Expr>;

export interface Roots {
  readonly roots: Root[];
  /** The degrees of the equations that may have real roots and were not solved. */
  readonly unsolved: number[];
}

const opposite = ({ top, bottom }: Fraction): Fraction => ({ top: top.negated(), bottom });

/** Whether a polynomial is a sum of squares of monomials, times this sign. */
export function hasSign(polynomial: Polynomial, sign: number): boolean {
  return polynomial.terms.every(
    ([monomial, value]) => value.sign === sign && [...exponentsOf(monomial).values()].every((count) => count % 2 === 0),
  );
}

/** sqrt(11)*sqrt(19) as sqrt(209). */
function withJoinedRoots(expr: Expr): Expr {
  return rewrite(expr, (node, recurse) => {
    if (node.kind !== 'product') return undefined;
    const bases = new Map<Expr, Expr[]>();
    const others = node.factors.filter((factor) => {
      const [base, exponent] = splitPower(factor);
      if (base.kind === 'number') bases.set(exponent, [...(bases.get(exponent) ?? []), base]);
      return base.kind !== 'number';
    });
    const roots = [...bases].map(([exponent, radicands]) => power(multiply(...radicands), exponent));
    return multiply(number(node.coefficient), ...roots, ...others.map(recurse));
  });
}

/** A tower of fields, each of which adjoins one radical to the one before. */
class Tower {
  readonly unsolved: number[] = [];

  /** symbol^index = radicand. A radicand holds only earlier radicals. */
  private readonly radicals = new Map<Expr, { readonly index: number; readonly radicand: Polynomial }>();

  private radical(radicand: Polynomial, index: number): Polynomial {
    const symbol = ownSymbol(`root ${index} of ${toText(radicand.toExpr())}`);
    if (!this.radicals.has(symbol)) this.radicals.set(symbol, { index, radicand });
    return Polynomial.term(symbol);
  }

  private reduced(polynomial: Polynomial): Polynomial {
    return [...this.radicals].reduceRight(
      (rest, [symbol, { index, radicand }]) =>
        pseudoRemainder(rest, Polynomial.term(power(symbol, index)).minus(radicand), symbol),
      polynomial,
    );
  }

  /** In lowest terms, with no square root below the line. */
  private fraction(above: Polynomial, below: Polynomial): Fraction {
    let [top, bottom] = [above, below].map((part) => this.reduced(part));
    for (const [symbol, { index }] of [...this.radicals].reverse()) {
      if (index > 2 || !degreeIn(bottom, symbol)) continue;
      const conjugate = numeratorAt(bottom, symbol, Polynomial.term(symbol).negated());
      const norm = this.reduced(productOf(bottom, conjugate));
      if (!norm.isEmpty) [top, bottom] = [this.reduced(productOf(top, conjugate)), norm];
    }
    const common = commonDivisor(top, bottom);
    return { top: exactQuotient(top, common) as Polynomial, bottom: exactQuotient(bottom, common) as Polynomial };
  }

  /** The real solutions of v^index = value. An odd root has one formula for each sign of its radicand. */
  private rootsOf({ top, bottom }: Fraction, index: number): Fraction[] {
    if (top.isEmpty) return [{ top, bottom }];
    const { content, powers } = factoredForm(productOf(top, raised(bottom, index - 1)));
    const part = (count: (all: number) => number): Polynomial =>
      productOf(...[...powers].map(([factor, all]) => raised(factor, count(all))));
    const [scale, primes] = splitCoefficient(toPolynomial(power(number(content.abs()), number(1, index))).toExpr());
    const surds = factorsOf(primes)
      .map(splitPower)
      .map(([prime, exponent]) => {
        const { numerator, denominator } = splitCoefficient(exponent)[0];
        return raised(this.radical(Polynomial.term(prime), Number(denominator)), Number(numerator));
      });
    const whole = part((all) => Math.floor(all / index));
    const outside = productOf(whole, ...surds).scaled(scale);
    const inside = part((all) => all % index).scaled(Rational.of(content.sign));
    const positive = (radicand: Polynomial): Fraction[] =>
      hasSign(radicand, -1)
        ? []
        : [this.fraction(productOf(outside, isConstant(radicand) ? UNIT : this.radical(radicand, index)), bottom)];
    return [...positive(inside), ...positive(index % 2 ? inside.negated() : inside).map(opposite)];
  }

  private solutions(coefficients: readonly Polynomial[]): Fraction[] {
    const [c, b, a] = coefficients;
    if (!a) return [this.fraction(c.negated(), b)];
    const stride = strideOf(coefficients) % 2 ? strideOf(coefficients) : 2;
    if (stride > 1)
      return this.solutions(coefficients.filter((_, k) => k % stride === 0)).flatMap((value) =>
        this.rootsOf(value, stride),
      );
    if (coefficients.length === 3) {
      const discriminant = this.reduced(productOf(b, b).minus(productOf(a, c).scaled(Rational.of(4))));
      return this.rootsOf({ top: discriminant, bottom: UNIT }, 2).map(({ top, bottom }) =>
        this.fraction(top.minus(productOf(b, bottom)), productOf(a, bottom).scaled(Rational.of(2))),
      );
    }
    const numbers = coefficients.every(isConstant) && coefficients.map(({ terms }) => terms[0]?.[1].toNumber() ?? 0);
    if (!numbers || rootsOfReal(numbers).some(({ re, im }) => Math.abs(im) <= NEARLY_REAL * Math.abs(re)))
      this.unsolved.push(coefficients.length - 1);
    return [];
  }

  numeratorAt(polynomial: Polynomial, values: ReadonlyMap<Expr, Fraction>): Polynomial {
    return [...values].reduce(
      (rest, [unknown, { top, bottom }]) => this.reduced(numeratorAt(rest, unknown, top, bottom)),
      polynomial,
    );
  }

  /** From the last link back to the first. */
  solve(chain: readonly Link[], values: ReadonlyMap<Expr, Fraction> = new Map()): ReadonlyMap<Expr, Fraction>[] {
    if (chain.length === 0) return [values];
    const { unknown, equation } = chain[chain.length - 1];
    if (this.numeratorAt(leadingIn(equation, unknown), values).isEmpty) return [];
    return [...new Set(factorise(this.numeratorAt(equation, values)))]
      .filter((factor) => degreeIn(factor, unknown))
      .flatMap((factor) => this.solutions(coefficientsIn(factor, unknown)))
      .flatMap((value) => this.solve(chain.slice(0, -1), new Map([...values, [unknown, value]])));
  }

  /** With each radical written as a root. */
  private written(expr: Expr): Expr {
    const roots = [...this.radicals].map(
      ([symbol, { index, radicand }]) => [symbol, power(radicand.toExpr(), number(1, index))] as const,
    );
    return substituteFully(expr, new Map(roots));
  }

  toExpr({ top, bottom }: Fraction): Expr {
    if (top.isEmpty) return ZERO;
    const radicands = [...degreesOf(top).keys()].map((symbol) => this.radicals.get(symbol)?.radicand.toExpr());
    const factored = (polynomial: Polynomial, sign: number): Expr[] => {
      const { content, powers } = factoredForm(polynomial);
      const factors = [...powers].flatMap(([factor, count]) => {
        // With the sign of its radicand, a factor merges with the root: sqrt(a)/a is 1/sqrt(a). Divisors read 1 - a.
        const isKept = radicands.includes(factor.toExpr()) || sign > 0 || (factor.numerators.get(ONE) ?? 0n) >= 0n;
        const flip = number(radicands.includes(negate(factor.toExpr())) || !isKept ? -1 : 1);
        return [power(flip, count), power(multiply(flip, factor.toExpr()), sign * count)];
      });
      return [power(number(content), sign), ...factors];
    };
    return withJoinedRoots(this.written(multiply(...factored(top, 1), ...factored(bottom, -1))));
  }
}

/** The solutions that are real wherever their radicands are positive. */
export function realRoots(system: System): Roots {
  const tower = new Tower();
  const roots = triangularChains(system)
    .flatMap((chain) => tower.solve(chain))
    .filter((values) => system.nonzero.every((polynomial) => !tower.numeratorAt(polynomial, values).isEmpty))
    .map((values) => new Map([...values].map(([unknown, value]) => [unknown, tower.toExpr(value)])));
  return { roots, unsolved: tower.unsolved };
}
