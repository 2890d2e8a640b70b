/** The derivatives of a kernel in the coordinates, which here are the offsets from its centre. */

import { differentiate, partial } from '../../algebra/calculus.js';
import {
  COORDINATES,
  call,
  divide,
  type Expr,
  HALF,
  multiply,
  ONE,
  type Orders,
  PI,
  power,
  sum,
  totalOrder,
  X,
  ZERO,
} from '../../algebra/expression.js';
import { substitute, withZeros } from '../../algebra/traverse.js';
import { type RadialKernel, SHAPE } from './radial-kernel.js';
import { R } from './radial-smoothness.js';

/** The period of each axis, or nothing for one that has ends. */
export type Periods = readonly (Expr | undefined)[];

export function scaledKernel({ formula, shape }: RadialKernel): Expr {
  return shape === ONE ? formula : substitute(formula, [[R, multiply(SHAPE, R)]]);
}

/** A periodic axis is a circle, and the distance is its chord. */
function squaredDistance(periods: Periods): Expr {
  const along = (period: Expr | undefined, offset: Expr): Expr =>
    period ? multiply(divide(period, PI), call('sin', divide(multiply(PI, offset), period))) : offset;
  return sum(periods.map((period, axis) => power(along(period, COORDINATES[axis]), 2)));
}

export function radialDerivative(kernel: RadialKernel, order: number): Expr {
  return order === 0 ? scaledKernel(kernel) : partial(radialDerivative(kernel, order - 1), R);
}

/** Away from the centre. */
export function kernelDerivative(kernel: RadialKernel, periods: Periods, orders: Orders): Expr {
  if (periods.length > 1 || periods[0])
    return differentiate(substitute(scaledKernel(kernel), [[R, power(squaredDistance(periods), HALF)]]), orders);
  const [order] = orders;
  const even = substitute(radialDerivative(kernel, order), [[R, call('abs', X)]]);
  return order % 2 ? multiply(even, call('sign', X)) : even;
}

/** The limit at the centre, from the even powers of the kernel's series. */
export function centralDerivative({ taylor, shape }: RadialKernel, periods: Periods, orders: Orders): Expr {
  const square = multiply(power(shape === ONE ? ONE : SHAPE, 2), squaredDistance(periods));
  const terms = taylor.slice(0, totalOrder({ orders }) + 1);
  const series = sum(terms.map((term, k) => (k % 2 ? ZERO : multiply(term, power(square, k / 2)))));
  return withZeros(differentiate(series, orders), COORDINATES);
}
