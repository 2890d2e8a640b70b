import { restoreVector, type Stateful } from '../contract/state.js';
import type { LinearCombination } from '../numbers/vectors.js';
import { type CaputoWeights, slopesThrough } from './caputo-weights.js';
import { type Exponential, FadingModes } from './modes.js';

/** Below z = 1 the recurrence of the moments cancels, and so many terms of their series give all digits. */
const MOMENT_TERMS = 18;

type SavedGradedHistory = { readonly lengths: readonly number[]; readonly vectors: readonly Float64Array[] };

/** For m = 0, 1, ...: the integral of exp(-z (1 - s)) s^m/m! from 0 to 1. */
function fadedMoments(z: number, count: number): number[] {
  const moments: number[] = [];
  for (let m = 0, inverseFactorial = 1; m < count; inverseFactorial /= ++m) {
    let series = 0;
    for (let k = MOMENT_TERMS; z < 1 && k > 0; k--) series = (1 - z * series) / (m + k);
    moments.push(z < 1 ? series * inverseFactorial : (inverseFactorial - (moments[m - 1] ?? Math.exp(-z))) / z);
  }
  return moments;
}

/**
 * The past of one vector under a Caputo rule whose steps grow. The newest interval is integrated exactly, and all before it
 * are held as a sum of exponentials. Lengths are in units of the mean step.
 */
export class GradedHistory implements Stateful<SavedGradedHistory> {
  /** The newest value. */
  readonly last: Float64Array;

  private readonly weights: CaputoWeights;
  private readonly sum: LinearCombination;
  private readonly exponentials: readonly Exponential[];
  private readonly modes: FadingModes;
  private readonly total: Float64Array;
  /** The last few differences of the levels and the lengths of their intervals, the newest first. */
  private readonly differences: Float64Array[];
  private lengths: readonly number[] = [];

  constructor(weights: CaputoWeights, [shortest, span]: readonly number[], sum: LinearCombination, length: number) {
    const newVector = (): Float64Array => new Float64Array(length);
    [this.weights, this.sum, this.last, this.total] = [weights, sum, newVector(), newVector()];
    this.differences = Array.from({ length: weights.degree }, newVector);
    this.exponentials = weights.kernelBetween(shortest, span);
    this.modes = new FadingModes(
      this.exponentials.map(({ rate }) => rate),
      length,
      sum,
    );
  }

  /** Takes in the value at the next level, which is `length` after the last. The first has the length 0. */
  push(value: Float64Array, length: number): void {
    const { sum, differences, lengths } = this;
    if (lengths.length > 0) {
      const slopes = slopesThrough(lengths);
      this.modes.absorb(lengths[0], (mode) => {
        const moments = fadedMoments(this.exponentials[mode].rate * lengths[0], slopes.length);
        for (const [back, slope] of slopes.entries())
          sum.add(
            slope.reduce((total, derivative, m) => total + derivative * moments[m], 0),
            differences[back],
          );
      });
    }
    if (length > 0) {
      differences.unshift(
        sum
          .add(1, value)
          .add(-1, this.last)
          .into(differences.pop() as Float64Array),
      );
      this.lengths = [length, ...lengths].slice(0, differences.length);
    }
    this.last.set(value);
  }

  private ofNextInterval(part: number): number[] {
    return this.weights.ofInterval([part, ...this.lengths].slice(0, this.differences.length), 0);
  }

  /** The weight of the difference between the newest value and one that is `part` later. */
  leading(part: number): number {
    return this.ofNextInterval(part)[0];
  }

  /** The part of the derivative at that time which comes from the known differences. */
  past(part: number): Float64Array {
    const { sum, differences, lengths, exponentials } = this;
    const [next, newest] = [
      this.ofNextInterval(part),
      lengths.length > 0 ? this.weights.ofInterval(lengths, part) : [],
    ];
    for (const [back, weight] of newest.entries()) sum.add(weight + (next[back + 1] ?? 0), differences[back]);
    const distance = (lengths[0] ?? 0) + part;
    return this.modes.into(
      (mode) => exponentials[mode].size * Math.exp(-exponentials[mode].rate * distance),
      this.total,
    );
  }

  save(): SavedGradedHistory {
    return { lengths: this.lengths, vectors: [this.last, ...this.differences, ...this.modes.vectors] };
  }

  restore({ lengths, vectors }: SavedGradedHistory): void {
    const own = [this.last, ...this.differences];
    this.lengths = lengths;
    for (const [k, vector] of own.entries()) restoreVector(vector, vectors[k]);
    this.modes.restore(vectors.slice(own.length));
  }
}
