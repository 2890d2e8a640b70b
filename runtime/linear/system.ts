import type { RowWork } from '../contract/loops.js';

/**
 * Rows that each hold one run of consecutive columns. Stored row r has the entries of the columns first[r] to last[r],
 * from values[r*width] on. Equation i is stored row order[i]. On a periodic mesh the columns wrap round.
 */
export interface LinearSystem {
  readonly size: number;
  readonly isPeriodic: boolean;
  readonly order: Int32Array;
  readonly first: Int32Array;
  readonly last: Int32Array;
  readonly width: number;
  readonly values: Float64Array;
  /** With several fields: unknown i has the unit units[i % units.length]. */
  units?: Float64Array;
}

/** A system of zeros whose equations are stored in their own order. */
export function emptySystem(
  size: number,
  isPeriodic: boolean,
  extent: (row: number) => readonly [first: number, last: number],
): LinearSystem {
  const [first, last] = [new Int32Array(size), new Int32Array(size)];
  let width = 0;
  for (let row = 0; row < size; row++) {
    [first[row], last[row]] = extent(row);
    width = Math.max(width, last[row] - first[row] + 1);
  }
  const order = first.map((_, row) => row);
  return { size, isPeriodic, order, first, last, width, values: new Float64Array(size * width) };
}

/** The vectors that are not given here are set before each use. */
export function newWork({ values, width }: LinearSystem, residual: Float64Array, correction: Float64Array): RowWork {
  const unset = new Float64Array(0);
  return {
    u: unset,
    change: unset,
    known: unset,
    residual,
    t: 0,
    massWeight: 1,
    fluxWeight: 0,
    secondWeight: 0,
    matrix: values,
    width,
    floor: 0,
    upper: unset,
    lower: unset,
    correction,
  };
}
