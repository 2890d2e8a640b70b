/** What each kind of space gives a run. A solver hands its backend over, so nothing outside that backend's folder names it. */
import type { Form, Model } from '../contract/model.js';
import type { RunOptions, Warning } from '../contract/result.js';
import type { Mesh } from '../mesh/mesh.js';
import type { Observer } from '../observe/observer.js';
import type { Spaces } from '../space/space.js';
import type { Solvers } from '../time/solvers.js';
import type { StepHook } from '../time/steppers.js';

/** The problem along one axis, with the other coordinates held. The checks of a run look along such lines. */
export interface Line {
  readonly model: Model;
  readonly spaces: Spaces;
}

/** Its model and its spaces are those of the line along the first axis. */
export interface SetUp extends Line {
  readonly solvers: Solvers;
  readonly observer: Observer;
  /** The fitted initial data, or the first guess of a steady problem. */
  readonly u: Float64Array;
  readonly hooks?: readonly StepHook[];
}

export interface Settings {
  /** The declared numbers of the run, with those of the caller in their place. */
  readonly run: RunOptions;
  readonly start: number;
  readonly end: number;
  readonly warnings: Warning[];
}

/** What the cost of a linear solve depends on, beside the model. */
export interface CostFactors {
  /** The form that each solve evaluates. */
  readonly form?: Form;
  readonly isFactoredOnce: boolean;
  /** The stages that one solve couples. */
  readonly coupled: number;
  readonly isUniform: boolean;
  readonly setUpDigits: number;
}

/** What the checks and the error estimate know of a space. */
export interface SpaceTraits {
  readonly degree: number;
  /** The order in h that the scheme has at its nodes on smooth problems. */
  readonly order: number;
  /** Whether each node is coupled to all others. */
  readonly isDense: boolean;
  readonly isLeastSquares: boolean;
  /** The nanoseconds of a nominal machine, on so many cells along the first axis. The figures are fitted to timings. */
  cost(load: CostFactors, cells: number): { readonly setUp: number; readonly solve: number };
}

export interface SpaceBackend<Kind extends Model = Model> {
  traits(model: Kind): SpaceTraits;
  /** Refuses meshes that would take too much memory, without setting anything up. */
  requireRoom?(model: Kind, meshes: readonly Mesh[], run: RunOptions): void;
  setUp(model: Kind, meshes: readonly Mesh[], settings: Settings): SetUp;
}
