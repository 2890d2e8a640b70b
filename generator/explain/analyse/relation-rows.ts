/** The symbol of a basis that differentiates nodal values. A relation A u' = B u gives a quotient, which is cleared of its divisor. */

import { type Expr, number, ONE } from '../../algebra/expression.js';
import { jetsOf } from '../../algebra/traverse.js';
import type { Basis, Relation, StencilRow } from '../../choices/bases/basis.js';
import { convolution } from '../../choices/bases/stencil-algebra.js';
import { cellTermsOf } from '../../discretise/axis-scheme.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import { partsOf } from '../../problem/parts.js';

function relationOf({ differentiation }: Basis, order: number): Relation | undefined {
  return differentiation && 'relation' in differentiation ? differentiation.relation(order) : undefined;
}

function ordersAlong(discretisation: Discretisation, axis: number): number[] {
  const jets = jetsOf(...cellTermsOf(discretisation).flatMap(({ value }) => partsOf(value)));
  return [...new Set(jets.map(({ orders }) => orders[axis]))].filter((order) => order > 0);
}

/** A Fourier series differentiates each mode exactly. */
export function hasExactSymbol({ basis, problem }: Discretisation): boolean {
  return basis.differentiation?.kind === 'spectral' && !problem.conditions;
}

export function obstacleToRelations(discretisation: Discretisation): string | undefined {
  const { basis, problem } = discretisation;
  if (hasExactSymbol(discretisation)) return undefined;
  if (basis.differentiation?.kind === 'spectral')
    return 'The nodes of a Chebyshev series are not evenly spaced, so it has no Fourier symbol.';
  const orders = problem.axes.flatMap((_, axis) => ordersAlong(discretisation, axis));
  return orders.every((order) => relationOf(basis, order))
    ? undefined
    : 'These weights obey no short relation between neighbouring nodes, so their Fourier symbol has no closed form.';
}

/** The row of a derivative, times the left sides of all relations along the axis: each entry with its distance from the node. */
export function clearedRow(
  discretisation: Discretisation,
  axis: number,
  order: number,
): [entry: Expr, distance: Expr][] {
  const relation = (k: number): Relation => relationOf(discretisation.basis, k) as Relation;
  const keyOf = ({ entries }: StencilRow): string => String(entries.map(({ id }) => id));
  const lefts = ordersAlong(discretisation, axis).map((k) => relation(k).derivatives.interior);
  const divisors = new Map(lefts.map((row) => [keyOf(row), row]));
  if (order > 0) divisors.delete(keyOf(relation(order).derivatives.interior));
  const own = order > 0 ? relation(order).values.interior : { offset: 0, entries: [ONE] };
  const { offset, entries } = [...divisors.values()].reduce(convolution, own);
  return entries.map((entry, j) => [entry, number(offset + j)]);
}
