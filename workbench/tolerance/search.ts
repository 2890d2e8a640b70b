/**
 * Finds the cells and the steps that meet a tolerance. Each run has more cells or more steps than the one before it, so
 * the gap between the two measures the error of the mesh or of the step, and that decides the next run.
 */

import { refinementToSee } from '../../runtime/estimate/check.js';
import type { Stepwise } from '../../runtime/estimate/companions.js';
import type { ByOutput } from '../../runtime/estimate/study.js';
import { type Unseen, unseenData } from '../../runtime/estimate/unseen-data.js';
import { Gauge, WIDE_STRIDE } from './gauge.js';
import { type Comparison, RATIO, UNRESOLVED } from './reading.js';
import type { Counts, Trial, Trials } from './trials.js';

/** A gap below this share of the solution may grow by round-off alone. */
const NOISE = 1e-10;
const MOST_FAILURES = 7;
const FEWEST_STEPS_TO_STOP = 8;
/** If more cells widen the gap by this factor, the run is taken to be unstable. */
const WORSE = 3;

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
  private readonly gauge: Gauge;
  private readonly tolerance: number;
  /** Whether the declaration leaves the cells, and the steps, to us. */
  private readonly isOpen: readonly [boolean, boolean];
  /** How many times more steps an explicit rule has needed than its symbol predicted. */
  private caution = 1;
  private unseen?: Unseen;
  private obstacle: Found['obstacle'];

  constructor(trials: Trials, tolerance: number, isOpen: readonly [boolean, boolean]) {
    [this.trials, this.tolerance, this.isOpen] = [trials, tolerance, isOpen];
    this.gauge = new Gauge(trials, tolerance);
  }

  /** The first run that does not fail, with more and more steps and now and then more cells. */
  private *begin(first: Counts): Stepwise<Trial | undefined> {
    const { trials, gauge } = this;
    let counts: Counts | undefined = first;
    for (let failures = 1; counts && failures <= MOST_FAILURES; failures++) {
      const trial = yield* trials.solve(counts);
      if (trial) return trial;
      const needsCells = gauge.orders.length === 1 || trials.failure?.key !== undefined || failures % 3 === 0;
      counts = trials.within(counts, needsCells ? gauge.orders.map(() => 2) : [1, 2]);
    }
    return undefined;
  }

  /**
   * The next run, and its reading. One that fails, or that more cells make worse, is taken to be unstable, and gets
   * more steps for as long as they help.
   */
  private *advance(trial: Trial, strides: readonly number[]): Stepwise<Trial | undefined> {
    const { trials, gauge } = this;
    const [space, time = 1] = strides;
    const needed = (this.caution * trials.stableSteps(space * trial.counts[0])) / trial.counts[1];
    // The steps that more cells need come first, so that the two errors are read apart.
    if (space > 1 && time === 1 && needed > 1.01) return yield* this.advance(trial, [1, Math.max(1.2, needed)]);
    let counts = trials.within(trial.counts, [space, space > 1 ? Math.max(time, needed) : time]);
    let kept: { next: Trial; compared: Pick<Comparison, 'gap' | 'share'> } | undefined;
    this.obstacle = 'limit';
    for (let tries = 0; counts && tries < MOST_FAILURES; tries++) {
      const next = yield* trials.solve(counts);
      const compared = next && gauge.compare(trial, next);
      if (next && compared) {
        if (kept && compared.share > kept.compared.share / 2 && compared.share < UNRESOLVED) break;
        kept = { next, compared };
        const isWorse = compared.share > WORSE * Math.max(NOISE, gauge.readings[0]?.of.share ?? 1);
        if (space === 1 || !isWorse || (tries > 2 && compared.share > UNRESOLVED)) {
          if (tries > 0 && needed > 0) this.caution = counts[1] / trials.stableSteps(counts[0]);
          break;
        }
      } else this.obstacle = 'failure';
      counts = gauge.orders.length > 1 ? trials.within(counts, [1, tries ? 2 : 1.5]) : undefined;
    }
    if (!kept) return undefined;
    const { next, compared } = kept;
    const grown = [...gauge.orders.keys()].filter((part) => next.counts[part] > trial.counts[part]);
    const before = [...gauge.readings];
    gauge.read(trial, next, grown, compared);
    // Steps that were added for stability blur the reading of the mesh, so the two errors are told apart again.
    if (time === 1 && grown.length > 1 && gauge.bound > this.tolerance) {
      const joint = gauge.readings.splice(0, 2, ...before);
      if ((yield* gauge.renew(next, true)) !== undefined) gauge.readings.splice(0, 2, ...joint);
    }
    return next;
  }

  /** The first run, on a mesh and with steps that see the data if the limits allow that. */
  private *first(): Stepwise<Trial | undefined> {
    const { trials } = this;
    let trial = yield* this.begin(trials.first(...this.isOpen));
    // A step that is longer than the time to `run.stop` is cut short, so a shorter one would change nothing.
    while (trial?.result.stop?.met && trial.result.steps > 0 && trial.result.steps < FEWEST_STEPS_TO_STOP) {
      const factor = (2 * FEWEST_STEPS_TO_STOP) / (trials.shareRun * trial.counts[1]);
      trial = yield* this.begin(trials.scaled(trial.counts, [1, Math.max(2, factor)]));
    }
    if (!trial) return undefined;
    const unseen = unseenData(trials.companionsAt(trial.counts));
    const factors = refinementToSee(unseen).map((factor) => (factor > 1 ? 2 * factor : 1));
    const seeing = trials.scaled(trial.counts, factors);
    if (unseen.length > 0 && trials.allows(seeing)) return yield* this.begin(seeing);
    this.unseen = unseen.find(({ share }) => share > this.tolerance);
    return trial;
  }

  /** The strides that give an undeclared count its first reading. A declared count may be fine enough as it is. */
  private explore(): number[] | undefined {
    const { gauge } = this;
    const { rule, traits } = this.trials.companions;
    const unread = [...gauge.orders.keys()].filter((k) => this.isOpen[k] && !gauge.readings[k]);
    const part = unread.at(rule.isExplicit ? 0 : -1);
    if (part === undefined) return undefined;
    if (gauge.isUnrelated) return gauge.orders.map(() => WIDE_STRIDE);
    const isCostly = part === 0 ? traits.isDense || rule.isExplicit : rule.stages > 0;
    return gauge.along(part, isCostly ? RATIO : 2);
  }

  /** The best run that was found; nothing if none could be measured. */
  *find(onProgress?: (share: number) => void): Stepwise<Found | undefined> {
    const { tolerance, gauge } = this;
    let best: Found | undefined;
    for (let trial = yield* this.first(); trial; ) {
      let strides = this.explore();
      // Old readings are good enough to plan by, but not to end on.
      const isUnderWay = gauge.bound > tolerance && Number.isFinite(gauge.bound) && gauge.plan();
      const unmeasured = strides || isUnderWay ? undefined : yield* gauge.renew(trial);
      if (unmeasured !== undefined) strides = gauge.along(unmeasured, RATIO);
      if (!strides) {
        yield* gauge.confirm();
        const found = { trial, errors: gauge.errors, bound: gauge.bound, unseen: this.unseen };
        if (found.bound <= tolerance) return found;
        this.trials.areUnrelated = gauge.isUnrelated;
        if (!best || found.bound <= best.bound || best.bound > UNRESOLVED) best = found;
        onProgress?.(Math.max(0, Math.log(best.bound) / Math.log(tolerance)) ** 4);
        strides = gauge.plan();
        if (!strides) return { ...best, obstacle: 'round-off' };
      }
      trial = yield* this.advance(trial, strides);
    }
    return best && { ...best, obstacle: this.obstacle };
  }
}
