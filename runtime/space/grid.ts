/** A basis on the whole domain, as the reports of a run see it. */

import type { Orders, Position } from '../contract/functions.js';
import { intervalOf, type Mesh, widthOf } from '../mesh/mesh.js';
import type { Quadrature } from '../numbers/gauss.js';
import { derivativeAt, type Probe } from './space.js';

/** A cell of one axis, and a fraction of it. Node m is [m, 0]. */
export type Place = readonly [cell: number, position: number];

export interface Grid {
  readonly meshes: readonly Mesh[];
  /** On an interval: the fixed break points of the equation, where the solution has kinks. */
  readonly cuts?: readonly number[];
  /** Gauss's rule for the measures, along each axis of a cell. */
  rule(): Quadrature;
  /** Each takes one entry for each axis. */
  at(places: readonly Place[]): Probe;
  atNode(nodes: readonly number[]): Probe;
  valueAt(places: readonly Place[], u: Float64Array, field: number): number;
  /** A faster grid for many probes of one solution, which must not change meanwhile. */
  fixedTo?(u: Float64Array): Grid;
}

/** A measure is integrated as if it were a product of this many basis functions. */
export const FACTORS_OF_A_MEASURE = 4;

/** The place of a coordinate. It is moved to a node if it is nearer to that than the share `snap` of its cell. */
export function placeOn(mesh: Mesh, x: number, snap: number): Place {
  const cell = intervalOf(mesh.nodes, x);
  const position = (x - mesh.nodes[cell]) / widthOf(mesh, cell);
  return [cell, Math.abs(position - Math.round(position)) < snap ? Math.round(position) : position];
}

/** A derivative along any axes, for a probe of a grid. */
export function partialAt(probe: Probe, orders: Orders, u: Float64Array, field: number, fields: number): number {
  return probe.derivative ? probe.derivative(orders, u, field) : derivativeAt(probe, orders[0], u, field, fields);
}

export interface GridNode {
  readonly position: Position;
  readonly probe: Probe;
  /** The volume that it stands for. An end node has the whole of its cell, and the last of a periodic axis has none. */
  readonly share: number;
  /** The factor of its share in the trapezoid rule. */
  readonly trapezoid: number;
}

/** A value for each node of a grid, with the first axis running fastest. The position is rewritten for each node. */
export function mapNodes<Value>(grid: Grid, value: (node: GridNode, m: number) => Value): Value[] {
  const { meshes } = grid;
  const [indices, position] = [meshes.map(() => 0), meshes.map(({ nodes }) => nodes[0])];
  const count = meshes.reduce((product, { cells }) => product * (cells + 1), 1);
  return Array.from({ length: count }, (_, m) => {
    let share = 1;
    let trapezoid = 1;
    for (let axis = 0, rest = m; axis < meshes.length; axis++) {
      const mesh = meshes[axis];
      const { cells, isPeriodic } = mesh;
      const k = rest % (cells + 1);
      const before = k > 0 ? k - 1 : isPeriodic ? cells - 1 : 0;
      share *= isPeriodic && k === cells ? 0 : (widthOf(mesh, before) + widthOf(mesh, Math.min(k, cells - 1))) / 2;
      trapezoid *= !isPeriodic && k % cells === 0 ? 0.5 : 1;
      indices[axis] = k;
      position[axis] = mesh.nodes[k];
      rest = (rest - k) / (cells + 1);
    }
    return value({ position, probe: grid.atNode(indices), share, trapezoid }, m);
  });
}
