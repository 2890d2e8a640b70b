/**
 * The eigenvalues of a real matrix, by Francis's double-shift QR iteration (Golub and Van Loan, Matrix Computations, 7.5).
 * The iteration of ml-matrix has no limit and cycles for ever on some matrices, such as the step of leapfrog. This one ends,
 * and so does the search for singular values below.
 */

export interface Eigenvalue {
  readonly re: number;
  readonly im: number;
}

type Rows = Float64Array[];

/** An eigenvalue usually takes two or three sweeps. */
const MOST_SWEEPS = 300;
/** After each run of this many sweeps without progress, an unrelated shift breaks the cycle. */
const STALLED = 10;
const MOST_BALANCINGS = 40;
/** A scaling is made only if it shrinks a row and its column below this share of their size. */
const WORTHWHILE_SCALING = 0.9;
/** A singular value below this share of the largest entry counts as 0. */
const LEAST_SINGULAR_SHARE = 1e-100;
const BISECTIONS = 64;

/** Scales rows and columns by powers of 2 until they are alike in size, which keeps the eigenvalues and lowers round-off. */
function balance(a: Rows): void {
  for (let [round, hasChanged] = [0, true]; hasChanged && round < MOST_BALANCINGS; round++) {
    hasChanged = false;
    for (const [i, entries] of a.entries()) {
      let [row, column] = [0, 0];
      for (let j = 0; j < a.length; j++) {
        row += Math.abs(entries[j]);
        column += Math.abs(a[j][i]);
      }
      const scale = 2 ** Math.round(Math.log2(row / column) / 2);
      if (!(column * scale + row / scale < WORTHWHILE_SCALING * (column + row))) continue;
      hasChanged = true;
      for (let j = 0; j < a.length; j++) {
        entries[j] /= scale;
        a[j][i] *= scale;
      }
    }
  }
}

/** Turns x into the unit vector v whose reflection, 1 - 2 v v', maps x onto the first axis. False if x lies there already. */
function toReflector(x: Float64Array): boolean {
  let tail = 0;
  for (let k = 1; k < x.length; k++) tail = Math.hypot(tail, x[k]);
  if (tail === 0) return false;
  x[0] += (x[0] < 0 ? -1 : 1) * Math.hypot(x[0], tail);
  const length = Math.hypot(x[0], tail);
  for (let k = 0; k < x.length; k++) x[k] /= length;
  return true;
}

/** Reflects the rows from `first` on, in the columns `from` to `to`. */
function reflectRows(a: Rows, v: Float64Array, first: number, from: number, to: number, sums: Float64Array): void {
  sums.fill(0, from, to + 1);
  for (let k = 0; k < v.length; k++) {
    const row = a[first + k];
    const share = 2 * v[k];
    for (let j = from; j <= to; j++) sums[j] += share * row[j];
  }
  for (let k = 0; k < v.length; k++) {
    const row = a[first + k];
    const share = v[k];
    for (let j = from; j <= to; j++) row[j] -= share * sums[j];
  }
}

/** Reflects the columns from `first` on, in the rows `from` to `to`. */
function reflectColumns(a: Rows, v: Float64Array, first: number, from: number, to: number): void {
  for (let i = from; i <= to; i++) {
    const row = a[i];
    let sum = 0;
    for (let k = 0; k < v.length; k++) sum += 2 * v[k] * row[first + k];
    for (let k = 0; k < v.length; k++) row[first + k] -= sum * v[k];
  }
}

/** Clears `count` entries below the subdiagonal of a column, by a similarity within the block from `low` to `high`. */
function clearColumn(a: Rows, column: number, count: number, low: number, high: number, sums: Float64Array): void {
  const v = new Float64Array(count + 1);
  for (let k = 0; k <= count; k++) v[k] = a[column + 1 + k][column];
  if (!toReflector(v)) return;
  reflectRows(a, v, column + 1, column, high, sums);
  reflectColumns(a, v, column + 1, low, Math.min(high, column + count + 2));
  for (let k = 1; k <= count; k++) a[column + 1 + k][column] = 0;
}

const conjugates = (re: number, im: number): Eigenvalue[] => [im, -im].map((part) => ({ re, im: part }));

/** The eigenvalues of the 2 by 2 block that ends on the diagonal at `last`. */
function cornerPair(a: Rows, last: number): Eigenvalue[] {
  const [corner, product] = [a[last][last], a[last - 1][last] * a[last][last - 1]];
  const half = (a[last - 1][last - 1] - corner) / 2;
  const discriminant = half * half + product;
  const root = Math.sqrt(Math.abs(discriminant));
  if (discriminant < 0) return conjugates(corner + half, root);
  const far = half + (half < 0 ? -root : root);
  return [corner + far, far === 0 ? corner : corner - product / far].map((re) => ({ re, im: 0 }));
}

/** One QR step with two shifts on a Hessenberg block: it makes a bulge at the top, and chases it off the bottom. */
function sweep(a: Rows, low: number, high: number, [p, q]: readonly Eigenvalue[], sums: Float64Array): void {
  const [top, below] = [a[low][low], a[low + 1][low]];
  const v = Float64Array.of(
    (top - p.re) * (top - q.re) - p.im * q.im + a[low][low + 1] * below,
    below * (top - p.re + (a[low + 1][low + 1] - q.re)),
    below * a[low + 2][low + 1],
  );
  if (!toReflector(v)) return;
  reflectRows(a, v, low, low, high, sums);
  reflectColumns(a, v, low, low, Math.min(high, low + 3));
  for (let column = low; column < high - 1; column++)
    clearColumn(a, column, Math.min(2, high - column - 1), low, high, sums);
}

/** Two shifts of the size of the last subdiagonal entries, in a direction that changes with each call. */
function unrelatedShifts(a: Rows, high: number, sweeps: number): Eigenvalue[] {
  const size = Math.abs(a[high][high - 1]) + Math.abs(a[high - 1][high - 2]);
  return conjugates(a[high][high] + size * Math.cos(sweeps), size * Math.sin(sweeps));
}

/** Nothing if an entry is not finite, or if the iteration does not converge within its limit. */
export function eigenvaluesOf(matrix: readonly ArrayLike<number>[]): Eigenvalue[] | undefined {
  const a = matrix.map((row) => Float64Array.from(row));
  if (!a.every((row) => row.every(Number.isFinite))) return undefined;
  balance(a);
  // With entries of at most 1, no product overflows.
  const largest = a.reduce((most, row) => row.reduce((top, entry) => Math.max(top, Math.abs(entry)), most), 0);
  const scale = largest > 0 ? 2 ** Math.ceil(Math.log2(largest)) : 1;
  for (const row of a) for (let j = 0; j < row.length; j++) row[j] /= scale;
  const [last, sums] = [a.length - 1, new Float64Array(a.length)];
  for (let column = 0; column < last - 1; column++) clearColumn(a, column, last - column - 1, 0, last, sums);

  const found: Eigenvalue[] = [];
  for (let [high, sweeps] = [last, 0]; high >= 0; ) {
    // A block that stalls is split where an entry is round-off beside the whole matrix, and not only beside its neighbours.
    const floor = sweeps > 2 * STALLED ? a.length : Number.EPSILON;
    const isNegligible = (k: number): boolean =>
      Math.abs(a[k][k - 1]) <= Number.EPSILON * Math.max(floor, Math.abs(a[k][k]) + Math.abs(a[k - 1][k - 1]));
    let low = high;
    while (low > 0 && !isNegligible(low)) low--;
    if (low > 0) a[low][low - 1] = 0;
    if (high - low < 2) {
      found.unshift(...(low === high ? [{ re: a[high][high], im: 0 }] : cornerPair(a, high)));
      [high, sweeps] = [low - 1, 0];
    } else if (++sweeps > MOST_SWEEPS) return undefined;
    else sweep(a, low, high, sweeps % STALLED === 0 ? unrelatedShifts(a, high, sweeps) : cornerPair(a, high), sums);
  }
  return found.map(({ re, im }) => ({ re: re * scale, im: im * scale }));
}

/** The entries of a bidiagonal matrix with the same singular values, along its zigzag. It has at least as many rows as columns. */
function bidiagonal(a: Rows): number[] {
  const [last, sums] = [a[0].length - 1, new Float64Array(a[0].length)];
  for (let k = 0; k <= last; k++) {
    const down = Float64Array.from(a.slice(k), (row) => row[k]);
    if (toReflector(down)) reflectRows(a, down, k, k, last, sums);
    const across = a[k].slice(k + 1);
    if (toReflector(across)) reflectColumns(a, across, k + 1, k, a.length - 1);
  }
  return a.slice(0, last + 1).flatMap((row, k) => [...row.slice(k, k + 2)]);
}

/** The largest singular value over the smallest, by bisection. It is infinite if the columns are dependent or not finite. */
export function conditionNumber(matrix: readonly ArrayLike<number>[]): number {
  const a = matrix.map((row) => Float64Array.from(row));
  const columns = a[0].length;
  if (a.length < columns || !a.every((row) => row.every(Number.isFinite))) return Number.POSITIVE_INFINITY;
  const entries = bidiagonal(a);
  const bound = 2 * Math.max(...entries.map(Math.abs));
  // The singular values and their negatives are the eigenvalues of the tridiagonal matrix with these entries beside a zero
  // diagonal. Its negative pivots count those below the shift (Sylvester's law of inertia).
  const countBelow = (shift: number): number => {
    let [pivot, count] = [-shift, 1];
    for (const entry of entries) {
      pivot = -shift - (entry / pivot) * entry || -Number.MIN_VALUE;
      if (pivot < 0) count++;
    }
    return count - columns;
  };
  const singularValue = (place: number): number => {
    let [low, high] = [bound * LEAST_SINGULAR_SHARE, bound];
    if (countBelow(low) >= place) return 0;
    for (let round = 0; round < BISECTIONS; round++) {
      const middle = Math.sqrt(low) * Math.sqrt(high);
      if (countBelow(middle) >= place) high = middle;
      else low = middle;
    }
    return high;
  };
  return bound > 0 ? singularValue(columns) / singularValue(1) : Number.POSITIVE_INFINITY;
}
