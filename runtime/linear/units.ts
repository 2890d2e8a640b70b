/**
 * The units in which a solve measures each field. Pivots and condition numbers are judged in these, so that they do not
 * depend on the units that the user chose. `blocks[e][f]` is the largest coefficient of field f in equation e.
 */
import { wrap } from '../mesh/mesh.js';
import type { LinearSystem } from './system.js';

/** A field that is zero, and that no other drives, counts as this share of the largest. A condition may still drive it. */
const ABSENT_SHARE = 1e-45;
/** This keeps a unit clear of the denormal numbers. */
const SMALLEST_UNIT = 1e-290;
/** The units serve until a size has changed by this factor. */
const DRIFT = 256;

/** The field of each equation, such that the product of their coefficients is largest. Nothing if each product is zero. */
function heaviestMatching(blocks: readonly (readonly number[])[]): number[] | undefined {
  const known = new Map<number, { weight: number; fields: number[] }>();
  const complete = (equation: number, used: number): { weight: number; fields: number[] } => {
    if (equation === blocks.length) return { weight: 0, fields: [] };
    let best = known.get(used);
    if (best) return best;
    best = { weight: Number.NEGATIVE_INFINITY, fields: [] };
    for (const [field, entry] of blocks[equation].entries()) {
      if (used & (1 << field) || !(entry > 0)) continue;
      const rest = complete(equation + 1, used | (1 << field));
      const weight = rest.weight + Math.log(entry);
      if (weight > best.weight) best = { weight, fields: [field, ...rest.fields] };
    }
    known.set(used, best);
    return best;
  };
  const { weight, fields } = complete(0, 0);
  return Number.isFinite(weight) ? fields : undefined;
}

/** Raises each size to what the other fields can induce, so that no term of an equation outweighs that of its own field. */
export function inducedSizes(blocks: readonly (readonly number[])[], sizes: ArrayLike<number>): number[] {
  const finite = blocks.map((row) => row.map((entry) => (Number.isFinite(entry) ? entry : 0)));
  const induced = Array.from(sizes);
  const matching = heaviestMatching(finite) ?? [];
  for (let round = 1; round < blocks.length; round++)
    for (const [equation, matched] of matching.entries())
      for (const [field, entry] of finite[equation].entries())
        induced[matched] = Math.max(induced[matched], (entry / finite[equation][matched]) * induced[field]);
  return induced;
}

/**
 * Induced sizes, none of which is zero. A field that is zero and that no equation drives may still be fixed through another
 * equation or through a boundary condition. It gets the largest size at which it outweighs the other fields in none of those.
 * The rows of `blocks` after those of the equations are end rows.
 */
export function unitsFor(blocks: readonly (readonly number[])[], sizes: ArrayLike<number>): number[] {
  const equations = blocks.slice(0, sizes.length);
  const least = Math.max(ABSENT_SHARE * (Math.max(...Array.from(sizes)) || 1), SMALLEST_UNIT);
  let units = inducedSizes(equations, sizes);
  for (let round = 1; round < sizes.length && units.includes(0); round++) {
    const terms = blocks.map((row) => Math.max(...row.map((entry, field) => entry * units[field])));
    const felt = units.map((unit, field) => {
      const bounds = blocks
        .map((row, k) => terms[k] / row[field])
        .filter((bound) => bound > 0 && Number.isFinite(bound));
      return unit || (bounds.length > 0 ? Math.min(...bounds) : 0);
    });
    units = inducedSizes(equations, felt);
  }
  const positive = units.map((unit) => Math.max(unit, least));
  return inducedSizes(equations, positive);
}

/**
 * The blocks of the equations, and then one row for each row at the ends, since those have scales of their own. Each entry of
 * the system has become `stages` neighbours.
 */
export function blocksOf(system: LinearSystem, fields: number, stages: number): number[][] {
  const { size, order, first, last, width, values } = system;
  const lanes = fields * stages;
  const fieldOf = (index: number): number => Math.floor(wrap(index, lanes) / stages);
  const blocks = Array.from({ length: fields }, () => Array<number>(fields).fill(0));
  // Each field may have another number of rows at the left end.
  const middle = lanes * Math.floor(size / lanes / 2);
  for (let i = 0; i < size; i++) {
    const [row, inner] = [order[i], middle + (i % lanes)];
    const isEndRow = row - i !== order[inner] - inner && !system.isPeriodic;
    if (isEndRow) blocks.push(Array<number>(fields).fill(0));
    const block = blocks[isEndRow ? blocks.length - 1 : fieldOf(row)];
    for (let column = first[row]; column <= last[row]; column++)
      block[fieldOf(column)] = Math.max(block[fieldOf(column)], Math.abs(values[row * width + column - first[row]]));
  }
  return blocks;
}

/** The largest entry of a stored row, with the unknowns in their units. */
export function rowSize({ first, last, width, values }: LinearSystem, row: number, units?: Float64Array): number {
  const from = row * width - first[row];
  let largest = 0;
  let lane = units ? wrap(first[row], units.length) : 0;
  for (let column = first[row]; column <= last[row]; column++) {
    largest = Math.max(largest, Math.abs(values[from + column]) * (units ? units[lane] : 1));
    if (units && ++lane === units.length) lane = 0;
  }
  return largest;
}

/** `gamma` is the name that checkpoints have for the weight of the flux. */
export type SavedUnits = { readonly units: number[]; readonly sizes: number[]; readonly gamma: number };

/** The units of one solver, with the sizes of the fields and the step that they were chosen for. */
export class Units {
  /** Unknown i has the unit lanes[i % lanes.length]. The largest is 1. */
  readonly lanes: Float64Array;
  chosen?: SavedUnits;

  private readonly stages: number;

  constructor(fields: number, stages: number) {
    [this.lanes, this.stages] = [new Float64Array(fields * stages).fill(1), stages];
  }

  areStale(sizes: Float64Array, fluxWeight: number): boolean {
    const { chosen } = this;
    if (
      !chosen ||
      Math.abs(fluxWeight) > DRIFT * Math.abs(chosen.gamma) ||
      Math.abs(chosen.gamma) > DRIFT * Math.abs(fluxWeight)
    )
      return true;
    for (let field = 0; field < sizes.length; field++)
      if (sizes[field] > DRIFT * chosen.units[field] || DRIFT * sizes[field] < chosen.sizes[field]) return true;
    return false;
  }

  use(chosen: SavedUnits): void {
    const largest = Math.max(...chosen.units);
    this.chosen = chosen;
    this.lanes.set(this.lanes.map((_, lane) => chosen.units[Math.floor(lane / this.stages)] / largest));
  }
}
