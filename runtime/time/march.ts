/** The time loop. Its whole state is the count of steps and the last few levels. */

import type { TimeData } from '../contract.js';
import { Level, type SavedLevel } from './levels.js';
import { SAME_TIME, type Schedule } from './schedule.js';
import { stepperFor } from './steppers.js';
import type { Stepper, Stepping } from './stepping.js';
import { largestMagnitude } from './vectors.js';

/** The newest level is first. The sizes are those of the last iterate and of the initial data. */
export type SavedMarch = { steps: number; levels: SavedLevel[]; size: number; initialSize: number };

export abstract class March {
  steps = 0;
  /** The newest level; the earlier ones hang on it. */
  now: Level;

  protected readonly stepping: Stepping;
  protected readonly time: TimeData;
  protected readonly schedule: Schedule;
  /** The level that the next step writes. */
  protected spare: Level;
  private readonly depth: number;

  constructor(stepping: Stepping, schedule: Schedule) {
    [this.stepping, this.schedule] = [stepping, schedule];
    this.time = stepping.model.time as TimeData;
    const { main } = this.time;
    this.depth = Math.max(2, main.kind === 'multistep' ? main.alpha.length - 1 : 1);
    [this.now, this.spare] = [0, 1].map(() => new Level(stepping.assembler));
  }

  /** Starts from fitted data. The density keeps its value while the constraints are made to hold. */
  begin(u: Float64Array): void {
    const { stepping, now } = this;
    now.reset(this.schedule.start, undefined);
    now.u.set(u);
    stepping.iteration.size = largestMagnitude(u);
    stepping.iteration.initialSize = stepping.iteration.size;
    stepping.iteration.time = now.t;
    if (!this.time.settlesStart) return;
    now.addTerm(stepping.sum, -1, 'storage');
    stepping.solve(stepping.stage(u, stepping.sum.into(stepping.assembler.newRows()), now.t, 0, 0), now.u, undefined);
    now.reset(now.t, undefined);
  }

  /** Takes the next step on the way to an output time. False if there is none left to take. */
  abstract stepTowards(t: number): boolean;

  /** The solution at an output time, once no step is left on the way. */
  at(_t: number): Level {
    return this.now;
  }

  save(): SavedMarch {
    const levels: SavedLevel[] = [];
    for (let level: Level | undefined = this.now; level; level = level.before) levels.push(level.save());
    const { size, initialSize } = this.stepping.iteration;
    return { steps: this.steps, levels, size, initialSize };
  }

  restore({ steps, levels, size, initialSize }: SavedMarch): void {
    for (const [k, saved] of [...levels].reverse().entries()) {
      const before = k > 0 ? this.now : undefined;
      this.now = new Level(this.stepping.assembler);
      this.now.restore(saved, before);
    }
    this.steps = steps;
    Object.assign(this.stepping.iteration, { size, initialSize, time: this.now.t });
  }

  /** Makes the spare level the newest, and the oldest one the spare. */
  protected keep(): void {
    this.now = this.spare;
    let oldest: Level | undefined = this.now;
    for (let k = 1; k < this.depth; k++) oldest = oldest?.before;
    this.spare = oldest?.before ?? new Level(this.stepping.assembler);
    if (oldest) oldest.before = undefined;
    this.steps++;
  }
}

export class FixedMarch extends March {
  private readonly main = stepperFor(this.stepping, this.time.main);
  private readonly start = this.time.start && stepperFor(this.stepping, this.time.start);
  private readonly short = this.time.short && stepperFor(this.stepping, this.time.short);
  private readonly startSteps = this.time.main.kind === 'multistep' ? Math.max(1, this.time.main.alpha.length - 2) : 1;

  private slack(t: number): number {
    const { start, dt } = this.schedule;
    return SAME_TIME * dt + 4 * Number.EPSILON * Math.max(Math.abs(t), Math.abs(start));
  }

  stepTowards(t: number): boolean {
    const { start, dt, end, steps } = this.schedule;
    const slack = this.slack(t);
    const level = start + (this.steps + 1) * dt;
    if (this.steps < steps && level <= t + slack)
      this.step(this.main, Math.abs(level - end) <= slack ? end : level, dt);
    else if (t === end && this.now.t !== end) this.step(this.short ?? this.main, end, end - this.now.t);
    else return false;
    this.keep();
    return true;
  }

  /** An output between two levels is reached by a step to the side, so asking for it does not change the run. */
  override at(t: number): Level {
    if (t - this.now.t <= this.slack(t)) return this.now;
    this.step(this.short ?? this.main, t, t - this.now.t);
    return this.spare;
  }

  private step(usual: Stepper, t: number, dt: number): void {
    const { passes, firstPasses, guess } = this.stepping.model.iteration;
    const stepper = (this.steps < this.startSteps && this.start) || usual;
    // One Newton step about u^n has a local error of order 3, too large for a rule of higher order.
    const converges = this.time.order > 3 && (stepper !== this.main || (this.steps === 0 && guess === 'extrapolated'));
    this.spare.reset(t, this.now);
    this.stepping.iteration.time = t;
    stepper.advance(this.spare, dt, converges ? undefined : this.steps === 0 ? firstPasses : passes);
  }
}
