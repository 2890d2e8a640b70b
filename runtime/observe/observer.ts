/** What a run reports of a solution: nodal values, errors, invariants and measures. */
import { POINT_HEADER } from '../backends/banded/cell.js';
import { quadratureOf, type Spaces } from '../backends/banded/patches.js';
import { badInput, brief } from '../contract/errors.js';
import type { DataFunction, MeasureData, Model, Pointwise } from '../contract/model.js';
import type { Conditioning, ErrorNorms, Integration, Result, Snapshot } from '../contract/result.js';
import { intervalOf, widthOf } from '../mesh/mesh.js';
import { cellRules, type FieldAt, findBreaks } from '../space/breaks.js';
import { derivativeAt, type Probe } from '../space/space.js';

/** Maxima below this share of the largest value are ripples, not crests. */
const LOWEST_CREST = 0.01;

export interface Node {
  readonly x: number;
  readonly y?: number;
  readonly probe: Probe;
  /** The length that it stands for. An end node has the whole of its cell, and the last of a periodic mesh, being the first again, none. */
  readonly share: number;
  /** The factor of its share in the trapezoid rule. */
  readonly trapezoid: number;
}

export type Sample = (probe: Probe, x: number, y?: number) => number;

export class Observer {
  private readonly model: Model;
  private readonly spaces: Spaces;
  private readonly integration: Integration;
  private readonly conditioning?: Conditioning;

  constructor(model: Model, spaces: Spaces, integration: Integration, conditioning?: Conditioning) {
    [this.model, this.spaces, this.integration, this.conditioning] = [model, spaces, integration, conditioning];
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

  protected get count(): number {
    return this.spaces.mesh.cells + 1;
  }

  protected node(m: number): Node {
    const { mesh, trial } = this.spaces;
    const { cells, isPeriodic } = mesh;
    const before = m > 0 ? m - 1 : isPeriodic ? cells - 1 : 0;
    const share = isPeriodic && m === cells ? 0 : (widthOf(mesh, before) + widthOf(mesh, Math.min(m, cells - 1))) / 2;
    return { x: mesh.nodes[m], probe: trial.atKnot(m), share, trapezoid: !isPeriodic && m % cells === 0 ? 0.5 : 1 };
  }

  private atNodes(value: (node: Node, m: number) => number): number[] {
    return Array.from({ length: this.count }, (_, m) => value(this.node(m), m));
  }

  /** The values of one real unknown along the mesh. */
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

  private byField(values: (field: number) => number[], declared = this.declared()): Result['fields'] {
    return Object.fromEntries(
      declared.map(([name, [re, im]]) => [name, im === undefined ? values(re) : { re: values(re), im: values(im) }]),
    );
  }

  fields(u: Float64Array): Result['fields'] {
    return this.byField((field) =>
      this.atNodes(({ probe }) => derivativeAt(probe, 0, u, field, this.model.fields.length)),
    );
  }

  /** The nodes that `fields` and `exact` have their values at. */
  coordinates(): Pick<Result, 'x' | 'y'> {
    return { x: Array.from(this.spaces.mesh.nodes) };
  }

  /** The members of a result that say how the fields are laid out and were set up. */
  layout(): Pick<Result, 'x' | 'y' | 'conditioning'> {
    return { ...this.coordinates(), ...(this.conditioning && { conditioning: this.conditioning }) };
  }

  /** The fields that have an exact solution. */
  exact(t: number): Result['fields'] {
    const { fields } = this.model;
    return this.byField(
      (field) => this.atNodes(({ x, y }) => (fields[field].exact as DataFunction)(x, t, y)[0]),
      this.declared().filter(([, [re]]) => fields[re].exact),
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

  private errors(parts: number[], u: Float64Array, t: number): ErrorNorms {
    const { fields } = this.model;
    let [largest, squares, weighted, distinct, exactSquares] = [0, 0, 0, 0, 0];
    for (let m = 0; m < this.count; m++) {
      const { x, y, probe, share } = this.node(m);
      const exact = parts.map((field) => (fields[field].exact as DataFunction)(x, t, y)[0]);
      const error = Math.hypot(...parts.map((field, k) => derivativeAt(probe, 0, u, field, fields.length) - exact[k]));
      if (!Number.isFinite(error))
        throw badInput(
          'exact',
          `exact is not finite at x = ${brief(x)}, t = ${brief(t)}.`,
          'Check its divisors, roots and exponentials there.',
        );
      largest = Math.max(largest, error);
      if (share === 0) continue;
      squares += error ** 2;
      weighted += error ** 2 * share;
      exactSquares += Math.hypot(...exact) ** 2;
      distinct++;
    }
    return {
      linf: largest,
      l2: Math.sqrt(weighted),
      euclidean: Math.sqrt(squares),
      rms: Math.sqrt(squares / distinct),
      ...(exactSquares > 0 && { relative: Math.sqrt(squares / exactSquares) }),
    };
  }

  private sampler({ inputs, evaluate }: Pointwise, u: Float64Array, t: number): Sample {
    const [point, out] = [new Float64Array(POINT_HEADER + inputs.length), new Float64Array(1)];
    point[1] = t;
    return (probe, x, y) => {
      point[0] = x;
      for (let k = 0; k < inputs.length; k++)
        point[POINT_HEADER + k] = derivativeAt(
          probe,
          inputs[k][2],
          u,
          inputs[k][1],
          this.model.fields.length,
          inputs[k][3],
        );
      evaluate(point, out, y);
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
    if (integration === 'gauss') {
      const fieldAt: FieldAt = (field, order, cell, position) =>
        derivativeAt(trial.at(cell, position), order, u, field, this.model.fields.length);
      const breaks = findBreaks(measure.switches, mesh, t, [], fieldAt);
      return this.gaussIntegral(
        sample,
        breaks.map(({ x }) => x),
      );
    }
    if (measure.kind === 'integral') {
      const skipped = measure.skip && !mesh.isPeriodic ? { left: 0, right: cells }[measure.skip] : -1;
      return this.atNodes(({ probe, x, y, share, trapezoid }, m) =>
        m === skipped || share === 0 ? 0 : sample(probe, x, y) * share * (integration === 'trapezoid' ? trapezoid : 1),
      ).reduce((a, b) => a + b);
    }
    const values = this.atNodes(({ probe, x, y }) => sample(probe, x, y));
    const highest = values.reduce((best, value, m) => (value > values[best] || Number.isNaN(value) ? m : best), 0);
    const found =
      measure.kind === 'maximum'
        ? highest
        : this.crests(values, measure.above ?? LOWEST_CREST * values[highest]).at(
            measure.from === 'left' ? measure.number - 1 : -measure.number,
          );
    return found === undefined ? null : (measure.report === 'height' ? values : nodes)[found];
  }

  /** The rule is split at the break points of the integrand, and at those of the equation, where the solution has kinks. */
  protected gaussIntegral(sample: Sample, breaks: readonly number[] = []): number {
    const { mesh, trial, cuts = [] } = this.spaces;
    const ruleOf = cellRules(mesh, quadratureOf(this.model, mesh, 4), [...cuts, ...breaks]);
    let total = 0;
    for (let cell = 0; cell < mesh.cells; cell++) {
      const { positions, weights } = ruleOf(cell);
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
  private crests(values: readonly number[], above: number): number[] {
    const { cells, isPeriodic } = this.spaces.mesh;
    const before = (m: number): number =>
      m > 0 ? values[m - 1] : isPeriodic ? values[cells - 1] : Number.POSITIVE_INFINITY;
    return [...values.keys()].filter(
      (m) => m < cells && values[m] > above && values[m] > before(m) && values[m] >= values[m + 1],
    );
  }
}
