/** The time loop with steps that are fixed in advance. A step is cut only at the end of the run, and where a formula switches. */

import type { Events } from './events.js';
import { Level } from './levels.js';
import { TimeLoop } from './loop.js';
import { SAME_TIME } from './schedule.js';
import type { Stepper } from './steppers.js';

export class FixedStepLoop extends TimeLoop {
  private readonly main = this.stepping.stepperFor(this.time.main);
  private readonly start = this.time.start && this.stepping.stepperFor(this.time.start);
  private readonly short = this.time.short && this.stepping.stepperFor(this.time.short);
  /** The number of steps that the starting rule takes. */
  private readonly startSteps = Math.max(1, this.traits.levels - 1);

  /** The step, with the sign of the direction. */
  private readonly dt = this.schedule.direction * this.schedule.dt;
  /** How far back in time the levels of a step reach. */
  private readonly lookBack =
    this.dt * (this.short || this.stepping.model.iteration.guess === 'extrapolated' ? this.startSteps : 0);
  /** The level at a switch inside a step. */
  private midway?: Level;

  private readonly shortStep = (t: number): void => this.step(this.short ?? this.main, t, t - this.now.t);

  /** Times that are closer to t than this count as t. */
  private slack(t: number): number {
    const { start, dt } = this.schedule;
    return SAME_TIME * dt + 4 * Number.EPSILON * Math.max(Math.abs(t), Math.abs(start));
  }

  stepTowards(t: number): boolean {
    const { start, end, steps } = this.schedule;
    const slack = this.slack(t);
    const { grading } = this.traits;
    const level =
      start + (grading ? (end - start) * ((this.steps + 1) / steps) ** grading : (this.steps + 1) * this.dt);
    const isWhole = this.steps < steps && this.lead(level, t) <= slack;
    if (isWhole)
      this.step(this.main, Math.abs(level - end) <= slack ? end : level, grading ? level - this.now.t : this.dt);
    else if (t === end && this.now.t !== end) this.shortStep(end);
    // The run may stop on the way to an output between two levels.
    else if (!this.stepping.stop || this.at(t) === this.now) return false;
    if (!this.testStop(this.shortStep) && !isWhole && t !== end) return false;
    this.keep();
    return true;
  }

  /** An output between two levels takes an extra step that is not kept, so asking for it does not change the run. */
  override at(t: number): Level {
    if (this.lead(t, this.now.t) <= this.slack(t)) return this.now;
    this.shortStep(t);
    return this.spare;
  }

  private step(usual: Stepper, t: number, dt: number): void {
    const { events } = this.stepping;
    const starter = this.steps < this.startSteps ? this.start : undefined;
    const slack = events ? this.slack(t) + events.slack(t) : 0;
    if (
      events &&
      !this.traits.hasHistory &&
      this.lead(events.nextSwitch(this.now.t - this.lookBack, -slack), t) <= slack
    ) {
      this.stepInPieces(starter ?? this.short ?? this.main, events, t, slack);
      return;
    }
    this.spare.reset(t, this.now);
    this.advance(starter ?? usual, dt);
  }

  /** A step is cut at each switch. A multistep rule starts afresh there, since its old levels know nothing of the new branch. */
  private stepInPieces(stepper: Stepper, events: Events, t: number, slack: number): void {
    const { stepping, now, spare } = this;
    const isFirstOrder =
      this.time.order <= 1 || (stepping.assembler.forms.explicit !== undefined && !this.traits.stepsExplicit);
    stepping.extrapolates = false;
    for (let level = now; ; ) {
      // A scheme of first order loses nothing by taking the formulas at the start as written, and papers rely on that.
      const from = level.t === this.schedule.start && isFirstOrder ? level : this.departure(level, slack);
      const next = events.nextSwitch(level.t, slack);
      const end = this.lead(t, next) > slack ? next : t;
      spare.reset(this.arrival(from, end, slack), from);
      this.advance(stepper, spare.t - from.t);
      if (end === t) break;
      this.midway ??= new Level(stepping.assembler);
      level = this.midway;
      level.reset(end, now);
      level.u.set(spare.u);
      level.mesh = spare.mesh?.slice();
    }
    spare.reset(t, now);
    stepping.extrapolates = true;
  }

  private advance(stepper: Stepper, dt: number): void {
    const { stepping, spare } = this;
    const { passes, firstPasses, guess } = stepping.model.iteration;
    const lacksLevel = guess === 'extrapolated' && (this.steps === 0 || !stepping.extrapolates);
    // One Newton step about u^n has a local error of order 3, too large for a rule of higher order.
    const mustConverge = this.time.order > 3 && (stepper !== this.main || lacksLevel);
    stepping.advance(stepper, spare, dt, mustConverge ? undefined : this.steps === 0 ? firstPasses : passes);
  }
}
