/** Finds where the way from one solution to another leads through a pole of the equation. */

import type { PointFunction } from '../contract/functions.js';
import type { Model } from '../contract/model.js';
import { widthOf } from '../mesh/mesh.js';
import { RealPoint } from '../space/point.js';
import { derivativeAt, type Probe, type Spaces } from '../space/space.js';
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
  from: RealPoint;
  to: RealPoint;

  private readonly values: PointFunction;
  private readonly between: RealPoint;
  private readonly out = new Float64Array(2);

  constructor(values: PointFunction) {
    this.values = values;
    [this.from, this.to, this.between] = [0, 1, 2].map(() => new RealPoint(values.inputs.length));
  }

  private at(share: number): Float64Array {
    const { from, to, between, out } = this;
    between.t = (1 - share) * from.t + share * to.t;
    between.position[0] = (1 - share) * from.position[0] + share * to.position[0];
    for (let k = 0; k < between.inputs.length; k++)
      between.inputs[k] = (1 - share) * from.inputs[k] + share * to.inputs[k];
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

/** The divisors of an equation on an interval that hold a field. */
export class Poles {
  private readonly model: Model;
  private readonly spaces: Spaces;
  /** The fractions of a cell at which the scheme takes the equation; none if it does so at the knots. */
  private readonly positions?: readonly number[];

  constructor(model: Model, spaces: Spaces) {
    [this.model, this.spaces, this.positions] = [model, spaces, spaces.samples?.()];
  }

  /**
   * A pole that some point passes on its way from one solution to the other. With no `from`, it is one that the solution
   * passes between two neighbouring points. The end knots may hold a condition only, and are left out.
   */
  between(from: Solution | undefined, to: Solution): Pole | undefined {
    const { mesh, trial } = this.spaces;
    for (const { text, values } of this.model.hazards?.divisors ?? []) {
      const passage = new Passage(values);
      let count = 0;
      for (let cell = this.positions || mesh.isPeriodic ? 0 : 1; cell < mesh.cells; cell++)
        for (const position of this.positions ?? [0]) {
          const x = mesh.nodes[cell] + position * widthOf(mesh, cell);
          const probe = this.positions ? trial.at(cell, position) : trial.atKnot(cell);
          if (from) this.load(values, passage.from, probe, x, from);
          else [passage.from, passage.to] = [passage.to, passage.from];
          this.load(values, passage.to, probe, x, to);
          if ((from || count++ > 0) && passage.hasPole()) return { text, x };
        }
    }
    return undefined;
  }

  private load({ inputs }: PointFunction, point: RealPoint, probe: Probe, x: number, { u, t }: Solution): void {
    point.position[0] = x;
    point.t = t;
    for (let k = 0; k < inputs.length; k++) {
      const { field, orders } = inputs[k];
      point.inputs[k] =
        orders[0] < probe.rows.length ? derivativeAt(probe, orders[0], u, field, this.model.fields.length) : 0;
    }
  }
}
