/** The planes of a grid that colour maps show: a rectangle itself, or three cuts through the middle of a box. */

import type { Frame } from '../../runtime/contract/result.js';
import { gridNodesOf, intervalOf } from '../../runtime/mesh/mesh.js';
import { significant } from '../display/numbers.js';
import type { Raster } from './raster.js';
import { spread } from './thin.js';

const AXIS_NAMES = 'xyz';
/** The two axes of each cut through a box, and the axis that is held. */
const CUTS = [
  [0, 1, 2],
  [0, 2, 1],
  [1, 2, 0],
];
/** A longer or a narrower rectangle is drawn in this ratio. */
const WIDEST = 2;

/** A quantity on one plane. */
export interface Slice {
  /** The names of the axes that run across and upwards, and the nodes along each. */
  readonly axes: readonly string[];
  readonly coordinates: number[][];
  /** The first axis runs fastest. */
  readonly values: number[];
  /** In a box, where the plane lies, such as "z = 0.5". */
  readonly place?: string;
}

/** For each plane, the function that cuts it from the values at all nodes. It keeps at most `mostNodes` along an axis. */
export function slicersOf(
  frame: Pick<Frame, 'x' | 'y' | 'z'>,
  mostNodes: number,
): ((values: readonly number[]) => Slice)[] {
  const grid = gridNodesOf(frame);
  const strides = grid.map((_, axis) => grid.slice(0, axis).reduce((count, { length }) => count * length, 1));
  return CUTS.slice(0, grid.length > 2 ? undefined : 1).map(([across, up, held]) => {
    const [columns, rows] = [across, up].map((axis) => spread([...grid[axis].keys()], mostNodes));
    const middle = grid[held] && middleOf(grid[held]);
    const plane = {
      axes: [AXIS_NAMES[across], AXIS_NAMES[up]],
      coordinates: [columns.map((m) => grid[across][m]), rows.map((m) => grid[up][m])],
      place: grid[held] && `${AXIS_NAMES[held]} = ${significant(grid[held][middle], 4)}`,
    };
    const first = middle ? middle * strides[held] : 0;
    return (values) => ({
      ...plane,
      values: rows.flatMap((j) => columns.map((i) => values[first + i * strides[across] + j * strides[up]])),
    });
  });
}

/** The number of the node that is nearest to the middle of an axis. */
function middleOf(nodes: readonly number[]): number {
  const middle = (nodes[0] + nodes[nodes.length - 1]) / 2;
  const m = intervalOf(nodes, middle);
  return middle - nodes[m] <= nodes[m + 1] - middle ? m : m + 1;
}

/** The width of a slice over its height. */
export function aspectOf({ coordinates }: Pick<Slice, 'coordinates'>): number {
  const [width, height] = coordinates.map((nodes) => nodes[nodes.length - 1] - nodes[0]);
  return Math.min(WIDEST, Math.max(1 / WIDEST, width / height));
}

/** Each pixel is interpolated linearly between the four nodes around it, so no colour lies beyond those of the nodes. */
export function rasterOf({ axes, coordinates, values }: Slice, title: string, pixels: number): Raster {
  const [columns, rows] = coordinates.map((nodes) =>
    Array.from({ length: pixels }, (_, k) => {
      const place = nodes[0] + ((k + 0.5) / pixels) * (nodes[nodes.length - 1] - nodes[0]);
      const m = intervalOf(nodes, place);
      return [m, (place - nodes[m]) / (nodes[m + 1] - nodes[m])];
    }),
  );
  const { length } = coordinates[0];
  const between = (node: number, share: number): number => (1 - share) * values[node] + share * values[node + 1];
  const [x, y] = coordinates.map((nodes, k) => [axes[k], nodes[0], nodes[nodes.length - 1]] as const);
  const rowAt = ([j, up]: number[]): number[] =>
    columns.map(
      ([i, across]) => (1 - up) * between(j * length + i, across) + up * between((j + 1) * length + i, across),
    );
  return { rows: rows.toReversed().map(rowAt), x, y, title };
}
