/** The symbol of a basis that differentiates nodal values. A relation A u' = B u gives a quotient, which is cleared of its divisor. */

import { type Expr, number, ONE } from '../../algebra/expression.js';
import { jetsOf } from '../../algebra/traverse.js';
import type { Basis, Relation, StencilRow } from '../../choices/bases/basis.js';
import { convolution } from '../../choices/bases/stencil-algebra.js';
import { cellTermsOf } from '../../discretise/axis-scheme.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import { partsOf } from '../../problem/parts.js';

export function relationOf({ differentiation }: Basis, order: number): Relation | undefined {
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

/** The row of a derivative, times the left sides of the relations of all these orders. */
export function clearedRow(basis: Basis, orders: readonly number[], order: number): StencilRow {
  const relation = (k: number): Relation => relationOf(basis, k) as Relation;
  const keyOf = ({ entries }: StencilRow): string => String(entries.map(({ id }) => id));
  const divisors = new Map(orders.map((k) => relation(k).derivatives.interior).map((row) => [keyOf(row), row]));
  if (order > 0) divisors.delete(keyOf(relation(order).derivatives.interior));
  const own = order > 0 ? relation(order).values.interior : { offset: 0, entries: [ONE] };
  return [...divisors.values()].reduce(convolution, own);
}

/** Each entry of that row along an axis, with its distance from the node. */
export function clearedEntries(
  discretisation: Discretisation,
  axis: number,
  order: number,
): [entry: Expr, distance: Expr][] {
  const { offset, entries } = clearedRow(discretisation.basis, ordersAlong(discretisation, axis), order);
  return entries.map((entry, j) => [entry, number(offset + j)]);
}
