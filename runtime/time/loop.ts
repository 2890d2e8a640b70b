/** What the time loops share. The whole state of a loop is its count of steps and its last few levels. */

import { SolverError } from '../contract/errors.js';
import type { TimeData } from '../contract/time.js';
import type { SavedSizes } from '../nonlinear/field-sizes.js';
import type { Doubt } from '../nonlinear/iteration.js';
import type { Switch } from './events.js';
import { Level, type SavedLevel } from './levels.js';
import { type RuleTraits, traitsOf } from './rule-traits.js';
import type { Schedule } from './schedule.js';
import type { Stepping } from './stepping.js';
import { locateStop } from './stop.js';

/**
 * The newest level comes first. Early checkpoints lack `sizes`, and have one size for all fields instead: `size` for the last
 * iterate, and `initialSize` for the initial data.
 */
export type SavedLoop = {
  steps: number;
  levels: SavedLevel[];
  size: number;
  initialSize: number;
  sizes?: SavedSizes;
  doubts?: Doubt[];
  hasStopped?: boolean;
};

export abstract class TimeLoop {
  steps = 0;
  /** The newest level; the earlier ones are reached through `before`. */
  now: Level;
  /** Whether `run.stop` holds at the newest level, which ends the run. */
  hasStopped = false;

  protected readonly stepping: Stepping;
  protected readonly time: TimeData;
  protected readonly traits: RuleTraits;
  protected readonly schedule: Schedule;
  /** The level that the next step writes. */
  protected spare: Level;
  /** The number of levels that are kept. */
  private readonly depth: number;
  /** The level just after a switch. */
  private afterSwitch?: Level;
  /** The rows of the density that `settle` keeps. */
  private densityRows?: Float64Array;

  constructor(stepping: Stepping, schedule: Schedule) {
    [this.stepping, this.schedule] = [stepping, schedule];
    this.time = stepping.model.time as TimeData;
    this.traits = traitsOf(this.time.main);
    this.depth = Math.max(2, this.traits.levels);
    [this.now, this.spare] = [0, 1].map(() => new Level(stepping.assembler));
  }

  /** Starts from fitted data. If they must first be made to satisfy constraints or conditions, the density keeps its value. */
  begin(u: Float64Array): void {
    const { stepping, now } = this;
    now.reset(this.schedule.start, undefined);
    now.u.set(u);
    stepping.iteration.sizes.begin(u);
    stepping.iteration.time = now.t;
    if (this.time.settlesStart || this.time.imposesConditions) {
      this.settle(now, u, now.t);
      stepping.iteration.sizes.begin(now.u);
    }
    this.hasStopped = stepping.stop?.(now).holds ?? false;
  }

  /** How much later the run reaches one time than another. */
  protected lead(t: number, other: number): number {
    return this.schedule.direction * (t - other);
  }

  /** If `run.stop` holds at the spare level, moves that level back to where it first does. `stepTo` writes the spare level. */
  protected testStop(stepTo: (t: number) => void): boolean {
    const { stop } = this.stepping;
    if (!stop?.(this.spare).holds) return false;
    locateStop(stop, this.now, this.spare, (t) => {
      stepTo(t);
      return this.spare;
    });
    this.hasStopped = true;
    return true;
  }

  /**
   * Makes the conditions and the constraints hold at a level whose coefficients are a copy of `base`. The density keeps
   * the value that it has at the time `kept`.
   */
  private settle(level: Level, base: Float64Array, kept: number): void {
    const { stepping } = this;
    this.densityRows ??= stepping.assembler.newRows();
    const { t, before } = level;
    level.reset(kept, before);
    level.addTerm(stepping.sum, -1, 'storage');
    level.reset(t, before);
    stepping.solve(stepping.stage(t, base, stepping.sum.into(this.densityRows)), level.u);
  }

  /** The level that a step starts from. At a switching time it is a copy, in which the formulas have taken their new branch. */
  protected departure(level: Level, slack: number): Level {
    const { events, assembler, past } = this.stepping;
    const found = events?.switchAt(level.t, slack);
    if (!found) return level;
    this.afterSwitch ??= new Level(assembler);
    const copy = this.afterSwitch;
    copy.reset(found.after, level.before);
    copy.u.set(level.u);
    copy.mesh = level.mesh?.slice();
    past?.atSwitch(level, found, 'before');
    if (found.isHeld || found.isConserved) this.settleAfter(found, level, copy);
    past?.atSwitch(copy, found, 'after');
    return copy;
  }

  private settleAfter(found: Switch, level: Level, copy: Level): void {
    this.stepping.iteration.time = level.t;
    this.stepping.origin = level;
    try {
      this.settle(copy, level.u, found.isConserved ? found.before : found.after);
    } catch (failure) {
      // Some closures can impose their conditions only together with a step.
      if (!(failure instanceof SolverError && failure.code === 'singular')) throw failure;
      copy.u.set(level.u);
    }
  }

  /** The time at which a step to t evaluates the formulas: just before t, if they switch there. */
  protected arrival(from: Level, t: number, slack: number): number {
    const before = this.stepping.events?.switchAt(t, slack)?.before ?? t;
    return this.lead(before, from.t) > 0 ? before : t;
  }

  /** Takes the next step on the way to an output time. False if there is none left to take. */
  abstract stepTowards(t: number): boolean;

  /** The solution at an output time, once no step is left on the way. */
  at(_t: number): Level {
    return this.now;
  }

  save(): SavedLoop {
    const levels: SavedLevel[] = [];
    for (let level: Level | undefined = this.now; level; level = level.before) levels.push(level.save());
    const { sizes, doubts } = this.stepping.iteration;
    const [size, initialSize] = [Math.max(...sizes.latest), Math.max(...sizes.initial)];
    return {
      steps: this.steps,
      levels,
      size,
      initialSize,
      sizes: sizes.save(),
      doubts,
      ...(this.hasStopped && { hasStopped: true }),
    };
  }

  restore({ steps, levels, size, sizes, doubts = [], hasStopped = false }: SavedLoop): void {
    for (const [k, saved] of [...levels].reverse().entries()) {
      const before = k > 0 ? this.now : undefined;
      this.now = new Level(this.stepping.assembler);
      this.now.restore(saved, before);
    }
    [this.steps, this.hasStopped] = [steps, hasStopped];
    const { iteration } = this.stepping;
    Object.assign(iteration, { doubts, time: this.now.t });
    if (sizes) iteration.sizes.restore(sizes);
    else {
      iteration.sizes.latest.set(iteration.sizes.latest.length === 1 ? [size] : iteration.sizes.of(this.now.u));
      iteration.sizes.keep();
    }
  }

  /** Makes the spare level the newest, and the oldest one the spare. */
  protected keep(): void {
    this.now = this.spare;
    let oldest: Level | undefined = this.now;
    for (let k = 1; k < this.depth; k++) oldest = oldest?.before;
    this.spare = oldest?.before ?? new Level(this.stepping.assembler);
    if (oldest) oldest.before = undefined;
    this.stepping.iteration.sizes.keep();
    this.steps++;
  }
}
