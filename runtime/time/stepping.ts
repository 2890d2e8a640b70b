import type { Assembler } from '../assembly/assembler.js';
import type { Model } from '../contract.js';
import type { Warning } from '../result.js';
import { RunState } from '../state.js';
import { Iteration } from './iteration.js';
import type { Level } from './levels.js';
import { Stage } from './stage.js';
import { combine, LinearCombination } from './vectors.js';

/** A rule that takes one step, from `next.before` (and the levels before that) to `next`. */
export interface Stepper {
  advance(next: Level, dt: number, passes: number | undefined): void;
}

/** What all rules of a run share. */
export class Stepping {
  readonly model: Model;
  readonly assembler: Assembler;
  readonly warnings: Warning[];
  readonly iteration: Iteration;
  readonly sum = new LinearCombination();
  /** Whatever remembers something from step to step adds it here, so that checkpoints hold it. */
  readonly state = new RunState();

  private readonly implicit?: Stage;
  private readonly direct?: Stage;

  constructor(model: Model, assembler: Assembler, warnings: Warning[]) {
    [this.model, this.assembler, this.warnings] = [model, assembler, warnings];
    this.iteration = new Iteration(model.fields.length, warnings, model.iteration.tolerance);
    const { implicit, direct } = assembler.forms;
    [this.implicit, this.direct] = [implicit, direct].map(
      (form) => form && new Stage(assembler, form, this.iteration, warnings),
    );
    if (this.implicit) this.state.add('implicit stage', this.implicit);
    if (this.direct) this.state.add('direct stage', this.direct);
  }

  /** The first iterate at time t. */
  guess(now: Level, t: number, target: Float64Array): void {
    const { before } = now;
    if (!before || this.model.iteration.guess === 'previous') {
      target.set(now.u);
      return;
    }
    const reach = (t - now.t) / (now.t - before.t);
    combine(1 + reach, now.u, -reach, before.u, target);
  }

  stage(base: Float64Array, known: Float64Array | undefined, t: number, gamma: number, gamma2: number): Stage {
    const stage = ((gamma === 0 && gamma2 === 0 && this.direct) || this.implicit) as Stage;
    stage.base = base;
    stage.known = known;
    stage.t = t;
    stage.gamma = gamma;
    stage.gamma2 = gamma2;
    return stage;
  }

  /** A stage with no implicit term only restores the constraints, and is always solved to convergence. */
  solve(stage: Stage, u: Float64Array, passes: number | undefined): void {
    this.iteration.solve(stage, u, stage === this.direct ? undefined : passes);
  }
}
