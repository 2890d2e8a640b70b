/**
 * Collocation at the centres of a global basis. The unknowns are the values at the centres, which are well scaled
 * however ill-conditioned the coefficients are. A condition takes the row of the next free centre inwards from its end.
 */

import type { DenseForm, DenseModel, FaceRow } from '../../contract/dense.js';
import { SIDES } from '../../contract/domain.js';
import { badInput } from '../../contract/errors.js';
import type { Orders, Pointwise, StageScalars } from '../../contract/functions.js';
import type { Forms } from '../../contract/model.js';
import { notFinite } from '../../nonlinear/failures.js';
import type { Numbers, Vector } from '../../numbers/numbers.js';
import { RealPoint } from '../../space/point.js';
import type { Assembling } from '../../time/solvers.js';
import type { Centres } from './centres.js';
import { type Interpolant, type Interpolation, placeIn, remembering } from './interpolation.js';

/** A step comes back to about this many vectors of each field. */
const REMEMBERED_VECTORS = 4;

/** The coefficient, in one row, of a derivative of one field's increment at one centre. */
export interface Slope<N> {
  readonly row: number;
  readonly field: number;
  readonly derivative: number;
  readonly centre: number;
  readonly value: N;
}

/** The rows are numbered field*centres + centre, so that the blocks of zeros of a system stay whole. */
export interface Linearised<N> {
  readonly residual: Vector<N>;
  readonly slopes: Slope<N>[];
  readonly fields: readonly Interpolant<N>[];
}

/** The scalars that leave a form as it is. */
export const unweighted = (t: number): StageScalars => ({ t, massWeight: 1, fluxWeight: 0, secondWeight: 0 });

/** Entry `index` of the model's `faceRows`: the centres where it is imposed, and the row that it takes for each. */
export interface ConditionSites {
  readonly index: number;
  readonly centres: readonly number[];
  readonly rows: readonly number[];
}

/**
 * The second condition of a field on a face takes the rows one node further in, and so on. With `crosswise`, a condition that
 * has no counterpart on the opposite face takes the next rows there instead, if that face has conditions at all. Chebyshev
 * collocation of an odd derivative is unstable otherwise.
 */
export function conditionSites(faceRows: readonly FaceRow[], centres: Centres, crosswise = false): ConditionSites[] {
  const taken = new Set<number>();
  const all = faceRows.map(({ face, field, order }, index) => {
    const isAlike = (other: FaceRow): boolean =>
      other.field === field && other.face.axis === face.axis && other.face.side === face.side;
    return { ...face, field, order, index, depth: faceRows.slice(0, index).filter(isAlike).length };
  });
  return all
    .sort((a, b) => a.depth - b.depth || a.order - b.order || SIDES.indexOf(a.side) - SIDES.indexOf(b.side))
    .map(({ side, index, field, axis: normal, depth }) => {
      const last = centres.counts[normal] - 1;
      if (2 * depth + 1 >= last)
        throw badInput(
          'mesh',
          `A mesh of ${last} cells has too few centres for these boundary conditions.`,
          'Use more cells.',
        );
      const opposite = all.filter((other) => other.field === field && other.axis === normal && other.side !== side);
      const crosses = crosswise && depth > 0 && depth === opposite.length;
      const end = side === 'left' ? 0 : last;
      const inner = (side === 'left') === crosses ? last - depth : depth;
      const sites = { index, centres: [] as number[], rows: [] as number[] };
      for (let centre = 0; centre < centres.count; centre++) {
        const nodes = centres.nodesOf(centre);
        const row = field * centres.count + centres.at(nodes.map((node, axis) => (axis === normal ? inner : node)));
        if (nodes[normal] !== end || taken.has(row)) continue;
        taken.add(row);
        sites.centres.push(centre);
        sites.rows.push(row);
      }
      return sites;
    });
}

function transposed<N>(real: Numbers<N>, values: Vector<N>, rows: number, columns: number): Vector<N> {
  const other = real.vector(values.length);
  for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) other[j * rows + i] = values[i * columns + j];
  return other;
}

export class DenseAssembler<N> implements Assembling {
  readonly forms: Forms<DenseForm>;
  readonly system: { readonly size: number };
  readonly work: { readonly correction: Float64Array };
  readonly real: Numbers<N>;
  readonly interpolation: Interpolation<N>;
  readonly centres: Centres;
  readonly fields: number;
  readonly newVector = (): Float64Array => new Float64Array(this.system.size);
  readonly newRows = this.newVector;

  private readonly orders: readonly Orders[];
  private readonly coordinates: N[][];
  private readonly conditions: readonly ConditionSites[];
  private readonly replaced: Uint8Array;
  /** The equation need not even be defined at a centre that has only conditions. */
  private readonly collocated: readonly number[];

  constructor(model: DenseModel, real: Numbers<N>, centres: Centres, interpolation: Interpolation<N>) {
    [this.real, this.centres, this.fields] = [real, centres, model.fields.length];
    this.interpolation = remembering(interpolation, REMEMBERED_VECTORS * this.fields);
    [this.orders, this.forms] = [model.kernel.orders, model.forms];
    this.system = { size: centres.count * this.fields * real.limbs };
    this.work = { correction: this.newRows() };
    this.coordinates = Array.from({ length: centres.count }, (_, centre) => centres.positionOf(real, centre));
    this.conditions = conditionSites(model.faceRows, centres);
    this.replaced = new Uint8Array(centres.count * this.fields);
    for (const row of this.conditions.flatMap(({ rows }) => rows)) this.replaced[row] = 1;
    this.collocated = [...this.coordinates.keys()].filter((centre) =>
      model.fields.some((_, field) => !this.replaced[field * centres.count + centre]),
    );
  }

  /** From the vectors of the time loop, whose fields are interleaved, to the order of the rows. */
  load(stored: Float64Array): Vector<N> {
    const { real, fields } = this;
    const { count } = this.centres;
    if (real.limbs > 1 && !stored.every(Number.isFinite)) throw notFinite(undefined);
    return transposed(real, real.read(stored), count, fields);
  }

  store(values: Vector<N>, stored: Float64Array): void {
    this.real.write(transposed(this.real, values, this.fields, this.centres.count), stored);
  }

  interpolants(values: Vector<N>): Interpolant<N>[] {
    const { count } = this.centres;
    return Array.from({ length: values.length / count }, (_, field) =>
      this.interpolation.of(values.slice(field * count, (field + 1) * count)),
    );
  }

  /** The outputs of a pointwise function at a centre; they hold until the next call. */
  private evaluator(
    pointwise: Pointwise,
    inputs: readonly Vector<N>[],
    scalars: StageScalars,
  ): (centre: number) => ArrayLike<N> {
    const { real, coordinates } = this;
    if (real.limbs === 1) {
      const point = new RealPoint(inputs.length, coordinates[0].length);
      const out = new Float64Array(pointwise.outputs.length);
      point.setStage(scalars);
      return (centre) => {
        for (let axis = 0; axis < point.position.length; axis++)
          point.position[axis] = coordinates[centre][axis] as number;
        for (let k = 0; k < inputs.length; k++) point.inputs[k] = inputs[k][centre] as number;
        pointwise.evaluate(point, out);
        return out as ArrayLike<unknown> as ArrayLike<N>;
      };
    }
    const weights = { massWeight: real.from(scalars.massWeight), fluxWeight: real.from(scalars.fluxWeight) };
    const stage = { ...weights, t: real.from(scalars.t), secondWeight: real.from(scalars.secondWeight) };
    return (centre) => {
      const point = { ...stage, position: coordinates[centre], inputs: inputs.map((values) => values[centre]) };
      try {
        return (pointwise.generic as NonNullable<Pointwise['generic']>)(real, point);
      } catch (error) {
        throw error instanceof RangeError ? notFinite(scalars.t) : error;
      }
    };
  }

  linearise(
    form: DenseForm,
    u: Vector<N>,
    change: Vector<N>,
    scalars: StageScalars,
    onlyConditions = false,
  ): Linearised<N> {
    const { real, replaced } = this;
    const { count } = this.centres;
    const fields = this.interpolants(u);
    let changes: Interpolant<N>[] | undefined;
    const linearised: Linearised<N> = { residual: real.vector(u.length), slopes: [], fields };
    const add = (pointwise: Pointwise | undefined, centres: readonly number[], rows?: readonly number[]): void => {
      if (!pointwise) return;
      if (pointwise.inputs.some(({ role }) => role === 'change')) changes ??= this.interpolants(change);
      const inputs = pointwise.inputs.map(({ role, field, orders }) =>
        ((role === 'change' && changes) || fields)[field].atCentres(placeIn(this.orders, orders)),
      );
      const { outputs } = pointwise;
      const derivatives = outputs.map(({ unknown }) => (unknown ? placeIn(this.orders, unknown.orders) : 0));
      const evaluate = this.evaluator(pointwise, inputs, scalars);
      for (let site = 0; site < centres.length; site++) {
        const centre = centres[site];
        const faceRow = rows?.[site];
        const values = evaluate(centre);
        for (let k = 0; k < outputs.length; k++) {
          const { equation, unknown } = outputs[k];
          const row = faceRow ?? equation * count + centre;
          if (faceRow === undefined && replaced[row]) continue;
          if (!unknown) linearised.residual[row] = values[k];
          else
            linearised.slopes.push({ row, field: unknown.field, derivative: derivatives[k], centre, value: values[k] });
        }
      }
    };
    if (!onlyConditions) add(form.sampled, this.collocated);
    for (const { index, centres, rows } of this.conditions) add(form.faceRows?.[index], centres, rows);
    return linearised;
  }

  matrix(slopes: readonly Slope<N>[], fields: readonly Interpolant<N>[]): Vector<N>[] {
    const { real, centres } = this;
    const { count } = centres;
    const rows = Array.from({ length: count * fields.length }, () => real.vector(count * fields.length));
    for (const { row, field, derivative, centre, value } of slopes) {
      const [target, offset] = [rows[row], field * count];
      if (derivative === 0) target[offset + centre] = real.plus(target[offset + centre], value);
      else {
        const weights = fields[field].matrix(derivative)[centre];
        for (let j = 0; j < count; j++)
          target[offset + j] = real.plus(target[offset + j], real.times(value, weights[j]));
      }
    }
    return rows;
  }

  apply(form: DenseForm, u: Float64Array, change: Float64Array, t: number, out: Float64Array): void {
    const values = this.load(u);
    this.store(this.linearise(form, values, change === u ? values : this.load(change), unweighted(t)).residual, out);
  }

  addEndRows(form: DenseForm, u: Float64Array, t: number, factor: number, out: Float64Array): void {
    const { real } = this;
    const [values, total] = [this.load(u), this.load(out)];
    const { residual } = this.linearise(form, values, values, unweighted(t), true);
    const weight = real.from(factor);
    for (let row = 0; row < total.length; row++) total[row] = real.plus(total[row], real.times(weight, residual[row]));
    this.store(total, out);
  }
}
