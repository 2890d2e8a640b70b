import type { Side } from '../contract/domain.js';
import type { Orders } from '../contract/functions.js';
import { type Mesh, wrap } from '../mesh/mesh.js';

/** The basis at one point: `rows[order][j]` multiplies coefficient `first + j`, which wraps round on a periodic mesh. */
export interface Probe {
  readonly first: number;
  readonly rows: readonly (readonly number[])[];
  /** A global basis has empty rows, and differentiates the whole vector instead. */
  derivative?(orders: Orders, u: Float64Array, field: number): number;
}

/** A basis along one axis, on the mesh of a run. */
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

export interface Spaces {
  readonly mesh: Mesh;
  readonly trial: Space;
  /** Absent for collocation. */
  readonly test?: Space;
  /** The fixed break points of the equation, in order. */
  readonly cuts?: readonly number[];
  /** The fractions of a cell at which the scheme takes the equation. Absent if it does so at the knots. */
  readonly samples?: () => readonly number[];
}

export function endProbe(space: Space, { cells }: Mesh, side: Side): Probe {
  return side === 'left' ? space.at(0, 0) : space.at(cells - 1, 1);
}

/** A derivative of one of `fields` interleaved fields. */
export function derivativeAt(
  { first, rows, derivative }: Probe,
  order: number,
  u: Float64Array,
  field: number,
  fields: number,
): number {
  if (derivative) return derivative([order], u, field);
  const row = rows[order];
  const size = u.length / fields;
  let value = 0;
  for (let j = 0; j < row.length; j++) value += row[j] * u[wrap(first + j, size) * fields + field];
  return value;
}

export function nodalValues({ mesh, trial }: Spaces, u: Float64Array, field: number, fields: number): number[] {
  return Array.from(mesh.nodes, (_, m) => derivativeAt(trial.atKnot(m), 0, u, field, fields));
}
