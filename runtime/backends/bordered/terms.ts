/** The value of a point value or an integral at each of its points, and its linearisation in the coefficients. */

import type { Definition, DefinitionTerm } from '../../contract/border.js';
import { badInput, brief } from '../../contract/errors.js';
import type { PointFunction, Pointwise } from '../../contract/functions.js';
import type { FieldData } from '../../contract/model.js';
import { SparseRows } from '../../linear/sparse-rows.js';
import { intervalOf, nodeAt, wrap } from '../../mesh/mesh.js';
import { RealPoint } from '../../space/point.js';
import { derivativeAt, type Probe } from '../../space/space.js';
import type { GrevilleInterpolation } from './interpolation.js';
import type { SampledLine } from './line.js';
import { rangeSums } from './range-sums.js';

/** Room for the inputs, the outputs and the places of a term. */
const MOST_VALUES = 1024;
/** On a periodic mesh, an integral may run over at most so many periods. */
const MOST_PERIODS = 100;
/** A small power of a distance below this may underflow. */
const UNDERFLOWING = 1e-40;

/** What all the terms of a problem share. */
export interface TermSetting {
  readonly fields: readonly FieldData[];
  readonly line: SampledLine;
  readonly interpolation: GrevilleInterpolation;
  /** Scratch space for `SparseRows`. */
  readonly places: Int32Array;
}

type Range = readonly [from: number, to: number, sign: number];

/** One term of one stage. It is evaluated at each point of interpolation, or at one point if its field is a scalar. */
export class LinearisedTerm {
  private readonly term: DefinitionTerm;
  private readonly text: string;
  private readonly setting: TermSetting;
  private readonly targets: readonly number[];
  private readonly point = new RealPoint(MOST_VALUES, 3);
  private readonly out = new Float64Array(MOST_VALUES);
  /** The basis at x, at s, and at the other places. */
  private readonly probes: Probe[] = [];
  /** One for each target; if the kernel separates, one for each piece of the mesh. */
  private readonly rows: SparseRows;
  private readonly factors: SparseRows;
  private u: Float64Array = new Float64Array(0);
  /** Adds up the pieces for each target. */
  private summed?: (pieces: ArrayLike<number>) => Float64Array;
  private integrals: Float64Array = new Float64Array(0);
  /** The values of a constant term where the fields vanish. */
  private offsets?: Float64Array;
  private isAtSingularity = false;

  constructor(term: DefinitionTerm, { field, text }: Definition, setting: TermSetting) {
    const { points, pivot } = setting.interpolation;
    [this.term, this.text, this.setting] = [term, text, setting];
    this.targets = setting.fields[field].isUniform ? [pivot] : [...points.keys()];
    [this.rows, this.factors] = [new SparseRows(setting.places), new SparseRows(setting.places)];
  }

  /** Linearises about u, and adds the value at each target to `values`. */
  addValues(u: Float64Array, t: number, values: Float64Array): void {
    const { isConstant } = this.term;
    if (isConstant) this.offsets ??= this.linearise(new Float64Array(u.length), t);
    const own = this.offsets ?? this.linearise(u, t);
    for (let i = 0; i < own.length; i++) values[i] += own[i];
    if (isConstant) this.addChanges(u, values);
  }

  /** Adds the change at each target that this change of the coefficients makes. */
  addChanges(change: Float64Array, values: Float64Array): void {
    const { rows, factors, targets, integrals } = this;
    const sums = this.summed?.(Float64Array.from(rows.values, (_, piece) => rows.dot(piece, change)));
    for (let i = 0; i < targets.length; i++)
      values[i] += sums ? factors.values[i] * sums[i] + factors.dot(i, change) * integrals[i] : rows.dot(i, change);
  }

  private linearise(u: Float64Array, t: number): Float64Array {
    const { separated, limits } = this.term;
    const rows = this.rows.clear();
    [this.u, this.point.t] = [u, t];
    if (separated) return this.lineariseSeparated(separated);
    for (const target of this.targets) {
      const x = this.moveTo(target);
      if (limits) this.integrate(this.rangeOf(limits), this.term.singular?.([x], t) ?? []);
      else this.addIntegrand(1);
      rows.endRow();
    }
    return Float64Array.from(rows.values);
  }

  /** The mesh is cut at every limit. Each piece is integrated once, and running sums then give all the integrals. */
  private lineariseSeparated({ factor, outer, inner }: NonNullable<DefinitionTerm['separated']>): Float64Array {
    const { rows, targets, point } = this;
    const { line, interpolation } = this.setting;
    const factors = this.factors.clear();
    const ranges = targets.map((target) => {
      this.moveTo(target);
      const range = this.rangeOf(this.term.limits as PointFunction);
      // Over an empty range the factor does not matter, and it may have no value.
      if (range[2] !== 0) this.add(factor, range[2], factors);
      factors.endRow();
      return range;
    });
    const limits = Float64Array.from(ranges.flatMap(([from, to, sign]) => (sign === 0 ? [] : [from, to]))).sort();
    const [first, last] = limits.length > 0 ? [line.cellOf(limits[0]), line.cellOf(limits[limits.length - 1])] : [0, 0];
    const knots = Array.from({ length: last - first }, (_, k) => nodeAt(line.mesh, first + 1 + k));
    const cuts = Float64Array.from([...limits, ...knots])
      .sort()
      .filter((s, k, all) => s !== all[k - 1]);
    const singular = this.term.singular?.([0], point.t) ?? [];
    const exponents = cuts.slice(1).map((end, k) => {
      const [exponent] = inner([(cuts[k] + end) / 2], point.t);
      this.integrate([cuts[k], end, 1], singular, (s) => Math.exp(inner([s], point.t)[0] - exponent));
      rows.endRow();
      return exponent;
    });
    const cutAt = (s: number): number => (s === cuts[cuts.length - 1] ? cuts.length - 1 : intervalOf(cuts, s));
    this.summed = rangeSums(
      exponents,
      ranges.map(([from, to, sign], i) => ({
        from: sign && cutAt(from),
        to: sign && cutAt(to),
        exponent: outer([interpolation.points[targets[i]]], point.t)[0],
      })),
    );
    this.integrals = this.summed(rows.values);
    return this.integrals.map((integral, i) => factors.values[i] * integral);
  }

  private moveTo(target: number): number {
    const { points, probes } = this.setting.interpolation;
    this.point.position[0] = points[target];
    this.probes[0] = probes[target];
    return points[target];
  }

  private inside(s: number): number {
    const { line } = this.setting;
    const { nodes, cells } = line.mesh;
    const snapped = line.snapped(s);
    if (Math.abs(snapped - nodes[0]) <= MOST_PERIODS * (nodes[cells] - nodes[0])) return snapped;
    throw badInput(
      'equation',
      `${this.text} reaches x = ${brief(s)}, which is outside the domain.`,
      `Keep its limits and its arguments from ${brief(nodes[0])} to ${brief(nodes[cells])}, with min and max if they vary.`,
    );
  }

  private rangeOf(limits: PointFunction): Range {
    const [lower, upper] = this.evaluate(limits);
    if (lower === upper) return [lower, lower, 0];
    const [from, to] = [this.inside(lower), this.inside(upper)];
    return [Math.min(from, to), Math.max(from, to), Math.sign(to - from)];
  }

  private integrate([from, to, sign]: Range, singular: readonly number[], scale?: (s: number) => number): void {
    const { position } = this.point;
    const [x] = position;
    this.setting.line.integrate(from, to, singular, (weight, end, distance, probe) => {
      const s = end + distance;
      // Next to a singular point, round-off may leave the integrand without a value. Its weight there is negligible.
      this.isAtSingularity = singular.length > 0 && (singular.includes(s) || Math.abs(distance) < UNDERFLOWING);
      position[1] = s;
      position[2] = end - x + distance;
      this.probes[1] = probe;
      this.addIntegrand(sign * weight * (scale ? scale(s) : 1));
    });
    this.isAtSingularity = false;
  }

  private addIntegrand(weight: number): void {
    const { places, integrand } = this.term;
    for (let k = 0; k < places.length; k++)
      this.probes[2 + k] = this.setting.line.probeAt(this.inside(this.evaluate(places[k])[0]));
    this.add(integrand, weight, this.rows);
  }

  private evaluate({ inputs, evaluate }: PointFunction): Float64Array {
    const { point, out, probes, u } = this;
    const { fields, interpolation } = this.setting;
    const { unit, pivot } = interpolation;
    const count = fields.length;
    for (let k = 0; k < inputs.length; k++) {
      const field = inputs[k].field % count;
      point.inputs[k] = fields[field].isUniform
        ? u[pivot * count + field] / unit[pivot]
        : derivativeAt(probes[(inputs[k].field - field) / count], inputs[k].orders[0], u, field, count);
    }
    evaluate(point, out);
    return out;
  }

  private add(pointwise: Pointwise, weight: number, rows: SparseRows): void {
    const { outputs } = pointwise;
    const out = this.evaluate(pointwise);
    if (this.isAtSingularity && !outputs.every((_, k) => Number.isFinite(weight * out[k]))) return;
    const { fields, interpolation } = this.setting;
    const { unit, pivot } = interpolation;
    const count = fields.length;
    for (let k = 0; k < outputs.length; k++) {
      const { unknown } = outputs[k];
      const value = weight * out[k];
      if (!unknown) {
        rows.value += value;
        continue;
      }
      const field = unknown.field % count;
      if (fields[field].isUniform) {
        rows.add(pivot * count + field, value / unit[pivot]);
        continue;
      }
      const { first, rows: shapes } = this.probes[(unknown.field - field) / count];
      const shape = shapes[unknown.orders[0]];
      for (let j = 0; j < shape.length; j++) rows.add(wrap(first + j, unit.length) * count + field, value * shape[j]);
    }
  }
}
