/**
 * How a derivation numbers functions and rows. As in the papers, a spline is numbered by the knot nearest its crest, so that the
 * cubic ones run from -1 to N+1. With several functions to a cell, or with values at the nodes, the numbers start at 0.
 */

import { range } from '../../algebra/lists.js';
import { type Basis, isDense } from '../../choices/bases/basis.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import { windowOf } from '../../discretise/elements/stencils.js';
import { derivativeOrders } from '../../discretise/weak-form.js';
import { shifted } from './notation.js';

/** perCell * N + extra */
export interface Index {
  readonly perCell: number;
  readonly extra: number;
}

export type Span = readonly [first: Index, last: Index];

export const fromLeft = (extra: number): Index => ({ perCell: 0, extra });
export const moved = ({ perCell, extra }: Index, by: number): Index => ({ perCell, extra: extra + by });

/** `cells` is the letter of N, or of any knot. */
export function indexText({ perCell, extra }: Index, cells: string): string {
  return shifted(perCell === 0 ? '' : perCell === 1 ? cells : `${perCell}${cells}`, extra);
}

/** How far the number of the first function on a cell lies below that of the cell. */
export function centreOf({ pieces, stride, degree }: Basis): number {
  return pieces.length > 0 && stride === 1 ? Math.floor(degree / 2) : 0;
}

export function functionSpan(basis: Basis, isPeriodic: boolean): Span {
  const { pieces, stride } = basis;
  if (isPeriodic) return [fromLeft(0), { perCell: stride, extra: -1 }];
  const spare = pieces.length > 0 ? pieces.length - stride : 1;
  return [fromLeft(0 - centreOf(basis)), { perCell: stride, extra: spare - 1 - centreOf(basis) }];
}

export function testBasisOf({ basis, weight }: Discretisation): Basis | undefined {
  return weight.kind === 'integral' ? weight.test : weight.kind === 'least-squares' ? basis : undefined;
}

/** The rows of one equation, before the ends take any away. */
export function rowSpan(discretisation: Discretisation): Span {
  const { basis, weight, problem } = discretisation;
  const test = testBasisOf(discretisation);
  if (test) return functionSpan(test, !problem.conditions);
  return [fromLeft(0), { perCell: basis.stride, extra: weight.kind === 'knots' && problem.conditions ? 0 : -1 }];
}

/** Whether functions and rows can be counted from the cells of one line. Repeated knots add functions of their own. */
export function isCounted({ problem, breaks }: Discretisation): boolean {
  return problem.axes.length === 1 && breaks.continuity === undefined;
}

/** The offsets j of the coefficients m+j in an interior row. Nothing unless all rows have the same. */
export function offsetsOf(discretisation: Discretisation): number[] | undefined {
  const { basis, weight, weak } = discretisation;
  if (isDense(basis) || basis.stride > 1 || !isCounted(discretisation)) return undefined;
  const test = testBasisOf(discretisation);
  const { offset, width } = windowOf(basis, weight, derivativeOrders(weak));
  return range(width).map((place) => place + offset - centreOf(basis) + (test ? centreOf(test) : 0));
}
