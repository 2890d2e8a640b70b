/** The interior rows of a uniform mesh, assembled exactly from the element arrays or the values of the basis. */

import { closedForm } from '../../algebra/closed-form.js';
import { type Expr, H, multiply, ZERO } from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import { Polynomial } from '../../algebra/polynomial.js';
import { type Basis, isDense, type KnotStencil } from '../../choices/bases/basis.js';
import type { Weight } from '../../choices/weights/weight.js';
import { type ElementArray, indicesOf } from './integrals.js';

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
    const places = columns.map((j) => j + (cellsBehind(test) - behind) * test.stride);
    return { row: i % test.stride, behind, places, value: entries[flat] };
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

/** For each collocation point of a cell, the multipliers of a derivative over the window. */
export function pointRows(basis: Basis, weight: Weight, window: Window, order: number): Expr[][] {
  if (weight.kind === 'points')
    return weight.positions.map((s) =>
      basis.pieces.map((piece) => closedForm(piece.derivative(order).at(multiply(s, H)))),
    );
  const { offset, entries } = (basis.knot(order) as KnotStencil).interior;
  return [range(window.width).map((j) => entries[j + window.offset - offset] ?? ZERO)];
}
