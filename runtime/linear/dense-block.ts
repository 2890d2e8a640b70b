import type { LinearSystem } from './system.js';
import { rowSize } from './units.js';

/** A few consecutive equations as a small dense matrix. The right side is the last column. */
export class DenseBlock {
  readonly rows: number;
  readonly columns: number;
  readonly entries: Float64Array[];

  constructor(rows: number, columns: number) {
    this.rows = rows;
    this.columns = columns;
    this.entries = Array.from({ length: rows }, () => new Float64Array(columns + 1));
  }

  /** Takes the equations from `firstRow` on, each scaled to a largest entry of 1 in the units of the unknowns. */
  load(system: LinearSystem, right: Float64Array, firstRow: number, firstColumn: number): void {
    const { order, first, last, width, values, units } = system;
    for (let i = 0; i < this.rows; i++) {
      const row = order[firstRow + i];
      const entries = this.entries[i].fill(0);
      const from = row * width - first[row];
      const largest = rowSize(system, row, units);
      for (let column = first[row]; column <= last[row]; column++)
        entries[column - firstColumn] = values[from + column] / largest;
      entries[this.columns] = right[row] / largest;
    }
  }

  /**
   * Leaves row i with a unit entry in column offset + i and zeros below it. Rows are exchanged among the first `pivoted`
   * only. Returns the largest multiplier, the measure of growth; it is not finite if a pivot vanished.
   */
  eliminate(offset: number, pivoted: number): number {
    const { entries, rows, columns } = this;
    let growth = 0;
    for (let k = 0; k < rows; k++) {
      const column = offset + k;
      let best = k;
      for (let i = k + 1; i < pivoted; i++)
        if (Math.abs(entries[i][column]) > Math.abs(entries[best][column])) best = i;
      const pivot = entries[best];
      entries[best] = entries[k];
      entries[k] = pivot;
      const inverse = 1 / pivot[column];
      for (let j = column; j <= columns; j++) pivot[j] *= inverse;
      growth = Math.max(growth, pivot[column]);
      for (let i = k + 1; i < rows; i++) {
        const row = entries[i];
        const multiplier = row[column];
        if (multiplier === 0) continue;
        growth = Math.max(growth, Math.abs(multiplier * inverse));
        for (let j = column; j <= columns; j++) row[j] -= multiplier * pivot[j];
      }
    }
    return growth;
  }

  /** Back substitution; column j is unknown firstColumn + j, and those beyond the block are already known. */
  substitute(offset: number, solution: Float64Array, firstColumn: number): void {
    for (let k = this.rows - 1; k >= 0; k--) {
      const row = this.entries[k];
      let value = row[this.columns];
      for (let j = offset + k + 1; j < this.columns; j++) value -= row[j] * solution[firstColumn + j];
      solution[firstColumn + offset + k] = value;
    }
  }
}
