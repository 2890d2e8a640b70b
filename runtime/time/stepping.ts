import type { Model, TableauData } from '../contract.js';
import { SolverError } from '../errors.js';
import type { Warning } from '../result.js';
import { RunState } from '../state.js';
import type { Assembling } from './assembling.js';
import type { Backend, CoupledSolver, MeshMotion, StageContext, StageSolver } from './backend.js';
import { noConvergence, stalledByRoundOff } from './failures.js';
import { Iteration } from './iteration.js';
import type { Level } from './levels.js';
import type { Schedule } from './schedule.js';
import { type LinearCombination, largestMagnitude } from './vectors.js';

/** A fixed-point iteration may contract by as little as a hundredth. */
const MOST_PLAIN_ITERATIONS = 5000;

/** A rule that takes one step, from `next.before` (and the levels before that) to `next`. */
export interface Stepper {
  advance(next: Level, dt: number, passes: number | undefined): void;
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
  /** Whatever remembers something from step to step adds it here, so that checkpoints hold it. */
  readonly state = new RunState();

  private readonly backend: Backend;
  private readonly implicit?: StageSolver;
  private readonly direct?: StageSolver;
  private coupledRules = 0;

  constructor(model: Model, backend: Backend, warnings: Warning[], schedule?: Schedule) {
    [this.model, this.backend, this.warnings, this.schedule] = [model, backend, warnings, schedule];
    [this.assembler, this.sum, this.motion] = [backend.assembler, backend.sum, backend.motion];
    if (this.motion) this.state.add('motion', this.motion);
    const { tolerance, stop } = model.iteration;
    this.iteration = new Iteration(model.fields.length, warnings, (stop ? undefined : tolerance) ?? backend.tolerance);
    [this.implicit, this.direct] = (['implicit', 'direct'] as const).map((name) => {
      const form = this.assembler.forms[name];
      return form && backend.stage(form, this.contextOf(name));
    });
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
    if (!before || this.model.iteration.guess === 'previous') {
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

  /** A stage with no implicit term only restores the constraints, and is always solved to convergence. */
  solve(stage: StageSolver | CoupledSolver, u: Float64Array, passes: number | undefined): void {
    try {
      if (stage === this.implicit && this.model.iteration.stop && !stage.isLinear) this.settleCoefficients(stage, u);
      else this.iteration.solve(stage, u, stage === this.direct ? undefined : passes);
    } catch (failure) {
      const noise = this.warnings.find(({ code }) => code === 'round-off');
      const stalled = failure instanceof SolverError && failure.code === 'no-convergence';
      throw noise && stalled ? stalledByRoundOff(this.iteration.time, noise.message) : failure;
    }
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
