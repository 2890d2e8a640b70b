/**
 * The weights of a Caputo rule, in steps of 1, on the differences d_k = u^k - u^(k-1). Interval k has the polynomial
 * through level k and the levels before it, of the degree of the rule or, at the start, of degree k.
 */
import { gaussRule } from '../numbers/gauss.js';
import { gammaFunction } from '../numbers/special.js';
import { lagrangeRows } from '../space/lagrange.js';
import { type Exponential, powerAsExponentials } from './modes.js';

/** From this distance on the closed forms start to cancel, and Gauss's rule is exact to round-off instead. */
const FAR = 3;
const GAUSS = gaussRule(12);

/** For d_k, d_(k-1), ...: the derivatives of its share of the slope, at the left end of an interval of this length. */
function slopesOf(degree: number, length: number): number[][] {
  return slopesOn(Array.from({ length: degree + 1 }, (_, k) => (k === 0 ? length : 1 - k)));
}

/** The same for an interval and those before it, by their lengths. The interval itself is the unit of time. */
export function slopesThrough([own, ...earlier]: readonly number[]): number[][] {
  const nodes = [1, 0];
  for (const length of earlier) nodes.push(nodes[nodes.length - 1] - length / own);
  return slopesOn(nodes);
}

function slopesOn(nodes: readonly number[]): number[][] {
  const rows = lagrangeRows(nodes, nodes.length - 1).slice(1);
  return rows.map((_, back) => rows.map((row) => row.slice(0, back + 1).reduce((a, b) => a + b)));
}

function taylor(derivatives: readonly number[], s: number): number {
  return derivatives.reduceRight((total, derivative, m) => derivative + (total * s) / (m + 1), 0);
}

function againstSlope(slope: readonly number[], kernel: (s: number) => number): number {
  return GAUSS.positions.reduce((total, s, q) => total + GAUSS.weights[q] * kernel(s) * taylor(slope, s), 0);
}

export class CaputoWeights {
  readonly degree: number;

  private readonly order: number;
  /** The slopes of `slopesOf` for each degree, on a step of full length. */
  private readonly slopes: number[][][];
  /** 1/Gamma(1 - order), and 1/Gamma(m + 2 - order) by m. */
  private readonly scale: number;
  private readonly scales: number[];

  constructor(order: number, degree: number) {
    [this.order, this.degree] = [order, degree];
    this.slopes = Array.from({ length: degree + 1 }, (_, lower) => slopesOf(lower, 1));
    this.scales = this.slopes.map((_, m) => 1 / gammaFunction(m + 2 - order));
    this.scale = (1 - order) * this.scales[0];
  }

  /** The integral of a slope against the kernel, from its origin to a target this far on. */
  private toTarget(slope: readonly number[], distance: number): number {
    return slope.reduce(
      (total, derivative, m) => total + derivative * distance ** (m + 1 - this.order) * this.scales[m],
      0,
    );
  }

  private overStep(slope: readonly number[], distance: number): number {
    if (distance >= FAR) return this.scale * againstSlope(slope, (s) => (distance - s) ** -this.order);
    const beyond = slope.map((_, m) => taylor(slope.slice(m), 1));
    return this.toTarget(slope, distance) - this.toTarget(beyond, distance - 1);
  }

  /** On uneven steps: the weights that an interval gives its own difference and the earlier ones, at a time `gap` after its end. */
  ofInterval(lengths: readonly number[], gap: number): number[] {
    const integral = (slope: number[]): number =>
      gap === 0 ? this.toTarget(slope, 1) : this.overStep(slope, 1 + gap / lengths[0]);
    return slopesThrough(lengths).map((slope) => lengths[0] ** -this.order * integral(slope));
  }

  /** The kernel as a sum of exponentials, between two distances. */
  kernelBetween(nearest: number, farthest: number): Exponential[] {
    return powerAsExponentials(this.scale, this.order, nearest, farthest);
  }

  /** The weight of d_k in the derivative at `steps + part`. The last difference, number steps + 1, spans that part of a step. */
  of(k: number, steps: number, part: number): number {
    let weight = 0;
    for (let interval = k; interval <= steps + 1 && interval < k + this.degree; interval++) {
      const degree = Math.min(interval, this.degree);
      weight +=
        interval > steps
          ? this.toTarget(slopesOf(degree, part)[interval - k], part)
          : this.overStep(this.slopes[degree][interval - k], steps - interval + 1 + part);
    }
    return weight;
  }

  /**
   * Rates s and weights w such that a difference whose interval starts `distance + m` steps before the target has the
   * weight sum w(distance) exp(-s m), from `nearest` to `farthest`.
   */
  exponentials(nearest: number, farthest: number): { rate: number; weight(distance: number): number }[] {
    const { order, degree } = this;
    return powerAsExponentials(this.scale, order, nearest - degree, farthest).map(({ rate, size }) => {
      const integral = this.slopes[degree].reduce(
        (total, slope, later) => total + againstSlope(slope, (s) => Math.exp(rate * (s + later))),
        0,
      );
      return { rate, weight: (distance: number): number => size * integral * Math.exp(-rate * distance) };
    });
  }
}
