/** Saad and Schultz, "GMRES: a generalized minimal residual algorithm for solving nonsymmetric linear systems". */
import { DOUBLES } from '../numbers/doubles.js';

/** By default, the iteration starts afresh after this many directions. */
const USUAL_RESTART = 40;
/** A direction is orthogonalised a second time if the first leaves less than this share of it. */
const HEAVY_CANCELLATION = 1e-3;
/** A whole cycle that leaves more than this share of the residual has stalled. */
const STALLED_CYCLE = 0.5;
/** A residual that has stalled below this share of the solution is round-off. */
const STALLED_ROUND_OFF = 1e-10;

interface KrylovGoal {
  /** The residual must fall below this share of the solution and of the right side, or below `floor`. */
  readonly share: number;
  readonly floor: number;
  readonly mostIterations: number;
}

/** Solves A x = right from x = 0, where `apply` writes a product with A. Returns the iterations, or nothing if it has not converged. */
export type KrylovSolver = (
  apply: (vector: Float64Array, product: Float64Array) => void,
  right: Float64Array,
  solution: Float64Array,
  goal: KrylovGoal,
) => number | undefined;

export function dotProduct(a: Float64Array, b: Float64Array): number {
  return DOUBLES.dot(a, b, 0, a.length);
}

export function euclideanNorm(vector: Float64Array): number {
  return Math.sqrt(dotProduct(vector, vector));
}

export function addMultiple(factor: number, vector: Float64Array, target: Float64Array): void {
  for (let i = 0; i < vector.length; i++) target[i] += factor * vector[i];
}

function divideBy(divisor: number, vector: Float64Array): void {
  const factor = 1 / divisor;
  for (let i = 0; i < vector.length; i++) vector[i] *= factor;
}

/** The directions are allocated when they are first needed, and kept for the next solve. */
export function gmres(size: number, restart = USUAL_RESTART): KrylovSolver {
  const directions = [new Float64Array(size)];
  // The columns of the Hessenberg matrix, which the rotations make triangular, and the right side that they turn too.
  const columns: Float64Array[] = [];
  const [cosines, sines, turned, weights] = [0, 1, 2, 3].map(() => new Float64Array(restart + 1));

  /** Extends the basis by the product in direction k + 1, and finds the weights of the best combination so far. */
  function orthogonalise(k: number): void {
    columns[k] ??= new Float64Array(k + 1);
    const [next, column] = [directions[k + 1], columns[k].fill(0)];
    let length = 0;
    for (let pass = 0; pass < 2 && length <= HEAVY_CANCELLATION * euclideanNorm(column); pass++) {
      for (let j = 0; j <= k; j++) {
        const share = DOUBLES.dot(next, directions[j], 0, size);
        column[j] += share;
        addMultiple(-share, directions[j], next);
      }
      length = euclideanNorm(next);
    }
    if (length > 0) divideBy(length, next);
    for (let j = 0; j < k; j++) {
      const upper = cosines[j] * column[j] + sines[j] * column[j + 1];
      column[j + 1] = cosines[j] * column[j + 1] - sines[j] * column[j];
      column[j] = upper;
    }
    const radius = Math.hypot(column[k], length);
    [cosines[k], sines[k], column[k]] = [column[k] / radius, length / radius, radius];
    [turned[k], turned[k + 1]] = [cosines[k] * turned[k], -sines[k] * turned[k]];
    weights.fill(0);
    for (let i = k; i >= 0; i--) {
      let rest = turned[i];
      for (let j = i + 1; j <= k; j++) rest -= columns[j][i] * weights[j];
      weights[i] = rest / columns[i][i];
    }
  }

  return (apply, right, solution, { share, floor, mostIterations }) => {
    const whole = euclideanNorm(right);
    solution.fill(0);
    directions[0].set(right);
    if (whole <= floor) {
      solution.set(right);
      return 0;
    }
    for (let [iterations, residual] = [0, whole]; Number.isFinite(residual); ) {
      const reached = euclideanNorm(solution);
      let [count, isDone] = [0, false];
      divideBy(residual, directions[0]);
      turned[0] = residual;
      for (; !isDone && count < restart && iterations < mostIterations; count++, iterations++) {
        directions[count + 1] ??= new Float64Array(size);
        apply(directions[count], directions[count + 1]);
        orthogonalise(count);
        const left = Math.abs(turned[count + 1]);
        if (Number.isNaN(left)) return undefined;
        isDone = left <= Math.max(floor, share * Math.min(whole, reached || euclideanNorm(weights)));
      }
      for (let j = 0; j < count; j++) addMultiple(weights[j], directions[j], solution);
      if (isDone) return iterations;
      apply(solution, directions[0]);
      for (let i = 0; i < size; i++) directions[0][i] = right[i] - directions[0][i];
      const [before, isSpent] = [residual, iterations >= mostIterations];
      residual = euclideanNorm(directions[0]);
      const isRoundOff = residual <= STALLED_ROUND_OFF * Math.min(whole, euclideanNorm(solution));
      if (isRoundOff && (isSpent || residual >= STALLED_CYCLE * before)) return iterations;
      if (isSpent) break;
    }
    return undefined;
  };
}
