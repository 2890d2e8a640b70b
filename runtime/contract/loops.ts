/** The unrolled loops of a banded solver, and the memory that they work on. */
import type { StageScalars } from './functions.js';

/** The vectors of one linear solve, with the scalars of its stage. */
export interface RowWork extends StageScalars {
  u: Float64Array;
  /** u - base */
  change: Float64Array;
  known: Float64Array;
  residual: Float64Array;
  /** The stored rows, `width` entries to each. */
  readonly matrix: Float64Array;
  readonly width: number;
  /** The eliminated rows: the right side, then the entries to the right of the unit diagonal. */
  upper: Float64Array;
  /** For factors that are used again: each row's inverse pivot, then its multipliers over the pivot, nearest first. */
  lower: Float64Array;
  readonly correction: Float64Array;
  /** Smaller magnitudes are set to zero, which keeps denormal numbers out of the loops. */
  floor: number;
}

/** What a loop does with each row: store its residual, store its matrix entries too, or eliminate it at once. */
export type RowMode = 'residual' | 'store' | 'eliminate';

/** Forms the interior rows of the cells from `from` up to `to`. False if an elimination would be unstable. */
export type RowLoop = (work: RowWork, from: number, to: number, mode: RowMode) => boolean;

/** A row loop as it is emitted. It reads its constants from `entries`, which `mergeTerms` writes for the scalars of a stage. */
export interface Stencil {
  readonly name: string;
  readonly entries: Float64Array;
  /** Whether the entries depend on t. */
  readonly readsTime?: boolean;
  mergeTerms(stage: StageScalars): void;
  readonly rowLoop: RowLoop;
}

/** A substitution through the eliminated rows from `from` up to `to`. */
export type Substitution = (work: RowWork, from: number, to: number) => void;

export interface Substitutions {
  /** Takes `residual` through `lower`, to the right sides in `upper`. */
  readonly forward?: Substitution;
  /** Back substitution through `upper`, to `correction`. */
  readonly substitute?: Substitution;
}

/** Consecutive cells that are alike. Each is one stride further on, in its columns and in its rows. */
export interface Cells {
  readonly h: number;
  /** The points of the first cell. */
  readonly x: readonly number[];
  readonly firstColumn: number;
  readonly firstRow: number;
  /** By derivative: [point*columns + j]. */
  readonly trial: readonly Float64Array[];
  /** By derivative: the weights of the one value that stands for the cell. */
  readonly lumped: readonly (readonly number[])[];
  /** By derivative: [point*rows + i], times the weights of the quadrature. */
  readonly test: readonly Float64Array[];
}

/** Adds up Gauss's rule, or the collocation points, of cells with this many test and trial functions. */
export interface CellLoop {
  readonly rows: number;
  readonly columns: number;
  /** The cells from `from` up to `to`, none of which wraps round. `first` is the first column of each stored row. */
  integrate(cells: Cells, from: number, to: number, work: RowWork, first: Int32Array, withMatrix: boolean): void;
}

export type Nested = number | Nested[];

/** The numbers that row loops need, for the mesh of this run. */
export interface RowTables {
  /** The first node. */
  readonly left: number;
  readonly h: number;
  /** An element array assembled into interior rows: [row of the cell][place in the window]... */
  rows(array: string): Nested[];
  /** The basis over the window at each collocation point of a cell: [point][order][place]. */
  points(): number[][][];
  /** On a moving mesh: the velocity of the point that is now at x. */
  velocity?(x: number): number;
  /** The loop to call: the emitted one, or its twin in WebAssembly. */
  rowLoop(stencil: Stencil): RowLoop;
}

/**
 * The row loops, the substitutions and two vector passes as WebAssembly. They round as their TypeScript twins do.
 * `engines/wasm.ts` gives the arguments of each export, which belong to the contract.
 */
export interface WasmData {
  /** The module, in base 64. */
  readonly binary: readonly string[];
  /** The bytes at the start of the memory that the module keeps to itself. */
  readonly reserved: number;
  /** The address of each stencil's entries. Each entry stands there twice, once for each lane of a vector. */
  readonly stencils: Readonly<Partial<Record<string, number>>>;
}
