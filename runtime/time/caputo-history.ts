import { restoreVector, type Stateful } from '../contract/state.js';
import type { LinearCombination } from '../numbers/vectors.js';
import type { CaputoWeights } from './caputo-weights.js';
import { FadingModes } from './modes.js';

/** The number of recent differences that are stored exactly. */
const RECENT = 24;

type SavedCaputoHistory = { readonly steps: number; readonly vectors: readonly Float64Array[] };

/**
 * The past of one vector, as a Caputo rule weighs it. The old differences are held as a sum of exponentials that is
 * right to round-off, so the work and the memory of a step grow only with the logarithm of the number of steps.
 */
export class CaputoHistory implements Stateful<SavedCaputoHistory> {
  /** The newest value. */
  readonly last: Float64Array;

  private readonly weights: CaputoWeights;
  private readonly sum: LinearCombination;
  /** The first differences have weights of their own, from the lower degrees of the start. */
  private readonly first: Float64Array[];
  /** Difference k is at k mod the length; the oldest one has just been added to the modes. */
  private readonly recent: Float64Array[];
  private readonly exponentials: ReturnType<CaputoWeights['exponentials']>;
  private readonly modes: FadingModes;
  private readonly total: Float64Array;
  /** The weight of a difference by its age, for a step of full length. */
  private readonly wholeStepWeights: number[] = [];
  private steps = -1;

  constructor(weights: CaputoWeights, allSteps: number, sum: LinearCombination, length: number) {
    const newVector = (): Float64Array => new Float64Array(length);
    [this.weights, this.sum] = [weights, sum];
    [this.last, this.total] = [newVector(), newVector()];
    this.first = Array.from({ length: weights.degree - 1 }, newVector);
    this.recent = Array.from({ length: Math.min(RECENT, allSteps) + 1 }, newVector);
    this.exponentials = allSteps > RECENT ? weights.exponentials(RECENT + 1, allSteps + 2) : [];
    this.modes = new FadingModes(
      this.exponentials.map(({ rate }) => rate),
      length,
      sum,
    );
  }

  private difference(k: number): Float64Array {
    return this.first[k - 1] ?? this.recent[k % this.recent.length];
  }

  /** Takes in the value at the next level. */
  push(value: Float64Array): void {
    const { sum } = this;
    if (++this.steps > 0) sum.add(1, value).add(-1, this.last).into(this.difference(this.steps));
    this.last.set(value);
    const leaving = this.steps - RECENT;
    if (leaving <= this.first.length) return;
    this.modes.absorb(1, () => sum.add(1, this.difference(leaving)));
  }

  /** The weight of the difference between the newest value and one `part` of a step later. */
  leading(part: number): number {
    return this.weights.of(this.steps + 1, this.steps, part);
  }

  /** The part of the derivative at that time which comes from the known differences. */
  past(part: number): Float64Array {
    const { steps, sum, total, first, weights } = this;
    for (let k = 1; k <= Math.min(steps, first.length); k++) sum.add(weights.of(k, steps, part), first[k - 1]);
    for (let k = Math.max(first.length, steps - RECENT) + 1; k <= steps; k++) {
      if (part === 1) this.wholeStepWeights[steps - k] ??= weights.of(k, steps, 1);
      sum.add(part === 1 ? this.wholeStepWeights[steps - k] : weights.of(k, steps, part), this.difference(k));
    }
    return this.modes.into((mode) => this.exponentials[mode].weight(RECENT + 1 + part), total);
  }

  save(): SavedCaputoHistory {
    return {
      steps: this.steps,
      vectors: [this.last, ...this.first, ...this.recent, ...this.modes.vectors],
    };
  }

  restore({ steps, vectors }: SavedCaputoHistory): void {
    const targets = this.save().vectors;
    if (targets.length !== vectors.length) throw new Error('its Caputo history is of a run of another length');
    this.steps = steps;
    for (const [k, vector] of targets.entries()) restoreVector(vector, vectors[k]);
  }
}
