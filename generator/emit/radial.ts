/** The kernel of a radial basis, with the derivatives that a solver takes of it. */
import { type Expr, subtract, X, Y } from '../algebra/expression.js';
import { jetsOf } from '../algebra/traverse.js';
import type { Radial } from '../choices/bases/basis.js';
import { centralDerivative, kernelDerivative, type Orders, type Periods } from '../choices/bases/radial-derivatives.js';
import { SHAPE } from '../choices/bases/radial-kernel.js';
import type { Discretisation } from '../discretise/discretisation.js';
import { expressionsOf } from '../discretise/weak-form.js';
import type { Coder } from './code.js';
import type { Literal } from './literal.js';
import { neutralFunction } from './neutral.js';

/** Each derivative that is taken, and all below it, from the lowest. */
export function ordersOf({ weak, problem }: Discretisation): Orders[] {
  const jets = jetsOf(...expressionsOf(weak), ...[...problem.invariants, ...problem.measures].map(({ of }) => of));
  const upTo = (most: number): number[] => Array.from({ length: Math.max(0, most) + 1 }, (_, k) => k);
  return upTo(Math.max(...jets.map(({ dy }) => dy))).flatMap((dy) =>
    upTo(Math.max(...jets.filter((node) => node.dy >= dy).map(({ dx }) => dx))).map((dx): Orders => [dx, dy]),
  );
}

/** A stencil is short, and does not go round the circle. */
export function periodsOf({ problem: { domain, yDomain, conditions }, basis }: Discretisation): Periods {
  return [domain, ...(yDomain ? [yDomain] : [])].map(([a, b]) =>
    conditions || basis.radial?.use === 'local' ? undefined : subtract(b, a),
  );
}

export function kernelData(coder: Coder, discretisation: Discretisation, { use, kernel }: Radial): Literal {
  const [orders, periods] = [ordersOf(discretisation), periodsOf(discretisation)];
  const { shape, polynomial } = kernel;
  const all = (derivative: typeof kernelDerivative): Literal =>
    neutralFunction(
      coder,
      [X, Y, SHAPE],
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
