import { type Expr, H, multiply, negate, number, power, sum } from '../algebra/expression.js';
import { toPolynomial } from '../algebra/polynomial.js';
import type { StencilRow } from './basis.js';

/** stencil - u^(order) = coefficient * u^(derivative) + higher derivatives */
export interface StencilError {
  readonly derivative: number;
  readonly coefficient: Expr;
}

const HIGHEST_ERROR_TERM = 30;

/** The coefficient of k^n in sum_j entry_j exp(k (j + offset - centre) h). */
function moment({ offset, entries }: StencilRow, n: number, centre: number): Expr {
  const factorial = Array.from({ length: n }, (_, k) => BigInt(k + 1)).reduce((a, b) => a * b, 1n);
  const weighted = entries.map((entry, j) =>
    multiply(entry, number(BigInt(2 * (j + offset - centre)) ** BigInt(n), 2n ** BigInt(n) * factorial)),
  );
  return multiply(sum(weighted), power(H, n));
}

/**
 * The leading error of a row for a derivative, applied to the function whose knot values come from the row `values`.
 * On exp(k x) the two rows must have the ratio k^order. This needs entries that are a power of h times a number.
 */
export function stencilError(row: StencilRow, values: StencilRow, order: number): StencilError | undefined {
  const centre = values.offset + (values.entries.length - 1) / 2;
  for (let n = 0; n <= HIGHEST_ERROR_TERM; n++) {
    const defect = toPolynomial(
      sum([moment(row, n, centre), ...(n >= order ? [negate(moment(values, n - order, centre))] : [])]),
    );
    if (!defect.isEmpty)
      return { derivative: n, coefficient: multiply(defect.toExpr(), power(moment(values, 0, centre), -1)) };
  }
  return undefined;
}
