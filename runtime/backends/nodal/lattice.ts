/** The points at which the terms of an equation are taken: the nodes, or the finer grid of a spectral basis. */

import type { Orders } from '../../contract/functions.js';
import { intervalOf } from '../../mesh/mesh.js';
import { type GridMap, gridMap, pointCount } from './axes/line-maps.js';
import { type AxisOperator, nodeCount, type Series } from './axes/operator.js';

/** Each call of a member builds a map with vectors of its own. The coefficients on the nodes are the values there. */
export interface Lattice {
  /** The coordinates along each axis. */
  readonly points: readonly Float64Array[];
  /** From the values at the nodes to the coefficients, and back. */
  analyse(): GridMap;
  synthesise(): GridMap;
  /** From the coefficients to a derivative at the points. */
  sample(orders: Orders): GridMap;
  /** From values at the points to coefficients. */
  project(): GridMap;
}

const unchanged = (): GridMap => (values) => values;

export function latticeOfNodes(axes: readonly AxisOperator[]): Lattice {
  const shape = axes.map(({ mesh }) => nodeCount(mesh));
  return {
    points: axes.map(({ mesh }, axis) => mesh.nodes.subarray(0, shape[axis])),
    analyse: unchanged,
    synthesise: unchanged,
    project: unchanged,
    sample: (orders) =>
      gridMap(
        axes.map((operator, axis) => (orders[axis] ? operator.derivative(orders[axis]) : undefined)),
        shape,
      ),
  };
}

export function latticeOfSeries(all: readonly Series[]): Lattice {
  const product = (mapOf: (series: Series, axis: number) => Series['analyse']): GridMap => {
    const maps = all.map(mapOf);
    return gridMap(
      maps,
      maps.map(({ from }) => from),
    );
  };
  return {
    points: all.map(({ points }) => points),
    analyse: () => product(({ analyse }) => analyse),
    synthesise: () => product(({ synthesise }) => synthesise),
    project: () => product(({ project }) => project),
    sample: (orders) => product(({ sample }, axis) => sample(orders[axis])),
  };
}

export function latticeSize({ points }: Lattice): number {
  return pointCount(points.map(({ length }) => length));
}

/** The number of a point of the lattice that lies next to a position. */
export function pointNear({ points }: Lattice, position: readonly number[]): number {
  return points.reduceRight((index, line, axis) => {
    const [x, below] = [position[axis], intervalOf(line, position[axis])];
    return index * line.length + below + Number(line[below + 1] - x < x - line[below]);
  }, 0);
}
