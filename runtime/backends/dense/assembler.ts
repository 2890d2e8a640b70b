/**
 * Collocation at the centres of a global basis. The unknowns are the values at the centres, which are well scaled
 * however ill-conditioned the coefficients are. A condition takes the row of the next free centre inwards from its end.
 */

import { badInput } from '../../contract/errors.js';
import type {
  EndData,
  Form,
  Forms,
  KernelData,
  Model,
  Neutral,
  Pointwise,
  Side,
  Tables,
} from '../../contract/model.js';
import { notFinite } from '../../nonlinear/failures.js';
import { type Numbers, type Vector, vectorOf } from '../../numbers/numbers.js';
import type { Assembling } from '../../time/assembling.js';
import { POINT_HEADER } from '../banded/cell.js';
import type { Centres } from './centres.js';
import type { Interpolant, Interpolation } from './interpolation.js';

/** The multiplier, in one row, of a derivative of one field's increment at one centre. */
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

export type Scalars = readonly [t: number, own: number, gamma: number, gamma2: number];

/** Condition number `index` of a side: where it is imposed, and the row that it takes there. */
interface ConditionSites {
  readonly side: Side;
  readonly index: number;
  readonly centres: readonly number[];
  readonly rows: readonly number[];
}

/** At a corner the condition of lower order wins. */
function conditionSites(ends: NonNullable<Model['ends']>, centres: Centres): ConditionSites[] {
  const taken = new Set<number>();
  const all = (['left', 'right'] as const).flatMap((side) =>
    ends[side].rows.map((own, index, rows: EndData['rows']) => {
      const depth = rows.slice(0, index).filter(({ field, axis }) => field === own.field && axis === own.axis).length;
      return { ...own, side, index, depth };
    }),
  );
  return all
    .sort((a, b) => a.depth - b.depth || (a.order ?? 0) - (b.order ?? 0))
    .map(({ side, index, field, axis, depth }) => {
      const normal = axis === 'y' ? 1 : 0;
      const last = centres.counts[normal] - 1;
      if (2 * depth + 1 >= last)
        throw badInput(
          'mesh',
          `A mesh of ${last} cells has too few centres for these boundary conditions.`,
          'Use more cells.',
        );
      const [end, inner] = side === 'left' ? [0, depth] : [last, last - depth];
      const sites = { side, index, centres: [] as number[], rows: [] as number[] };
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
  readonly forms: Forms;
  readonly system: { readonly size: number };
  readonly work: { readonly correction: Float64Array };
  readonly real: Numbers<N>;
  readonly interpolation: Interpolation<N>;
  readonly centres: Centres;
  readonly fields: number;

  private readonly orders: KernelData['orders'];
  private readonly coordinates: N[][];
  private readonly conditions: readonly ConditionSites[];
  private readonly replaced: Uint8Array;
  /** The equation need not even be defined at a centre that has only conditions. */
  private readonly collocated: readonly number[];

  constructor(model: Model, real: Numbers<N>, centres: Centres, interpolation: Interpolation<N>) {
    [this.real, this.centres, this.interpolation, this.fields] = [real, centres, interpolation, model.fields.length];
    this.orders = (model.basis.kernel as KernelData).orders;
    // No form of a dense basis has a kernel of stencils, and only those read the tables.
    this.forms = model.forms({} as Tables);
    this.system = { size: centres.count * this.fields * real.limbs };
    this.work = { correction: this.newRows() };
    this.coordinates = Array.from({ length: centres.count }, (_, centre) =>
      centres.coordinates(real, centres.locationOf(centre)),
    );
    this.conditions = model.ends ? conditionSites(model.ends, centres) : [];
    this.replaced = new Uint8Array(centres.count * this.fields);
    for (const row of this.conditions.flatMap(({ rows }) => rows)) this.replaced[row] = 1;
    this.collocated = [...this.coordinates.keys()].filter((centre) =>
      model.fields.some((_, field) => !this.replaced[field * centres.count + centre]),
    );
  }

  newVector(): Float64Array {
    return new Float64Array(this.system.size);
  }

  newRows(): Float64Array {
    return this.newVector();
  }

  derivativeOf(order: number, yOrder = 0): number {
    return this.orders.findIndex(([inX, inY]) => inX === order && inY === yOrder);
  }

  /** From the vectors of the time loop, whose fields are interleaved, to the order of the rows. */
  load(stored: Float64Array): Vector<N> {
    const { real, fields } = this;
    const { count } = this.centres;
    if (real.limbs > 1 && !stored.every(Number.isFinite)) throw notFinite(undefined);
    const values = real.read(stored);
    return transposed(real, values, count, fields);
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
    scalars: Scalars,
  ): (centre: number) => ArrayLike<N> {
    const { real, coordinates } = this;
    const point = vectorOf(real, POINT_HEADER + inputs.length + 1, (k) => real.from(scalars[k - 1] ?? 0));
    const out = new Float64Array(pointwise.outputs.length);
    return (centre) => {
      const y = coordinates[centre].length > 1 ? coordinates[centre][1] : real.zero;
      point[0] = coordinates[centre][0];
      point[point.length - 1] = y;
      for (let k = 0; k < inputs.length; k++) point[POINT_HEADER + k] = inputs[k][centre];
      if (point instanceof Float64Array) {
        pointwise.evaluate(point, out, y as number);
        return out as ArrayLike<unknown> as ArrayLike<N>;
      }
      try {
        return (pointwise.neutral as Neutral)(real, point as N[]);
      } catch (error) {
        throw error instanceof RangeError ? notFinite(scalars[0]) : error;
      }
    };
  }

  linearise(form: Form, u: Vector<N>, change: Vector<N>, scalars: Scalars, onlyConditions = false): Linearised<N> {
    const { real, replaced } = this;
    const { count } = this.centres;
    const fields = this.interpolants(u);
    let changes: Interpolant<N>[] | undefined;
    const linearised: Linearised<N> = { residual: real.vector(u.length), slopes: [], fields };
    const add = (pointwise: Pointwise | undefined, centres: readonly number[], rows?: readonly number[]): void => {
      if (!pointwise) return;
      if (pointwise.inputs.some(([role]) => role === 'change')) changes ??= this.interpolants(change);
      const inputs = pointwise.inputs.map(([role, field, order, yOrder]) =>
        ((role === 'change' && changes) || fields)[field].atCentres(this.derivativeOf(order, yOrder)),
      );
      const { outputs } = pointwise;
      const derivatives = outputs.map(([, , , order = 0, yOrder]) => this.derivativeOf(order, yOrder));
      const unknowns = outputs.map(([, , field = -1]) => field);
      const evaluate = this.evaluator(pointwise, inputs, scalars);
      for (let site = 0; site < centres.length; site++) {
        const centre = centres[site];
        const own = rows?.[site];
        const values = evaluate(centre);
        for (let k = 0; k < outputs.length; k++) {
          const row = own ?? outputs[k][0] * count + centre;
          const field = unknowns[k];
          if (own === undefined && replaced[row]) continue;
          if (field < 0) linearised.residual[row] = values[k];
          else linearised.slopes.push({ row, field, derivative: derivatives[k], centre, value: values[k] });
        }
      }
    };
    if (!onlyConditions) add(form.sampled, this.collocated);
    for (const { side, index, centres, rows } of this.conditions) add(form.rows?.[side][index], centres, rows);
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

  apply(form: Form, u: Float64Array, change: Float64Array, t: number, out: Float64Array): void {
    const values = this.load(u);
    this.store(this.linearise(form, values, change === u ? values : this.load(change), [t, 1, 0, 0]).residual, out);
  }

  addEndRows(form: Form, u: Float64Array, t: number, factor: number, out: Float64Array): void {
    const { real } = this;
    const [values, total] = [this.load(u), this.load(out)];
    const { residual } = this.linearise(form, values, values, [t, 1, 0, 0], true);
    const weight = real.from(factor);
    this.store(
      vectorOf(real, total.length, (row) => real.plus(total[row], real.times(weight, residual[row]))),
      out,
    );
  }
}
