/** The interior rows of one cell as straight-line code, before it is decided whether they are stored or eliminated. */
import type { Declaration, Statement, Value } from '../tree/nodes.js';

export interface Row {
  /** What the entries and the residual need. */
  readonly statements: readonly Statement[];
  /** The summands of each entry of the matrix, over the window with its fields interleaved. */
  readonly entries: readonly (readonly Value[])[];
  readonly residual: readonly Value[];
}

/** The rows of one test function or collocation point, one for each equation, and the statements that they share. */
export interface RowGroup {
  readonly statements: readonly Statement[];
  readonly rows: readonly Row[];
}

/** The members come in the order in which they run. */
export interface RowProgram {
  /** Once for a run: these fetch the tables of its mesh. */
  readonly setUp: readonly Statement[];
  /** Once for each stage: the factors of the terms, and then the constants that like terms are merged into. */
  readonly factors: readonly Statement[];
  readonly constants: readonly Declaration[];
  /** For each cell: its coefficients, and then its rows. */
  readonly loads: readonly Statement[];
  readonly groups: readonly RowGroup[];
}

/** Rows that have no terms of their own, since they are already stored. */
export function storedRows(count: number, width: number): RowProgram {
  const rows = Array<Row>(count).fill({ statements: [], entries: Array(width).fill([]), residual: [] });
  return { setUp: [], factors: [], constants: [], loads: [], groups: [{ statements: [], rows }] };
}
