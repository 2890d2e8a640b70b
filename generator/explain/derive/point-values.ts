/** A derivative of the approximation at a point, in the coefficients. */

import { closedForm } from '../../algebra/closed-form.js';
import { toDouble } from '../../algebra/evaluate.js';
import {
  type Expr,
  H,
  integerOf,
  type Jet,
  multiply,
  number,
  ONE,
  subtract,
  xOrder,
  ZERO,
} from '../../algebra/expression.js';
import { subscriptOf } from '../../algebra/print.js';
import { dependsOn } from '../../algebra/traverse.js';
import { type Basis, highestKnotOrder, isDense, type KnotStencil, type StencilRow } from '../../choices/bases/basis.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import type { Side } from '../../problem/axes.js';
import type { Maths } from '../typeset/blocks.js';
import { withCommonFactor } from './closed-forms.js';
import { centreOf, fromLeft, type Index, indexText, isCounted, moved } from './indices.js';
import { bracketed, type Marks, marked, primed } from './notation.js';
import { hasClosedForms } from './tables.js';
import type { Writing } from './writing.js';

/** The multipliers of consecutive coefficients, from `first` on. */
export interface PointRow {
  readonly first: Index;
  readonly entries: readonly Expr[];
}

/** The letter of the weights of a difference, or of a matrix of differentiation. */
export const weightLetter = (writing: Writing): string =>
  isDense(writing.discretisation.basis) ? writing.letter('differences', 'D') : writing.letter('differences', 'd', 'w');

/** Whether the values at points are formulas. Those of a radial stencil are known only as decimals. */
export const hasPointRows = (discretisation: Discretisation): boolean =>
  hasClosedForms(discretisation) && !discretisation.basis.radial;

function placed(basis: Basis, knot: Index, { offset, entries }: StencilRow): PointRow {
  const first = { perCell: knot.perCell * basis.stride, extra: knot.extra * basis.stride + offset - centreOf(basis) };
  return { first, entries };
}

/** The values of a spline have names, and the weights of a difference are plain numbers over a power of h. */
function named({ discretisation: { basis }, names }: Writing, order: number, knot: Index, row: StencilRow): PointRow {
  return placed(basis, knot, basis.pieces.length > 0 ? { ...row, entries: names.values(order, row.entries) } : row);
}

/** Knot m, or the cell to its right. */
const INTERIOR: Index = { perCell: 1, extra: 0 };

export function knotRow(writing: Writing, order: number): PointRow {
  return named(writing, order, INTERIOR, (writing.discretisation.basis.knot(order) as KnotStencil).interior);
}

/** At a share of the way across a cell. */
export function cellRow(writing: Writing, order: number, share: Expr, cell = INTERIOR): PointRow {
  const entries = writing.discretisation.basis.pieces.map((piece) =>
    closedForm(piece.derivative(order).at(multiply(share, H))),
  );
  return named(writing, order, cell, { offset: 0, entries });
}

/** At `inset` cells from an end. Nothing if the values there have no closed form. */
export function endRow(writing: Writing, order: number, side: Side, inset: Expr = ZERO): PointRow | undefined {
  const { discretisation } = writing;
  const { basis, mesh } = discretisation;
  if (!hasPointRows(discretisation) || !isCounted(discretisation)) return undefined;
  const whole = Math.floor(toDouble(inset));
  const stencil = integerOf(inset) !== undefined && order <= highestKnotOrder(basis) && basis.knot(order);
  const knot = side === 'left' ? fromLeft(whole) : moved(INTERIOR, -whole);
  // A row that belongs to one knot alone is shown in its numbers.
  if (stencil)
    return stencil[side][whole]
      ? placed(basis, knot, stencil[side][whole])
      : named(writing, order, knot, stencil.interior);
  if (mesh.kind !== 'uniform' || basis.pieces.length === 0) return undefined;
  const share = subtract(inset, number(whole));
  return side === 'left'
    ? cellRow(writing, order, share, knot)
    : cellRow(writing, order, subtract(ONE, share), moved(knot, -1));
}

/** The sum of a row on the coefficients of a field. `letter` is that of the knot that the row counts from. */
export function combination(
  writing: Writing,
  field: string,
  { first, entries }: PointRow,
  letter: string,
  marks?: Marks,
): Maths {
  const subjects = entries.map((_, k) => writing.coefficient(field, indexText(moved(first, k), letter), marks));
  const [factor, rest] = entries.some((entry) => dependsOn(entry, ...writing.names.definitions.keys()))
    ? [ONE, entries]
    : withCommonFactor(entries);
  const total = writing.sum(rest.map((entry, k) => [entry, subjects[k]]));
  return factor === ONE ? total : writing.term([factor, bracketed(total)]);
}

/** What multiplies coefficient `column` in a derivative at a point, where no formula gives it: B_j'(x_m), or a weight. */
export function generalEntry(writing: Writing, node: Jet, column: string, place: Maths, row: string): Maths {
  const { discretisation, names, formula } = writing;
  if (discretisation.basis.pieces.length > 0) return formula`${primed(names.basis, xOrder(node), column)}(${place})`;
  const level =
    discretisation.problem.axes.length > 1 ? `(${subscriptOf({ ...node, dt: 0 }) || 0})` : `(${xOrder(node)})`;
  return marked(weightLetter(writing), { index: row, level });
}
