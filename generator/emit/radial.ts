/** The kernel of a radial basis, with the derivatives that a solver takes of it. */

import { COORDINATES, type Expr } from '../algebra/expression.js';
import type { Radial } from '../choices/bases/basis.js';
import { centralDerivative, kernelDerivative } from '../choices/bases/radial-derivatives.js';
import { SHAPE } from '../choices/bases/radial-kernel.js';
import type { Discretisation } from '../discretise/discretisation.js';
import { ordersOf, periodsOf } from '../discretise/kernel-orders.js';
import type { Coder } from './code.js';
import type { Literal } from './literal.js';
import { neutralFunction } from './neutral.js';

export function kernelData(coder: Coder, discretisation: Discretisation, { use, kernel }: Radial): Literal {
  const [orders, periods] = [ordersOf(discretisation), periodsOf(discretisation)];
  const { shape, polynomial } = kernel;
  const all = (derivative: typeof kernelDerivative): Literal =>
    neutralFunction(
      coder,
      [...COORDINATES, SHAPE],
      orders.map((own): Expr => derivative(kernel, periods, own)),
    );
  return {
    use,
    shape:
      typeof shape === 'string'
        ? shape
        : 'condition' in shape
          ? { condition: coder.constant(shape.condition), grows: shape.grows }
          : coder.constant(shape),
    polynomial,
    orders,
    derivatives: all(kernelDerivative),
    atCentre: all(centralDerivative),
  };
}
