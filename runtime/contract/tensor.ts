/**
 * A tensor space: the product of one spline or difference basis along each axis of a rectangle or a box. Coefficients are
 * numbered with the first axis running fastest, and so are the rows. Along each axis, the outer rows of a field belong to
 * its boundary conditions, and the others to its equation.
 */
import type { BasisData, EndData, WeightData } from './banded.js';
import type { FaceRow } from './dense.js';
import type { BySide, Side } from './domain.js';
import type { DataFunction, Input, Output, StageScalars } from './functions.js';
import type { Form, Forms, Model, Switches } from './model.js';

/**
 * Where a term is taken along one axis: at the points of the weight in the `cells`, at the further `points` that close the
 * system near the ends, at `all` of these, or at one end. A boundary condition is interpolated along its face, as a `trace`.
 */
export type Station = 'all' | 'cells' | 'points' | Side | 'trace';

/** Points that differ in their first coordinate only. The runtime rewrites one such line for each call. */
export interface GridLine extends StageScalars {
  readonly count: number;
  /** The coordinates that the points share. The first entry is not used. */
  readonly position: Float64Array;
  /** Each of these has an entry for each point: the first coordinate, the function's tables, and its inputs. */
  readonly x: Float64Array;
  readonly tables: readonly Float64Array[];
  readonly inputs: readonly Float64Array[];
}

/** A function of the fields along a line. `evaluate` writes a vector for each output. */
export interface LineFunction {
  readonly inputs: readonly Input[];
  readonly outputs: readonly Output[];
  /** The parts that depend on no coordinate but the first, and so are computed once for all lines. */
  readonly tables?: DataFunction;
  readonly readsTime?: boolean;
  /** Present if every output is a multiple of the weight of the mass, or of the other two weights. */
  readonly weighedBy?: 'mass' | 'flux';
  evaluate(line: GridLine, out: readonly Float64Array[]): void;
}

/** The terms that are taken on one product of stations. */
export interface TensorPiece {
  readonly stations: readonly Station[];
  /** Present if the piece is the boundary condition with this place in the model's `faceRows`. */
  readonly condition?: number;
  /** The terms that hold no field, those that do, and the coefficients of their linearisation. */
  readonly data?: LineFunction;
  readonly residual?: LineFunction;
  readonly slopes?: LineFunction;
}

/** A derivative of a field, tested in one equation. With the role `increment` it belongs to the matrix. */
export interface KroneckerTerm extends Omit<Output, 'unknown'> {
  readonly input: Input;
}

export interface TensorForm extends Form {
  /** The linear terms whose coefficients are the same everywhere. Each is a Kronecker product of one matrix for each axis. */
  readonly constant?: {
    readonly stations: readonly Station[];
    readonly terms: readonly KroneckerTerm[];
    coefficients(stage: StageScalars, out: Float64Array): void;
  };
  readonly pieces: readonly TensorPiece[];
}

/** How the rows along one axis are made square. */
export interface TensorAxisData {
  /** On a periodic axis, test function r gives row r + shift. */
  readonly shift: number;
  /** Absent if the axis is periodic. Its `rows` are the further points alone, without the conditions. */
  readonly ends?: BySide<EndData>;
  /** The switches of the equations, and of the initial data, that depend on this coordinate alone. It is their first. */
  readonly switches?: Switches;
  readonly initialSwitches?: Switches;
  /** If the knots are repeated at the roots of the first: the highest derivative that stays continuous there. */
  readonly continuity?: number;
  /** Whether a coefficient of the equations depends on this coordinate. */
  readonly varies?: boolean;
}

export interface TensorModel extends Model {
  readonly space: 'tensor';
  readonly basis: BasisData;
  readonly weight: WeightData;
  /** The most basis functions in one product that is integrated by Gauss's rule. */
  readonly productDegree: number;
  readonly closures: readonly TensorAxisData[];
  /** The conditions that have rows of their own. Where faces meet, the one that stands first in this list holds. */
  readonly faceRows: readonly FaceRow[];
  readonly fit: 'interpolate' | 'project';
  readonly forms: Forms<TensorForm>;
}
