/** What the ways of estimating an error share: the run, its companions so far, and the time that they may take. */

import type { SolverError } from '../contract/errors.js';
import type { Companion, Companions, Cost, Refinement, Stepwise } from './companions.js';
import { largestModulus } from './nodal-fields.js';

/** A number for each field at each output time, the fields running fastest. */
export type ByOutput = readonly number[];

/** The nominal seconds that the companions of any run may take. A long run may spend a share of its own time. */
const [ALLOWED_SECONDS, ALLOWED_SHARE] = [0.5, 0.5];
/** A field that has died away is judged by this share of its peak. */
const DIED_AWAY = 1e-6;
/** Runs that are further apart than this share of the solution may both be unresolved, however their gaps shrink. */
export const LOST = 0.3;
/** Differences below this share of the peak are round-off, and show no order. */
export const NOISE_SHARE = 1e-12;

/** The largest magnitude of each field in a run. A field that is only round-off takes the size that the others could give it. */
export function peaksOf({ outputs, sizes = [], reach }: Companion, names: readonly string[]): number[] {
  const peakOf = (name: string): number =>
    Math.max(...outputs.map(({ fields }) => largestModulus(fields[name])), ...sizes.map(({ of }) => of[name]));
  return names.map((name) => (reach && peakOf(name) < NOISE_SHARE * reach[name] ? reach[name] : peakOf(name)));
}

/** The largest of the errors, each as a share of its scale. Scales for the fields alone serve at every time. */
export function largestShare(errors: ByOutput, scales: readonly number[]): number {
  return errors.reduce((most, error, k) => Math.max(most, error && error / scales[k % scales.length]), 0);
}

export class Study {
  readonly companions: Companions;
  readonly run: Companion;
  /** The fields whose errors are wanted. */
  readonly names: readonly string[];
  readonly peaks: readonly number[];
  /** What the error of each field is judged by at each output time. */
  readonly sizes: ByOutput;
  /** Why the last companion that failed did so. */
  failure?: SolverError;

  private readonly cost: Cost;
  private readonly solved = new Map<string, Companion | undefined>();
  private spent = 0;

  constructor(companions: Companions, run: Companion, names: readonly string[], cost: Cost) {
    [this.companions, this.run, this.names, this.cost] = [companions, run, names, cost];
    this.peaks = peaksOf(run, names);
    this.sizes = run.outputs
      .slice(Number(companions.span > 0))
      .flatMap(({ fields }) =>
        names.map((name, k) => Math.max(largestModulus(fields[name]), DIED_AWAY * this.peaks[k])),
      );
  }

  private secondsOf([space, time]: Refinement): number {
    return this.cost(this.companions.cellsAt(space), Math.max(1, this.companions.steps * time));
  }

  affords(refinement: Refinement): boolean {
    const allowed = Math.max(ALLOWED_SECONDS, ALLOWED_SHARE * this.secondsOf([1, 1]));
    return this.solved.has(refinement.join()) || this.spent + this.secondsOf(refinement) <= allowed;
  }

  /** Nothing if the companion fails, or would have too few steps to differ from another. */
  *solve(refinement: Refinement, end?: number): Stepwise<Companion | undefined> {
    const key = refinement.join() + (end ?? '');
    if (this.solved.has(key) || (this.companions.steps > 0 && this.companions.steps * refinement[1] < 1))
      return this.solved.get(key);
    const times = this.run.outputs.slice(1).map(({ t }) => t);
    const found = yield* this.companions.solve(refinement, times, end);
    this.spent += this.secondsOf(refinement);
    if (found instanceof Error) this.failure = found;
    this.solved.set(key, found instanceof Error ? undefined : found);
    return this.solved.get(key);
  }

  gap(one: Companion | undefined, other: Companion | undefined): ByOutput | undefined {
    return one && other && this.companions.gap(one, other, this.names);
  }

  /** The worst error as a share of its field's size at that time. */
  share(errors: ByOutput): number {
    return largestShare(errors, this.sizes);
  }

  /** The worst error as a share of its field's peak. */
  overall(errors: ByOutput): number {
    return largestShare(errors, this.peaks);
  }

  /** How many times smaller a gap is than the one before it: infinite once it is round-off. */
  contraction(before: ByOutput, gap: ByOutput): number {
    return this.overall(gap) < NOISE_SHARE ? Number.POSITIVE_INFINITY : this.overall(before) / this.overall(gap);
  }
}
