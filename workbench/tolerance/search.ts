/**
 * Finds the cells and the steps that meet a tolerance. Each run has more cells or more steps than the one before it, so
 * the gap between the two measures the error of the mesh or of the step, and that decides the next run.
 */
import { sightOf } from '../../runtime/estimate/check.js';
import type { Stepwise } from '../../runtime/estimate/companions.js';
import { isExplicitRule } from '../../runtime/estimate/cost.js';
import { type Unseen, unseenData } from '../../runtime/estimate/sight.js';
import { type ByOutput, largestShare, peaksOf } from '../../runtime/estimate/study.js';
import { type Comparison, LOST, RATIO, Reading } from './reading.js';
import type { Counts, Trial, Trials } from './trials.js';

/** No run is asked for a smaller error than this share of the solution. */
const TIGHTEST = 2e-15;
/** A gap below this share of the solution may grow by round-off alone. */
const NOISE = 1e-10;
const MOST_FAILURES = 7;
/** Runs that differ by this share of the solution have nothing in common, and both counts grow by the factor. */
const [LOST_ALTOGETHER, LOST_STRIDE] = [0.3, 2.5];

export interface Found {
  readonly trial: Trial;
  /** The likeliest errors, and a cautious bound for them as a share of the peaks. */
  readonly errors: ByOutput;
  readonly bound: number;
  /** Why the tolerance is not met, if it is not. */
  readonly obstacle?: 'round-off' | 'limit' | 'failure';
  /** A feature of the data that no mesh or step within the limits sees. */
  readonly unseen?: Unseen;
}

export class Search {
  private readonly trials: Trials;
  private readonly tolerance: number;
  /** Whether the declaration leaves the cells, and the steps, to us. */
  private readonly isOpen: readonly [boolean, boolean];
  /** The order of the scheme in the mesh and, unless the problem is steady, in the step. */
  private readonly orders: readonly number[];
  private readonly readings: (Reading | undefined)[] = [];
  /** The two runs of each reading. */
  private readonly pairs: (readonly [Trial, Trial])[] = [];
  /** The stable step of an explicit rule shrinks as this power of h, from the counts that first were stable. */
  private readonly power: number;
  private stable?: Counts;
  private unseen?: Unseen;
  private obstacle: Found['obstacle'];

  constructor(trials: Trials, tolerance: number, isOpen: readonly [boolean, boolean]) {
    [this.trials, this.tolerance, this.isOpen] = [trials, tolerance, isOpen];
    const { model, span, control, isDense } = trials.companions;
    const { basis, weight, time, checks } = model;
    const highest = Math.max(0, ...checks.symbol.outputs.map(([, , , order = 0]) => order));
    this.power = highest / (1 + Math.max(...model.fields.map(({ rate }) => rate)));
    const inSpace = basis.degree + 1 - (weight.kind === 'integral' ? 0 : 2 * Math.floor(highest / 2));
    this.orders = [isDense ? 8 : Math.max(2, inSpace), ...(span > 0 ? [control?.order ?? time?.order ?? 1] : [])];
  }

  private along(axis: number, factor: number): number[] {
    return this.orders.map((_, k) => (k === axis ? factor : 1));
  }

  private compare(coarse: Trial, fine: Trial): Pick<Comparison, 'gap' | 'share'> {
    const { companions, names } = this.trials;
    const gap = companions.gap(coarse, fine, names);
    return { gap, share: largestShare(gap, peaksOf(fine, names)) };
  }

  /** Two runs that differ in both counts bound the errors of both. */
  private read(coarse: Trial, fine: Trial, axes: readonly number[], compared = this.compare(coarse, fine)): void {
    for (const axis of axes) {
      const counts = { coarse: coarse.counts[axis], fine: fine.counts[axis], other: fine.counts[1 - axis] };
      const order = this.orders[axis];
      const orders = [order, axis ? order + 1 : 2 * order];
      this.readings[axis] = new Reading({ ...compared, ...counts }, orders, this.readings[axis]);
      this.pairs[axis] = [coarse, fine];
    }
  }

  /** The first run that does not fail, with more and more steps and now and then more cells. */
  private *begin(first: Counts): Stepwise<Trial | undefined> {
    const { trials } = this;
    let counts: Counts | undefined = first;
    for (let failures = 1; counts && failures <= MOST_FAILURES; failures++) {
      const trial = yield* trials.solve(counts);
      if (trial) return trial;
      const needsCells = this.orders.length === 1 || trials.failure?.key !== undefined || failures % 3 === 0;
      counts = trials.within(counts, needsCells ? this.orders.map(() => 2) : [1, 2]);
    }
    return undefined;
  }

  /**
   * The next run, and its reading. One that fails, or that more cells make worse, is taken to be unstable, and gets
   * more steps for as long as they help.
   */
  private *advance(trial: Trial, strides: readonly number[]): Stepwise<Trial | undefined> {
    const { trials, stable, power } = this;
    const [space, time = 1] = strides;
    const needed = stable ? (stable[1] / trial.counts[1]) * ((space * trial.counts[0]) / stable[0]) ** power : 1;
    let counts = trials.within(trial.counts, [space, space > 1 ? Math.max(time, needed) : time]);
    let kept: { next: Trial; compared: Pick<Comparison, 'gap' | 'share'> } | undefined;
    this.obstacle = 'limit';
    for (let tries = 0; counts && tries < MOST_FAILURES; tries++) {
      const next = yield* trials.solve(counts);
      const compared = next && this.compare(trial, next);
      if (next && compared) {
        if (kept && compared.share > kept.compared.share / 2 && compared.share < LOST) break;
        kept = { next, compared };
        const isWorse = compared.share > 3 * Math.max(NOISE, this.readings[0]?.of.share ?? 1);
        if (space === 1 || !isWorse || (tries > 2 && compared.share > LOST)) {
          if (tries > 0 && isExplicitRule(trials.companions.model)) this.stable = counts;
          break;
        }
      } else this.obstacle = 'failure';
      counts = this.orders.length > 1 ? trials.within(counts, [1, tries ? 2 : 1.5]) : undefined;
    }
    if (!kept) return undefined;
    const { next, compared } = kept;
    const grown = [...this.orders.keys()].filter((axis) => next.counts[axis] > trial.counts[axis]);
    const before = [...this.readings];
    this.read(trial, next, grown, compared);
    // Steps that were added for stability blur the reading of the mesh, so the two errors are told apart again.
    if (time === 1 && grown.length > 1 && this.found(next).bound > this.tolerance) {
      const joint = this.readings.splice(0, 2, ...before);
      if ((yield* this.renew(next, true)) !== undefined) this.readings.splice(0, 2, ...joint);
    }
    return next;
  }

  /**
   * Renews the readings that are missing, or that were taken while the other count was far smaller, against coarser
   * runs. It gives the axis of one that could not be had, since the coarser run is unstable or too small.
   */
  private *renew(trial: Trial, isForced = false): Stepwise<number | undefined> {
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

  /** A lone reading that weighs in the answer gets its order from one more, coarser run. */
  private *confirm({ bound }: Found): Stepwise<void> {
    for (const [axis, reading] of (this.readings as Reading[]).entries()) {
      if (reading.hasOrder || reading.bound < bound / 20) continue;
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
  private plan(): number[] | undefined {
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

  private found(trial: Trial): Found {
    const readings = this.readings as Reading[];
    const errors = readings.map(({ errors }) => errors).reduce((a, b) => a.map((error, k) => error + b[k]));
    return { trial, errors, unseen: this.unseen, bound: readings.reduce((total, { bound }) => total + bound, 0) };
  }

  /** The first run, on a mesh and with steps that see the data if the limits allow that. */
  private *first(): Stepwise<Trial | undefined> {
    const { trials } = this;
    const trial = yield* this.begin(trials.first(...this.isOpen));
    if (!trial) return undefined;
    const unseen = unseenData(trials.companionsAt(trial.counts));
    const seeing = trials.scaled(
      trial.counts,
      sightOf(unseen).map((factor) => (factor > 1 ? 2 * factor : 1)),
    );
    if (unseen.length > 0 && trials.allows(seeing)) return yield* this.begin(seeing);
    this.unseen = unseen.find(({ share }) => share > this.tolerance);
    return trial;
  }

  /** The strides that give a count which is ours to choose its first reading. A declared one may do as it is. */
  private explore(): number[] | undefined {
    const axis = this.orders.findLastIndex((_, k) => this.isOpen[k] && !this.readings[k]);
    if (axis < 0) return undefined;
    if (this.readings.some((reading) => reading && reading.of.share > LOST_ALTOGETHER))
      return this.orders.map(() => LOST_STRIDE);
    const { model, isDense } = this.trials.companions;
    const isDear = axis === 0 ? isDense || isExplicitRule(model) : model.time?.main.kind === 'runge-kutta';
    return this.along(axis, isDear ? RATIO : 2);
  }

  /** The best run that was found; nothing if none could be measured. */
  *find(onProgress?: (share: number) => void): Stepwise<Found | undefined> {
    const { tolerance, readings } = this;
    let best: Found | undefined;
    for (let trial = yield* this.first(); trial; ) {
      let strides = this.explore();
      const isMeasured = this.orders.every((_, axis) => readings[axis]);
      if (!strides && !(isMeasured && this.plan() && this.found(trial).bound > tolerance)) {
        const unmeasured = yield* this.renew(trial);
        strides = unmeasured === undefined ? undefined : this.along(unmeasured, RATIO);
      }
      if (!strides) {
        if (this.found(trial).bound <= tolerance) yield* this.confirm(this.found(trial));
        const found = this.found(trial);
        if (found.bound <= tolerance) return found;
        if (!best || found.bound <= best.bound || best.bound > LOST) best = found;
        onProgress?.(Math.max(0, Math.log(best.bound) / Math.log(tolerance)) ** 4);
        strides = this.plan();
        if (!strides) return { ...best, obstacle: 'round-off' };
      }
      trial = yield* this.advance(trial, strides);
    }
    return best && { ...best, obstacle: this.obstacle };
  }
}
