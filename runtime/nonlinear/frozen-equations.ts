/** The equations linearised about a solution, with their coefficients frozen at a knot: what they let grow, and how fast. */

import { lengthOf } from '../contract/domain.js';
import type { Model } from '../contract/model.js';
import { inducedSizes, unitsFor } from '../linear/units.js';
import { widthOf } from '../mesh/mesh.js';
import type { Spaces } from '../space/space.js';
import { determinant, type Root, rootsOf } from './characteristic.js';
import { derivativesOn, outputsAt } from './point.js';

const SAMPLED_KNOTS = 12;
/** The determinant of more fields than this takes too long. */
const MOST_FIELDS_FOR_MODES = 6;
/** Repeated roots are found to a few digits only, so a real part below this share of the imaginary part counts as zero. */
export const NEUTRAL_SHARE = 0.02;

/** A level, or the iterate of a steady problem. */
export interface Solution {
  readonly u: Float64Array;
  readonly t: number;
}

export class FrozenEquations {
  private readonly model: Model;
  private readonly spaces: Spaces;
  private readonly length: number;

  constructor(model: Model, spaces: Spaces) {
    [this.model, this.spaces, this.length] = [model, spaces, lengthOf(model.axes[0])];
  }

  /** Knots spread over the mesh, ends included. */
  knots(count = SAMPLED_KNOTS): number[] {
    const { cells } = this.spaces.mesh;
    return [...new Set(Array.from({ length: count }, (_, k) => Math.round((k * cells) / (count - 1))))];
  }

  widthAt(knot: number): number {
    const { mesh } = this.spaces;
    return widthOf(mesh, Math.min(knot, mesh.cells - 1));
  }

  /** The coefficients of the linearised equations at a knot. Those that are not finite count as zero. */
  private multipliers({ u, t }: Solution, knot: number, symbol = this.model.checks.symbol): Float64Array {
    const { fields } = this.model;
    const { mesh, trial } = this.spaces;
    const derivative = symbol.inputs.length > 0 ? derivativesOn(trial.atKnot(knot), u, fields.length) : () => 0;
    return outputsAt(symbol, mesh.nodes[knot], t, derivative).map((value) => (Number.isFinite(value) ? value : 0));
  }

  /** The largest multiplier of each field in each equation, for a shape that changes over this time, and this length at each sample. */
  private blocks(
    samples: readonly Float64Array[],
    time: number,
    lengths?: readonly number[],
    symbol = this.model.checks.symbol,
  ): number[][] {
    const { fields } = this.model;
    const blocks = fields.map(() => fields.map(() => 0));
    for (const [k, { equation, timeOrder, field, orders }] of symbol.terms.entries())
      for (const [j, values] of samples.entries()) {
        const term = Math.abs(values[k]) / (lengths?.[j] ?? this.length) ** orders[0] / time ** timeOrder;
        blocks[equation][field] = Math.max(blocks[equation][field], term);
      }
    return blocks;
  }

  /** The size of each field, or the size that the others could give it within a time if that is larger. Its round-off scales with this. */
  reach(solution: Solution, sizes: ArrayLike<number>, time: number): number[] {
    if (sizes.length === 1) return [sizes[0]];
    const knots = this.knots();
    const symbol = this.model.border?.coupling;
    const samples = knots.map((knot) => this.multipliers(solution, knot, symbol));
    const widths = knots.map((knot) => this.widthAt(knot));
    const [short, long] = [widths, undefined].map((lengths) =>
      inducedSizes(this.blocks(samples, time, lengths, symbol), sizes),
    );
    return short.map((size, field) => Math.max(size, long[field]));
  }

  /** The largest ratio between the terms of two equations that share a field, for fields of these sizes. */
  imbalance(solution: Solution, sizes: ArrayLike<number>, time: number): number {
    const samples = this.knots().map((knot) => this.multipliers(solution, knot));
    const blocks = this.blocks(samples, time);
    const units = inducedSizes(blocks, sizes);
    const terms = blocks.map((row) => Math.max(...row.map((entry, field) => entry * units[field])));
    const ratios = units.map((_, field) => {
      const sharing = terms.filter((size, equation) => size > 0 && blocks[equation][field] > 0);
      return sharing.length > 0 ? Math.max(...sharing) / Math.min(...sharing) : 1;
    });
    return Math.max(...ratios);
  }

  /**
   * The rates lambda of the modes exp(lambda t + i k x), which are best found near 1/time. Nothing if the fields are too
   * many. The complex matrix is written as a real one of twice the size, which adds the conjugate of each rate.
   */
  rates(solution: Solution, knot: number, k: number, time: number): Root[] | undefined {
    const { fields, checks } = this.model;
    const count = fields.length;
    if (count > MOST_FIELDS_FOR_MODES) return undefined;
    const values = this.multipliers(solution, knot);
    const blocks = this.blocks([values], time, [1 / k]);
    const units = unitsFor(blocks, Array(count).fill(1));
    const rowSizes = blocks.map((row) => Math.max(...row.map((entry, field) => entry * units[field])) || 1);
    const matrix = Array.from({ length: 2 * count }, () => Array.from({ length: 2 * count }, () => [0, 0]));
    for (const [j, { equation, timeOrder, field, orders }] of checks.symbol.terms.entries()) {
      const size = (values[j] * k ** orders[0] * units[field]) / time ** timeOrder / rowSizes[equation];
      const term = orders[0] & 2 ? -size : size;
      const across = orders[0] & 1 ? count : 0;
      matrix[equation][field + across][timeOrder] += across ? -term : term;
      matrix[equation + count][field + count - across][timeOrder] += term;
    }
    return rootsOf(determinant(matrix)).map(([re, im]) => [re / time, im / time]);
  }

  /** The rate at which a wave of this number grows; infinite if it is not known. */
  growthRate(solution: Solution, knot: number, k: number, time: number): number {
    const rates = this.rates(solution, knot, Math.max(k, 1e-6 / this.length), time);
    return rates ? Math.max(...rates.map(([re]) => re)) : Number.POSITIVE_INFINITY;
  }

  /** Whether any wave on this mesh grows at this rate or faster, at one of the knots. */
  letsGrow(solution: Solution, rate: number, knots: readonly number[]): boolean {
    const distinct = new Map(knots.map((knot) => [String(this.multipliers(solution, knot)), knot]));
    return [...distinct.values()].some((knot) => {
      const waves = [0];
      for (let k = 1 / this.length; k * this.widthAt(knot) < 4; k *= 1.3) waves.push(k);
      return waves.some((k) => this.growthRate(solution, knot, k, 1 / rate) >= rate);
    });
  }

  /** A point at which waves grow ever faster as they get shorter, if there is one. */
  illPosedAt(solution: Solution, time: number): number | undefined {
    const growth = (knot: number, shortness: number): number => {
      const rates = this.rates(solution, knot, shortness / this.widthAt(knot), time) ?? [];
      return Math.max(0, ...rates.filter(([re, im]) => re > NEUTRAL_SHARE * Math.abs(im)).map(([re]) => re));
    };
    const knot = this.knots(4 * SAMPLED_KNOTS).find((candidate) => {
      const long = growth(candidate, 1e3);
      return long * time > 1e-3 && growth(candidate, 1e5) > 5 * long;
    });
    return knot === undefined ? undefined : this.spaces.mesh.nodes[knot];
  }
}
