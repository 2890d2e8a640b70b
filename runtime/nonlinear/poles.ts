/** Finds where the way from one solution to another leads through a pole of the equation. */
import { POINT_HEADER } from '../backends/banded/cell.js';
import { quadratureOf, type Spaces } from '../backends/banded/patches.js';
import type { Hazards, Model, Pointwise } from '../contract/model.js';
import { widthOf } from '../mesh/mesh.js';
import { derivativeAt, type Probe } from '../space/space.js';
import type { Solution } from './frozen-equations.js';

/** The divisor that vanishes, and where. */
export interface Pole {
  readonly text: string;
  readonly x: number;
}

/**
 * Whether a value grows without bound as a distance shrinks from 1 to `least`: at least like its 3/4 power, over four
 * decades. So sin(z)/z has no pole, and neither has a branch that is not taken.
 */
export function isUnbounded(valueAt: (distance: number) => number, least = 1e-14): boolean {
  let [before, rises] = [Number.POSITIVE_INFINITY, 0];
  for (let distance = 1e-2; distance >= least / 2; distance /= 100) {
    const value = Math.abs(valueAt(distance));
    rises = value > 30 * before ? rises + 1 : 0;
    if (rises === 2 || (value === Number.POSITIVE_INFINITY && distance > 1e-7)) return true;
    before = value;
  }
  return false;
}

/** One divisor along the straight line between two points of its inputs. */
class Passage {
  readonly from: Float64Array;
  readonly to: Float64Array;

  private readonly values: Pointwise;
  private readonly between: Float64Array;
  private readonly out = new Float64Array(2);

  constructor(values: Pointwise) {
    this.values = values;
    [this.from, this.to, this.between] = [0, 1, 2].map(() => new Float64Array(POINT_HEADER + values.inputs.length));
  }

  private at(share: number): Float64Array {
    const { from, to, between, out } = this;
    for (let k = 0; k < between.length; k++) between[k] = (1 - share) * from[k] + share * to[k];
    this.values.evaluate(between, out);
    return out;
  }

  hasPole(): boolean {
    const sign = Math.sign(this.at(0)[0]);
    if (!(sign * this.at(1)[0] < 0)) return false;
    let [low, high] = [0, 1];
    for (let count = 0; count < 54; count++) {
      const middle = (low + high) / 2;
      if (sign * this.at(middle)[0] > 0) low = middle;
      else high = middle;
    }
    return [-1, 1].some((side) => isUnbounded((distance) => this.at(low + side * distance)[1]));
  }
}

export class Poles {
  private readonly model: Model;
  private readonly spaces: Spaces;
  private readonly divisors: NonNullable<Hazards['divisors']>;
  /** The fractions of a cell at which the scheme takes the equation; none if it does so at the knots. */
  private readonly positions?: readonly number[];

  /** Nothing if the equations have no divisor that could vanish, or if the domain is a rectangle. */
  static of(model: Model, spaces: Spaces): Poles | undefined {
    const divisors = model.hazards?.divisors;
    return divisors && !model.yDomain ? new Poles(model, spaces, divisors) : undefined;
  }

  private constructor(model: Model, spaces: Spaces, divisors: NonNullable<Hazards['divisors']>) {
    const { weight, productDegree } = model;
    [this.model, this.spaces, this.divisors] = [model, spaces, divisors];
    if (weight.kind !== 'knots')
      this.positions = (weight.kind === 'points' ? weight : quadratureOf(model, spaces.mesh, productDegree)).positions;
  }

  /** Visits the points in order until one passes the test. The end knots may hold a condition only, and are left out. */
  private find(test: (probe: Probe, x: number) => boolean): number | undefined {
    const { mesh, trial } = this.spaces;
    for (let cell = this.positions || mesh.isPeriodic ? 0 : 1; cell < mesh.cells; cell++)
      for (const position of this.positions ?? [0]) {
        const x = mesh.nodes[cell] + position * widthOf(mesh, cell);
        if (test(this.positions ? trial.at(cell, position) : trial.atKnot(cell), x)) return x;
      }
    return undefined;
  }

  private load({ inputs }: Pointwise, point: Float64Array, probe: Probe, x: number, { u, t }: Solution): void {
    point[0] = x;
    point[1] = t;
    for (let k = 0; k < inputs.length; k++) {
      const order = inputs[k][2];
      point[POINT_HEADER + k] =
        order < probe.rows.length ? derivativeAt(probe, order, u, inputs[k][1], this.model.fields.length) : 0;
    }
  }

  /** A pole that some point passes on its way from one solution to the other. */
  between(from: Solution, to: Solution): Pole | undefined {
    for (const { text, values } of this.divisors) {
      const passage = new Passage(values);
      const x = this.find((probe, place) => {
        this.load(values, passage.from, probe, place, from);
        this.load(values, passage.to, probe, place, to);
        return passage.hasPole();
      });
      if (x !== undefined) return { text, x };
    }
    return undefined;
  }

  /** A pole that one solution passes between two neighbouring points. */
  within(solution: Solution): Pole | undefined {
    for (const { text, values } of this.divisors) {
      const passage = new Passage(values);
      let count = 0;
      const x = this.find((probe, place) => {
        passage.from.set(passage.to);
        this.load(values, passage.to, probe, place, solution);
        return count++ > 0 && passage.hasPole();
      });
      if (x !== undefined) return { text, x };
    }
    return undefined;
  }
}
