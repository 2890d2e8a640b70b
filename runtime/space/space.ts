import { wrap } from '../mesh/mesh.js';

/** The basis at one point: `rows[order][j]` multiplies coefficient `first + j`, which wraps round on a periodic mesh. */
export interface Probe {
  readonly first: number;
  readonly rows: readonly (readonly number[])[];
  /** A global basis has empty rows, and differentiates the whole vector instead. */
  derivative?(order: number, u: Float64Array, field: number, yOrder?: number): number;
}

/** A basis on the mesh of a run. */
export interface Space {
  /** The number of functions. */
  readonly size: number;
  readonly stride: number;
  /** How many knots at each end have rows of their own, on a uniform mesh. */
  readonly irregular: { readonly left: number; readonly right: number };
  /** At a fraction of a cell. */
  at(cell: number, position: number): Probe;
  atKnot(knot: number): Probe;
}

/** Rows that start at different coefficients, brought to one window. */
export function alignedProbe(rows: readonly { first: number; values: readonly number[] }[]): Probe {
  const first = Math.min(...rows.map((row) => row.first));
  const length = Math.max(...rows.map((row) => row.first + row.values.length)) - first;
  return { first, rows: rows.map((row) => Array.from({ length }, (_, j) => row.values[j + first - row.first] ?? 0)) };
}

/** A derivative of one of `fields` interleaved fields. */
export function derivativeAt(
  { first, rows, derivative }: Probe,
  order: number,
  u: Float64Array,
  field: number,
  fields: number,
  yOrder = 0,
): number {
  if (derivative) return derivative(order, u, field, yOrder);
  const row = rows[order];
  const size = u.length / fields;
  let value = 0;
  for (let j = 0; j < row.length; j++) value += row[j] * u[wrap(first + j, size) * fields + field];
  return value;
}
