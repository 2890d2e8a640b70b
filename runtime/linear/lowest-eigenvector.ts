import { largestOf, type Numbers, type Vector, vectorOf } from '../numbers/numbers.js';

const [ITERATIONS_AT_A_SHIFT, MOST_SHIFTS] = [16, 60];
/** The shift moves by the first of these shares of the distance that keeps it below the eigenvalue. */
const SHIFT_SHARES = [0.999, 0.9, 0.5, 0.1];

/** The rows of L in S - shift I = L L^T, and those of its transpose; nothing unless the shift is below every eigenvalue. */
function cholesky<N>(real: Numbers<N>, matrix: readonly Vector<N>[], shift: N): Vector<N>[] | undefined {
  const rows = matrix.map(() => real.vector(matrix.length));
  for (const [i, row] of rows.entries()) {
    for (let j = 0; j < i; j++) {
      row[j] = real.over(real.minus(matrix[i][j], real.dot(row, rows[j], 0, j)), rows[j][j]);
      rows[j][i] = row[j];
    }
    const pivot = real.minus(real.minus(matrix[i][i], shift), real.dot(row, row, 0, i));
    if (!(real.toNumber(pivot) > 0)) return undefined;
    row[i] = real.apply('sqrt', pivot);
  }
  return rows;
}

function solveByCholesky<N>(real: Numbers<N>, rows: readonly Vector<N>[], right: Vector<N>): Vector<N> {
  const size = rows.length;
  const x = real.vector(size);
  for (let i = 0; i < size; i++) x[i] = real.over(real.minus(right[i], real.dot(rows[i], x, 0, i)), rows[i][i]);
  for (let i = size - 1; i >= 0; i--) x[i] = real.over(real.minus(x[i], real.dot(rows[i], x, i + 1, size)), rows[i][i]);
  return x;
}

/**
 * The eigenvector of the lowest eigenvalue of a positive definite matrix, of which only the lower triangle is read.
 * Inverse iteration starts at a known lower bound and moves its shift up. Since Cholesky's method fails at any shift
 * above that eigenvalue, it cannot settle on the next one, however close. Nothing if the matrix is not definite.
 */
export function lowestEigenvector<N>(
  real: Numbers<N>,
  matrix: readonly Vector<N>[],
  bound: number,
): Vector<N> | undefined {
  const size = matrix.length;
  const dot = (a: Vector<N>, b: Vector<N>): N => real.dot(a, b, 0, size);
  let shift = real.from(bound);
  let rows = cholesky(real, matrix, shift);
  if (!rows) [shift, rows] = [real.zero, cholesky(real, matrix, real.zero)];
  // The slope keeps the start from being orthogonal to an odd eigenvector.
  let vector = vectorOf(real, size, (i) => real.from((1 + i / (8 * size)) / Math.sqrt(size)));
  for (let round = 0; rows && round < MOST_SHIFTS; round++) {
    let [distance, move, before] = [real.zero, 1, 1];
    for (let count = 0; count < ITERATIONS_AT_A_SHIFT; count++) {
      const [old, next] = [vector, solveByCholesky(real, rows, vector)];
      distance = real.over(real.one, real.apply('sqrt', dot(next, next)));
      vector = vectorOf(real, size, (i) => real.times(distance, next[i]));
      const change = vectorOf(real, size, (i) => real.minus(vector[i], old[i]));
      [before, move] = [move, largestOf(real, change)];
      if (move <= 16 * real.epsilon * Math.sqrt(size)) return vector;
    }
    if (move >= before && move < Math.sqrt(real.epsilon)) return vector;
    // The distance overestimates that from the shift to the eigenvalue.
    let closer: Vector<N>[] | undefined;
    for (const share of SHIFT_SHARES) {
      const next = real.plus(shift, real.times(real.from(share), distance));
      closer = cholesky(real, matrix, next);
      if (closer) [shift, rows] = [next, closer];
      if (closer) break;
    }
    if (!closer) return vector;
  }
  return rows && vector;
}
