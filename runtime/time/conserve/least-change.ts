/**
 * The least change of a few unknowns that makes a few misfits vanish, by the method of Levenberg and Marquardt. Both are
 * scaled to about 1. Slopes are costly, so old ones serve, with Broyden's update, for as long as the misfits fall fast.
 */

import { matrixInverse } from '../../linear/matrix-functions.js';
import { largestMagnitude } from '../../numbers/vectors.js';

/** Misfits below the first size are done with. Below the second they are round-off, and no new slopes are taken for them. */
const [DONE_MISFIT, NOISY_MISFIT] = [2 * Number.EPSILON, 100 * Number.EPSILON];
const DIFFERENCE_STEP = 1e-7;
/** This share of the misfit is added to the normal equations, which bounds the change where the slopes are dependent. */
const DAMPING_SHARE = 0.01;
/** This is added to the square of each unknown's norm, since their directions may be dependent. */
const LEAST_PRODUCT = 1e-4;
/** A correction is slow if it leaves more than this share of the misfit. */
const SLOW_SHARE = 0.1;
const [MOST_CORRECTIONS, MOST_RENEWALS] = [40, 6];

/** A row for each misfit. */
export type Slopes = number[][];

const dotOf = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((total, entry, j) => total + entry * b[j], 0);

function slopesAt(
  misfitsAt: (point: readonly number[]) => number[],
  point: number[],
  misfits: readonly number[],
): Slopes {
  const moved = point.map((_, j) => misfitsAt(point.map((value, k) => value + (k === j ? DIFFERENCE_STEP : 0))));
  return misfits.map((misfit, i) => moved.map((own) => (own[i] - misfit) / DIFFERENCE_STEP));
}

const appliedTo = (matrix: Float64Array, vector: readonly number[]): number[] =>
  vector.map((_, i) => vector.reduce((total, entry, j) => total + matrix[i * vector.length + j] * entry, 0));

/** -W J' (J W J' + damping)^-1 misfits, where W is the inverse of the inner products. */
function dampedCorrection(slopes: Slopes, misfits: readonly number[], weights: Float64Array): number[] {
  const damping = Math.max(DAMPING_SHARE * largestMagnitude(misfits), Number.EPSILON);
  const gradients = slopes.map((row) => appliedTo(weights, row));
  const normal = slopes.flatMap((row, i) => gradients.map((other, j) => dotOf(row, other) + (i === j ? damping : 0)));
  const multipliers = appliedTo(matrixInverse(Float64Array.from(normal), slopes.length), misfits);
  return slopes[0].map((_, j) => -gradients.reduce((total, row, i) => total + multipliers[i] * row[j], 0));
}

/** Starts from 0, where the misfits are `first`. `products` define the norm of the change. The slopes that it returns may serve a later call. */
export function leastChange(
  misfitsAt: (point: readonly number[]) => number[],
  products: Float64Array,
  first: number[],
  known: Slopes | undefined,
): { point: number[]; misfits: number[]; slopes: Slopes | undefined } {
  const unknowns = Math.sqrt(products.length);
  const weights = matrixInverse(
    products.map((entry, k) => entry + (k % (unknowns + 1) ? 0 : LEAST_PRODUCT)),
    unknowns,
  );
  let [point, misfits, slopes] = [Array<number>(unknowns).fill(0), first, known];
  let [updated, renewals] = [known, 0];
  for (let count = 0; count < MOST_CORRECTIONS && largestMagnitude(misfits) > DONE_MISFIT; count++) {
    const isFresh = !updated;
    if (!updated) {
      if (largestMagnitude(misfits) < NOISY_MISFIT || renewals++ === MOST_RENEWALS) break;
      slopes = slopesAt(misfitsAt, point, misfits);
      updated = slopes;
    }
    const correction = dampedCorrection(updated, misfits, weights);
    const trial = point.map((value, j) => value + correction[j]);
    const reached = misfitsAt(trial);
    const share = Math.hypot(...reached) / Math.hypot(...misfits);
    if (isFresh && !(share < 1)) break;
    updated = updated.map((row, i) => {
      const surprise = (reached[i] - misfits[i] - dotOf(row, correction)) / dotOf(correction, correction);
      return row.map((slope, j) => slope + surprise * correction[j]);
    });
    if (share < 1) [point, misfits] = [trial, reached];
    if (!(share < SLOW_SHARE)) updated = undefined;
  }
  return { point, misfits, slopes };
}
