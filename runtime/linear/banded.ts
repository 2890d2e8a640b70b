import { wrap } from '../mesh/mesh.js';
import { estimatedCondition } from './condition.js';
import type { LinearSystem } from './system.js';
import { rowSize } from './units.js';

/**
 * The fill between the two halves of a folded band decays, and is dropped below this share of the pivot, before it
 * becomes denormal. Rows that are scaled for fields of unequal size have smaller entries that still count.
 */
const [NEGLIGIBLE_FILL, NEGLIGIBLE_IN_UNITS] = [1e-100, 1e-150];

export interface BandedSolver {
  /** Factors the present values of the system. False if a pivot is zero or not a number. */
  factor(): boolean;
  /** The right side is indexed by stored row. Magnitudes below `floor` become zero. */
  solve(right: Float64Array, solution: Float64Array, floor?: number): void;
  /** An estimate of the condition number of the scaled rows. */
  condition(): number;
}

/** The loops take these as an argument. As variables of a closure, they would be fetched anew in each pass. */
interface BandFactors {
  readonly size: number;
  /** Entry (i, j) is at i*pitch + j + lower. */
  readonly band: Float64Array;
  readonly pitch: number;
  readonly lower: number;
  /** The last column of each row, and the last row that has a multiplier in each column. */
  readonly ends: Int32Array;
  readonly bottoms: Int32Array;
  readonly pivots: Int32Array;
  /** The place of each equation and each unknown in the band, and the factor that each equation is scaled by. */
  readonly place: Int32Array;
  readonly scales: Float64Array;
  readonly vector: Float64Array;
}

function loadBand(system: LinearSystem, { size, band, place, pitch, lower, scales, ends }: BandFactors): void {
  const { order, first, last, width, values } = system;
  band.fill(0);
  for (let i = 0; i < size; i++) {
    const row = order[i];
    const from = row * width - first[row];
    const to = place[i] * pitch + lower;
    const scale = 1 / rowSize(system, row, system.units);
    let end = place[i];
    for (let column = first[row]; column <= last[row]; column++) {
      const j = place[wrap(column, size)];
      band[to + j] += scale * values[from + column];
      if (j > end) end = j;
    }
    scales[i] = scale;
    ends[place[i]] = end;
  }
}

function factorBand({ size, band, pitch, lower, ends, bottoms, pivots }: BandFactors, negligible: number): boolean {
  for (let k = 0; k < size; k++) {
    const bottom = Math.min(size - 1, k + lower);
    const top = k * pitch + lower;
    let pivot = k;
    let largest = 0;
    for (let i = k; i <= bottom; i++) {
      const magnitude = Math.abs(band[i * pitch + lower + k]);
      if (magnitude > largest) {
        largest = magnitude;
        pivot = i;
      }
    }
    if (!(largest > 0)) return false;
    pivots[k] = pivot;
    const end = ends[pivot];
    if (pivot !== k) {
      const other = pivot * pitch + lower;
      for (let j = Math.max(end, ends[k]); j >= k; j--) {
        const entry = band[top + j];
        band[top + j] = band[other + j];
        band[other + j] = entry;
      }
      ends[pivot] = ends[k];
      ends[k] = end;
    }
    const inverse = 1 / band[top + k];
    band[top + k] = inverse;
    bottoms[k] = k;
    for (let i = k + 1; i <= bottom; i++) {
      const row = i * pitch + lower;
      const multiplier = Math.abs(band[row + k]) < negligible * largest ? 0 : band[row + k] * inverse;
      band[row + k] = multiplier;
      if (multiplier === 0) continue;
      bottoms[k] = i;
      for (let j = k + 1; j <= end; j++) band[row + j] -= multiplier * band[top + j];
      if (end > ends[i]) ends[i] = end;
    }
  }
  return true;
}

function solveBand(
  factors: BandFactors,
  order: Int32Array,
  right: Float64Array,
  solution: Float64Array,
  floor: number,
): void {
  const { size, band, pitch, lower, ends, bottoms, pivots, place, scales, vector } = factors;
  for (let i = 0; i < size; i++) vector[place[i]] = scales[i] * right[order[i]];
  for (let k = 0; k < size; k++) {
    const value = Math.abs(vector[pivots[k]]) < floor ? 0 : vector[pivots[k]];
    vector[pivots[k]] = vector[k];
    vector[k] = value;
    const bottom = bottoms[k];
    for (let i = k + 1; i <= bottom; i++) vector[i] -= band[i * pitch + lower + k] * value;
  }
  for (let k = size - 1; k >= 0; k--) {
    const row = k * pitch + lower;
    let value = vector[k];
    for (let j = ends[k]; j > k; j--) value -= band[row + j] * vector[j];
    value *= band[row + k];
    vector[k] = Math.abs(value) < floor ? 0 : value;
  }
  for (let i = 0; i < size; i++) solution[i] = vector[place[i]];
}

/**
 * Gaussian elimination with partial pivoting, on rows scaled to a largest entry of 1 in the units of the unknowns. A cyclic
 * system is folded: numbered 0, n - 1, 1, n - 2, ... it is an ordinary band of twice the width.
 */
export function bandedSolver(system: LinearSystem): BandedSolver {
  const { size, order, first, last, isPeriodic } = system;
  const place = new Int32Array(size).map((_, i) => (!isPeriodic ? i : 2 * i < size ? 2 * i : 2 * (size - i) - 1));
  let [below, above] = [0, 0];
  for (let i = 0; i < size; i++) {
    for (let column = first[order[i]]; column <= last[order[i]]; column++) {
      const distance = place[wrap(column, size)] - place[i];
      below = Math.max(below, -distance);
      above = Math.max(above, distance);
    }
  }
  // Exchanges of rows widen the upper band by the lower one.
  const pitch = 2 * below + above;
  const [ends, bottoms, pivots] = [0, 1, 2].map(() => new Int32Array(size));
  const [scales, vector] = [new Float64Array(size), new Float64Array(size)];
  const band = new Float64Array(size * (pitch + 1));
  const factors: BandFactors = { size, lower: below, pitch, band, ends, bottoms, pivots, place, scales, vector };
  const solve: BandedSolver['solve'] = (right, solution, floor = 0) =>
    solveBand(factors, order, right, solution, floor);
  return {
    factor() {
      loadBand(system, factors);
      return factorBand(factors, system.units ? NEGLIGIBLE_IN_UNITS : NEGLIGIBLE_FILL);
    },
    solve,
    condition() {
      const [right, solution] = [new Float64Array(first.length), new Float64Array(size)];
      return estimatedCondition(system, right, solution, () => solve(right, solution));
    },
  };
}
