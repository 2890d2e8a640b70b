/** Matrices along one axis as the banded systems that the direct solver takes. */
import { type AxisMatrix, eachEntry } from '../../linear/axis-matrix.js';
import { type BandedSolver, bandedSolver } from '../../linear/banded.js';
import { emptySystem } from '../../linear/system.js';

/** For each row, the first and the last column that any of some square matrices has an entry in. The diagonal is always among them. */
export function windowsOf(matrices: readonly AxisMatrix[], size: number): [first: number, last: number][] {
  return Array.from({ length: size }, (_, row) => {
    let [low, high] = [row, row];
    for (const { first, starts } of matrices) {
      if (starts[row] === starts[row + 1]) continue;
      low = Math.min(low, first[row]);
      high = Math.max(high, first[row] + starts[row + 1] - starts[row] - 1);
    }
    return [low, high];
  });
}

/** Nothing if the matrix is singular. */
export function factoredAlong(matrix: AxisMatrix, isPeriodic: boolean): BandedSolver | undefined {
  const windows = windowsOf([matrix], matrix.rows);
  const system = emptySystem(matrix.rows, isPeriodic, (row) => windows[row]);
  eachEntry(matrix, (row, column, value) => {
    system.values[row * system.width + column - system.first[row]] = value;
  });
  const solver = bandedSolver(system);
  return solver.factor() ? solver : undefined;
}
