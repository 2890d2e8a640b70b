/** The errors that are due to the mesh (axis 0) and to the step (axis 1), and the runs that it takes to know them. */

import type { Stepwise } from '../../runtime/estimate/companions.js';
import { type ByOutput, largestShare, peaksOf } from '../../runtime/estimate/study.js';
import { type Comparison, LOST, RATIO, Reading } from './reading.js';
import type { Trial, Trials } from './trials.js';

/** No run is asked for a smaller error than this share of the solution. */
const TIGHTEST = 2e-15;
/** The factor of both counts while the runs have nothing in common. */
export const LOST_STRIDE = 2.5;

export class Gauge {
  /** The order of the scheme in the mesh and, unless the problem is steady, in the step. */
  readonly orders: readonly number[];
  readonly readings: (Reading | undefined)[] = [];

  private readonly trials: Trials;
  private readonly tolerance: number;
  /** The two runs of each reading. */
  private readonly pairs: (readonly [Trial, Trial])[] = [];

  constructor(trials: Trials, tolerance: number) {
    [this.trials, this.tolerance] = [trials, tolerance];
    const { model, traits, span, control } = trials.companions;
    this.orders = [traits.order, ...(span > 0 ? [control?.order ?? model.time?.order ?? 1] : [])];
  }

  /** The factors that change one count alone. */
  along(axis: number, factor: number): number[] {
    return this.orders.map((_, k) => (k === axis ? factor : 1));
  }

  compare(coarse: Trial, fine: Trial): Pick<Comparison, 'gap' | 'share'> {
    const { companions, names } = this.trials;
    const gap = companions.gap(coarse, fine, names);
    return { gap, share: largestShare(gap, peaksOf(fine, names)) };
  }

  /** Two runs that differ in both counts bound the errors of both. */
  read(coarse: Trial, fine: Trial, axes: readonly number[], compared = this.compare(coarse, fine)): void {
    for (const axis of axes) {
      const counts = { coarse: coarse.counts[axis], fine: fine.counts[axis], other: fine.counts[1 - axis] };
      const order = this.orders[axis];
      const orders = [order, axis ? order + 1 : 2 * order];
      this.readings[axis] = new Reading({ ...compared, ...counts }, orders, this.readings[axis]);
      this.pairs[axis] = [coarse, fine];
    }
  }

  /**
   * Renews the readings that are missing, or that were taken while the other count was far smaller, against coarser
   * runs. It gives the axis of one that could not be had, since the coarser run is unstable or too small.
   */
  *renew(trial: Trial, isForced = false): Stepwise<number | undefined> {
    let fine = trial;
    for (const axis of this.orders.keys()) {
      if (!isForced && trial.counts[1 - axis] < 3 * (this.readings[axis]?.of.other ?? 0)) continue;
      const fewer = this.trials.scaled(fine.counts, this.along(axis, 1 / RATIO));
      const coarse = fewer[axis] < fine.counts[axis] ? yield* this.trials.solve(fewer) : undefined;
      if (!coarse) return axis;
      this.read(coarse, fine, [axis]);
      fine = coarse;
    }
    return undefined;
  }

  /** A lone reading that may do for the answer, and weighs in it, gets its order from one more, coarser run. */
  *confirm(): Stepwise<void> {
    const { bound } = this;
    for (const [axis, reading] of (this.readings as Reading[]).entries()) {
      if (reading.hasOrder || reading.hope > this.tolerance || reading.bound < Math.min(bound, this.tolerance) / 20)
        continue;
      const [coarse, fine] = this.pairs[axis];
      const counts = this.trials.scaled(coarse.counts, this.along(axis, 1 / RATIO));
      const coarsest = counts[axis] < coarse.counts[axis] ? yield* this.trials.solve(counts) : undefined;
      if (!coarsest) continue;
      this.readings[axis] = undefined;
      this.read(coarsest, coarse, [axis]);
      this.read(coarse, fine, [axis], reading.of);
    }
  }

  /** The factors of the next counts. The last strides come last, so that each is taken beside a resolved other count. */
  plan(): number[] | undefined {
    const readings = this.readings as Reading[];
    if (readings.every(({ of }) => of.share > LOST)) return readings.map(() => LOST_STRIDE);
    const strides = readings.map((reading, axis) => {
      const others = readings[1 - axis]?.bound ?? 0;
      return reading.strideFor(Math.max(TIGHTEST, this.tolerance / 2, 0.95 * this.tolerance - others));
    });
    const [axis] = [...strides.keys()]
      .filter((k) => strides[k].factor > 1)
      .sort((a, b) => Number(strides[a].isLast) - Number(strides[b].isLast) || readings[b].bound - readings[a].bound);
    return axis === undefined ? undefined : this.along(axis, strides[axis].factor);
  }

  /** A cautious bound for the errors of the newest run, as a share of the peaks; infinite while a reading is missing. */
  get bound(): number {
    return this.orders.reduce((total, _, axis) => total + (this.readings[axis]?.bound ?? Number.POSITIVE_INFINITY), 0);
  }

  /** Its likeliest errors. */
  get errors(): ByOutput {
    return (this.readings as Reading[]).map(({ errors }) => errors).reduce((a, b) => a.map((error, k) => error + b[k]));
  }
}
