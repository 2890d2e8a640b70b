import type { Position } from '../contract/functions.js';
import { widthOf } from '../mesh/mesh.js';
import type { Grid } from '../space/grid.js';
import type { Probe } from '../space/space.js';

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
