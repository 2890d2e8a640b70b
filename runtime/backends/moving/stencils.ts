import type { MotionData } from '../../contract/domain.js';
import { type Mesh, nodeAt } from '../../mesh/mesh.js';

/** Writes the difference weights at x of the nodes from `first` on, for each derivative that has a row. */
export type StencilWriter = (first: number, x: number, rows: readonly Float64Array[]) => void;

/** Finite differences on nodes that keep changing. The options `chord` and `mirror` are for three points. */
export function stencilWriter(mesh: Mesh, points: number, { slope, ends }: MotionData): StencilWriter {
  const offsets = new Float64Array(points);
  return (first, x, rows) => {
    for (let j = 0; j < points; j++) offsets[j] = nodeAt(mesh, first + j) - x;
    // This is `lagrangeRows` in place. One function for both kinds of array is markedly slower.
    for (let j = 0; j < points; j++) {
      for (let order = 0; order < rows.length; order++) rows[order][j] = order ? 0 : 1;
      for (let k = 0; k < points; k++) {
        if (k === j) continue;
        const gap = offsets[j] - offsets[k];
        for (let order = rows.length - 1; order >= 0; order--)
          rows[order][j] = ((order ? order * rows[order - 1][j] : 0) - offsets[k] * rows[order][j]) / gap;
      }
    }
    const isCentred = offsets[1] === 0;
    if (slope === 'chord' && isCentred && rows.length > 1) {
      // u_x = (u_(j+1) - u_(j-1))/(x_(j+1) - x_(j-1))
      rows[1][2] = 1 / (offsets[2] - offsets[0]);
      rows[1][1] = 0;
      rows[1][0] = -rows[1][2];
    } else if (ends === 'mirror' && !isCentred) {
      // The ghost node beyond an end is the image of the end's neighbour, so u_x = 0 and u_xx = 2 (u_1 - u_0)/h^2.
      const weight = 2 / offsets[1] ** 2;
      rows[1]?.fill(0);
      rows[2]?.set(offsets[0] === 0 ? [-weight, weight, 0] : [0, weight, -weight]);
    }
  };
}
