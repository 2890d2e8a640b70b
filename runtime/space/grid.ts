/** A basis on the whole domain, as the reports of a run see it. */

import type { Orders } from '../contract/functions.js';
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
