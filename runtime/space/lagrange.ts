import { intervalOf } from '../mesh/mesh.js';

type Rows = readonly { [node: number]: number }[];

/** Writes the derivatives at 0 of the polynomials that are 1 at one node and 0 at the others, as rows[order][node]. */
export function writeLagrangeRows(nodes: ArrayLike<number>, rows: Rows): void {
  for (let j = 0; j < nodes.length; j++) {
    for (let order = 0; order < rows.length; order++) rows[order][j] = order ? 0 : 1;
    for (let k = 0; k < nodes.length; k++) {
      const gap = nodes[j] - nodes[k];
      // Leibniz's rule for the next factor (x - x_k)/(x_j - x_k).
      for (let order = rows.length - 1; order >= 0 && gap !== 0; order--)
        rows[order][j] = ((order ? order * rows[order - 1][j] : 0) - nodes[k] * rows[order][j]) / gap;
    }
  }
}

export function lagrangeRows(nodes: readonly number[], highest: number): number[][] {
  const rows = Array.from({ length: highest + 1 }, (): number[] => []);
  writeLagrangeRows(nodes, rows);
  return rows;
}

const TABLE_POINTS = 6;

/** A derivative of tabulated data, from the polynomial through the six nearest rows. The first column is x. */
export function tabulated(columns: readonly (readonly number[])[], column: number, order: number, x: number): number {
  const [abscissae] = columns;
  const first = Math.max(0, Math.min(intervalOf(abscissae, x) + 1 - TABLE_POINTS / 2, abscissae.length - TABLE_POINTS));
  const weights = lagrangeRows(
    abscissae.slice(first, first + TABLE_POINTS).map((node) => node - x),
    order,
  )[order];
  return weights.reduce((total, weight, j) => total + weight * columns[column][first + j], 0);
}
