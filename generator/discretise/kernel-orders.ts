/** What a scheme needs of its radial kernel: the derivatives to take, and the period of each axis. */

import { COORDINATES, type Orders } from '../algebra/expression.js';
import { jetsOf } from '../algebra/traverse.js';
import type { Periods } from '../choices/bases/radial-derivatives.js';
import { lengthOf } from '../problem/axes.js';
import type { Discretisation } from './discretisation.js';
import { indicesOf } from './elements/integrals.js';
import { signalsOf } from './past.js';
import { expressionsOf } from './weak-form.js';

/** Each derivative that is taken, and all below it, from the lowest. */
export function ordersOf({ weak, problem }: Discretisation): Orders[] {
  const jets = jetsOf(
    ...expressionsOf(weak),
    ...signalsOf(problem),
    ...[...problem.invariants, ...problem.measures].map(({ of }) => of),
  );
  const reach = COORDINATES.map((_, axis) => 1 + Math.max(0, ...jets.map(({ orders }) => orders[axis])));
  const isBelow = (own: Orders): boolean =>
    jets.some(({ orders }) => own.every((order, axis) => order <= orders[axis]));
  return indicesOf(reach.toReversed())
    .map((index) => index.toReversed())
    .filter(isBelow);
}

/** A stencil is short, and does not go round the circle. */
export function periodsOf({
  problem: { axes, conditions },
  basis,
}: Pick<Discretisation, 'problem' | 'basis'>): Periods {
  return axes.map((axis) => (conditions || basis.radial?.use === 'local' ? undefined : lengthOf(axis)));
}
