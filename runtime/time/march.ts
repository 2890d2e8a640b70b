/** The time loop. Its whole state is the count of steps and the last few levels. */
import type { RuleData, TimeData } from '../contract.js';
import { Level } from './levels.js';
import { MultistepStepper } from './multistep.js';
import { RungeKuttaStepper } from './runge-kutta.js';
import { SAME_TIME, type Schedule } from './schedule.js';
import type { Stepper, Stepping } from './stepping.js';
import { largestMagnitude } from './vectors.js';

export function stepperFor(stepping: Stepping, rule: RuleData): Stepper {
  return rule.kind === 'multistep' ? new MultistepStepper(stepping, rule) : new RungeKuttaStepper(stepping, rule);
}

export abstract class March {
  steps = 0;
  /** The newest level; the earlier ones hang on it. */
  now: Level;

  protected readonly stepping: Stepping;
  protected readonly time: TimeData;
  protected readonly schedule: Schedule;
  /** The level that the next step writes. */
  protected spare: Level;
  /** Called after each step that is kept. */
  protected readonly afterStep: (level: Level) => void;
  private readonly depth: number;

  constructor(stepping: Stepping, schedule: Schedule, afterStep: (level: Level) => void) {
    [this.stepping, this.schedule, this.afterStep] = [stepping, schedule, afterStep];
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

  /** The solution at an output time. */
  abstract reach(t: number): Level;

  /** Makes the spare level the newest, and the oldest one the spare. */
  protected keep(): void {
    this.now = this.spare;
    let oldest: Level | undefined = this.now;
    for (let k = 1; k < this.depth; k++) oldest = oldest?.before;
    this.spare = oldest?.before ?? new Level(this.stepping.assembler);
    if (oldest) oldest.before = undefined;
    this.steps++;
    this.afterStep(this.now);
  }
}

export class FixedMarch extends March {
  private readonly main = stepperFor(this.stepping, this.time.main);
  private readonly start = this.time.start && stepperFor(this.stepping, this.time.start);
  private readonly short = this.time.short && stepperFor(this.stepping, this.time.short);
  private readonly startSteps = this.time.main.kind === 'multistep' ? Math.max(1, this.time.main.alpha.length - 2) : 1;

  /** An output between two levels is reached by a step to the side, so asking for it does not change the run. */
  reach(t: number): Level {
    const { start, dt, end, steps } = this.schedule;
    const slack = SAME_TIME * dt + 4 * Number.EPSILON * Math.max(Math.abs(t), Math.abs(start));
    while (this.steps < steps && start + (this.steps + 1) * dt <= t + slack) {
      const level = start + (this.steps + 1) * dt;
      this.step(this.main, Math.abs(level - end) <= slack ? end : level, dt);
      this.keep();
    }
    if (t === this.now.t || (t !== end && t - this.now.t <= slack)) return this.now;
    this.step(this.short ?? this.main, t, t - this.now.t);
    if (t !== end) return this.spare;
    this.keep();
    return this.now;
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
