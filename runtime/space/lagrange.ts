import { intervalOf } from '../mesh/mesh.js';

/** The derivatives at 0, up to `highest`, of the polynomials that are 1 at one node and 0 at the others: [order][node]. */
export function lagrangeRows(nodes: readonly number[], highest: number): number[][] {
  const columns = nodes.map((node) => {
    const derivatives = Array.from({ length: highest + 1 }, (_, order): number => (order ? 0 : 1));
    for (const other of nodes) {
      // Leibniz's rule for the next factor (x - other)/(node - other).
      for (let order = highest; order >= 0 && other !== node; order--) {
        derivatives[order] =
          ((order ? order * derivatives[order - 1] : 0) - other * derivatives[order]) / (node - other);
      }
    }
    return derivatives;
  });
  return Array.from({ length: highest + 1 }, (_, order) => columns.map((column) => column[order]));
}

const TABLE_POINTS = 6;

/** A derivative of tabulated data, from the polynomial through the six nearest rows. The first column is x. */
export function tabulated(columns: readonly (readonly number[])[], column: number, order: number, x: number): number {
  const [abscissae] = columns;
  const first = Math.max(0, Math.min(intervalOf(abscissae, x) + 1 - TABLE_POINTS / 2, abscissae.length - TABLE_POINTS));
  const offsets = abscissae.slice(first, first + TABLE_POINTS).map((node) => node - x);
  const weights = lagrangeRows(offsets, order)[order];
  return weights.reduce((total, weight, j) => total + weight * columns[column][first + j], 0);
}
