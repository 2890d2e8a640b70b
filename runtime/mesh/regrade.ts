import type { MeshOptions } from '../contract/result.js';

/** A mesh of `own` cells, with the same grading and another number of cells. A coarser list keeps some of the nodes. */
export function regraded({ ratio, nodes }: MeshOptions, own: number, cells: number): MeshOptions {
  if (!nodes) return { cells, ...(ratio !== undefined && { ratio: ratio ** (own / cells) }) };
  const node = (_: unknown, index: number): number => {
    const place = cells < own ? Math.round((index * own) / cells) : (index * own) / cells;
    const m = Math.floor(place);
    return place === m ? nodes[m] : nodes[m] + (place - m) * (nodes[m + 1] - nodes[m]);
  };
  return { nodes: Array.from({ length: cells + 1 }, node) };
}
