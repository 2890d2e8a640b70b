/** How a nodal basis differentiates and interpolates the values along one axis. */

import type { NodalModel } from '../../../contract/nodal.js';
import { type Mesh, nodeAt, stencilStart, widthOf } from '../../../mesh/mesh.js';
import type { Place } from '../../../space/grid.js';
import { lagrangeRows } from '../../../space/lagrange.js';
import type { Settings } from '../../backend.js';
import { lazyList } from '../../dense/interpolation.js';
import { followedBy, type LineMap, type WeightRow } from './line-maps.js';

/** The series of a spectral basis, and the finer grid on which products are free of aliasing. */
export interface Series {
  /** From the values at the nodes to the coefficients, and back. */
  readonly analyse: LineMap;
  readonly synthesise: LineMap;
  readonly points: Float64Array;
  /** From the coefficients to a derivative at the points. */
  sample(order: number): LineMap;
  /** From values at the points to the coefficients that the basis has room for. */
  readonly project: LineMap;
}

export interface AxisOperator {
  /** The nodes, which a basis may have chosen itself. */
  readonly mesh: Mesh;
  /** Whether the operators are so close to finite differences that those can precondition them. */
  readonly isLocal: boolean;
  /** From the values at the nodes to a derivative there, of order 1 or more. */
  derivative(order: number): LineMap;
  /** The weights of the nodal values in the value at a place inside a cell. */
  interpolation(place: Place): WeightRow;
  /** From the values at the nodes to those at one fraction of every cell, if that is faster than cell by cell. */
  shifted?(fraction: number): LineMap;
  readonly series?: Series;
  /** The real and imaginary part of what a derivative multiplies wave number k by, if a formula gives that. */
  symbol?(order: number, k: number): readonly [re: number, im: number];
}

export type AxisBuilder<Data> = (model: NodalModel<Data>, mesh: Mesh, settings: Settings) => AxisOperator;

export function nodeCount({ cells, isPeriodic }: Mesh): number {
  return cells + Number(!isPeriodic);
}

/** Each derivative as the first one, taken so many times. */
export function repeatedly(first: LineMap): AxisOperator['derivative'] {
  const derivative: AxisOperator['derivative'] = lazyList((order) =>
    order === 1 ? first : followedBy(derivative(order - 1), first),
  );
  return derivative;
}

/** Between the nodes, by the polynomial through enough of them to keep the order of the scheme. */
export function localInterpolation(mesh: Mesh, { accuracy = 1 }: NodalModel): AxisOperator['interpolation'] {
  const degree = Math.min(nodeCount(mesh) - 1, accuracy + 1 - (accuracy % 2));
  return ([cell, position]) => {
    const first = stencilStart(mesh, cell + 1, degree);
    const x = mesh.nodes[cell] + position * widthOf(mesh, cell);
    const offsets = Array.from({ length: degree + 1 }, (_, j) => nodeAt(mesh, first + j) - x);
    return { first, weights: lagrangeRows(offsets, 0)[0] };
  };
}
