import type { Spaces } from '../backends/banded/patches.js';
import type { Model, TableauData } from '../contract/model.js';
import type { Warning } from '../contract/result.js';
import { RunState } from '../contract/state.js';
import { solveDamped } from '../nonlinear/damping.js';
import { atPole, Failure, noConvergence, stalledByRoundOff } from '../nonlinear/failures.js';
import { FieldSizes } from '../nonlinear/field-sizes.js';
import { FrozenEquations, type Solution } from '../nonlinear/frozen-equations.js';
import { Iteration } from '../nonlinear/iteration.js';
import { type Pole, Poles } from '../nonlinear/poles.js';
import { type LinearCombination, largestMagnitude } from '../numbers/vectors.js';
import type { Assembling } from './assembling.js';
import type { Backend, CoupledSolver, MeshMotion, StageContext, StageSolver } from './backend.js';
import { Events } from './events.js';
import type { Level } from './levels.js';
import type { Schedule } from './schedule.js';

/** A fixed-point iteration may contract by as little as a hundredth. */
const MOST_PLAIN_ITERATIONS = 5000;

/** A rule that takes one step, from `next.before` (and the levels before that) to `next`. */
export interface Stepper {
  advance(next: Level, dt: number, passes: number | undefined): void;
}

/** What the rules stand on. On a rectangle, the model and the spaces are those along one line. */
interface Ground {
  readonly backend: Backend;
  readonly model: Model;
  readonly spaces: Spaces;
}

/** What all rules of a run share. */
export class Stepping {
  readonly model: Model;
  readonly assembler: Assembling;
  /** Absent if the problem is steady. */
  readonly schedule?: Schedule;
  readonly warnings: Warning[];
  readonly iteration: Iteration;
  readonly sum: LinearCombination;
  readonly motion?: MeshMotion;
  readonly frozen: FrozenEquations;
  readonly events?: Events;
  readonly poles?: Poles;
  /** The solution that the solve under way set out from. */
  origin?: Solution;
  /** False while the last two levels have a switch between them. */
  extrapolates = true;
  /** Whatever remembers something from step to step adds it here, so that checkpoints hold it. */
  readonly state = new RunState();

  private readonly backend: Backend;
  private readonly implicit?: StageSolver;
  private readonly direct?: StageSolver;
  private coupledRules = 0;

  constructor(model: Model, { backend, spaces, model: alongLine }: Ground, warnings: Warning[], schedule?: Schedule) {
    [this.model, this.backend, this.warnings, this.schedule] = [model, backend, warnings, schedule];
    [this.assembler, this.sum, this.motion] = [backend.assembler, backend.sum, backend.motion];
    if (this.motion) this.state.add('motion', this.motion);
    const { tolerance, stop } = model.iteration;
    this.frozen = new FrozenEquations(alongLine, spaces);
    this.events = schedule && Events.of(model, schedule);
    this.poles = Poles.of(model, spaces);
    this.iteration = new Iteration(
      new FieldSizes(model.fields),
      () => this.reach(),
      warnings,
      (stop ? undefined : tolerance) ?? backend.tolerance,
    );
    [this.implicit, this.direct] = (['implicit', 'direct'] as const).map((name) => {
      const form = this.assembler.forms[name];
      return form && backend.stage(form, this.contextOf(name));
    });
  }

  private reach(): number[] {
    const { origin, iteration, schedule } = this;
    const { latest } = iteration.sizes;
    if (!origin) return Array.from(latest);
    const step = (iteration.time ?? 0) - origin.t;
    return this.frozen.reach(origin, latest, step > 0 ? step : (schedule?.dt ?? 1));
  }

  private contextOf(name: string): StageContext {
    return { name, iteration: this.iteration, state: this.state };
  }

  coupled(rule: TableauData): CoupledSolver {
    return this.backend.coupled(rule, this.contextOf(`coupled ${++this.coupledRules}`));
  }

  /** The first iterate at time t. */
  guess(now: Level, t: number, target: Float64Array): void {
    const { before } = now;
    this.origin = now;
    if (!before || !this.extrapolates || this.model.iteration.guess === 'previous') {
      target.set(now.u);
      return;
    }
    const reach = (t - now.t) / (now.t - before.t);
    this.sum
      .add(1 + reach, now.u)
      .add(-reach, before.u)
      .into(target);
  }

  stage(base: Float64Array, known: Float64Array | undefined, t: number, gamma: number, gamma2: number): StageSolver {
    const stage = ((gamma === 0 && gamma2 === 0 && this.direct) || this.implicit) as StageSolver;
    stage.base = base;
    stage.known = known;
    stage.t = t;
    stage.gamma = gamma;
    stage.gamma2 = gamma2;
    return stage;
  }

  /**
   * A stage with no implicit term only restores the constraints, and is always solved to convergence. If the plain
   * iteration fails or crosses a pole, a damped one starts again from the old level; step control shortens the step instead.
   */
  solve(stage: StageSolver | CoupledSolver, u: Float64Array, passes: number | undefined): void {
    const count = stage === this.direct ? undefined : passes;
    const isPlain = stage === this.implicit && this.model.iteration.stop && !stage.isLinear;
    try {
      if (isPlain) this.settleCoefficients(stage as StageSolver, u);
      else this.iteration.solve(stage, u, count);
      const pole = this.poles && this.origin && this.poleBetween(this.origin, u, stage);
      if (pole) throw atPole(this.iteration.time, pole);
    } catch (failure) {
      if (!(failure instanceof Failure)) throw failure;
      const noise = this.warnings.find(({ code }) => code === 'round-off');
      if (noise && failure.symptom === 'no-convergence') throw stalledByRoundOff(this.iteration.time, noise.message);
      const { main } = this.model.time ?? {};
      const isControlled = main?.kind === 'runge-kutta' && main.control && this.iteration.time !== this.origin?.t;
      if (isPlain || isControlled || stage.isLinear || count !== undefined) throw failure;
      this.solveAgain(stage, u, failure);
    }
  }

  private solveAgain(stage: StageSolver | CoupledSolver, u: Float64Array, first: Failure): void {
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

  private poleBetween(
    origin: Solution,
    u: Float64Array,
    { stages = 1, t }: StageSolver | CoupledSolver,
  ): Pole | undefined {
    for (let k = 0; k < stages; k++) {
      const values = stages > 1 ? origin.u.map((_, i) => u[i * stages + k]) : u;
      const pole = this.poles?.between(origin, { u: values, t });
      if (pole) return pole;
    }
    return undefined;
  }

  private settleCoefficients(stage: StageSolver, u: Float64Array): void {
    const { iteration } = this;
    for (let count = 0; count < MOST_PLAIN_ITERATIONS; count++) {
      stage.correct(u);
      iteration.update(u, stage.correction, 1);
      if (
        (stage.coefficientChange?.() ?? largestMagnitude(stage.correction)) < (this.model.iteration.tolerance as number)
      )
        return;
    }
    throw noConvergence(iteration.time);
  }
}
