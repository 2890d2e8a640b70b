/** What a scheme needs of its radial kernel: the derivatives to take, and the period of each axis. */

import { COORDINATES, type Jet, type Orders } from '../algebra/expression.js';
import { range } from '../algebra/lists.js';
import { jetsOf } from '../algebra/traverse.js';
import type { Periods } from '../choices/bases/radial-derivatives.js';
import { lengthOf } from '../problem/axes.js';
import type { Discretisation } from './discretisation.js';
import { expressionsOf } from './weak-form.js';

/** Each derivative that is taken, and all below it, from the lowest. */
export function ordersOf({ weak, problem }: Discretisation): Orders[] {
  const jets = jetsOf(...expressionsOf(weak), ...[...problem.invariants, ...problem.measures].map(({ of }) => of));
  const below = (axis: number, own: readonly Jet[]): Orders[] =>
    axis < 0
      ? [[]]
      : range(1 + Math.max(0, ...own.map(({ orders }) => orders[axis]))).flatMap((order) =>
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
