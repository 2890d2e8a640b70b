/** Truncated power series in one symbol. The exact ones here find what is left where closed forms cancel. */
import { partial } from './calculus.js';
import { call, divide, type Expr, integerOf, type Num, ONE, power, X, ZERO } from './expression.js';
import { hasTrait } from './functions.js';
import { Polynomial, toPolynomial, vanishes } from './polynomial.js';
import { Rational } from './rational.js';
import { dependsOn, memoised, substitute } from './traverse.js';

/** z^lowest (terms[0] + terms[1] z + ...); nothing is known beyond the last term. */
export interface Series<Term> {
  readonly lowest: number;
  readonly terms: readonly Term[];
}

/** The derivative of this order at 0, of an exponential, a sine or a cosine. Their derivatives repeat with period 4. */
function derivativeAtZero(name: string, order: number): Rational {
  let derivative = call(name, X);
  for (let k = 0; k < order % 4; k++) derivative = partial(derivative, X);
  return (substitute(derivative, [[X, ZERO]]) as Num).value;
}

/** The arithmetic of the terms of a series. */
interface Field<Term> {
  isZero(term: Term): boolean;
  sum(terms: Term[]): Term;
  times(a: Term, b: Term): Term;
  negated(term: Term): Term;
  inverse(term: Term): Term;
}

export class SeriesArithmetic<Term> {
  private readonly field: Field<Term>;

  constructor(field: Field<Term>) {
    this.field = field;
  }

  /** Without the leading terms that vanish. */
  trimmed({ lowest, terms }: Series<Term>): Series<Term> {
    const first = terms.findIndex((term) => !this.field.isZero(term));
    const dropped = first < 0 ? terms.length : first;
    return { lowest: lowest + dropped, terms: terms.slice(dropped) };
  }

  sum(parts: readonly Series<Term>[]): Series<Term> {
    const lowest = Math.min(...parts.map((part) => part.lowest));
    const length = Math.min(...parts.map((part) => part.lowest + part.terms.length)) - lowest;
    const column = (k: number): Term[] => parts.flatMap((part) => part.terms[k + lowest - part.lowest] ?? []);
    return this.trimmed({ lowest, terms: Array.from({ length }, (_, k) => this.field.sum(column(k))) });
  }

  /** The sum of a[j] b[k - j] over the first `count` values of j. */
  private convolved(a: readonly Term[], b: readonly Term[], k: number, count: number): Term {
    return this.field.sum(a.slice(0, count).map((term, j) => this.field.times(term, b[k - j])));
  }

  product(factors: readonly Series<Term>[]): Series<Term> {
    return factors.reduce((a, b) => ({
      lowest: a.lowest + b.lowest,
      terms: a.terms.slice(0, b.terms.length).map((_, k) => this.convolved(a.terms, b.terms, k, k + 1)),
    }));
  }

  /** A whole power other than 0. The terms of 1/a follow one by one from (1/a) a = 1. */
  power(base: Series<Term>, count: number): Series<Term> {
    if (count > 0) return this.product(Array(count).fill(base));
    if (base.terms.length === 0) throw new RangeError('a divisor has no series');
    const inverse = [this.field.inverse(base.terms[0])];
    for (let k = 1; k < base.terms.length; k++)
      inverse.push(this.field.negated(this.field.times(inverse[0], this.convolved(inverse, base.terms, k, k))));
    return this.power({ lowest: -base.lowest, terms: inverse }, -count);
  }
}

const EXACT = new SeriesArithmetic<Polynomial>({
  isZero: vanishes,
  sum: Polynomial.sum,
  times: (a, b) => a.times(b),
  negated: (term) => term.negated(),
  inverse: (term) => toPolynomial(power(term.toExpr(), -1)),
});

/** Expands expressions in z, from `length` terms of each leaf. Throws a RangeError for one that has no such series. */
export function seriesIn(z: Expr, length: number): (expr: Expr) => Series<Polynomial> {
  const single = (lowest: number, expr: Expr): Series<Polynomial> => ({
    lowest,
    terms: [toPolynomial(expr), ...Array(length - 1).fill(Polynomial.zero)],
  });
  return memoised<Series<Polynomial>>((expr, expand) => {
    // Zero is known to an order beyond any that is asked for.
    if (expr === ZERO) return { lowest: 10 * length, terms: [] };
    if (expr === z || !dependsOn(expr, z)) return expr === z ? single(1, ONE) : single(0, expr);
    if (expr.kind === 'sum') return EXACT.sum(expr.terms.map(expand));
    if (expr.kind === 'product') {
      const { lowest, terms } = EXACT.product(expr.factors.map(expand));
      return { lowest, terms: terms.map((term) => term.scaled(expr.coefficient)) };
    }
    const count = expr.kind === 'power' ? integerOf(expr.exponent) : undefined;
    if (expr.kind === 'power' && count) return EXACT.power(expand(expr.base), count);
    const slope =
      expr.kind === 'call' && hasTrait(expr.name, 'exponential') ? toPolynomial(divide(expr.args[0], z)) : undefined;
    if (expr.kind !== 'call' || !slope || dependsOn(slope.toExpr(), z))
      throw new RangeError('there is no power series in h');
    const terms = [toPolynomial(ONE)];
    for (let k = 1; k < length; k++) terms.push(terms[k - 1].times(slope).scaled(Rational.of(1, k)));
    return EXACT.trimmed({ lowest: 0, terms: terms.map((term, k) => term.scaled(derivativeAtZero(expr.name, k))) });
  });
}
