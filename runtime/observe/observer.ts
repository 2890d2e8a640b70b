/** What a run reports of a solution: nodal values, errors, invariants and measures. */

import { badInput, brief } from '../contract/errors.js';
import type { Orders } from '../contract/functions.js';
import type { FieldFormula, MeasureData, Model } from '../contract/model.js';
import type { ErrorNorms, Fields, Integration, Result, Snapshot } from '../contract/result.js';
import type { Solution } from '../nonlinear/frozen-equations.js';
import { type Grid, type GridNode, mapNodes, partialAt } from '../space/grid.js';
import { type declaredFields, spatialFields } from './fields.js';
import { measured } from './measures.js';
import { scalarsOf } from './scalars.js';

type Declared = ReturnType<typeof declaredFields>;
type Coordinates = Pick<Result, 'x' | 'y'>;
/** The members of a result that only some backends have. */
export type Extras = Pick<Result, 'conditioning' | 'paths'>;

export class Observer {
  readonly grid: Grid;

  private readonly model: Model;
  private readonly integration: Integration;
  private readonly extras: () => Extras | undefined;
  /** The orders of a value. */
  private readonly underived: Orders;
  private readonly withExact: Declared;

  constructor(model: Model, grid: Grid, integration: Integration | undefined, extras: () => Extras | undefined) {
    [this.model, this.grid, this.integration, this.extras] = [model, grid, integration ?? 'gauss', extras];
    this.underived = model.axes.map(() => 0);
    this.withExact = spatialFields(model).filter(([, [re]]) => model.fields[re].exact);
    for (const measure of model.measures)
      for (const [axis, x] of measure.kind === 'value' ? measure.at.entries() : []) {
        const { name, range } = model.axes[axis];
        if (x >= range.left && x <= range.right) continue;
        throw badInput(
          'measures',
          `The measure ${measure.name} is at ${name} = ${brief(x)}, outside the domain.`,
          'Move it.',
        );
      }
  }

  private valueAt({ probe }: GridNode, u: Float64Array, field: number): number {
    return partialAt(probe, this.underived, u, field, this.model.fields.length);
  }

  private exactAt({ position }: GridNode, t: number, field: number): number {
    return (this.model.fields[field].exact as FieldFormula).along[0](position, t)[0];
  }

  private byField(declared: Declared, value: (node: GridNode, field: number) => number): Fields {
    return Object.fromEntries(
      declared.map(([name, parts]) => {
        const [re, im] = parts.map((field) => mapNodes(this.grid, (node) => value(node, field)));
        return [name, im ? { re, im } : re];
      }),
    );
  }

  fields(u: Float64Array, declared = spatialFields(this.model)): Fields {
    return this.byField(declared, (node, field) => this.valueAt(node, u, field));
  }

  /** The fields that have an exact solution. */
  exact(t: number): Fields {
    return this.byField(this.withExact, (node, field) => this.exactAt(node, t, field));
  }

  /** The nodes that `fields` and `exact` have their values at. */
  coordinates(): Coordinates {
    const { meshes } = this.grid;
    const count = meshes.reduce((product, { nodes }) => product * nodes.length, 1);
    let stride = 1;
    const lists = meshes.map(({ nodes }, axis) => {
      const list = Array.from({ length: count }, (_, m) => nodes[Math.floor(m / stride) % nodes.length]);
      stride *= nodes.length;
      return [this.model.axes[axis].name, list];
    });
    return Object.fromEntries(lists);
  }

  /** The members of a result that say how the fields are laid out and were set up. */
  layout(): Coordinates & Extras {
    return { ...this.coordinates(), ...this.extras() };
  }

  /** `isStart` says that no step has been taken. */
  snapshot(u: Float64Array, t: number, isStart = false): Snapshot {
    const { scalars, errors } = scalarsOf(this.model, this.grid, { u, t }, isStart);
    return {
      t,
      errors: {
        ...Object.fromEntries(this.withExact.map(([name, parts]) => [name, this.errors(parts, u, t)])),
        ...errors,
      },
      ...(scalars && { scalars }),
      invariants: this.measures('invariants', u, t) as Record<string, number>,
      ...(this.model.measures.length > 0 && { measures: this.measures('measures', u, t) }),
    };
  }

  private errors(parts: number[], u: Float64Array, t: number): ErrorNorms {
    let [largest, squares, weighted, distinct, exactSquares] = [0, 0, 0, 0, 0];
    mapNodes(this.grid, (node) => {
      const exact = parts.map((field) => this.exactAt(node, t, field));
      const error = Math.hypot(...parts.map((field, k) => this.valueAt(node, u, field) - exact[k]));
      if (!Number.isFinite(error))
        throw badInput(
          'exact',
          `exact is not finite at ${this.model.axes.map(({ name }, axis) => `${name} = ${brief(node.position[axis])}`).join(', ')}, t = ${brief(t)}.`,
          'Check its divisors, roots and exponentials there.',
        );
      largest = Math.max(largest, error);
      if (node.share === 0) return;
      squares += error ** 2;
      weighted += error ** 2 * node.share;
      exactSquares += Math.hypot(...exact) ** 2;
      distinct++;
    });
    return {
      linf: largest,
      l2: Math.sqrt(weighted),
      euclidean: Math.sqrt(squares),
      rms: Math.sqrt(squares / distinct),
      ...(exactSquares > 0 && { relative: Math.sqrt(squares / exactSquares) }),
    };
  }

  /** The value of an integral, by the rule of the reported ones. */
  integral(measure: MeasureData, solution: Solution): number {
    return measured(measure, this.grid, solution, this.model.fields.length, this.integration) as number;
  }

  private measures(key: 'invariants' | 'measures', u: Float64Array, t: number): Record<string, number | null> {
    const { model, grid, integration } = this;
    const entries = model[key].map((measure) => {
      const value = measured(measure, grid, { u, t }, model.fields.length, integration);
      if (value === null || Number.isFinite(value)) return [measure.name, value];
      throw badInput(
        key,
        `${measure.name} is not finite at t = ${brief(t)}.`,
        'Check its divisors, roots and logarithms, or remove it.',
      );
    });
    return Object.fromEntries(entries);
  }
}
