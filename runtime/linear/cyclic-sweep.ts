import type { Kernel, Substitution, Work } from '../contract.js';
import type { LinearSystem } from './system.js';
import { type Bandwidths, type Interior, StoredRows, type Sweep } from './unit-rows.js';

/** Laps are compared after every so many cells. */
const STRETCH = 32;
const MOST_LAPS = 8;
/** Laps agree if they differ by less than the first, or by less than the second and no longer draw nearer. */
const [AGREED, NOISE] = [1e-15, 1e-12];

/** Compares a few rows of a vector, `pitch` entries to each, before and after a lap passes over them. */
class Agreement {
  private readonly before: Float64Array;
  private readonly pitch: number;
  private start = 0;
  /** The first entry of a row is a right side or an unknown, and is measured by the largest that was seen. */
  private scale = 0;
  private gap = 0;

  constructor(rows: number, pitch: number) {
    this.before = new Float64Array(rows * pitch);
    this.pitch = pitch;
  }

  /** `firstRow` is where the lap sets out from. */
  begin(vector: Float64Array, firstRow: number): void {
    this.gap = Number.POSITIVE_INFINITY;
    this.scale = 0;
    this.note(vector, firstRow);
  }

  note(vector: Float64Array, firstRow: number): void {
    const { before, pitch } = this;
    this.start = firstRow * pitch;
    for (let k = 0; k < before.length; k++) before[k] = vector[this.start + k];
    for (let k = 0; k < before.length; k += pitch) this.scale = Math.max(this.scale, Math.abs(before[k]));
  }

  holds(vector: Float64Array): boolean {
    const { before, pitch, start } = this;
    let gap = 0;
    for (let k = 0; k < before.length; k++) {
      const change = Math.abs(vector[start + k] - before[k]);
      if (change !== 0) gap = Math.max(gap, change / (k % pitch === 0 ? this.scale : 1 + Math.abs(before[k])));
    }
    const holds = gap <= AGREED || (gap <= NOISE && gap >= this.gap);
    this.gap = gap;
    return holds;
  }
}

/**
 * The fast solve on a periodic mesh. A cyclic band has cyclic factors of the same width, the fixed point of elimination
 * carried on round the circle. The recurrence forgets its start geometrically, so the first lap starts from nothing,
 * and the next goes only as far as it differs from the one before. Back substitution does the same the other way round.
 */
export class CyclicSweep implements Sweep {
  readonly from: number;
  readonly to: number;

  private readonly size: number;
  private readonly band: Bandwidths;
  private readonly rowsPerCell: number;
  private readonly substitute: Substitution;
  /** For the rows whose columns wrap round. */
  private readonly seam: StoredRows;
  private readonly units: Agreement;
  private readonly unknowns: Agreement;

  /** Nothing if the mesh is too short for laps to be compared. */
  static plan(system: LinearSystem, band: Bandwidths, interior: Interior, substitute: Substitution): Sweep | undefined {
    const isLong = interior.to - interior.from > STRETCH && band.lower + band.upper < STRETCH * interior.rowsPerCell;
    return isLong ? new CyclicSweep(system, band, interior, substitute) : undefined;
  }

  private constructor(system: LinearSystem, band: Bandwidths, interior: Interior, substitute: Substitution) {
    [this.from, this.to, this.rowsPerCell] = [interior.from, interior.to, interior.rowsPerCell];
    [this.size, this.band, this.substitute] = [system.size, band, substitute];
    this.seam = new StoredRows(system, band);
    this.units = new Agreement(band.lower, band.upper + 1);
    this.unknowns = new Agreement(band.upper, 1);
  }

  solve(kernel: Kernel, work: Work): boolean {
    return this.eliminate(kernel, work) && this.substituteBack(work);
  }

  private eliminate(kernel: Kernel, work: Work): boolean {
    const { from, to, rowsPerCell, seam, units, size } = this;
    const { lower, upper, shift } = this.band;
    work.upper.fill(0, 0, (from * rowsPerCell + shift) * (upper + 1));
    if (!kernel(work, from, to, 'eliminate')) return false;
    for (let lap = 1; lap < MOST_LAPS; lap++) {
      if (!seam.eliminate(work, to * rowsPerCell, size, false) || !seam.eliminate(work, 0, from * rowsPerCell, false))
        return false;
      if (lap === 1) units.begin(work.upper, 0);
      for (let cell = from; cell < to; ) {
        const end = cell + 2 * STRETCH > to ? to : cell + STRETCH;
        units.note(work.upper, end * rowsPerCell + shift - lower);
        if (!kernel(work, cell, end, 'eliminate')) return false;
        if (units.holds(work.upper)) return true;
        cell = end;
      }
    }
    return false;
  }

  /** The unknowns beyond the last are the first ones again. They are left as zeros, which is how others expect them. */
  private substituteBack(work: Work): boolean {
    const { size, unknowns } = this;
    const { correction } = work;
    const stretch = STRETCH * this.rowsPerCell;
    let hasAgreed = false;
    this.substitute(work, 0, size);
    unknowns.begin(correction, 0);
    for (let lap = 1; lap < MOST_LAPS && !hasAgreed; lap++) {
      correction.copyWithin(size, 0, this.band.upper);
      for (let row = size; row > 0 && !hasAgreed; ) {
        const start = row < 2 * stretch ? 0 : row - stretch;
        unknowns.note(correction, start);
        this.substitute(work, start, row);
        hasAgreed = unknowns.holds(correction);
        row = start;
      }
    }
    correction.fill(0, size);
    return hasAgreed;
  }
}
