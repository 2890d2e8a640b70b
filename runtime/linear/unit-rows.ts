/** Elimination without pivoting leaves unit rows in `work.upper`: the right side, then the entries beyond the diagonal. */
import type { Kernel, Model, Work } from '../contract.js';
import { wrap } from '../mesh.js';
import type { LinearSystem } from './system.js';

/** Unit rows with entries below 1e4 cost the increment at most four digits. Emitted kernels have the same limit. */
const LARGEST_SUM_OF_SQUARES = 1e8;

/** The cells whose rows have the shape of the band, and the rows that each of them adds. */
export interface Interior {
  readonly from: number;
  readonly to: number;
  readonly rowsPerCell: number;
}

/** The entries to the left and to the right of the diagonal in an interior row; stored row r is equation r + shift. */
export interface Bandwidths {
  readonly lower: number;
  readonly upper: number;
  readonly shift: number;
}

export function bandwidthsOf({ band: { shift, offset, width }, fields, basis }: Model): Bandwidths {
  return {
    lower: (shift - offset + basis.stride) * fields.length - 1,
    upper: (width + offset - shift) * fields.length - 1,
    shift: shift * fields.length,
  };
}

/** A solve in which a kernel eliminates the rows of the cells from `from` up to `to`. All others must be stored. */
export interface Sweep {
  readonly from: number;
  readonly to: number;
  /** Writes `work.correction`. False if the result is not to be trusted, and pivoting is needed. */
  solve(kernel: Kernel, work: Work): boolean;
}

/** Eliminates rows that are stored: the way of any band, where a kernel is the way of one. */
export class StoredRows {
  private readonly system: LinearSystem;
  private readonly band: Bandwidths;
  /** One row, with its diagonal at `band.lower`. */
  private readonly entries: Float64Array;

  constructor(system: LinearSystem, band: Bandwidths) {
    [this.system, this.band] = [system, band];
    this.entries = new Float64Array(band.lower + 1 + band.upper);
  }

  /** False if a pivot is too small, or a row leaves the band. `keeps` writes the multipliers to `work.lower`. */
  eliminate(work: Work, from: number, to: number, keeps: boolean): boolean {
    const { entries } = this;
    const { size, first, last, width, values } = this.system;
    const { lower, upper, shift } = this.band;
    const { upper: units, residual } = work;
    const pitch = upper + 1;
    for (let row = from; row < to; row++) {
      const origin = row + shift - lower;
      const stored = row * width - first[row] + origin;
      const start = first[row] - origin;
      const end = last[row] - origin;
      for (let j = Math.min(0, start); j <= Math.max(end, lower + upper); j++) {
        const entry = j >= start && j <= end ? values[stored + j] : 0;
        if (j >= 0 && j <= lower + upper) entries[j] = entry;
        else if (entry !== 0) return false;
      }
      let rest = residual[row];
      for (let j = 0; j < lower; j++) {
        const multiplier = entries[j];
        if (multiplier === 0) continue;
        const above = wrap(origin + j, size) * pitch;
        rest -= multiplier * units[above];
        for (let k = 1; k <= upper; k++) entries[j + k] -= multiplier * units[above + k];
      }
      const equation = wrap(row + shift, size);
      const inverse = 1 / entries[lower];
      let squares = 0 * inverse;
      for (let k = 1; k <= upper; k++) {
        const entry = entries[lower + k] * inverse;
        units[equation * pitch + k] = entry;
        squares += entry * entry;
      }
      if (!(squares < LARGEST_SUM_OF_SQUARES)) return false;
      rest *= inverse;
      units[equation * pitch] = Math.abs(rest) < work.floor ? 0 : rest;
      for (let k = 0; keeps && k <= lower; k++)
        work.lower[equation * (lower + 1) + k] = k === 0 ? inverse : entries[lower - k] * inverse;
    }
    return true;
  }
}
