import type { RowLoop, RowWork } from '../contract/loops.js';
import { DenseBlock } from './dense-block.js';
import type { BandShape, StoredRows, Sweep } from './unit-rows.js';

/** A larger multiplier in a block at an end calls for pivoting throughout. */
const LARGEST_PIVOT_GROWTH = 1e5;
const MOST_END_CELLS = 64;

/**
 * The fast solve between two ends. The row loop forms and eliminates each interior row in one pass, without pivoting and without storing
 * it. The rows near the ends, which hold the boundary conditions, are two small dense blocks with pivoting. Nothing if the mesh is too
 * short to have an interior.
 */
export function boundedSweep({ system, widths, interior }: BandShape, { substitute }: StoredRows): Sweep | undefined {
  const { size, order, first, last } = system;
  const { lower, upper, shift } = widths;
  const rowOf = (cell: number): number => cell * interior.rowsPerCell + shift;
  const reach = Math.max(1, Math.ceil(lower / interior.rowsPerCell));
  let [irregularHead, irregularTail] = [-1, size];
  for (let i = 0; i < size; i++) {
    if (order[i] !== i - shift && 2 * i < size) irregularHead = i;
    else if (order[i] !== i - shift) irregularTail = Math.min(irregularTail, i);
  }
  // Neither block may reach further than interior rows in its place would.
  const headFits = (end: number): boolean =>
    end > irregularHead && order.subarray(0, end).every((row) => last[row] <= end - interior.rowsPerCell + upper);
  const tailFits = (start: number): boolean =>
    start <= irregularTail && order.subarray(start).every((row) => first[row] >= start - lower);
  let [from, to] = [Math.max(1, interior.from), interior.to - 1];
  while (from < Math.min(to, MOST_END_CELLS) && !headFits(rowOf(from))) from++;
  while (Math.max(from, interior.to - MOST_END_CELLS) < to && !tailFits(rowOf(to))) to--;
  if (!(from + reach < to && headFits(rowOf(from)) && tailFits(rowOf(to)))) return undefined;
  // Only the first rows of the head may be exchanged. The rest have the shape of the band, as the row loop expects above it.
  const [pivoted, headRows, tailStart] = [from, from + reach, to].map(rowOf);
  const head = new DenseBlock(headRows, Math.min(size, headRows + upper));
  const tail = new DenseBlock(size - tailStart, size - tailStart + lower);

  function solve(rowLoop: RowLoop, work: RowWork): boolean {
    head.load(system, work.residual, 0, 0);
    if (!(head.eliminate(0, pivoted) < LARGEST_PIVOT_GROWTH)) return false;
    for (let i = pivoted; i < head.rows; i++) {
      work.upper[i * (upper + 1)] = head.entries[i][head.columns];
      for (let k = 1; k <= upper && i + k < head.columns; k++) work.upper[i * (upper + 1) + k] = head.entries[i][i + k];
    }
    if (!rowLoop(work, from + reach, to, 'eliminate')) return false;

    tail.load(system, work.residual, tailStart, tailStart - lower);
    for (let i = 0; i < tail.rows; i++) {
      const row = tail.entries[i];
      for (let j = 0; j < lower; j++) {
        const above = (tailStart - lower + j) * (upper + 1);
        row[tail.columns] -= row[j] * work.upper[above];
        for (let k = 1; k <= upper && j + k < tail.columns; k++) row[j + k] -= row[j] * work.upper[above + k];
      }
    }
    if (!(tail.eliminate(lower, tail.rows) < LARGEST_PIVOT_GROWTH)) return false;
    tail.substitute(lower, work.correction, tailStart - lower);
    substitute(work, head.rows, tailStart);
    head.substitute(0, work.correction, 0);
    return true;
  }
  return { from: from + reach, to, keeps: 0, solve };
}
