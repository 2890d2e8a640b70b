/**
 * Real bases of the invariant subspaces of a real matrix. Francis's double-shift iteration gives the real Schur form, and
 * Sylvester's equation then decouples its blocks (Golub and Van Loan, Matrix Computations, 7.5 and 7.6).
 */
import { DOUBLES } from '../numbers/doubles.js';
import { largestMagnitude } from '../numbers/vectors.js';
import { DenseBlock } from './dense-block.js';
import { addMultiple, euclideanNorm } from './gmres.js';

type SquareRows = Float64Array[];

/** An eigenvalue usually takes two or three sweeps. After each run of the second number, an unrelated shift breaks a cycle. */
const [MOST_QR_SWEEPS, SWEEPS_OF_A_CYCLE] = [300, 10];
const MOST_BALANCING_ROUNDS = 20;
/** A coupling below this many round-offs of the whole matrix counts as zero, which keeps the vectors of a double eigenvalue apart. */
const NEGLIGIBLE_COUPLING = 8;

/** Scales rows and columns by powers of 2 until they are alike in size. Returns the scale of each column. */
function balanced(a: SquareRows): Float64Array {
  const scales = new Float64Array(a.length).fill(1);
  for (let [round, hasChanged] = [0, true]; hasChanged && round < MOST_BALANCING_ROUNDS; round++) {
    hasChanged = false;
    for (const [i, row] of a.entries()) {
      const column = Math.sqrt(a.reduce((total, other) => total + other[i] ** 2, 0));
      const scale = 2 ** Math.trunc(Math.log2(euclideanNorm(row) / column) / 2);
      if (scale === 1 || !(scale > 0 && Number.isFinite(scale))) continue;
      hasChanged = true;
      scales[i] *= scale;
      for (let j = 0; j < a.length; j++) {
        row[j] /= scale;
        a[j][i] *= scale;
      }
    }
  }
  return scales;
}

/** Turns x into the v whose reflection, 1 - v v', maps x onto the first axis. False if x lies there already. */
function makeReflector(x: Float64Array): boolean {
  const largest = largestMagnitude(x);
  let tail = 0;
  for (let k = 0; k < x.length; k++) x[k] /= largest;
  for (let k = 1; k < x.length; k++) tail += x[k] * x[k];
  if (!(tail > 0)) return false;
  x[0] += (x[0] < 0 ? -1 : 1) * Math.sqrt(x[0] * x[0] + tail);
  const factor = Math.sqrt(2 / (x[0] * x[0] + tail));
  for (let k = 0; k < x.length; k++) x[k] *= factor;
  return true;
}

/** Reflects the rows from `first` on, in the columns from `from` on. The short reflections of the sweeps have a loop of their own. */
function reflectFromLeft(a: SquareRows, v: Float64Array, first: number, from: number): void {
  if (v.length === 3) {
    const [p, q, r] = [a[first], a[first + 1], a[first + 2]];
    const [x, y, z] = [v[0], v[1], v[2]];
    for (let j = from; j < p.length; j++) {
      const total = x * p[j] + y * q[j] + z * r[j];
      p[j] -= total * x;
      q[j] -= total * y;
      r[j] -= total * z;
    }
    return;
  }
  const sums = new Float64Array(a.length);
  for (let k = 0; k < v.length; k++) addMultiple(v[k], a[first + k], sums);
  sums.fill(0, 0, from);
  for (let k = 0; k < v.length; k++) addMultiple(-v[k], sums, a[first + k]);
}

/** Reflects the columns from `first` on, in the rows up to `last`. */
function reflectFromRight(a: SquareRows, v: Float64Array, first: number, last: number): void {
  for (let i = 0; i <= last; i++) {
    const row = a[i];
    let total = 0;
    for (let k = 0; k < v.length; k++) total += row[first + k] * v[k];
    for (let k = 0; k < v.length; k++) row[first + k] -= total * v[k];
  }
}

/** Overwrites the matrix with its real Schur form. Returns the Schur vectors, or nothing if the iteration does not converge. */
function schurVectors(a: SquareRows): SquareRows | undefined {
  const size = a.length;
  const vectors = a.map((row, i) => row.map((_, j) => Number(i === j)));
  const norm = Math.max(...a.map(largestMagnitude));
  /** The similarity that maps v onto the first axis. With a `column`, v is that part of it, which is thereby cleared. */
  const reflect = (v: Float64Array, first: number, last: number, column?: number): void => {
    if (!makeReflector(v)) return;
    reflectFromLeft(a, v, first, column ?? first);
    reflectFromRight(a, v, first, last);
    reflectFromLeft(vectors, v, first, 0);
    for (let k = 1; column !== undefined && k < v.length; k++) a[first + k][column] = 0;
  };
  const below = (column: number, count: number): Float64Array =>
    new Float64Array(count).map((_, k) => a[column + 1 + k][column]);
  for (let k = 0; k < size - 2; k++) reflect(below(k, size - k - 1), k + 1, size - 1, k);

  /** Makes a block of two rows triangular if its eigenvalues are real, by reflecting an eigenvector onto the first axis. */
  function splitIfReal(i: number): void {
    const [half, product] = [(a[i][i] - a[i + 1][i + 1]) / 2, a[i][i + 1] * a[i + 1][i]];
    const discriminant = half * half + product;
    if (discriminant < 0) return;
    reflect(Float64Array.of(half + (half < 0 ? -1 : 1) * Math.sqrt(discriminant), a[i + 1][i]), i, i + 1);
    a[i + 1][i] = 0;
  }

  const isSplit = (i: number): boolean =>
    Math.abs(a[i][i - 1]) <= Number.EPSILON * (Math.abs(a[i][i]) + Math.abs(a[i - 1][i - 1]) || norm);
  for (let [high, sweeps] = [size - 1, 0]; high > 0; ) {
    let low = high;
    while (low > 0 && !isSplit(low)) low--;
    if (low > 0) a[low][low - 1] = 0;
    if (low >= high - 1) {
      if (low < high) splitIfReal(low);
      [high, sweeps] = [low - 1, 0];
      continue;
    }
    if (++sweeps > MOST_QR_SWEEPS) return undefined;
    // The first column of (A - s)(A - t), where s and t are the eigenvalues of the last block. Differences keep it accurate.
    const kick = sweeps % SWEEPS_OF_A_CYCLE ? 0 : Math.abs(a[high][high - 1]) + Math.abs(a[high - 1][high - 2]);
    const [p, q] = [high - 1, high].map((i) => a[i][i] + kick - a[low][low]);
    const [coupling, down] = [a[high][high - 1] * a[high - 1][high], a[low + 1][low]];
    const start = [(p * q - coupling) / down + a[low][low + 1], a[low + 1][low + 1] - a[low][low] - p - q];
    reflect(Float64Array.of(...start, a[low + 2][low + 1]), low, Math.min(high, low + 3));
    for (let k = low + 1; k < high; k++)
      reflect(below(k - 1, Math.min(3, high - k + 1)), k, Math.min(high, k + 3), k - 1);
  }
  return vectors;
}

/**
 * For each eigenvalue its vector, and for each complex pair two vectors
 * that span their plane. The matrix is overwritten. Nothing if the iteration does not converge.
 */
export function eigenspaces(a: SquareRows): Float64Array[][] | undefined {
  const scales = balanced(a);
  const vectors = schurVectors(a);
  if (!vectors) return undefined;
  const noise = Number.EPSILON * Math.max(...a.map(largestMagnitude));
  const blocks: number[][] = [];
  for (let i = 0; i < a.length; i++) blocks.push(a[i + 1]?.[i] ? [i, ++i] : [i]);
  const solvers = [1, 2, 3, 4].map((count) => new DenseBlock(count, count));
  const found = new Float64Array(solvers.length);

  return blocks.map((own, place) => {
    const parts = own.map((j) => scales.map((_, i) => Number(i === j)));
    const end = own[own.length - 1] + 1;
    for (let other = place - 1; other >= 0; other--) {
      // T_II X - X T_JJ = -sum over the later K of T_IK X_K, with entry (i, j) of X as unknown i*|J| + j.
      const rows = blocks[other];
      const solver = solvers[rows.length * own.length - 1];
      for (let e = 0; e < solver.rows; e++) {
        const [i, j] = [Math.floor(e / own.length), e % own.length];
        const entries = solver.entries[e].fill(0);
        for (let k = 0; k < rows.length; k++) entries[k * own.length + j] += a[rows[i]][rows[k]];
        for (let k = 0; k < own.length; k++) entries[i * own.length + k] -= a[own[k]][own[j]];
        entries[e] ||= noise;
        const coupling = DOUBLES.dot(a[rows[i]], parts[j], rows[0] + rows.length, end);
        entries[solver.rows] = Math.abs(coupling) > NEGLIGIBLE_COUPLING * noise ? -coupling : 0;
      }
      if (!Number.isFinite(solver.eliminate(0, solver.rows))) continue;
      solver.substitute(0, found, 0);
      for (let e = 0; e < solver.rows; e++) parts[e % own.length][rows[Math.floor(e / own.length)]] = found[e];
    }
    return parts.map((part) => {
      const vector = new Float64Array(a.length);
      for (let k = 0; k < end; k++) if (part[k] !== 0) addMultiple(part[k], vectors[k], vector);
      return vector.map((value, i) => value * scales[i]);
    });
  });
}
