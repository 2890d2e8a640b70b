import { SolverError } from '../contract/errors.js';
import type { Model } from '../contract/model.js';
import type { Warning } from '../contract/result.js';
import { RunState } from '../contract/state.js';
import type { TableauData } from '../contract/time.js';
import { solveDamped } from '../nonlinear/damping.js';
import { atPole, Failure, inStepTo } from '../nonlinear/failures.js';
import { FieldSizes } from '../nonlinear/field-sizes.js';
import { FrozenEquations, type Solution } from '../nonlinear/frozen-equations.js';
import { Iteration } from '../nonlinear/iteration.js';
import { type Pole, Poles } from '../nonlinear/poles.js';
import type { LinearCombination } from '../numbers/vectors.js';
import type { Observer } from '../observe/observer.js';
import type { Spaces } from '../space/space.js';
import { Events } from './events.js';
import type { Level } from './levels.js';
import { type RuleOfKind, traitsOf } from './rule-traits.js';
import type { Schedule } from './schedule.js';
import type { Assembling, CoupledSolver, Solvers, StageContext, StageSolver } from './solvers.js';
import type { PastHook, StepHook, Stepper, Steppers, SteppersByKind } from './steppers.js';
import { type StopTest, stopTest } from './stop.js';

/** What a basis gives the time rules. On a rectangle, the model and the spaces are those along one line. */
interface Discretised {
  readonly solvers: Solvers;
  readonly model: Model;
  readonly spaces: Spaces;
  readonly observer: Observer;
  readonly hooks?: readonly StepHook[];
}

type AnyStage = StageSolver | CoupledSolver;

/** What all the steppers of a run share: the solvers of a stage, the nonlinear iteration and the hooks. */
export class Stepping {
  readonly model: Model;
  readonly assembler: Assembling;
  /** Absent if the problem is steady. */
  readonly schedule?: Schedule;
  readonly warnings: Warning[];
  readonly iteration: Iteration;
  readonly sum: LinearCombination;
  readonly steppers: Steppers;
  readonly hooks: StepHook[] = [];
  readonly frozen: FrozenEquations;
  readonly events?: Events;
  readonly poles?: Poles;
  readonly stop?: StopTest;
  /** Present if the equation reads the past. */
  past?: PastHook;
  /** The solution that the present solve started from. */
  origin?: Solution;
  /** False while the last two levels have a switch between them. */
  extrapolates = true;
  /** Whatever remembers something from step to step adds it here, so that checkpoints hold it. */
  readonly state = new RunState();

  private readonly solvers: Solvers;
  private readonly implicit?: StageSolver;
  private readonly direct?: StageSolver;
  private coupledRules = 0;

  constructor(model: Model, steppers: Steppers, discretised: Discretised, warnings: Warning[], schedule?: Schedule) {
    const { solvers, spaces, model: alongLine, hooks = [] } = discretised;
    [this.model, this.solvers, this.warnings, this.schedule] = [model, solvers, warnings, schedule];
    [this.assembler, this.sum, this.steppers] = [solvers.assembler, solvers.sum, steppers];
    for (const hook of hooks) this.addHook(hook);
    const { tolerance, stop } = model.iteration;
    this.frozen = new FrozenEquations(alongLine, spaces);
    this.events = schedule && (model.hazards?.marks || model.past) && new Events(model, schedule);
    this.poles = model.hazards?.divisors && model.axes.length === 1 ? new Poles(model, spaces) : undefined;
    this.stop = model.stop && stopTest(model.stop, discretised.observer);
    this.iteration = new Iteration(
      new FieldSizes(model.fields),
      () => this.inducedSizes(),
      warnings,
      (stop ? undefined : tolerance) ?? solvers.tolerance,
    );
    [this.implicit, this.direct] = (['implicit', 'direct'] as const).map((name) => {
      const form = this.assembler.forms[name];
      return form && solvers.stage(form, this.contextOf(name));
    });
  }

  get modes(): Solvers['modes'] {
    return this.solvers.modes;
  }

  /** Hooks are called in the order in which they were added. */
  addHook(hook: StepHook): void {
    this.hooks.push(hook);
    hook.addTo?.(this.state);
  }

  stepperFor<Kind extends keyof RuleOfKind>(rule: RuleOfKind[Kind] & { kind: Kind }): Stepper {
    const OfKind = (this.steppers as SteppersByKind)[rule.kind as Kind];
    if (!OfKind) throw new Error(`This solver has no stepper for a ${rule.kind} rule.`);
    return new OfKind(this, rule);
  }

  /** Attempts one step. */
  advance(stepper: Stepper, next: Level, dt: number, passes: number | undefined): void {
    this.iteration.time = next.t;
    for (const hook of this.hooks) hook.beforeStep?.(next, stepper.rule);
    stepper.advance(next, dt, passes);
  }

  afterStep(level: Level): void {
    for (const hook of this.hooks) hook.afterStep?.(level);
  }

  private inducedSizes(): number[] {
    const { origin, iteration, schedule } = this;
    const { latest } = iteration.sizes;
    if (!origin) return Array.from(latest);
    const step = ((iteration.time ?? 0) - origin.t) * (schedule?.direction ?? 1);
    return this.frozen.reach(origin, latest, step > 0 ? step : (schedule?.dt ?? 1));
  }

  /** The size that each field has, or that the others can give it within a step or within the whole run. */
  reachInRun(solution: Solution): number[] {
    const { schedule, frozen } = this;
    const { sizes } = this.iteration;
    const times = schedule ? [schedule.dt, schedule.span || schedule.dt] : [1];
    const reaches = times.map((time) => frozen.reach(solution, schedule ? sizes.peak : sizes.of(solution.u), time));
    return reaches[0].map((_, field) => Math.max(...reaches.map((reach) => reach[field])));
  }

  private contextOf(name: string): StageContext {
    return { name, iteration: this.iteration, state: this.state };
  }

  coupled(rule: TableauData): CoupledSolver {
    return this.solvers.coupled(rule, this.contextOf(`coupled ${++this.coupledRules}`));
  }

  /** The first iterate at time t. */
  guess(now: Level, t: number, target: Float64Array): void {
    const { before } = now;
    this.origin = now;
    if (!before || !this.extrapolates || this.model.iteration.guess === 'previous') {
      target.set(now.u);
      return;
    }
    const ratio = (t - now.t) / (now.t - before.t);
    this.sum
      .add(1 + ratio, now.u)
      .add(-ratio, before.u)
      .into(target);
  }

  stage(t: number, base: Float64Array, known?: Float64Array, fluxWeight = 0, secondWeight = 0): StageSolver {
    const stage = ((fluxWeight === 0 && secondWeight === 0 && this.direct) || this.implicit) as StageSolver;
    stage.base = base;
    stage.known = known;
    stage.t = t;
    stage.fluxWeight = fluxWeight;
    stage.secondWeight = secondWeight;
    return stage;
  }

  /**
   * A stage with no implicit term only restores the constraints, and is always solved to convergence. If the plain
   * iteration fails or crosses a pole, a damped one starts again from the old level; step control shortens the step instead.
   */
  solve(stage: AnyStage, u: Float64Array, passes?: number): void {
    const count = stage === this.direct ? undefined : passes;
    const { stop, tolerance } = this.model.iteration;
    const stopsOnCoefficients = stop && stage === this.implicit && !stage.isLinear;
    try {
      if (stopsOnCoefficients) this.iteration.solveToCoefficients(stage, u, tolerance as number);
      else this.iteration.solve(stage, u, count);
      const pole = this.poles && this.origin && this.poleBetween(this.origin, u, stage);
      if (pole) throw atPole(this.iteration.time, pole);
    } catch (failure) {
      if (!(failure instanceof Failure)) throw failure;
      const noise = this.warnings.find(({ code }) => code === 'round-off');
      if (noise && failure.symptom === 'no-convergence') {
        const reason = `The nonlinear iteration did not converge ${inStepTo(this.iteration.time)}, likely because the digits do not suffice.`;
        throw new SolverError('round-off', reason, noise.message);
      }
      const isControlled = traitsOf(this.model.time?.main).control && this.iteration.time !== this.origin?.t;
      if (stopsOnCoefficients || isControlled || stage.isLinear || count !== undefined) throw failure;
      this.solveWithDamping(stage, u, failure);
    }
  }

  private solveWithDamping(stage: AnyStage, u: Float64Array, first: Failure): void {
    const { origin = { u: stage.base, t: stage.t }, poles } = this;
    const { stages = 1 } = stage;
    for (let i = 0; i < u.length; i++) u[i] = origin.u[Math.floor(i / stages)];
    try {
      const barrier =
        poles && this.origin && ((_: Float64Array, to: Float64Array) => this.poleBetween(origin, to, stage));
      solveDamped(this.iteration, stage, u, barrier);
    } catch (failure) {
      throw failure instanceof Failure && failure.symptom !== 'pole' ? first : failure;
    }
  }

  private poleBetween(origin: Solution, u: Float64Array, stage: AnyStage): Pole | undefined {
    const { stages = 1, t } = stage;
    for (let k = 0; k < stages; k++) {
      const values = stages > 1 ? origin.u.map((_, i) => u[i * stages + k]) : u;
      const pole = this.poles?.between(origin, { u: values, t });
      if (pole) return pole;
    }
    return undefined;
  }
}
