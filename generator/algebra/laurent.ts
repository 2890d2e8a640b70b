/** Laurent series of any smooth expression about a point. The coefficients are formulas, and one is zero if it is so at generic values. */

import { partial } from './calculus.js';
import { evaluator } from './evaluate.js';
import {
  add,
  call,
  divide,
  type Expr,
  integerOf,
  multiply,
  negate,
  number,
  ONE,
  ownSymbol,
  power,
  sum,
  ZERO,
} from './expression.js';
import { ELEMENTARY } from './functions.js';
import { type Series, SeriesArithmetic } from './series.js';
import { genericValues, isCall, withComparisons } from './switches.js';
import { childrenOf, dependsOn, leavesOf, mapChildren, memoised, substitute } from './traverse.js';

export type Laurent = Series<Expr>;

const ARGUMENT = ownSymbol('argument');
const DIGITS = 60;
/** A condition is tested this far to each side of the point. */
const SIDE_STEP = number(1, 10n ** 40n);

/** What is left of a zero is round-off, and so changes with the precision. */
export function isZero(expr: Expr): boolean {
  if (expr.kind === 'number' || expr.kind === 'symbol') return expr === ZERO;
  const values = genericValues(leavesOf(expr));
  const [coarse, fine] = [DIGITS / 2, DIGITS].map((digits) => evaluator(digits, values)(expr));
  return fine.isZero() || (fine.isFinite() && coarse.minus(fine).abs().gt(fine.abs().div(2)));
}

const inverse = (term: Expr): Expr => power(term, -1);
const SERIES = new SeriesArithmetic<Expr>({ isZero, sum, times: multiply, negated: negate, inverse });

/** Throws a RangeError if the series does not reach that far. */
export function coefficientOf({ lowest, terms }: Laurent, exponent: number): Expr {
  if (exponent >= lowest + terms.length) throw new RangeError('the series is too short');
  return terms[exponent - lowest] ?? ZERO;
}

/** The series in z - place, from `length` terms of each leaf. Throws a RangeError if the expression has none. */
export function laurentSeries(expr: Expr, z: Expr, place: Expr, length: number): Laurent {
  const polynomial = (...terms: Expr[]): Laurent =>
    SERIES.trimmed({ lowest: 0, terms: [...terms, ...Array<Expr>(length).fill(ZERO)] });
  /** f(g) = sum f^(k)(g0) (g - g0)^k / k!, where f is given in ARGUMENT. */
  function composed(f: Expr, g: Laurent): Laurent {
    if (g.lowest < 0) throw new RangeError('a function of a pole has no series');
    const start = coefficientOf(g, 0);
    const change = g.lowest > 0 ? g : SERIES.trimmed({ lowest: 1, terms: g.terms.slice(1) });
    const parts: Laurent[] = [];
    for (let [k, derivative, raised] = [0, f, polynomial(ONE)]; k * change.lowest <= length; k++) {
      const value = substitute(derivative, [[ARGUMENT, start]]);
      if (!evaluator(DIGITS / 3, genericValues(leavesOf(value)))(value).isFinite())
        throw new RangeError('no series there');
      parts.push({ lowest: raised.lowest, terms: raised.terms.map((term) => multiply(value, term)) });
      [derivative, raised] = [divide(partial(derivative, ARGUMENT), number(k + 1)), SERIES.product([raised, change])];
    }
    return SERIES.sum(parts);
  }
  return memoised<Laurent>((node, expand) => {
    if (node === z) return polynomial(place, ONE);
    if (!dependsOn(node, z)) return polynomial(node);
    if (node.kind === 'sum') return SERIES.sum(node.terms.map(expand));
    if (node.kind === 'product') return SERIES.product([number(node.coefficient), ...node.factors].map(expand));
    const count = node.kind === 'power' ? integerOf(node.exponent) : undefined;
    if (node.kind === 'power' && count && Math.abs(count) <= 4 * length) return SERIES.power(expand(node.base), count);
    const reciprocal = node.kind === 'call' && ELEMENTARY.get(node.name)?.reciprocalOf;
    if (reciprocal) return SERIES.power(expand(call(reciprocal, ...childrenOf(node))), -1);
    if (isCall(node, 'if')) {
      const [condition, ...branches] = node.args.map((arg, k) => (k ? expand(arg) : arg));
      const at = (offset: Expr): Expr => substitute(condition as Expr, [[z, add(place, offset)]]);
      const [above, below] = [SIDE_STEP, negate(SIDE_STEP)].map((step) =>
        evaluator(DIGITS, new Map())(at(step)).toNumber(),
      );
      if (above === below) return branches[1 - above] as Laurent;
      throw new RangeError('a switch has no series');
    }
    const varying = childrenOf(node).filter((child) => dependsOn(child, z));
    if (varying.length > 1 || isCall(node, 'sum', 'table', 'interpolant', 'delayed', 'remembered'))
      throw new RangeError('no series is known');
    const f = mapChildren(node, (child) => (child === varying[0] ? ARGUMENT : child));
    return composed(f, expand(varying[0]));
  })(withComparisons(expr));
}
