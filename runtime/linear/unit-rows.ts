/** Elimination without pivoting leaves unit rows in `work.upper`: the right side, then the entries beyond the diagonal. */
import type { BandedModel } from '../contract/banded.js';
import type { RowLoop, RowWork, Substitutions } from '../contract/loops.js';
import type { LinearSystem } from './system.js';

/** Unit rows with entries below 1e4 cost the increment at most four digits. Emitted row loops have the same limit. */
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

export function bandwidthsOf({ band: { shift, offset, width }, fields, basis }: BandedModel): Bandwidths {
  return {
    lower: (shift - offset + basis.stride) * fields.length - 1,
    upper: (width + offset - shift) * fields.length - 1,
    shift: shift * fields.length,
  };
}

/** A solve in which a row loop eliminates the rows of the cells from `from` up to `to`. All others must be stored. */
export interface Sweep {
  readonly from: number;
  readonly to: number;
  /** How many numbers of its own it keeps at the end of `work.lower`. */
  readonly keeps: number;
  /** Writes `work.correction`. False if pivoting is needed. `isFactored` says that the matrix is that of the last solve. */
  solve(rowLoop: RowLoop, work: RowWork, isFactored: boolean): boolean;
}

export interface BandShape {
  readonly system: LinearSystem;
  readonly widths: Bandwidths;
  readonly interior: Interior;
  /** A vector of rows. */
  readonly zeros: Float64Array;
}

export interface StoredRows extends Required<Substitutions> {
  eliminate(work: RowWork, from: number, to: number, keeps: boolean): boolean;
}

/** Elimination and substitution for any band of stored rows, where emitted code does them for one. */
export function storedRows(system: LinearSystem, band: Bandwidths): StoredRows {
  /** One row, with its diagonal at `band.lower`. The loops copy what they need to locals, which is markedly faster. */
  const buffer = new Float64Array(band.lower + 1 + band.upper);

  /**
   * The equations from `from` up to `to`. False if a pivot is too small, or a row leaves the band. `keeps` writes the
   * multipliers to `work.lower`. Columns that wrap round before the first are taken as known, from the correction.
   */
  function eliminate(work: RowWork, from: number, to: number, keeps: boolean): boolean {
    const entries = buffer;
    const { size, order, first, last, width, values } = system;
    const { lower, upper, shift } = band;
    const { upper: units, lower: multipliers, residual, correction, floor } = work;
    const pitch = upper + 1;
    for (let equation = from; equation < to; equation++) {
      const row = order[equation];
      const start = first[row] - (row + shift - lower);
      const end = last[row] - (row + shift - lower);
      const stored = row * width - start;
      for (let j = Math.min(0, start); j <= Math.max(end, lower + upper); j++) {
        const entry = j >= start && j <= end ? values[stored + j] : 0;
        if (j >= 0 && j <= lower + upper) entries[j] = entry;
        else if (entry !== 0) return false;
      }
      let rest = residual[row];
      for (let j = 0; j < lower; j++) {
        const multiplier = entries[j];
        const column = equation - lower + j;
        if (multiplier === 0) continue;
        const above = column * pitch;
        rest -= multiplier * (column < 0 ? correction[size + column] : units[above]);
        for (let k = column < 0 ? 0 : upper; k > 0; k--) entries[j + k] -= multiplier * units[above + k];
      }
      const inverse = 1 / entries[lower];
      // This is NaN if the pivot is zero, even in a row with no further entries.
      let squares = 0 * inverse;
      for (let k = 1; k <= upper; k++) {
        const entry = entries[lower + k] * inverse;
        units[equation * pitch + k] = entry;
        squares += entry * entry;
      }
      if (!(squares < LARGEST_SUM_OF_SQUARES)) return false;
      rest *= inverse;
      units[equation * pitch] = Math.abs(rest) < floor ? 0 : rest;
      if (!keeps) continue;
      multipliers[equation * (lower + 1)] = inverse;
      for (let k = 1; k <= lower; k++) multipliers[equation * (lower + 1) + k] = entries[lower - k] * inverse;
    }
    return true;
  }

  function forward(work: RowWork, from: number, to: number): void {
    const { lower, upper, shift } = band;
    const { lower: multipliers, upper: units, residual, floor } = work;
    for (let row = from; row < to; row++) {
      let rest = residual[row - shift] * multipliers[row * (lower + 1)];
      for (let k = Math.min(lower, row); k > 0; k--)
        rest -= multipliers[row * (lower + 1) + k] * units[(row - k) * (upper + 1)];
      units[row * (upper + 1)] = Math.abs(rest) < floor ? 0 : rest;
    }
  }

  function substitute(work: RowWork, from: number, to: number): void {
    const { upper } = band;
    const { upper: units, correction, floor } = work;
    for (let row = to - 1; row >= from; row--) {
      let rest = units[row * (upper + 1)];
      for (let k = upper; k > 0; k--) rest -= units[row * (upper + 1) + k] * correction[row + k];
      correction[row] = Math.abs(rest) < floor ? 0 : rest;
    }
  }
  return { eliminate, forward, substitute };
}
