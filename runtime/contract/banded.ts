/**
 * A banded space: splines, finite differences or local radial functions on an interval. It has one axis, so each of its
 * two faces is named by its side.
 */
import type { ClosedForms } from './closed-forms.js';
import type { BySide } from './domain.js';
import type { DataFunction, Pointwise, Role, StageScalars } from './functions.js';
import type { CellLoop, RowLoop, RowTables, Substitutions, WasmData } from './loops.js';
import type { Form, Forms, Model } from './model.js';
import type { RadialKernel } from './radial.js';

/** The weights of a derivative at a knot. The first is that of the coefficient `offset` places from the knot's own. */
export interface StencilRow {
  readonly offset: number;
  readonly entries: ClosedForms;
}

/** The row at an interior knot, and those at the knots from each end inwards. */
export type KnotRows = { readonly interior: StencilRow } & Partial<BySide<readonly StencilRow[]>>;

export interface BasisData {
  readonly degree: number;
  /** The number of functions that each cell adds. */
  readonly stride: number;
  /** The highest derivative that anything asks for. */
  readonly highestOrder: number;
  /** Present if a recurrence gives the functions on any mesh. */
  readonly family?: 'polynomial' | 'trigonometric' | 'hyperbolic' | 'nodal';
  /** For the hyperbolic family: the p of sinh(p x) in its recurrence. */
  readonly tension?: ClosedForms;
  /** The order of the knot derivatives, where the degree does not give it. */
  readonly accuracy?: number;
  /** Present for local radial functions, on stencils of `degree` + 1 nodes. */
  readonly kernel?: RadialKernel;
  /** On a uniform mesh: for each derivative, the functions on a cell, in xi and h. */
  readonly pieces?: readonly ClosedForms[];
  /** On a uniform mesh: the rows of each derivative. */
  readonly knots?: readonly KnotRows[];
  /** Divisors of the size 1, which vanish at an h where the basis is singular. */
  readonly singular?: readonly { readonly text: string; readonly value: ClosedForms }[];
  /** |a| h, for the fastest terms exp(a xi). */
  readonly phases?: ClosedForms;
}

export type WeightData =
  /** Without `test`, the test functions are the basis. */
  | { readonly kind: 'integral'; readonly test?: BasisData }
  | { readonly kind: 'least-squares' | 'knots' }
  /** Collocation at these fractions of each cell. */
  | { readonly kind: 'points'; readonly positions: readonly number[] };

/** The integrals over a cell of a test function times trial functions. The last index runs fastest. */
export interface ElementArray {
  readonly shape: readonly number[];
  readonly entries: ClosedForms;
}

/** The element array of this name, contracted with the coefficients of each factor. */
export interface ExactTerm {
  readonly equation: number;
  readonly array: string;
  readonly factors: readonly { readonly role: Role; readonly field: number }[];
}

/** How the system is closed at one end. */
export interface EndData {
  /** The rows that are added to the equation of a field, each taken `inset` cells from the end. */
  readonly rows: readonly { readonly field: number; readonly inset: number }[];
  /** For each field: how many rows of its equation go. */
  readonly removed: readonly number[];
  /** For each field: the conditions c0 w + c1 w' + ... = 0 that its test functions w satisfy, each as [c0, c1, ...]. */
  readonly testConditions: readonly (readonly (readonly number[])[])[];
  /** If present: a test function with the condition w = 0 equals these multiples of those of the other equations instead. */
  readonly coupling?: readonly (readonly number[])[];
}

/** An end row of the initial fit. It sets this derivative to `value`, or else to that of the initial data. */
export interface FitRowData {
  readonly order: number;
  readonly value?: DataFunction;
}

export type FitData =
  | { readonly kind: 'project' }
  | {
      readonly kind: 'interpolate';
      readonly at: 'knots' | 'midpoints';
      /** For each field. */
      readonly ends: readonly BySide<readonly FitRowData[]>[];
      /** Whether the knot values are fitted again after each step. */
      readonly refit: boolean;
    };

export interface BandedForm extends Form {
  /** The terms that are integrated exactly. `coefficients` writes the factor of each. */
  readonly exact?: { readonly terms: readonly ExactTerm[]; coefficients(stage: StageScalars, out: Float64Array): void };
  /** The terms that are taken at points: those of collocation, or of Gauss's rule. */
  readonly sampled?: Pointwise;
  /** The same terms, unrolled for a whole cell. */
  readonly cellLoop?: CellLoop;
  /** For each point source, the terms that it multiplies. */
  readonly sources?: readonly (Pointwise | undefined)[];
  /** The terms that integration by parts leaves at the ends. */
  readonly boundary?: BySide<Pointwise | undefined>;
  /** The terms of each row in the model's `ends`. */
  readonly endRows?: BySide<readonly (Pointwise | undefined)[]>;
  /** The interior rows of a uniform mesh, unrolled. */
  readonly rowLoop?: RowLoop;
  /** Whether that loop has the mode `eliminate`. */
  readonly eliminates?: boolean;
  /** For so many stages in one system, interleaved. The loop eliminates stored rows, with `known` as their residual. */
  readonly coupled?: Substitutions & { readonly stages: number; readonly eliminate: RowLoop };
}

export interface BandedModel extends Model, Substitutions {
  readonly space: 'banded';
  readonly basis: BasisData;
  readonly weight: WeightData;
  readonly integrals: Readonly<Record<string, ElementArray>>;
  /** The most basis functions in one product that is integrated by Gauss's rule. */
  readonly productDegree: number;
  /** Test function r gives row r + shift. The rows of cell m touch `width` coefficients from m*stride + offset. */
  readonly band: { readonly shift: number; readonly offset: number; readonly width: number };
  /** Absent if the axis is periodic. */
  readonly ends?: BySide<EndData>;
  readonly fit: FitData;
  /** The range that tabulated initial data cover. */
  readonly tabulated?: BySide<number>;
  forms(tables: RowTables): Forms<BandedForm>;
  readonly wasm?: WasmData;
}
