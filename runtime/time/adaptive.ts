import type { TableauData } from '../contract.js';
import { SolverError } from '../errors.js';
import { stepTooSmall } from './failures.js';
import { March, type SavedMarch } from './march.js';
import { RungeKuttaStepper } from './runge-kutta.js';
import { largestMagnitude } from './vectors.js';

type SavedAdaptiveMarch = SavedMarch & { dt: number; scale: number };

/** Keeps the estimated error of each step below the tolerance, relative to the largest size that the solution has had. */
export class AdaptiveMarch extends March {
  private readonly rule = this.time.main as Required<TableauData>;
  private readonly stepper = new RungeKuttaStepper(this.stepping, this.rule);
  private dt = this.schedule.dt;
  private scale = 0;

  stepTowards(t: number): boolean {
    const { order } = this.rule.control;
    // A solution that starts from zero has no size of its own yet.
    this.scale = Math.max(this.scale, largestMagnitude(this.now.u)) || 1;
    while (this.now.t < t) {
      const isLast = this.now.t + 1.05 * this.dt >= t;
      const dt = isLast ? t - this.now.t : this.dt;
      const error = this.attempt(isLast ? t : this.now.t + dt, dt);
      const proposal = dt * Math.min(5, Math.max(0.2, 0.9 * error ** (-1 / (order + 1))));
      this.dt = isLast && error <= 1 ? Math.max(this.dt, proposal) : proposal;
      if (error <= 1) this.keep();
      if (this.dt < 1e-12 * (this.schedule.end - this.schedule.start)) throw stepTooSmall(this.now.t);
      if (error <= 1) return true;
    }
    return false;
  }

  override save(): SavedAdaptiveMarch {
    return { ...super.save(), dt: this.dt, scale: this.scale };
  }

  override restore(saved: SavedAdaptiveMarch): void {
    super.restore(saved);
    [this.dt, this.scale] = [saved.dt, saved.scale];
  }

  /** The error of a step in units of the tolerance; infinite if the step failed. */
  private attempt(t: number, dt: number): number {
    const { b, tolerance } = this.rule.control;
    this.spare.reset(t, this.now);
    this.stepping.iteration.time = t;
    try {
      this.stepper.advance(this.spare, dt, undefined);
      const error = largestMagnitude(this.stepper.errorEstimate(this.spare, dt, b)) / (tolerance * this.scale);
      return Number.isNaN(error) ? Number.POSITIVE_INFINITY : error;
    } catch (failure) {
      if (!(failure instanceof SolverError) || failure.code === 'singular') throw failure;
      this.stepping.iteration.size = this.scale;
      return Number.POSITIVE_INFINITY;
    }
  }
}
