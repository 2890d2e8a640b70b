/** Measures the two parts of the error: part 0 is due to the mesh, and part 1 to the step. */

import type { Stepwise } from '../../runtime/estimate/companions.js';
import { type ByOutput, LOST, largestShare, peaksOf } from '../../runtime/estimate/study.js';
import { type Comparison, RATIO, Reading, UNRESOLVED } from './reading.js';
import type { Trial, Trials } from './trials.js';

/** No run is asked for a smaller error than this share of the solution. */
const TIGHTEST = 2e-15;
/** The factor of both counts while the runs have nothing in common. */
export const WIDE_STRIDE = 2.5;

/** The share of the tolerance that the two parts together aim at. */
const AIMED_SHARE = 0.95;
/** A reading is out of date once the other count has grown by this factor. */
const STALE = 3;
/** A part below this share of the whole error does not need its order confirmed. */
const NEGLIGIBLE = 1 / 20;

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
    const { model, traits, span, rule } = trials.companions;
    this.orders = [traits.order, ...(span > 0 ? [rule.control?.order ?? model.time?.order ?? 1] : [])];
  }

  /** The factors that change one count alone. */
  along(part: number, factor: number): number[] {
    return this.orders.map((_, k) => (k === part ? factor : 1));
  }

  compare(coarse: Trial, fine: Trial): Pick<Comparison, 'gap' | 'share'> {
    const { companions, names } = this.trials;
    const gap = companions.gap(coarse, fine, names);
    return { gap, share: largestShare(gap, peaksOf(fine, names)) };
  }

  /** Two runs that differ in both counts bound the errors of both. */
  read(coarse: Trial, fine: Trial, parts: readonly number[], compared = this.compare(coarse, fine)): void {
    for (const part of parts) {
      const counts = { coarse: coarse.counts[part], fine: fine.counts[part], other: fine.counts[1 - part] };
      const order = this.orders[part];
      const orders = [order, part ? order + 1 : 2 * order];
      this.readings[part] = new Reading({ ...compared, ...counts }, orders, this.readings[part]);
      this.pairs[part] = [coarse, fine];
    }
  }

  private *coarser({ counts }: Trial, part: number): Stepwise<Trial | undefined> {
    const fewer = this.trials.scaled(counts, this.along(part, 1 / RATIO));
    return fewer[part] < counts[part] ? yield* this.trials.solve(fewer) : undefined;
  }

  /**
   * Renews the readings that are missing, or that were taken while the other count was far smaller, against coarser
   * runs. It returns a part that could not be read, because the coarser run is unstable or too small.
   */
  *renew(trial: Trial, isForced = false): Stepwise<number | undefined> {
    let fine = trial;
    for (const part of this.orders.keys()) {
      if (!isForced && trial.counts[1 - part] < STALE * (this.readings[part]?.of.other ?? 0)) continue;
      const coarse = yield* this.coarser(fine, part);
      if (!coarse) return part;
      this.read(coarse, fine, [part]);
      fine = coarse;
    }
    return undefined;
  }

  /** One reading shows no order. If the answer may rest on such a reading, one more coarser run supplies its order. */
  *confirm(): Stepwise<void> {
    const { bound } = this;
    for (const [part, reading] of (this.readings as Reading[]).entries()) {
      const isNegligible = reading.bound < NEGLIGIBLE * Math.min(bound, this.tolerance);
      if (reading.hasOrder || reading.expectedBound > this.tolerance || isNegligible) continue;
      const [coarse, fine] = this.pairs[part];
      const coarsest = yield* this.coarser(coarse, part);
      if (!coarsest) continue;
      this.readings[part] = undefined;
      this.read(coarsest, coarse, [part]);
      this.read(coarse, fine, [part], reading.of);
    }
  }

  /** The factors of the next counts. A final stride is put off until the other count is resolved too. */
  plan(): number[] | undefined {
    const readings = this.readings as Reading[];
    if (readings.every(({ of }) => of.share > UNRESOLVED)) return readings.map(() => WIDE_STRIDE);
    const strides = readings.map((reading, part) => {
      const others = readings[1 - part]?.bound ?? 0;
      return reading.strideFor(Math.max(TIGHTEST, this.tolerance / 2, AIMED_SHARE * this.tolerance - others));
    });
    const [part] = [...strides.keys()]
      .filter((k) => strides[k].factor > 1)
      .sort((a, b) => Number(strides[a].isLast) - Number(strides[b].isLast) || readings[b].bound - readings[a].bound);
    return part === undefined ? undefined : this.along(part, strides[part].factor);
  }

  /** A cautious bound for the errors of the newest run, as a share of the peaks; infinite while a reading is missing. */
  get bound(): number {
    return this.orders.reduce((total, _, part) => total + (this.readings[part]?.bound ?? Number.POSITIVE_INFINITY), 0);
  }

  /** Whether two of the runs have nothing in common. */
  get isUnrelated(): boolean {
    return this.readings.some((reading) => reading && reading.of.share > LOST);
  }

  /** Its likeliest errors. */
  get errors(): ByOutput {
    return (this.readings as Reading[]).map(({ errors }) => errors).reduce((a, b) => a.map((error, k) => error + b[k]));
  }
}
