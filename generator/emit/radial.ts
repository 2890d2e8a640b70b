/** The kernel of a radial basis, with the derivatives that a solver takes of it. */

import type { Jet, Orders } from '../algebra/expression.js';
import { COORDINATES, type Expr } from '../algebra/expression.js';
import { jetsOf } from '../algebra/traverse.js';
import type { Radial } from '../choices/bases/basis.js';
import { centralDerivative, kernelDerivative, type Periods } from '../choices/bases/radial-derivatives.js';
import { SHAPE } from '../choices/bases/radial-kernel.js';
import type { Discretisation } from '../discretise/discretisation.js';
import { expressionsOf } from '../discretise/weak-form.js';
import { lengthOf } from '../problem/axes.js';
import type { Coder } from './code.js';
import type { Literal } from './literal.js';
import { neutralFunction } from './neutral.js';

/** Each derivative that is taken, and all below it, from the lowest. */
export function ordersOf({ weak, problem }: Discretisation): Orders[] {
  const jets = jetsOf(...expressionsOf(weak), ...[...problem.invariants, ...problem.measures].map(({ of }) => of));
  const upTo = (most: number): number[] => Array.from({ length: Math.max(0, most) + 1 }, (_, k) => k);
  const below = (axis: number, own: readonly Jet[]): Orders[] =>
    axis < 0
      ? [[]]
      : upTo(Math.max(...own.map(({ orders }) => orders[axis]))).flatMap((order) =>
          below(
            axis - 1,
            own.filter(({ orders }) => orders[axis] >= order),
          ).map((first) => [...first, order]),
        );
  return below(COORDINATES.length - 1, jets);
}

/** A stencil is short, and does not go round the circle. */
export function periodsOf({ problem: { axes, conditions }, basis }: Discretisation): Periods {
  return axes.map((axis) => (conditions || basis.radial?.use === 'local' ? undefined : lengthOf(axis)));
}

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
