import { type Expr, H, multiply, negate, number, ONE, power, sum, ZERO } from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import { toPolynomial } from '../../algebra/polynomial.js';
import { factorial } from '../../algebra/rational.js';
import { dependsOn, substitute } from '../../algebra/traverse.js';
import type { Relation, StencilRow } from './basis.js';

/** stencil - u^(order) = coefficient * u^(derivative) + higher derivatives */
export interface StencilError {
  readonly derivative: number;
  readonly coefficient: Expr;
}

const HIGHEST_ERROR_TERM = 30;

export function centreOf({ offset, entries }: StencilRow): number {
  return offset + (entries.length - 1) / 2;
}

/** The coefficient of k^n in sum_j entry_j exp(k (j + offset - centre) h). */
export function moment({ offset, entries }: StencilRow, n: number, centre: number): Expr {
  const weighted = entries.map((entry, j) =>
    multiply(entry, number(BigInt(2 * (j + offset - centre)) ** BigInt(n), 2n ** BigInt(n) * factorial(n))),
  );
  return multiply(sum(weighted), power(H, n));
}

/**
 * The multiplier of derivative n in the error of a row for a derivative, applied to the function whose knot values come from
 * the row `values`. On exp(k x) the two rows must have the ratio k^order.
 */
export function stencilDefect(row: StencilRow, values: StencilRow, order: number, n: number): Expr {
  const centre = centreOf(values);
  const defect = sum([moment(row, n, centre), ...(n >= order ? [negate(moment(values, n - order, centre))] : [])]);
  return multiply(toPolynomial(defect).toExpr(), power(moment(values, 0, centre), -1));
}

/** The leading error of such a row. This needs entries that are a power of h times a number. */
export function stencilError(row: StencilRow, values: StencilRow, order: number): StencilError | undefined {
  for (let n = 0; n <= HIGHEST_ERROR_TERM; n++) {
    const coefficient = stencilDefect(row, values, order, n);
    if (coefficient !== ZERO) return { derivative: n, coefficient };
  }
  return undefined;
}

/** An error below this, on a mesh of width 1, is the round-off of the declared numbers. */
const NEGLIGIBLE_DEFECT = 1e-13;

/**
 * The order of the interior row of a relation, and of each row at its left end. `numeric` gives the value at the declared
 * parameters. A row has none if its entries hold h in another way than as a power.
 */
export function relationOrders(
  { derivatives, values }: Relation,
  order: number,
  numeric: (expr: Expr) => number,
): (number | undefined)[] {
  return [derivatives.interior, ...derivatives.left].map((left, k) => {
    const right = [values.interior, ...values.left][k];
    const plain = [...left.entries, ...right.entries.map((entry) => multiply(entry, power(H, order)))];
    if (plain.some((entry) => dependsOn(toPolynomial(entry).toExpr(), H))) return undefined;
    const size = (n: number): number => Math.abs(numeric(substitute(stencilDefect(right, left, order, n), [[H, ONE]])));
    const isRational = plain.every(({ kind }) => kind === 'number');
    const found = range(HIGHEST_ERROR_TERM).find(
      (n) => !(size(n) <= (isRational && n > order ? 0 : NEGLIGIBLE_DEFECT)),
    );
    return Math.max(0, (found ?? HIGHEST_ERROR_TERM) - order);
  });
}
