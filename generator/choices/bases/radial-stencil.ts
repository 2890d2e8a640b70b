/** The weights of the interior stencil of RBF finite differences, found from their definition without the solver. */

import { evaluator, type Values } from '../../algebra/evaluate.js';
import { type Expr, H, multiply, number, X } from '../../algebra/expression.js';
import { cached, range } from '../../algebra/lists.js';
import { type BigNumber, bigNumbers, solutionsOf } from '../../algebra/mathjs.js';
import { factorial, Rational } from '../../algebra/rational.js';
import type { Basis, KnotStencil } from './basis.js';
import { centralDerivative, kernelDerivative } from './radial-derivatives.js';
import { type RadialKernel, SHAPE } from './radial-kernel.js';

const [KEPT_DIGITS, DIGITS_STEP, MOST_DIGITS] = [110, 300, 900];

/** By derivative and node, or none if the system is singular: sum_l phi(x_j - x_l) w_l = phi^(k)(-x_j), and likewise for each power of x in the polynomial. */
function weightsIn(
  digits: number,
  kernel: RadialKernel,
  offsets: readonly number[],
  orders: readonly number[],
  values: Values,
): BigNumber[][] | undefined {
  const Real = bigNumbers(digits);
  const known = new Map<number, (expr: Expr) => BigNumber>();
  const [away, central] = [kernelDerivative, centralDerivative].map((derivative) =>
    orders.map((order) => derivative(kernel, [undefined], [order, 0])),
  );
  const atSteps = (steps: number): Values => new Map(values).set(X, multiply(number(steps), H));
  const phi = (order: number, steps: number): BigNumber =>
    cached(known, steps, () => evaluator(digits, atSteps(steps)))((steps === 0 ? central : away)[order]);
  const h = evaluator(digits, values)(H);
  const powers = range((kernel.polynomial ?? -1) + 1);
  const matrix = [
    ...offsets.map((j) => [...offsets.map((l) => phi(0, j - l)), ...powers.map((k) => new Real(j).pow(k))]),
    ...powers.map((k) => [...offsets.map((l) => new Real(l).pow(k)), ...powers.map(() => new Real(0))]),
  ];
  const rightSides = orders.map((order) => [
    ...offsets.map((j) => phi(order, -j)),
    ...powers.map((k) => (order === k ? new Real(String(factorial(k))).div(h.pow(k)) : new Real(0))),
  ]);
  return solutionsOf(matrix, rightSides, (whole) => new Real(whole))?.map((row) => row.slice(0, offsets.length));
}

/** The shape, if it is declared and not chosen by the solver. */
export function declaredShape({ shape }: RadialKernel): Expr | undefined {
  return typeof shape === 'object' && 'id' in shape ? shape : undefined;
}

/** The value of each name in the rows of the basis. The precision doubles until they settle; none if they never do. */
export function stencilWeights(basis: Basis, kernel: RadialKernel, shape: Expr, values: Values): Values {
  const orders = range(basis.continuity + 1);
  const rows = orders.map((order) => (basis.knot(order) as KnotStencil).interior);
  const offsets = rows[0].entries.map((_, j) => rows[0].offset + j);
  const inDigits = (digits: number): BigNumber[][] | undefined =>
    weightsIn(digits, kernel, offsets, orders, new Map(values).set(SHAPE, shape));
  for (let [digits, before] = [DIGITS_STEP, inDigits(DIGITS_STEP / 2)]; digits <= MOST_DIGITS; digits += DIGITS_STEP) {
    const weights = inDigits(digits);
    const hasSettled = (row: BigNumber[], order: number): boolean => {
      const largest = bigNumbers(digits).max(...row.map((weight) => weight.abs()));
      return row.every(
        (weight, j) =>
          before &&
          weight
            .minus(before[order][j])
            .abs()
            .lte(largest.times(`1e-${KEPT_DIGITS}`)),
      );
    };
    if (weights?.every(hasSettled)) {
      const kept = weights.flat().map((weight) => number(Rational.parse(weight.toExponential(KEPT_DIGITS))));
      const entries = rows.flatMap((row) => row.entries);
      return new Map(entries.flatMap((entry, k) => (entry.kind === 'symbol' ? [[entry, kept[k]] as const] : [])));
    }
    before = weights;
  }
  return new Map();
}
