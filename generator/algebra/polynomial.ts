/**
 * The normal form of exact algebra: sums of monomials with rational coefficients. A monomial is a product of rational
 * powers of atoms. Sines and hyperbolic functions become exponentials, so that their identities hold by themselves;
 * a divisor that is no monomial stays an atom with a negative power.
 */

import { Bound } from './effort.js';
import {
  add,
  asQuotient,
  type Call,
  call,
  compare,
  type Expr,
  factorsOf,
  HALF,
  I,
  multiply,
  negate,
  number,
  ONE,
  PI,
  power,
  splitCoefficient,
  splitPower,
  subtract,
  sum,
  withoutFactor,
} from './expression.js';
import { cached } from './lists.js';
import { gcd, lcm, Rational } from './rational.js';
import { mapChildren, memoised } from './traverse.js';

/** The most pairs of terms that one product may take. */
const LARGEST_PRODUCT = 4_000_000;
const HIGHEST_POWER_OF_SUM = 200;
/** Under a root, only the primes below this are taken out of a number. */
const SMALL_PRIMES_BELOW = 1000n;

/** The pairs of terms that products may still take. */
const budget = new Bound(RangeError);

/** The result, unless its products would take more than this many pairs of terms. */
export function withinBudget<Value>(pairs: number, compute: () => Value): Value | undefined {
  return budget.within(pairs, compute);
}

/** Products of monomials met so far. Most are again a monomial; i*i and sqrt(a + b)^2 are not. */
const products = new Map<Expr, Map<Expr, Expr | Polynomial>>();

function monomialProduct(a: Expr, b: Expr): Expr | Polynomial {
  const raw = multiply(a, b);
  const result = toPolynomial(raw);
  return result.numerators.size === 1 && result.numerators.has(raw) ? raw : result;
}

export class Polynomial {
  static readonly zero = new Polynomial(new Map(), 1n);

  /** Each monomial's coefficient, times the common denominator. */
  readonly numerators: ReadonlyMap<Expr, bigint>;
  readonly denominator: bigint;

  private constructor(numerators: ReadonlyMap<Expr, bigint>, denominator: bigint) {
    this.numerators = numerators;
    this.denominator = denominator;
  }

  private static reduced(numerators: Map<Expr, bigint>, denominator: bigint): Polynomial {
    let common = denominator;
    for (const [monomial, value] of numerators) {
      if (value === 0n) numerators.delete(monomial);
      else if (common !== 1n) common = gcd(value, common);
    }
    if (common !== 1n) for (const [monomial, value] of numerators) numerators.set(monomial, value / common);
    return new Polynomial(numerators, denominator / common);
  }

  /** A number times a monomial, taken as it stands. */
  static term(expr: Expr): Polynomial {
    const [coefficient, monomial] = splitCoefficient(expr);
    return Polynomial.reduced(new Map([[monomial, coefficient.numerator]]), coefficient.denominator);
  }

  static sum(parts: readonly Polynomial[]): Polynomial {
    if (parts.length === 1) return parts[0];
    const denominator = parts.reduce((common, part) => lcm(common, part.denominator), 1n);
    const total = new Map<Expr, bigint>();
    for (const part of parts) {
      const scale = denominator / part.denominator;
      for (const [monomial, value] of part.numerators) total.set(monomial, (total.get(monomial) ?? 0n) + scale * value);
    }
    return Polynomial.reduced(total, denominator);
  }

  get isEmpty(): boolean {
    return this.numerators.size === 0;
  }

  get terms(): [monomial: Expr, coefficient: Rational][] {
    return [...this.numerators].map(([monomial, value]) => [monomial, Rational.of(value, this.denominator)]);
  }

  plus(other: Polynomial): Polynomial {
    return Polynomial.sum([this, other]);
  }

  minus(other: Polynomial): Polynomial {
    return this.plus(other.negated());
  }

  negated(): Polynomial {
    return this.scaled(Rational.of(-1));
  }

  scaled(factor: Rational): Polynomial {
    const numerators = new Map([...this.numerators].map(([monomial, value]) => [monomial, value * factor.numerator]));
    return Polynomial.reduced(numerators, this.denominator * factor.denominator);
  }

  times(other: Polynomial): Polynomial {
    const pairs = this.numerators.size * other.numerators.size;
    budget.value -= pairs;
    if (pairs > LARGEST_PRODUCT || budget.value < 0) throw new RangeError('too many terms');
    const total = new Map<Expr, bigint>();
    const irregular = new Map<Polynomial, bigint>();
    for (const [a, p] of this.numerators) {
      const known = cached(products, a, () => new Map());
      for (const [b, q] of other.numerators) {
        let ab = known.get(b);
        if (!ab) {
          ab = monomialProduct(a, b);
          known.set(b, ab);
        }
        if (ab instanceof Polynomial) irregular.set(ab, (irregular.get(ab) ?? 0n) + p * q);
        else total.set(ab, (total.get(ab) ?? 0n) + p * q);
      }
    }
    const denominator = this.denominator * other.denominator;
    const others = [...irregular].map(([part, value]) => part.scaled(Rational.of(value, denominator)));
    return Polynomial.sum([Polynomial.reduced(total, denominator), ...others]);
  }

  pow(exponent: number): Polynomial {
    if (exponent > HIGHEST_POWER_OF_SUM && this.numerators.size > 1) throw new RangeError('too high a power');
    let result = Polynomial.term(ONE);
    for (let k = 0; k < exponent; k++) result = result.times(this);
    return result;
  }

  /** The terms, sorted by what `keyOf` makes of each monomial: a key and the part of the monomial that remains. */
  groups<Key>(keyOf: (monomial: Expr) => readonly [Key, Expr]): Map<Key, Polynomial> {
    const groups = new Map<Key, Map<Expr, bigint>>();
    for (const [monomial, value] of this.numerators) {
      const [key, rest] = keyOf(monomial);
      const group = cached(groups, key, () => new Map());
      group.set(rest, (group.get(rest) ?? 0n) + value);
    }
    return new Map([...groups].map(([key, group]) => [key, Polynomial.reduced(group, this.denominator)]));
  }

  /** The plain sum of the terms; `closedForm` gives one that is fit to read. */
  toExpr(): Expr {
    return sum(this.terms.map(([monomial, coefficient]) => multiply(number(coefficient), monomial)));
  }
}

const exp = (z: Expr): Expr => call('exp', z);

const BY_EXPONENTIALS: Record<string, (z: Expr) => Expr> = {
  cosh: (z) => multiply(HALF, add(exp(z), exp(negate(z)))),
  sinh: (z) => multiply(HALF, subtract(exp(z), exp(negate(z)))),
  cos: (z) => call('cosh', multiply(I, z)),
  sin: (z) => multiply(negate(I), call('sinh', multiply(I, z))),
};

/** A call in terms of the functions that the normal form keeps, unless it is one of them or a sum of exponentials. */
function inSimplerFunctions(expr: Call): Expr | undefined {
  return expr.name === 'erfc' ? subtract(ONE, call('erf', expr.args[0])) : asQuotient(expr);
}

/** Whether an atom turns into several terms once its power is positive. */
export function isCompound(atom: Expr): boolean {
  return atom.kind === 'sum' || (atom.kind === 'call' && atom.name in BY_EXPONENTIALS);
}

function exponential(argument: Polynomial): Polynomial {
  const factors = argument.terms.map(([monomial, coefficient]) => {
    const quarterTurns = coefficient.times(Rational.of(2));
    if (monomial === multiply(I, PI) && quarterTurns.isInteger) return power(I, number(quarterTurns));
    if (monomial.kind === 'call' && monomial.name === 'log') return power(monomial.args[0], number(coefficient));
    return power(exp(monomial), number(coefficient));
  });
  const whole = multiply(...factors);
  const isPlain = factors.map(splitPower).every(([base]) => base.kind === 'call' && base.name === 'exp');
  return isPlain ? Polynomial.term(whole) : toPolynomial(whole);
}

/** n^r for n > 0, by the small primes of n: sqrt(20) is 2*5^(1/2). */
function rootOfInteger(value: bigint, exponent: Rational): Expr[] {
  const primes: [bigint, number][] = [];
  let rest = value;
  for (let prime = 2n; prime < SMALL_PRIMES_BELOW && rest > 1n; prime++) {
    let count = 0;
    for (; rest % prime === 0n; count++) rest /= prime;
    if (count) primes.push([prime, count]);
  }
  return [...primes, [rest, 1] as const].flatMap(([prime, count]) => {
    const total = exponent.times(Rational.of(count));
    const whole = Rational.of(total.floor());
    return [power(number(prime), number(whole)), power(number(prime), number(total.minus(whole)))];
  });
}

function rationalPower(base: Expr, exponent: Rational): Polynomial {
  const whole = Number(exponent.floor());
  if (base.kind === 'call' && base.name === 'exp') return exponential(toPolynomial(base.args[0]).scaled(exponent));
  if (base.kind === 'symbol' || base.kind === 'jet') return Polynomial.term(power(base, number(exponent)));
  const simpler = exponent.isInteger && base.kind === 'call' && inSimplerFunctions(base);
  if (simpler) return toPolynomial(power(simpler, whole));
  const expanded = toPolynomial(base);
  const plain = expanded.toExpr();
  if (plain.kind === 'number' && plain.value.sign > 0) {
    const { numerator, denominator } = plain.value;
    return Polynomial.term(
      multiply(...rootOfInteger(numerator, exponent), ...rootOfInteger(denominator, exponent.negated())),
    );
  }
  if (expanded.numerators.size <= 1 && (exponent.isInteger || plain.kind !== 'product')) {
    const raised = power(plain, number(exponent));
    return plain === base ? Polynomial.term(raised) : toPolynomial(raised);
  }
  if (whole <= 0)
    return Polynomial.term(power(isCompound(base) || plain.kind === 'sum' ? base : plain, number(exponent)));
  const fraction = exponent.minus(Rational.of(whole));
  return fraction.sign === 0 ? expanded.pow(whole) : expanded.pow(whole).times(rationalPower(base, fraction));
}

export const toPolynomial: (expr: Expr) => Polynomial = memoised<Polynomial>((expr, recurse) => {
  switch (expr.kind) {
    case 'sum':
      return Polynomial.sum(expr.terms.map(recurse));
    case 'product': {
      const factors = expr.factors.map(recurse);
      const isMonomial = factors.every(
        (factor, k) => factor.numerators.size === 1 && factor.toExpr() === expr.factors[k],
      );
      if (isMonomial) return Polynomial.term(expr);
      return factors.reduce((total, factor) => total.times(factor)).scaled(expr.coefficient);
    }
    case 'power':
      if (expr.exponent.kind === 'number') return rationalPower(expr.base, expr.exponent.value);
      break;
    case 'call': {
      if (expr.name === 'exp') return exponential(recurse(expr.args[0]));
      if (expr.name in BY_EXPONENTIALS) return recurse(BY_EXPONENTIALS[expr.name](expr.args[0]));
      const simpler = inSimplerFunctions(expr);
      if (simpler) return recurse(simpler);
      break;
    }
    default:
      return Polynomial.term(expr);
  }
  const atom = mapChildren(expr, (child) => recurse(child).toExpr());
  return atom === expr ? Polynomial.term(expr) : recurse(atom);
});

/** Each compound divisor, with the power of it that clears it from every term. */
export function divisorsOf(polynomial: Polynomial): [divisor: Expr, power: number][] {
  const powers = new Map<Expr, number>();
  for (const monomial of polynomial.numerators.keys()) {
    for (const [base, exponent] of factorsOf(monomial).map(splitPower)) {
      const count = exponent.kind === 'number' ? -Number(exponent.value.floor()) : 0;
      if (count > 0 && isCompound(base)) powers.set(base, Math.max(count, powers.get(base) ?? 0));
    }
  }
  return [...powers].sort(([a], [b]) => compare(a, b));
}

/** The power of `atom` in a monomial, and the rest of the monomial. */
export function splitAtom(monomial: Expr, atom: Expr): [exponent: Expr, rest: Expr] {
  const factor = factorsOf(monomial).find((candidate) => splitPower(candidate)[0] === atom);
  if (!factor) return [number(0), monomial];
  return [splitPower(factor)[1], withoutFactor(monomial, factor)];
}

/** The product with divisor^count, in which the divisor cancels before it is multiplied out. */
export function timesDivisor(polynomial: Polynomial, divisor: Expr, count: number): Polynomial {
  const groups = [...polynomial.groups((monomial) => splitAtom(monomial, divisor))];
  return Polynomial.sum(
    groups.map(([exponent, rest]) => rest.times(toPolynomial(power(divisor, add(exponent, number(count)))))),
  );
}

/** A multiple of the polynomial with no compound divisor, or none of those that pass the test. */
export function withoutDivisors(polynomial: Polynomial, test = (_divisor: Expr): boolean => true): Polynomial {
  const next = divisorsOf(polynomial).find(([divisor]) => test(divisor));
  return next ? withoutDivisors(timesDivisor(polynomial, ...next), test) : polynomial;
}

/** True proves an identity. False proves nothing where atoms are related, as log(2), log(3) and log(6) are. */
export function vanishes(value: Polynomial | Expr): boolean {
  return withoutDivisors(value instanceof Polynomial ? value : toPolynomial(value)).isEmpty;
}
