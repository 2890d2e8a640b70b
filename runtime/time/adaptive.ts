import { brief, SolverError } from '../contract/errors.js';
import type { TableauData } from '../contract/time.js';
import { Failure } from '../nonlinear/failures.js';
import { Level } from './levels.js';
import { type SavedLoop, TimeLoop } from './loop.js';
import { RungeKuttaStepper } from './runge-kutta.js';

/** A rejected step still tells the size of a field, if its error is below this share of that size. */
const CREDIBLE_ERROR = 0.25;
/** The share of what the other fields can induce in a field that may be their round-off. */
const INDUCED_NOISE = 100 * Number.EPSILON;
/** The induced sizes change slowly and are costly, so they are renewed after this many steps, or after two rejections. */
const STEPS_PER_RENEWAL = 32;
/** Smaller numbers are on their way to underflow, and lose digits. */
const LEAST_ERROR = 1e-280;

/** A field that starts from zero is measured by at least this share of what a later pulse or source gives it in one step. */
const FORESEEN_SHARE = 1e-6;
const [MOST_FORESEEN_TIMES, MOST_FORESIGHT_TRIES] = [6, 6];

/**
 * The next step is dt * SAFETY * error^(-1/(order + 1)), within these multiples of dt. See Hairer,
 * Nørsett and Wanner, "Solving Ordinary Differential Equations I".
 */
const [SAFETY, LEAST_FACTOR, MOST_FACTOR] = [0.9, 0.2, 5];
/** A step may be stretched by this factor to reach its target, so that no sliver is left. */
const STRETCH = 1.05;

/** Early checkpoints have only `scale`, the largest of the scales. */
type SavedAdaptiveLoop = SavedLoop & { dt: number; scale: number; scales?: Float64Array; reach?: Float64Array };

/**
 * Keeps the estimated error of each step below the tolerance: in each field, relative to the largest size that it has had.
 * The steps land on each switch of a formula, and on the centre and the flanks of each pulse.
 */
export class AdaptiveLoop extends TimeLoop {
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

  /**
   * Takes trial steps at later pulses, to learn how large a field that starts from zero will be. Otherwise the steps would
   * resolve the far tail of a pulse, through hundreds of orders of magnitude.
   */
  private foresee(): void {
    const { now, scales } = this;
    const { start, end, dt, direction } = this.schedule;
    const { events, assembler, iteration } = this.stepping;
    const pulses = Array.from(events?.pulses ?? []).filter((t) => this.lead(t, start) > 0 && this.lead(end, t) > 0);
    if (direction < 0) pulses.reverse();
    const foreseen = scales.slice();
    const probe = new Level(assembler);
    probe.u.set(now.u);
    for (const t of [...pulses.slice(0, MOST_FORESEEN_TIMES), end]) {
      scales.fill(0);
      const isUnseen = (): boolean => scales.every((scale, f) => scale <= iteration.sizes.initial[f]);
      for (let k = 0; k < MOST_FORESIGHT_TRIES && isUnseen(); k++) {
        probe.reset(t - (direction * Math.min(dt, this.lead(t, start))) / 8 ** k, undefined);
        if (probe.t !== t) this.attempt(probe, t);
        iteration.restart(now.u);
      }
      foreseen.set(foreseen.map((size, field) => Math.max(size, FORESEEN_SHARE * scales[field])));
    }
    scales.set(foreseen);
  }

  stepTowards(t: number): boolean {
    const { now } = this;
    if (!(this.lead(t, now.t) > 0)) return false;
    const { order, largest: declared = Number.POSITIVE_INFINITY } = this.rule.control;
    const { events, past } = this.stepping;
    const { direction } = this.schedule;
    const slackAt = (time: number): number => events?.slack(time) ?? 0;
    const from = this.departure(now, slackAt(now.t));
    const largest = Math.min(declared, past?.longestStep(now.t, this.rule.control) ?? declared);
    const nextSwitch = events?.nextSwitch(now.t, slackAt(now.t)) ?? t;
    const landing = this.lead(t, nextSwitch) > slackAt(t) ? nextSwitch : t;
    const pulse = events?.nextPulse(now.t, 100 * slackAt(now.t)) ?? t;
    const stop = this.lead(landing, pulse) > 100 * slackAt(landing) ? pulse : landing;
    for (let tries = 0; ; tries++) {
      if (tries === 2 || (tries === 0 && this.steps % STEPS_PER_RENEWAL === 0)) {
        const { frozen, iteration } = this.stepping;
        this.reach.set(frozen.reach(now, iteration.sizes.of(now.u), Math.min(this.dt, this.lead(stop, now.t))));
      }
      this.dt = Math.min(this.dt, largest);
      const isLast = this.lead(now.t + direction * Math.min(STRETCH * this.dt, (1 + 1e-9) * largest), stop) >= 0;
      const end = isLast ? stop : now.t + direction * this.dt;
      const arrival = this.arrival(from, end, slackAt(end));
      const error = this.attempt(from, arrival);
      const proposal =
        this.lead(end, now.t) * Math.min(MOST_FACTOR, Math.max(LEAST_FACTOR, SAFETY * error ** (-1 / (order + 1))));
      // A step that was cut short says nothing against the longer one, unless a pulse has just begun.
      this.dt = isLast && error <= 1 && stop === landing ? Math.max(this.dt, proposal) : proposal;
      const isTooShort = this.dt < 4 * Number.EPSILON * Math.max(Math.abs(now.t), 1e-20 * this.schedule.dt);
      if (isTooShort && !(isLast && error <= 1))
        throw new Failure('small-step', `The adaptive step shrank to nothing at t = ${brief(now.t)}.`);
      if (error > 1) continue;
      if (arrival !== end || from !== now) this.spare.reset(end, now);
      this.testStop((earlier) => this.attempt(from, earlier));
      this.keep();
      return true;
    }
  }

  override save(): SavedAdaptiveLoop {
    return { ...super.save(), dt: this.dt, scale: Math.max(...this.scales), scales: this.scales, reach: this.reach };
  }

  override restore(saved: SavedAdaptiveLoop): void {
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
