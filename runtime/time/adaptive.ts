import { SolverError } from '../contract/errors.js';
import type { TableauData } from '../contract/model.js';
import { Failure, stepTooSmall } from '../nonlinear/failures.js';
import { Level } from './levels.js';
import { March, type SavedMarch } from './march.js';
import { RungeKuttaStepper } from './runge-kutta.js';

/** A rejected step whose error is below this share of a field has still found the size of that field. */
const CREDIBLE_ERROR = 0.25;
/** The share of what the other fields can induce in a field that may be their round-off. */
const INDUCED_NOISE = 100 * Number.EPSILON;
/** That changes slowly and can be dear, so it is found once in so many steps, and when a step has failed twice. */
const STEPS_TO_A_REACH = 32;
/** Smaller numbers are on their way to underflow, and lose digits. */
const LEAST_ERROR = 1e-280;

/** A field that starts from zero is measured by at least this share of what a later pulse or source gives it in one step. */
const FORESEEN_SHARE = 1e-6;
const [MOST_FORESEEN_TIMES, MOST_FORESIGHT_TRIES] = [6, 6];

/** `scale` is the largest of the scales, and all that an old checkpoint has. */
type SavedAdaptiveMarch = SavedMarch & { dt: number; scale: number; scales?: Float64Array; reach?: Float64Array };

/**
 * Keeps the estimated error of each step below the tolerance: in each field, relative to the largest size that it has had.
 * The steps land on each switch of a formula, and on the centre and the flanks of each pulse.
 */
export class AdaptiveMarch extends March {
  private readonly rule = this.time.main as Required<TableauData>;
  private readonly stepper = new RungeKuttaStepper(this.stepping, this.rule);
  private readonly scales = new Float64Array(this.stepping.model.fields.length);
  /** What the other fields can induce in each within a step. */
  private readonly reach = this.scales.slice();
  private dt = this.schedule.dt;

  override begin(u: Float64Array): void {
    super.begin(u);
    const { model, iteration, hooks } = this.stepping;
    // A trial step far ahead would leave its trace in a hook that prepares each step.
    const mayLookAhead = !hooks.some(({ beforeStep }) => beforeStep);
    if (model.hazards?.forcing && mayLookAhead && iteration.sizes.initial.includes(0)) this.foresee();
  }

  /** Without this, the steps would follow the tail of a pulse to the tolerance through hundreds of decades. */
  private foresee(): void {
    const { now, scales } = this;
    const { start, end, dt } = this.schedule;
    const { events, assembler, iteration } = this.stepping;
    const pulses = Array.from(events?.pulses ?? []).filter((t) => t > start && t < end);
    const foreseen = scales.slice();
    const probe = new Level(assembler);
    probe.u.set(now.u);
    for (const t of [...pulses.slice(0, MOST_FORESEEN_TIMES), end]) {
      scales.fill(0);
      for (
        let k = 0;
        k < MOST_FORESIGHT_TRIES && scales.every((scale, f) => scale <= iteration.sizes.initial[f]);
        k++
      ) {
        probe.reset(t - Math.min(dt, t - start) / 8 ** k, undefined);
        if (probe.t < t) this.attempt(probe, t);
        iteration.restart(now.u);
      }
      foreseen.set(foreseen.map((size, field) => Math.max(size, FORESEEN_SHARE * scales[field])));
    }
    scales.set(foreseen);
  }

  stepTowards(t: number): boolean {
    const { now } = this;
    if (!(now.t < t)) return false;
    const { order, largest = Number.POSITIVE_INFINITY } = this.rule.control;
    const { events } = this.stepping;
    const slackAt = (time: number): number => (events ? 8 * events.resolution(time) : 0);
    const from = this.departure(now, slackAt(now.t));
    const nextSwitch = events?.nextSwitch(now.t, slackAt(now.t)) ?? t;
    const hard = nextSwitch < t - slackAt(t) ? nextSwitch : t;
    const pulse = events?.nextPulse(now.t, 100 * slackAt(now.t)) ?? t;
    const stop = pulse < hard - 100 * slackAt(hard) ? pulse : hard;
    for (let tries = 0; ; tries++) {
      if (tries === 2 || (tries === 0 && this.steps % STEPS_TO_A_REACH === 0)) {
        const { frozen, iteration } = this.stepping;
        this.reach.set(frozen.reach(now, iteration.sizes.of(now.u), Math.min(this.dt, stop - now.t)));
      }
      this.dt = Math.min(this.dt, largest);
      const isLast = now.t + Math.min(1.05 * this.dt, (1 + 1e-9) * largest) >= stop;
      const end = isLast ? stop : now.t + this.dt;
      const arrival = this.arrival(from, end, slackAt(end));
      const error = this.attempt(from, arrival);
      const proposal = (end - now.t) * Math.min(5, Math.max(0.2, 0.9 * error ** (-1 / (order + 1))));
      // A step that was cut short says nothing against the longer one, unless a pulse has just begun.
      this.dt = isLast && error <= 1 && stop === hard ? Math.max(this.dt, proposal) : proposal;
      const isLost = this.dt < 4 * Number.EPSILON * Math.max(Math.abs(now.t), 1e-20 * this.schedule.dt);
      if (isLost && !(isLast && error <= 1)) throw stepTooSmall(now.t);
      if (error > 1) continue;
      if (arrival !== end || from !== now) this.spare.reset(end, now);
      this.keep();
      return true;
    }
  }

  override save(): SavedAdaptiveMarch {
    return { ...super.save(), dt: this.dt, scale: Math.max(...this.scales), scales: this.scales, reach: this.reach };
  }

  override restore(saved: SavedAdaptiveMarch): void {
    super.restore(saved);
    this.dt = saved.dt;
    this.reach.set(saved.reach ?? []);
    this.scales.set(saved.scales ?? (this.scales.length === 1 ? [saved.scale] : []));
  }

  /** The error of a step in units of the tolerance; infinite if the step failed. */
  private attempt(from: Level, t: number): number {
    const { b, tolerance } = this.rule.control;
    const { spare, scales, reach } = this;
    const { iteration, assembler } = this.stepping;
    const { sizes } = iteration;
    spare.reset(t, from);
    let worst = Number.POSITIVE_INFINITY;
    try {
      this.stepping.advance(this.stepper, spare, t - from.t, undefined);
      const errors = sizes.of(this.stepper.errorEstimate(spare, t - from.t, b).subarray(0, assembler.system.size));
      // A field that starts from zero has no size yet but the one that this step gives it.
      const measured = scales.map((scale, field) => {
        const size = sizes.latest[field];
        const isNew = sizes.peak[field] < CREDIBLE_ERROR * size && errors[field] < CREDIBLE_ERROR * size;
        return Math.max(scale, sizes.peak[field], isNew && sizes.initial[field] === 0 ? size : 0);
      });
      if (measured.every(Number.isFinite)) scales.set(measured);
      const allowed = (field: number): number => tolerance * scales[field] + INDUCED_NOISE * reach[field] + LEAST_ERROR;
      worst = Math.max(...errors.map((error, field) => error / allowed(field)));
    } catch (failure) {
      const isFinal = failure instanceof Failure && failure.symptom === 'singular';
      if (isFinal || !(failure instanceof SolverError)) throw failure;
    }
    if (worst <= 1) return worst;
    iteration.restart(from.u);
    return Number.isNaN(worst) ? Number.POSITIVE_INFINITY : worst;
  }
}
