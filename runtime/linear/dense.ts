import { largestOf, type Numbers, type Vector, vectorOf } from '../numbers/numbers.js';

/** The diagonal stays the pivot while it has this share of the largest candidate, which keeps blocks of zeros empty. */
const DIAGONAL_SHARE = 0.5;
/** Runs of entries are joined across fewer zeros than this. */
const SHORTEST_GAP = 16;
/** Up to this size, the norm of the inverse is taken from all its columns. */
const MOST_COLUMNS_SOLVED = 32;

/** The ranges of a row that hold its entries, as [from, to, from, to, ...]. */
function runsOf<N>(zero: N, row: Vector<N>, from: number, to: number): number[] {
  const runs: number[] = [];
  for (let j = from; j < to; j++) {
    if (row[j] === zero) continue;
    if (runs.length > 0 && j - runs[runs.length - 1] < SHORTEST_GAP) runs[runs.length - 1] = j + 1;
    else runs.push(j, j + 1);
  }
  return runs;
}

export interface DenseFactors<N> {
  readonly isSingular: boolean;
  readonly isFinite: boolean;
  solve(right: Vector<N>): Vector<N>;
  sensitivity(): number;
  symmetricNorms(): [matrix: number, inverse: number];
}

/**
 * The LU factors of a dense matrix in any number type, with partial pivoting as if each row had a largest entry of 1 in the units of the unknowns.
 * The rows become the factors. The unknowns come in equal runs, one to each of the units.
 */
export function denseFactors<N>(real: Numbers<N>, rows: Vector<N>[], units: readonly number[] = [1]): DenseFactors<N> {
  // The row of the matrix that each row of the factors came from.
  const order = [...rows.keys()];
  const run = rows.length / units.length;
  const scales = rows.map(() => 0);
  // Of each row of the matrix: the sum of its magnitudes in each run of unknowns.
  const sums = rows.map((row, i) =>
    units.map((unit, k) => {
      let [total, largest] = [0, 0];
      for (let j = k * run; j < (k + 1) * run; j++) {
        const magnitude = Math.abs(real.toNumber(row[j]));
        total += magnitude;
        largest = Math.max(largest, magnitude);
      }
      scales[i] = Math.max(scales[i], largest * unit);
      return total;
    }),
  );
  const isSingular = !factor();
  const lower = rows.map((row, i) => runsOf(real.zero, row, 0, i));
  const upper = rows.map((row, i) => runsOf(real.zero, row, i + 1, rows.length));
  const rowSizes = (by: readonly number[]): number[] =>
    sums.map((row) => row.reduce((total, sum, k) => total + sum * by[k], 0));

  /** Doolittle's method, column by column, so that each entry is one dot product and is rounded once. */
  function factor(): boolean {
    const size = rows.length;
    const column = real.vector(size);
    const starts = rows.map(() => size);
    for (let j = 0; j < size; j++) {
      let [first, last] = [size, -1];
      let [pivot, largest, diagonal] = [j, 0, 0];
      for (let i = 0; i < size; i++) {
        const from = Math.max(first, starts[i]);
        const entry = from <= last ? real.minus(rows[i][j], real.dot(rows[i], column, from, last + 1)) : rows[i][j];
        column[i] = entry;
        rows[i][j] = entry;
        if (entry === real.zero) continue;
        if (i < j) {
          first = Math.min(first, i);
          last = i;
          continue;
        }
        starts[i] = Math.min(starts[i], j);
        const magnitude = Math.abs(real.toNumber(entry)) / scales[order[i]];
        if (i === j) diagonal = magnitude;
        if (magnitude > largest) [pivot, largest] = [i, magnitude];
      }
      if (!(largest > 0)) return false;
      if (diagonal < DIAGONAL_SHARE * largest)
        for (const list of [rows, order, starts] as unknown[][]) [list[j], list[pivot]] = [list[pivot], list[j]];
      for (let i = j + 1; i < size; i++) rows[i][j] = real.over(rows[i][j], rows[j][j]);
    }
    return true;
  }

  function solve(right: Vector<N>): Vector<N> {
    const solution = real.vector(rows.length);
    const reduced = (value: N, i: number, runs: readonly number[]): N => {
      let rest = value;
      for (let k = 0; k < runs.length; k += 2)
        rest = real.minus(rest, real.dot(rows[i], solution, runs[k], runs[k + 1]));
      return rest;
    };
    for (let i = 0; i < rows.length; i++) solution[i] = reduced(right[order[i]], i, lower[i]);
    for (let i = rows.length - 1; i >= 0; i--) solution[i] = real.over(reduced(solution[i], i, upper[i]), rows[i][i]);
    return solution;
  }

  /** How much a solve magnifies the round-off of its rows: the largest response to two irregular disturbances of them. */
  function sensitivity(): number {
    const responses = (by: readonly number[], phase: number): number[] => {
      const sizes = rowSizes(by);
      const solution = solve(vectorOf(real, sizes.length, (i) => real.from(sizes[i] * Math.sin(phase + i * i))));
      return units.map((_, k) => largestOf(real, solution.slice(k * run, (k + 1) * run)));
    };
    // A field that responds strongly to another is large, and not ill-determined, so that response becomes its unit.
    const raised = units.length > 1 ? responses(units, 3).map((response, k) => Math.max(response, units[k])) : units;
    return Math.max(...[1, 2].flatMap((phase) => responses(raised, phase).map((response, k) => response / raised[k])));
  }

  /** The 1-norms of a symmetric matrix and of its inverse. For a large one, the second is estimated by Hager's method. */
  function symmetricNorms(): [matrix: number, inverse: number] {
    const sizes = rowSizes(units);
    const solved = (entry: (i: number) => number): number[] =>
      Array.from(solve(vectorOf(real, sizes.length, (i) => real.from(entry(i)))), (value) => real.toNumber(value));
    const column = (j: number): number[] => solved((i) => Number(i === j));
    const norm = (values: number[]): number => values.reduce((total, value) => total + Math.abs(value), 0);
    const matrix = sizes.reduce((a, b) => Math.max(a, b));
    if (sizes.length <= MOST_COLUMNS_SOLVED) return [matrix, Math.max(...sizes.map((_, j) => norm(column(j))))];
    let [response, inverse] = [solved((i) => Math.sin(1 + i * i)), 0];
    for (let pass = 0; pass < 3; pass++) {
      const slopes = solved((i) => Math.sign(response[i]) || 0).map(Math.abs);
      response = column(slopes.reduce((best, slope, j) => (slope > slopes[best] ? j : best), 0));
      inverse = Math.max(inverse, norm(response));
    }
    return [matrix, inverse];
  }
  return { isSingular, isFinite: sums.every((row) => row.every(Number.isFinite)), solve, sensitivity, symmetricNorms };
}
