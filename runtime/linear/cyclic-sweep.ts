import type { RowLoop, RowWork } from '../contract/loops.js';
import { wrap } from '../mesh/mesh.js';
import { DenseBlock } from './dense-block.js';
import type { BandShape, StoredRows, Sweep } from './unit-rows.js';

/** A larger response to a unit on the border means that the circle, cut open there, is nearly singular. */
const LARGEST_RESPONSE = 1e4;
/** A response decays away from the border, and counts as zero below  */
const RESPONSE_FLOOR = 1e-100;

/**
 * The fast solve on a periodic mesh. The last few unknowns are a border: given those, the rest is a plain band, which
 * the row loop eliminates once. Substitutions then give its response to each unknown of the border, and with those the
 * equations of the border are a small dense system, the Schur complement. It is kept at the end of `work.lower`.
 * Nothing if the mesh is too short to have an interior.
 */
export function cyclicSweep({ system, widths, interior, zeros }: BandShape, rows: StoredRows): Sweep | undefined {
  const { size, order, first, last, width, values } = system;
  // The first equation may stand anywhere in its cell, and its row reaches back as far as that of the cell's first.
  const reach = widths.lower + 1 - interior.rowsPerCell + wrap(-widths.shift, interior.rowsPerCell);
  const to = Math.min(interior.to, Math.floor((size - reach - widths.shift) / interior.rowsPerCell));
  if ((to - interior.from) * interior.rowsPerCell <= width) return undefined;
  // The equations before `head` reach back into the border, which starts at `tail`.
  const [head, tail] = [interior.from, to].map((cell) => cell * interior.rowsPerCell + widths.shift);
  const count = size - tail;
  const [border, keeps] = [new DenseBlock(count, count), count * count];

  function solve(rowLoop: RowLoop, work: RowWork, isFactored: boolean): boolean {
    work.correction.fill(0, tail);
    if (!rows.eliminate(work, 0, head, true) || !rowLoop(work, interior.from, to, 'eliminate')) return false;
    rows.substitute(work, 0, tail);
    for (let i = 0; i < count; i++) {
      border.entries[i][count] = work.residual[order[tail + i]];
      subtractRow(work, i, border.entries[i], count);
    }
    if (!isFactored && !findComplement(work)) return false;

    const kept = work.lower.length - keeps;
    for (let i = 0; i < count; i++) {
      const entries = border.entries[i];
      let largest = 0;
      for (let k = 0; k < count; k++) {
        const unit = system.units ? system.units[(tail + k) % system.units.length] : 1;
        largest = Math.max(largest, Math.abs(work.lower[kept + i * count + k]) * unit);
      }
      for (let k = 0; k < count; k++) entries[k] = -work.lower[kept + i * count + k] / largest;
      entries[count] /= largest;
    }
    if (!Number.isFinite(border.eliminate(0, count))) return false;
    border.substitute(0, work.correction, tail);
    solveBand(work);
    return true;
  }

  /** Solves for all unknowns but those of the border, which are in the correction. */
  function solveBand(work: RowWork): void {
    rows.eliminate(work, 0, head, false);
    rows.forward(work, head, tail);
    rows.substitute(work, 0, tail);
  }

  /** Subtracts equation i of the border, applied to the correction, from an entry of the target. */
  function subtractRow({ correction }: RowWork, i: number, target: Float64Array, place: number): void {
    const row = order[tail + i];
    for (let column = first[row]; column <= last[row]; column++)
      target[place] -= values[row * width + column - first[row]] * correction[wrap(column, size)];
  }

  /** The Schur complement, negated. False if a response grows. */
  function findComplement(work: RowWork): boolean {
    const { residual, floor, correction, lower } = work;
    const kept = lower.length - keeps;
    let isBounded = true;
    lower.fill(0, kept);
    work.residual = zeros;
    work.floor = RESPONSE_FLOOR;
    for (let k = 0; k < count; k++) {
      correction.fill(0, tail);
      correction[tail + k] = 1;
      solveBand(work);
      for (let i = 0; i < count; i++) subtractRow(work, i, lower, kept + i * count + k);
      for (let j = 0; j < head; j++)
        isBounded &&= Math.abs(correction[j]) + Math.abs(correction[tail - 1 - j]) < LARGEST_RESPONSE;
    }
    work.residual = residual;
    work.floor = floor;
    return isBounded;
  }
  return { from: interior.from, to, keeps, solve };
}
