/** The interior rows of a uniform mesh, assembled exactly from the element arrays or the values of the basis. */

import { closedForm } from '../algebra/closed-form.js';
import { collect } from '../algebra/collect.js';
import { type Expr, H, multiply, X, xOrder, ZERO } from '../algebra/expression.js';
import { Polynomial } from '../algebra/polynomial.js';
import { dependsOn, jetsOf } from '../algebra/traverse.js';
import { type Basis, isDense, type KnotStencil, type StencilRow } from '../choices/bases/basis.js';
import type { Weight } from '../choices/weights/weight.js';
import { membersOf } from '../problem/balances.js';
import type { Discretisation } from './discretisation.js';
import { type ElementArray, indicesOf } from './integrals.js';
import type { WeakForm } from './weak-form.js';

/** The coefficients that the rows of cell m touch: `width` of them, from number m*stride + offset. */
export interface Window {
  readonly offset: number;
  readonly width: number;
}

/** An entry of an assembled row: the multiplier of the product of the coefficients at these places in the window. */
export interface StencilEntry {
  readonly places: readonly number[];
  readonly value: Polynomial;
}

/** How many cells to the left of a cell still reach its rows. */
export function cellsBehind(test: Basis): number {
  return Math.ceil(test.pieces.length / test.stride) - 1;
}

export function windowOf(basis: Basis, weight: Weight, orders: readonly number[]): Window {
  if (isDense(basis)) return { offset: 0, width: 0 };
  if (weight.kind === 'knots') {
    const rows = [0, ...orders].map((order) => (basis.knot(order) as KnotStencil).interior);
    const offset = Math.min(...rows.map((row) => row.offset));
    return { offset, width: Math.max(...rows.map((row) => row.offset + row.entries.length)) - offset };
  }
  const behind =
    weight.kind === 'points' ? 0 : cellsBehind(weight.kind === 'integral' ? weight.test : basis) * basis.stride;
  return { offset: -behind, width: behind + basis.pieces.length };
}

/** What each cell gives to the rows of cell m: `behind` counts the cells back from m. */
export function contributions(
  { shape, entries }: ElementArray,
  test: Basis,
): (StencilEntry & { row: number; behind: number })[] {
  return indicesOf(shape).map(([i, ...columns], flat) => {
    const behind = Math.floor(i / test.stride);
    return {
      row: i % test.stride,
      behind,
      places: columns.map((j) => j + (cellsBehind(test) - behind) * test.stride),
      value: entries[flat],
    };
  });
}

/** For each row that a cell adds, the entries that are not zero. `inCell` adapts a value to a cell of another width. */
export function assembledRows(
  array: ElementArray,
  test: Basis,
  inCell = (value: Polynomial, _behind: number): Polynomial => value,
): StencilEntry[][] {
  const rows = Array.from({ length: test.stride }, () => new Map<string, StencilEntry>());
  for (const { row, behind, places, value } of contributions(array, test)) {
    const earlier = rows[row].get(String(places))?.value ?? Polynomial.zero;
    rows[row].set(String(places), { places, value: earlier.plus(inCell(value, behind)) });
  }
  return rows.map((row) => [...row.values()].filter(({ value }) => !value.isEmpty));
}

function inWindow({ offset, entries }: StencilRow, window: Window): Expr[] {
  return Array.from({ length: window.width }, (_, j) => entries[j + window.offset - offset] ?? ZERO);
}

/** For each collocation point of a cell, the multipliers of a derivative over the window. */
export function pointRows(basis: Basis, weight: Weight, window: Window, order: number): Expr[][] {
  if (weight.kind !== 'points') return [inWindow((basis.knot(order) as KnotStencil).interior, window)];
  return weight.positions.map((position) =>
    basis.pieces.map((piece) => closedForm(piece.derivative(order).at(multiply(position, H)))),
  );
}

/** The orders of the x-derivatives that the cells of a weak form take. */
export function derivativeOrders({ cell }: WeakForm): number[] {
  return [...new Set(jetsOf(...cell.flatMap(({ value }) => membersOf(value))).map(xOrder))].sort((a, b) => a - b);
}

/**
 * Whether the rows miss a function of the basis that repeats from cell to cell, with this sign. Such functions are even or odd
 * about the middle of a cell, as the Bernoulli or the Euler polynomials of their degrees are, and the weights must have as many
 * of each kind. With one function to a cell, this says that a symmetric row of even length gives 0 on (-1)^j.
 */
function missesParity({ basis, weight }: Pick<Discretisation, 'basis' | 'weight'>, sign: 1 | -1): boolean {
  const { stride } = basis;
  if (basis.pieces.length === 0) return false;
  if (stride === 1) return sign < 0 && windowOf(basis, weight, []).width % 2 === 0;
  const evenOf = ({ degree }: Basis): number =>
    Array.from({ length: stride }, (_, k) => (sign > 0 && k === stride - 1 ? 0 : degree - k)).filter(
      (own) => own % 2 === 0,
    ).length;
  const tested =
    weight.kind === 'points' ? Math.ceil(stride / 2) : evenOf(weight.kind === 'integral' ? weight.test : basis);
  return evenOf(basis) !== tested;
}

/** Whether a periodic scheme misses such a function. Only a linear term with an odd derivative makes up for it. */
export function missesRepeatingMode(discretisation: Discretisation, sign: 1 | -1): boolean {
  const { problem, weak } = discretisation;
  const terms = weak.cell.flatMap(({ value, weightOrder }) =>
    membersOf(value).flatMap((member) =>
      collect(member)
        .filter(({ coefficient }) => !dependsOn(coefficient, X))
        .map(({ part }) => ({ part, weightOrder })),
    ),
  );
  return (
    !problem.conditions &&
    missesParity(discretisation, sign) &&
    !terms.some(({ part, weightOrder }) => part.kind === 'jet' && (xOrder(part) + weightOrder) % 2 === 1)
  );
}

/** A periodic mesh has the sawtooth mode if its cells are even in number. */
export function missesSawtooth(discretisation: Discretisation): boolean {
  return missesRepeatingMode(discretisation, -1);
}
