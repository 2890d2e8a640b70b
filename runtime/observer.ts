/** What a run reports of a solution: nodal values, errors, invariants and measures. */
import { POINT_HEADER } from './assembly/cell.js';
import { quadratureOf, type Spaces } from './assembly/patches.js';
import type { DataFunction, MeasureData, Model, Pointwise } from './contract.js';
import { badInput, brief } from './errors.js';
import { intervalOf, widthOf } from './mesh.js';
import type { ErrorNorms, Integration, Result, Snapshot } from './result.js';
import { derivativeAt, type Probe } from './space/space.js';

/** Maxima below this share of the largest value are ripples, not crests. */
const LOWEST_CREST = 0.01;

export class Observer {
  private readonly model: Model;
  private readonly spaces: Spaces;
  private readonly integration: Integration;
  /** The nodes that sums run over: the last one of a periodic mesh is the first one again. */
  private readonly distinct: number;

  constructor(model: Model, spaces: Spaces, integration: Integration) {
    [this.model, this.spaces, this.integration] = [model, spaces, integration];
    this.distinct = spaces.mesh.cells + (spaces.mesh.isPeriodic ? 0 : 1);
    const [a, b] = model.domain;
    for (const measure of model.measures) {
      if (measure.kind === 'value' && !(measure.at >= a && measure.at <= b)) {
        throw badInput(
          'measures',
          `The measure ${measure.name} is at x = ${brief(measure.at)}, outside the domain.`,
          'Move it.',
        );
      }
    }
  }

  nodal(u: Float64Array, field: number): number[] {
    const { mesh, trial } = this.spaces;
    return Array.from(mesh.nodes, (_, m) => derivativeAt(trial.atKnot(m), 0, u, field, this.model.fields.length));
  }

  /** Each declared field with its real unknowns: one, or two if it is complex. */
  private declared(): [name: string, parts: number[]][] {
    const own = [...this.model.fields.entries()].filter(([, { rate }]) => rate === 0);
    return [...new Set(own.map(([, { declared }]) => declared))].map((name) => [
      name,
      own.filter(([, { declared }]) => declared === name).map(([k]) => k),
    ]);
  }

  fields(u: Float64Array): Result['fields'] {
    return Object.fromEntries(
      this.declared().map(([name, [re, im]]) => [
        name,
        im === undefined ? this.nodal(u, re) : { re: this.nodal(u, re), im: this.nodal(u, im) },
      ]),
    );
  }

  /** The nodes that `fields` and `exact` have their values at. */
  coordinates(): Pick<Result, 'x' | 'y'> {
    return { x: Array.from(this.spaces.mesh.nodes) };
  }

  /** The members of a result that say how the fields are laid out and were set up. */
  layout(): Pick<Result, 'x' | 'y'> {
    return this.coordinates();
  }

  /** The fields that have an exact solution. */
  exact(t: number): Result['fields'] {
    const { x } = this.coordinates();
    const values = (field: number): number[] =>
      x.map((node) => (this.model.fields[field].exact as DataFunction)(node, t)[0]);
    return Object.fromEntries(
      this.declared()
        .filter(([, [re]]) => this.model.fields[re].exact)
        .map(([name, [re, im]]) => [name, im === undefined ? values(re) : { re: values(re), im: values(im) }]),
    );
  }

  snapshot(u: Float64Array, t: number): Snapshot {
    const { fields, invariants, measures } = this.model;
    const values = (list: readonly MeasureData[]): Record<string, number | null> =>
      Object.fromEntries(list.map((measure) => [measure.name, this.finiteMeasure(measure, u, t)]));
    const known = this.declared().filter(([, parts]) => fields[parts[0]].exact);
    return {
      t,
      errors: Object.fromEntries(known.map(([name, parts]) => [name, this.errors(parts, u, t)])),
      invariants: values(invariants) as Record<string, number>,
      ...(measures.length > 0 && { measures: values(measures) }),
    };
  }

  /** The length that node m stands for; an end node has the whole of its cell. */
  private share(m: number): number {
    const { mesh } = this.spaces;
    const before = m > 0 ? m - 1 : mesh.isPeriodic ? mesh.cells - 1 : 0;
    return (widthOf(mesh, before) + widthOf(mesh, Math.min(m, mesh.cells - 1))) / 2;
  }

  private errors(parts: number[], u: Float64Array, t: number): ErrorNorms {
    const { mesh, trial } = this.spaces;
    const { fields } = this.model;
    let [largest, squares, weighted] = [0, 0, 0];
    for (const [m, x] of mesh.nodes.entries()) {
      const probe = trial.atKnot(m);
      const error = Math.hypot(
        ...parts.map(
          (field) => derivativeAt(probe, 0, u, field, fields.length) - (fields[field].exact as DataFunction)(x, t)[0],
        ),
      );
      if (!Number.isFinite(error))
        throw badInput(
          'exact',
          `exact is not finite at x = ${brief(x)}, t = ${brief(t)}.`,
          'Check its divisors, roots and exponentials there.',
        );
      largest = Math.max(largest, error);
      squares += m < this.distinct ? error ** 2 : 0;
      weighted += m < this.distinct ? error ** 2 * this.share(m) : 0;
    }
    return {
      linf: largest,
      l2: Math.sqrt(weighted),
      euclidean: Math.sqrt(squares),
      rms: Math.sqrt(squares / this.distinct),
    };
  }

  private sampler({ inputs, evaluate }: Pointwise, u: Float64Array, t: number): (probe: Probe, x: number) => number {
    const [point, out] = [new Float64Array(POINT_HEADER + inputs.length), new Float64Array(1)];
    point[1] = t;
    return (probe, x) => {
      point[0] = x;
      for (let k = 0; k < inputs.length; k++)
        point[POINT_HEADER + k] = derivativeAt(probe, inputs[k][2], u, inputs[k][1], this.model.fields.length);
      evaluate(point, out);
      return out[0];
    };
  }

  private finiteMeasure(measure: MeasureData, u: Float64Array, t: number): number | null {
    const value = this.measure(measure, u, t);
    if (value === null || Number.isFinite(value)) return value;
    const key = this.model.invariants.includes(measure) ? 'invariants' : 'measures';
    throw badInput(
      key,
      `${measure.name} is not finite at t = ${brief(t)}.`,
      'Check its divisors, roots and logarithms, or remove it.',
    );
  }

  private measure(measure: MeasureData, u: Float64Array, t: number): number | null {
    const { mesh, trial } = this.spaces;
    const { nodes, cells } = mesh;
    const sample = this.sampler(measure.of, u, t);
    if (measure.kind === 'value') {
      const cell = intervalOf(nodes, measure.at);
      const position = (measure.at - nodes[cell]) / widthOf(mesh, cell);
      const isKnot = Math.abs(position - Math.round(position)) < 1e-9;
      return sample(isKnot ? trial.atKnot(cell + Math.round(position)) : trial.at(cell, position), measure.at);
    }
    const integration = measure.kind === 'integral' ? (measure.integration ?? this.integration) : undefined;
    if (integration === 'gauss') return this.gaussIntegral(sample);
    const values = nodes.map((x, m) => sample(trial.atKnot(m), x));
    if (measure.kind === 'integral') {
      const skipped = measure.skip && !mesh.isPeriodic ? { left: 0, right: cells }[measure.skip] : -1;
      const isHalved = (m: number): boolean => integration === 'trapezoid' && !mesh.isPeriodic && m % cells === 0;
      return values
        .subarray(0, this.distinct)
        .reduce((total, value, m) => total + (m === skipped ? 0 : value * this.share(m) * (isHalved(m) ? 0.5 : 1)), 0);
    }
    const highest = values.reduce((best, value, m) => (value > values[best] || Number.isNaN(value) ? m : best), 0);
    const found =
      measure.kind === 'maximum'
        ? highest
        : this.crests(values, measure.above ?? LOWEST_CREST * values[highest]).at(
            measure.from === 'left' ? measure.number - 1 : -measure.number,
          );
    return found === undefined ? null : (measure.report === 'height' ? values : nodes)[found];
  }

  private gaussIntegral(sample: (probe: Probe, x: number) => number): number {
    const { mesh, trial } = this.spaces;
    const { positions, weights } = quadratureOf(this.model, mesh, 4);
    let total = 0;
    for (let cell = 0; cell < mesh.cells; cell++) {
      const h = widthOf(mesh, cell);
      total +=
        h *
        positions.reduce(
          (part, position, q) => part + weights[q] * sample(trial.at(cell, position), mesh.nodes[cell] + position * h),
          0,
        );
    }
    return total;
  }

  /** The nodes with a local maximum, from the left. */
  private crests(values: Float64Array, above: number): number[] {
    const { cells, isPeriodic } = this.spaces.mesh;
    const before = (m: number): number =>
      m > 0 ? values[m - 1] : isPeriodic ? values[cells - 1] : Number.POSITIVE_INFINITY;
    return [...values.keys()].filter(
      (m) => m < cells && values[m] > above && values[m] > before(m) && values[m] >= values[m + 1],
    );
  }
}
