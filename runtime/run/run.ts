/** A run that its caller drives step by step, and can save and resume between any two steps. */

import type { Frame, Result, Snapshot, SolveOptions, Warning } from '../contract/result.js';
import { type RunState, restoreVector, type Saved, type SavedState } from '../contract/state.js';
import { FixedStepLoop } from '../time/fixed-steps.js';
import type { TimeLoop } from '../time/loop.js';
import { traitsOf } from '../time/rule-traits.js';
import { solveSteady } from '../time/steady.js';
import type { Conserving } from '../time/steppers.js';
import { diagnosed } from './diagnosis.js';
import { requireSolution } from './existence.js';
import { frameOf, solutionBetween, withBetween } from './frame.js';
import { type Prepared, prepare } from './prepare.js';
import { type Scheme, withModel } from './scheme.js';
import { Watch } from './watch.js';

interface Reported {
  readonly history: Snapshot[];
  readonly warnings: Warning[];
  readonly seconds: number;
}

function loopOf({ model: { time }, stepping, schedule }: Prepared): TimeLoop | undefined {
  const { adaptive, richardson } = stepping.steppers;
  const Loop = (traitsOf(time?.main).control && adaptive) || (time?.richardson && richardson) || FixedStepLoop;
  return schedule && new Loop(stepping, schedule);
}

/** A saved state that does not name `breaks` was made with no repeated knots and no split cells, and goes on without them. */
function withoutBreaks(scheme: Scheme): Scheme {
  return withModel(scheme, (model) => {
    const continuity = model.breaks?.continuity === undefined ? undefined : scheme.backend.traits(model).degree - 1;
    return { ...model, breaks: model.breaks && { sources: model.breaks.sources, continuity } };
  });
}

export class Run {
  readonly prepared: Prepared;
  private readonly options: SolveOptions;
  private readonly state: RunState;
  private readonly watch: Watch;
  /** Absent if the problem is steady. */
  private readonly loop?: TimeLoop;
  private readonly conserving?: Conserving;
  private history: Snapshot[] = [];
  private began = performance.now();

  /** With a saved state, the run goes on from there, and does not report the earlier outputs again. */
  constructor(scheme: Scheme, options: SolveOptions = {}, saved?: SavedState) {
    const { onOutput: _, ...numbers } = options;
    this.options = options;
    const followsBreaks = !saved || Object.hasOwn(saved, 'breaks');
    this.prepared = prepare(followsBreaks ? scheme : withoutBreaks(scheme), numbers);
    const { model, schedule, stepping, u } = this.prepared;
    this.watch = new Watch(this.prepared);
    this.loop = loopOf(this.prepared);
    this.state = stepping.state;
    if (this.loop) this.state.add('march', this.loop);
    else this.state.add('steady', { save: () => u, restore: (solved) => restoreVector(u, solved) });
    const Conserve = model.time?.conserve && stepping.steppers.conserve;
    this.conserving = Conserve && new Conserve(stepping, (...args) => this.prepared.observer.integral(...args));
    if (this.conserving) stepping.addHook(this.conserving);
    stepping.addHook(this.watch);
    if (followsBreaks && model.breaks) this.state.add('breaks', { save: () => true, restore: () => {} });
    this.state.add('reported', {
      save: () => this.reported() as unknown as Saved,
      restore: (reported) => this.resume(reported as unknown as Reported),
    });
    if (saved) this.state.restore(saved);
    else {
      this.diagnosing(() => (this.loop ? this.loop.begin(u) : solveSteady(stepping, u)));
      if (!this.loop) requireSolution(this.prepared, numbers.mesh, (mesh) => prepare(scheme, { ...numbers, mesh }));
      this.report(this.u, schedule?.start ?? 0);
      this.conserving?.begin({ u: this.u, t: schedule?.start ?? 0 });
    }
    if (this.loop) options.onProgress?.(this.share);
  }

  private reported(): Reported {
    return {
      history: this.history,
      warnings: this.prepared.warnings,
      seconds: (performance.now() - this.began) / 1000,
    };
  }

  private resume({ history, warnings, seconds }: Reported): void {
    this.history = [...history];
    this.prepared.warnings.splice(0, Number.POSITIVE_INFINITY, ...warnings);
    this.began = performance.now() - 1000 * seconds;
  }

  /** At the start the solution is the initial data, even if they miss a condition that holds just afterwards. */
  private get u(): Float64Array {
    const { loop, prepared } = this;
    return loop && (loop.steps > 0 || prepared.model.time?.settlesStart) ? loop.now.u : prepared.u;
  }

  get steps(): number {
    return this.loop?.steps ?? 0;
  }

  /** The share of the run's time that is done. */
  get share(): number {
    const [{ schedule }, loop] = [this.prepared, this.loop];
    return schedule && loop && !loop.hasStopped ? Math.abs(loop.now.t - schedule.start) / schedule.span || 0 : 1;
  }

  /** How fast each unknown changed in the last step. */
  get speeds(): Float64Array | undefined {
    const { now } = this.loop ?? {};
    const before = now?.before;
    return (
      before &&
      this.prepared.stepping.iteration.sizes.of(now.u, before.u).map((change) => change / Math.abs(now.t - before.t))
    );
  }

  private report(u: Float64Array, t: number): void {
    const snapshot = this.prepared.observer.snapshot(u, t, this.history.length === 0);
    this.history.push(snapshot);
    this.untimed(() => this.options.onOutput?.(frameOf(this.prepared, u, t, snapshot)));
  }

  /** Takes one step, and reports the outputs on the way. False once the run has ended. */
  advance(): boolean {
    return this.diagnosing(this.step);
  }

  private diagnosing<Value>(work: (this: Run) => Value): Value {
    try {
      return work.call(this);
    } catch (failure) {
      throw diagnosed(failure, this.prepared, this.loop?.now);
    }
  }

  private step(): boolean {
    const { loop, history } = this;
    const { schedule, stepping } = this.prepared;
    while (loop && schedule && history.length <= schedule.outputs.length) {
      if (loop.hasStopped) {
        if (history[history.length - 1].t !== loop.now.t) this.report(loop.now.u, loop.now.t);
        break;
      }
      const t = schedule.outputs[history.length - 1];
      if (loop.stepTowards(t)) {
        stepping.afterStep(loop.now);
        this.options.onProgress?.(this.share);
        return true;
      }
      const level = loop.at(t);
      if (level !== loop.now) this.conserving?.atOutput(level);
      this.report(level.u, t);
    }
    return false;
  }

  /** The solution at the newest level. Unless it is measured, it has no errors, invariants or exact fields. */
  frame(isMeasured: boolean): Frame {
    const { prepared, u } = this;
    const t = this.loop?.now.t ?? 0;
    return this.untimed(() => frameOf(prepared, u, t, isMeasured ? prepared.observer.snapshot(u, t) : undefined));
  }

  /** Work that is done only for the caller's callbacks does not count in the time of the solve. */
  private untimed<Value>(work: () => Value): Value {
    const began = performance.now();
    const value = work();
    this.began += performance.now() - began;
    return value;
  }

  /** Valid until the next step. */
  save(): SavedState {
    return this.state.save();
  }

  result(): Result {
    const { u, history, steps } = this;
    const { observer } = this.prepared;
    const warnings = [...this.prepared.warnings, ...this.watch.conclude(u, history, this.loop?.now, steps)];
    warnings.push(...(this.conserving?.conclude() ?? []));
    const { t, ...final } = history[history.length - 1];
    const seconds = { generate: 0, solve: this.reported().seconds };
    const { stop } = this.prepared.stepping.model;
    const ending = stop && { stop: { condition: stop.text, met: this.loop?.hasStopped === true } };
    const result = {
      t,
      steps,
      ...ending,
      ...observer.layout(),
      fields: observer.fields(u),
      ...final,
      history,
      seconds,
      warnings,
    };
    return withBetween(result, solutionBetween(this.prepared, u));
  }
}
