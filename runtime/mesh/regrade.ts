import type { Axis } from '../contract/domain.js';
import type { GridOptions, MeshOptions } from '../contract/result.js';

/** A mesh of `own` cells, with the same grading and another number of cells. A coarser list keeps some of the nodes. */
function regraded({ ratio, nodes }: MeshOptions, own: number, cells: number): MeshOptions {
  if (!nodes) return { cells, ...(ratio !== undefined && { ratio: ratio ** (own / cells) }) };
  const node = (_: unknown, index: number): number => {
    const place = cells < own ? Math.round((index * own) / cells) : (index * own) / cells;
    const m = Math.floor(place);
    return place === m ? nodes[m] : nodes[m] + (place - m) * (nodes[m + 1] - nodes[m]);
  };
  return { nodes: Array.from({ length: cells + 1 }, node) };
}

/** The meshes of these axes, which have `own` cells, with other numbers of cells. */
export function regradedGrid(axes: readonly Axis[], own: readonly number[], cells: readonly number[]): GridOptions {
  const meshes = axes.map(({ mesh }, axis) => regraded(mesh, own[axis], cells[axis]));
  if (meshes.every((mesh) => JSON.stringify(mesh) === JSON.stringify(meshes[0]))) return meshes[0];
  if (meshes.every(({ ratio, nodes }) => ratio === undefined && !nodes)) return { cells };
  return Object.fromEntries(axes.map(({ name }, axis) => [name, meshes[axis]]));
}
