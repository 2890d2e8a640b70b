/** Exact power series in one symbol, to find what is left where closed forms cancel. */

import { partial } from './calculus.js';
import { call, divide, type Expr, integerOf, type Num, ONE, power, X, ZERO } from './expression.js';
import { hasTrait } from './functions.js';
import { Polynomial, toPolynomial, vanishes } from './polynomial.js';
import { Rational } from './rational.js';
import { dependsOn, memoised, substitute } from './traverse.js';

/** z^lowest (terms[0] + terms[1] z + ...); nothing is known beyond the last term. */
export interface Series {
  readonly lowest: number;
  readonly terms: readonly Polynomial[];
}

/** The derivative of this order at 0, of an exponential, a sine or a cosine. Their derivatives repeat with period 4. */
function derivativeAtZero(name: string, order: number): Rational {
  let derivative = call(name, X);
  for (let k = 0; k < order % 4; k++) derivative = partial(derivative, X);
  return (substitute(derivative, [[X, ZERO]]) as Num).value;
}

function trimmed({ lowest, terms }: Series): Series {
  const first = terms.findIndex((term) => !vanishes(term));
  return first < 0
    ? { lowest: lowest + terms.length, terms: [] }
    : { lowest: lowest + first, terms: terms.slice(first) };
}

function added(parts: readonly Series[]): Series {
  const lowest = Math.min(...parts.map((part) => part.lowest));
  const length = Math.min(...parts.map((part) => part.lowest + part.terms.length)) - lowest;
  return trimmed({
    lowest,
    terms: Array.from({ length }, (_, k) =>
      Polynomial.sum(parts.map((part) => part.terms[k + lowest - part.lowest] ?? Polynomial.zero)),
    ),
  });
}

function multiplied(a: Series, b: Series): Series {
  const length = Math.min(a.terms.length, b.terms.length);
  return {
    lowest: a.lowest + b.lowest,
    terms: Array.from({ length }, (_, k) =>
      Polynomial.sum(a.terms.slice(0, k + 1).map((term, j) => term.times(b.terms[k - j]))),
    ),
  };
}

function inverted({ lowest, terms }: Series): Series {
  if (terms.length === 0) throw new RangeError('a divisor has no series');
  const inverse = [toPolynomial(power(terms[0].toExpr(), -1))];
  for (let k = 1; k < terms.length; k++) {
    inverse.push(
      Polynomial.sum(inverse.map((term, j) => term.times(terms[k - j])))
        .times(inverse[0])
        .scaled(Rational.of(-1)),
    );
  }
  return { lowest: -lowest, terms: inverse };
}

/** Expands expressions in z, from `length` terms of each leaf. Throws a RangeError for one that has no such series. */
export function seriesIn(z: Expr, length: number): (expr: Expr) => Series {
  const single = (lowest: number, expr: Expr): Series => ({
    lowest,
    terms: [toPolynomial(expr), ...Array(length - 1).fill(Polynomial.zero)],
  });
  return memoised<Series>((expr, expand) => {
    if (expr === ZERO) return { lowest: 10 * length, terms: [] };
    if (expr === z || !dependsOn(expr, z)) return expr === z ? single(1, ONE) : single(0, expr);
    if (expr.kind === 'sum') return added(expr.terms.map(expand));
    if (expr.kind === 'product') {
      const { lowest, terms } = expr.factors.map(expand).reduce(multiplied);
      return { lowest, terms: terms.map((term) => term.scaled(expr.coefficient)) };
    }
    const count = expr.kind === 'power' ? integerOf(expr.exponent) : undefined;
    if (expr.kind === 'power' && count)
      return Array<Series>(Math.abs(count))
        .fill(count < 0 ? inverted(expand(expr.base)) : expand(expr.base))
        .reduce(multiplied);
    const slope =
      expr.kind === 'call' && hasTrait(expr.name, 'exponential') ? toPolynomial(divide(expr.args[0], z)) : undefined;
    if (expr.kind !== 'call' || !slope || dependsOn(slope.toExpr(), z))
      throw new RangeError('there is no power series in h');
    const terms = [toPolynomial(ONE)];
    for (let k = 1; k < length; k++) terms.push(terms[k - 1].times(slope).scaled(Rational.of(1, k)));
    return trimmed({
      lowest: 0,
      terms: terms.map((term, k) => term.scaled(derivativeAtZero(expr.name, k))),
    });
  });
}
