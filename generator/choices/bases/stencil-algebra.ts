/** Stencils as operators on a uniform mesh: their products, and those that a series in the derivative defines. */

import { closedForm } from '../../algebra/closed-form.js';
import { divide, type Expr, H, multiply, number, power, subtract, sum, ZERO } from '../../algebra/expression.js';
import { lagrangePolynomials } from '../../algebra/lagrange.js';
import { cached, range } from '../../algebra/lists.js';
import type { Piece } from '../../algebra/piece.js';
import { toPolynomial } from '../../algebra/polynomial.js';
import { centreOf, moment } from './accuracy.js';
import type { KnotStencil, StencilRow } from './basis.js';

/** The rows are worked out on a mesh of this many cells, whose two ends no stencil spans. */
const MODEL_CELLS = 200;

/** The row of each index on that mesh. Its offset counts from the start of the vector, and not from the index. */
export type Operator = (index: number) => StencilRow;

const simplified = (expr: Expr): Expr => closedForm(toPolynomial(expr));

export function operatorOf({ interior, left, right }: KnotStencil): Operator {
  return (knot) => {
    const { offset, entries } = left[knot] ?? right[MODEL_CELLS - knot] ?? interior;
    return { offset: knot + offset, entries };
  };
}

function trimmed(offset: number, entries: readonly Expr[]): StencilRow {
  const [first, last] = [
    entries.findIndex((entry) => entry !== ZERO),
    entries.findLastIndex((entry) => entry !== ZERO),
  ];
  return { offset: offset + first, entries: entries.slice(first, last + 1) };
}

/** The row that two interior rows make, one applied after the other. */
export function convolution(outer: StencilRow, inner: StencilRow): StencilRow {
  const [first, second] = [outer, inner].map((interior) => operatorOf({ interior, left: [], right: [] }));
  return product(first, second)(0);
}

/** `outer` applied to the results of `inner`. */
export function product(outer: Operator, inner: Operator): Operator {
  const known = new Map<number, StencilRow>();
  const rowAt: Operator = (index) => {
    const { offset, entries } = outer(index);
    const rows = entries.map((_, j) => inner(offset + j));
    const first = Math.min(...rows.map((row) => row.offset));
    const length = Math.max(...rows.map((row) => row.offset + row.entries.length)) - first;
    const entryAt = (column: number): Expr =>
      simplified(sum(rows.map((row, j) => multiply(entries[j], row.entries[column - row.offset] ?? ZERO))));
    return trimmed(
      first,
      range(length).map((j) => entryAt(first + j)),
    );
  };
  return (index) => cached(known, index, () => rowAt(index));
}

/** The interior row, and the rows at each end that differ from it. None lies more than `reach` knots from its end. */
export function stencilOf(operator: Operator, reach: number): KnotStencil {
  const rowAt = (knot: number): StencilRow => ({ ...operator(knot), offset: operator(knot).offset - knot });
  const interior = rowAt(MODEL_CELLS / 2);
  const differs = ({ offset, entries }: StencilRow): boolean =>
    offset !== interior.offset ||
    entries.length !== interior.entries.length ||
    entries.some((entry, j) => entry !== interior.entries[j]);
  const [left, right] = [range(reach), range(reach).map((m) => MODEL_CELLS - m)]
    .map((knots) => knots.map(rowAt))
    .map((rows) => rows.slice(0, rows.findLastIndex(differs) + 1));
  return { interior, left, right };
}

/** On exp(D x) a row is a power series in D. These are its terms from D^lowest on, about the middle of the row `values`. */
export function seriesOf(row: StencilRow, values: StencilRow, lowest: number, length: number): Expr[] {
  return range(length).map((n) => simplified(moment(row, lowest + n, centreOf(values))));
}

export function seriesQuotient(top: readonly Expr[], bottom: readonly Expr[]): Expr[] {
  const terms: Expr[] = [];
  for (const n of bottom.keys()) {
    const known = sum(terms.map((term, j) => multiply(term, bottom[n - j])));
    terms.push(simplified(divide(subtract(top[n] ?? ZERO, known), bottom[0])));
  }
  return terms;
}

/** How many nodes a row takes where they can be centred, and how many where an end is too near. */
interface Points {
  readonly centred: number;
  readonly atEnd: number;
}

const interpolants = new Map<number, Piece[]>();

/** The sum of series[n] D^n, applied to the polynomial through the nodes around the position index + shift. */
export function seriesOperator(series: readonly Expr[], { centred, atEnd }: Points, shift = 0): Operator {
  return (index) => {
    const start = Math.floor(index + shift - (centred - 1) / 2);
    const fits = start >= 0 && start + centred - 1 <= MODEL_CELLS;
    const count = fits ? centred : atEnd;
    const offset = fits ? start : start < 0 ? 0 : MODEL_CELLS + 1 - count;
    const position = number(2 * (index + shift - offset), 2);
    const weightOf = (polynomial: Piece): Expr =>
      sum(series.map((term, n) => multiply(term, power(H, -n), polynomial.derivative(n).at(position).toExpr())));
    const polynomials = cached(interpolants, count, () => lagrangePolynomials(range(count).map((k) => number(k))));
    return { offset, entries: polynomials.map((polynomial) => simplified(weightOf(polynomial))) };
  };
}
