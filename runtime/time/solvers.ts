/** The solvers that a basis gives the time rules. Each kind of space has its own, in `backends/`. */

import type { Form } from '../contract/model.js';
import type { RunState } from '../contract/state.js';
import type { TableauData } from '../contract/time.js';
import type { Correctable, Iteration } from '../nonlinear/iteration.js';
import type { LinearCombination } from '../numbers/vectors.js';
import type { Assembling } from './assembling.js';

/** mass(U - base) + storage(U) + constraint(U) + fluxWeight flux(U) + secondWeight second(U) + known = 0 at time t. */
export interface StageSolver extends Correctable {
  base: Float64Array;
  known: Float64Array | undefined;
  t: number;
  fluxWeight: number;
  secondWeight: number;
}

/** All stages of a fully implicit rule. Entry i of stage j is entry i*stages + j of the unknown. */
export interface CoupledSolver extends Correctable {
  readonly known: Float64Array[];
  base: Float64Array;
  t: number;
  /** The step, which weighs the fluxes of all stages. */
  fluxWeight: number;
}

export interface StageContext {
  /** Tells the solvers of a run apart in its saved state. */
  readonly name: string;
  readonly iteration: Iteration;
  readonly state: RunState;
}

export interface Solvers {
  readonly assembler: Assembling;
  readonly sum: LinearCombination;
  /** The tolerance of an iteration to convergence, if the numbers are not doubles. */
  readonly tolerance?: number;
  stage(form: Form, context: StageContext): StageSolver;
  coupled(rule: TableauData, context: StageContext): CoupledSolver;
}
