/** Matrices that act along one axis of an array, whose first axis runs fastest. A product of them is a Kronecker product. */
import { wrap } from '../mesh/mesh.js';

/** Consecutive entries of a row, from the column `first` on. Columns beyond either end wrap round. */
export interface RowRun {
  readonly first: number;
  readonly values: ArrayLike<number>;
}

/** Row i has the values from starts[i] up to starts[i + 1], in the columns from first[i] on. */
export interface AxisMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly first: Int32Array;
  readonly starts: Int32Array;
  readonly values: Float64Array;
}

export type Shape = readonly number[];

export function volumeOf(shape: Shape): number {
  return shape.reduce((product, count) => product * count, 1);
}

/** The same list with another entry for one axis. */
export function withEntry<Entry>(list: readonly Entry[], axis: number, entry: Entry): Entry[] {
  return list.map((old, k) => (k === axis ? entry : old));
}

/** Entries at the two ends of a run are dropped while they are at most the share `negligible` of its largest. */
export function axisMatrix(runs: readonly (RowRun | undefined)[], columns: number, negligible = 0): AxisMatrix {
  const [first, starts] = [new Int32Array(runs.length), new Int32Array(runs.length + 1)];
  const values = new Float64Array(runs.reduce((total, run) => total + (run?.values.length ?? 0), 0));
  for (let row = 0; row < runs.length; row++) {
    const entries = runs[row]?.values ?? [];
    let [from, to, floor] = [0, entries.length, 0];
    for (let k = 0; negligible > 0 && k < to; k++) floor = Math.max(floor, negligible * Math.abs(entries[k]));
    while (from < to && Math.abs(entries[from]) <= floor) from++;
    while (from < to && Math.abs(entries[to - 1]) <= floor) to--;
    first[row] = from < to ? (runs[row] as RowRun).first + from : 0;
    starts[row + 1] = starts[row] + to - from;
    for (let k = from; k < to; k++) values[starts[row] + k - from] = entries[k];
  }
  return { rows: runs.length, columns, first, starts, values };
}

export function runOf({ first, starts, values }: AxisMatrix, row: number): RowRun {
  return { first: first[row], values: values.subarray(starts[row], starts[row + 1]) };
}

type EntryVisitor = (row: number, column: number, value: number) => void;

/** The columns are given as they are stored, without wrapping. */
export function eachEntry({ rows, first, starts, values }: AxisMatrix, visit: EntryVisitor): void {
  for (let row = 0; row < rows; row++)
    for (let k = starts[row]; k < starts[row + 1]; k++) visit(row, first[row] + k - starts[row], values[k]);
}

/** The sum of the entries that `list` gives, which is called twice. A row beyond an end wraps round, and takes its columns along. */
export function summedMatrix(rows: number, columns: number, list: (add: EntryVisitor) => void): AxisMatrix {
  const [first, last] = [new Int32Array(rows).fill(2 ** 30), new Int32Array(rows).fill(-(2 ** 30))];
  list((given, column) => {
    const row = wrap(given, rows);
    const place = column - ((given - row) / rows) * columns;
    if (place < first[row]) first[row] = place;
    if (place > last[row]) last[row] = place;
  });
  const starts = new Int32Array(rows + 1);
  for (let row = 0; row < rows; row++) {
    starts[row + 1] = starts[row] + Math.max(0, last[row] - first[row] + 1);
    if (last[row] < first[row]) first[row] = 0;
  }
  const values = new Float64Array(starts[rows]);
  list((given, column, value) => {
    const row = wrap(given, rows);
    values[starts[row] + column - ((given - row) / rows) * columns - first[row]] += value;
  });
  return { rows, columns, first, starts, values };
}

export function transposedMatrix(matrix: AxisMatrix): AxisMatrix {
  return summedMatrix(matrix.columns, matrix.rows, (add) =>
    eachEntry(matrix, (row, column, value) => add(column, row, value)),
  );
}

/** left' diag(weights) right, for two matrices that have a row for each point. */
export function gramMatrix(left: AxisMatrix, right: AxisMatrix, weights?: Float64Array): AxisMatrix {
  const { first, starts, values } = right;
  return summedMatrix(left.columns, right.columns, (add) =>
    eachEntry(left, (point, row, value) => {
      const factor = weights ? value * weights[point] : value;
      for (let k = starts[point]; k < starts[point + 1]; k++)
        add(row, first[point] + k - starts[point], factor * values[k]);
    }),
  );
}

/** Adds scale times the product with one vector, which starts at `start` in `from`, to the entries of `to` from `end` on. */
export function addMatrixProduct(
  { rows, columns, first, starts, values }: AxisMatrix,
  scale: number,
  from: Float64Array,
  start: number,
  to: Float64Array,
  end: number,
): void {
  for (let row = 0; row < rows; row++) {
    const stop = starts[row + 1];
    let k = starts[row];
    let j = first[row];
    let total = 0;
    if (j >= 0 && j + stop - k <= columns) {
      // Two sums let the processor overlap the additions.
      let other = 0;
      for (j += start; k < stop - 1; k += 2, j += 2) {
        total += values[k] * from[j];
        other += values[k + 1] * from[j + 1];
      }
      total += k < stop ? other + values[k] * from[j] : other;
    } else for (; k < stop; k++, j++) total += values[k] * from[start + wrap(j, columns)];
    to[end + row] += scale * total;
  }
}

/** Lines of an array that lie side by side, along the axis that a matrix acts on. */
export interface Lines {
  readonly count: number;
  /** The distance from one entry of a line to the next. */
  readonly step: number;
  /** The distance from one line to the next, in the array that is read and in the one that is written. */
  readonly fromSpacing: number;
  readonly toSpacing: number;
}

/** A long row is taken in parts of this many entries, so that what they read stays in the cache. */
const LONGEST_PART = 32;

/** Adds scale times the product of one row with each line of `from` to an entry of `to`. The first ones are at `start` and `end`. */
export function addRowProducts(
  { columns, first, starts, values }: AxisMatrix,
  row: number,
  scale: number,
  { count, step, fromSpacing, toSpacing }: Lines,
  from: Float64Array,
  start: number,
  to: Float64Array,
  end: number,
): void {
  const stop = starts[row + 1];
  for (let low = starts[row], high = low; low < stop; low = high) {
    const column = wrap(first[row] + low - starts[row], columns);
    high = Math.min(stop, low + LONGEST_PART, low + columns - column);
    let source = start + column * step;
    let target = end;
    let line = 0;
    // Four lines at a time share the loads of the row. `| 0` spares the tests for an overflow of the index.
    for (; line < count - 3; line += 4, source += 4 * fromSpacing, target += 4 * toSpacing) {
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let k = low, j = source; k < high; k++, j = (j + step) | 0) {
        const value = values[k];
        const third = (j + fromSpacing + fromSpacing) | 0;
        a += value * from[j];
        b += value * from[(j + fromSpacing) | 0];
        c += value * from[third];
        d += value * from[(third + fromSpacing) | 0];
      }
      to[target] += scale * a;
      to[target + toSpacing] += scale * b;
      to[target + 2 * toSpacing] += scale * c;
      to[target + 3 * toSpacing] += scale * d;
    }
    for (; line < count; line++, source += fromSpacing, target += toSpacing) {
      let total = 0;
      for (let k = low, j = source; k < high; k++, j += step) total += values[k] * from[j];
      to[target] += scale * total;
    }
  }
}

/** So many lines along the first axis are taken together. */
const LINES_TOGETHER = 32;

/** Adds scale times the matrix, applied along one axis of `from`, to `to`. The shape is that of `from`. */
export function addAlong(
  matrix: AxisMatrix,
  axis: number,
  shape: Shape,
  from: Float64Array,
  to: Float64Array,
  scale = 1,
): void {
  const { rows, columns } = matrix;
  let inner = 1;
  let outer = 1;
  for (let k = 0; k < shape.length; k++) {
    if (k < axis) inner *= shape[k];
    else if (k > axis) outer *= shape[k];
  }
  for (let block = 0; block < outer; block += inner === 1 ? LINES_TOGETHER : 1) {
    const lines =
      inner === 1
        ? { count: Math.min(LINES_TOGETHER, outer - block), step: 1, fromSpacing: columns, toSpacing: rows }
        : { count: inner, step: inner, fromSpacing: 1, toSpacing: 1 };
    for (let row = 0; row < rows; row++)
      addRowProducts(matrix, row, scale, lines, from, block * columns * inner, to, (block * rows + row) * inner);
  }
}

/** Calls `visit` with a copy of each line of an array along one axis, and stores what it leaves there. */
export function mapLines(array: Float64Array, axis: number, shape: Shape, visit: (line: Float64Array) => void): void {
  const [inner, line] = [volumeOf(shape.slice(0, axis)), new Float64Array(shape[axis])];
  for (let block = 0; block < array.length; block += inner * line.length)
    for (let start = block; start < block + inner; start++) {
      for (let j = 0; j < line.length; j++) line[j] = array[start + j * inner];
      visit(line);
      for (let j = 0; j < line.length; j++) array[start + j * inner] = line[j];
    }
}
