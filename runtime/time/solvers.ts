/** The solvers that a basis gives the time rules. Each kind of space has its own, in `backends/`. */

import type { StageScalars } from '../contract/functions.js';
import type { Form, Forms } from '../contract/model.js';
import type { RunState } from '../contract/state.js';
import type { TableauData } from '../contract/time.js';
import type { Correctable, Iteration } from '../nonlinear/iteration.js';
import type { LinearCombination } from '../numbers/vectors.js';

/** What the time rules need of a basis, banded or dense. */
export interface Assembling {
  readonly forms: Forms;
  /** `size` is the length of a vector of unknowns. */
  readonly system: { readonly size: number };
  readonly work: { readonly correction: Float64Array };
  /** For vectors that last the whole run. */
  newVector(): Float64Array;
  newRows(): Float64Array;
  /** The rows of a form at u, before the closure. `change` is the step that led to u. */
  apply(form: Form, u: Float64Array, change: Float64Array, t: number, out: Float64Array): void;
  /** Adds only the rows of the closure; all others of `out` stay as they are. */
  addEndRows(form: Form, u: Float64Array, t: number, factor: number, out: Float64Array): void;
}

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

/** The Fourier modes of a periodic grid, in which linear terms with constant coefficients act on each small block alone. */
export interface Modes {
  /** The length of a vector of modes, and of a block: the cosine and sine parts of all fields at one wave number. */
  readonly size: number;
  readonly blockSize: number;
  toModes(u: Float64Array, modes: Float64Array): void;
  toNodes(modes: Float64Array, u: Float64Array): void;
  /** The rows of a form, with modes in and out. */
  apply(form: Form, modes: Float64Array, t: number, out: Float64Array): void;
  /** The matrix of a stage: its blocks along the diagonal, each row by row. Nothing unless its coefficients are constant. */
  blocks(form: Form, scalars: StageScalars): Float64Array | undefined;
}

export interface Solvers {
  readonly modes?: Modes;
  readonly assembler: Assembling;
  readonly sum: LinearCombination;
  /** The tolerance of an iteration to convergence, if the numbers are not doubles. */
  readonly tolerance?: number;
  stage(form: Form, context: StageContext): StageSolver;
  coupled(rule: TableauData, context: StageContext): CoupledSolver;
}
