/** Von Neumann's analysis in numbers: the largest factor, whose growth it is, the largest stable step, and the phase error. */

import { type ComplexNumber, horner, modulus, over } from '../algebra/complex-doubles.js';
import type { Values } from '../algebra/evaluate.js';
import { rootsOf } from '../algebra/roots.js';
import type { Amplification, Coefficients } from './amplification.js';
import { compiled } from './compiled.js';

const INTERVALS = 96;
/** Evenly spaced phases, and below them ever longer waves. */
const PHASES = [
  0,
  ...Array.from({ length: 32 }, (_, k) => Math.PI / INTERVALS / 1.2 ** (32 - k)),
  ...Array.from({ length: INTERVALS }, (_, k) => (Math.PI * (k + 1)) / INTERVALS),
];
/** The step is searched over this many factors of 4 to either side of the declared one. */
const STEP_RANGE = 16;

/** One wave, by the scheme and by the equation. Frequencies and rates are those of exp(i (k x - frequency t) + rate t). */
export interface Mode {
  readonly theta: number;
  readonly modulus: number;
  readonly exactModulus: number;
  readonly frequency: number;
  readonly exactFrequency: number;
}

export class Stability {
  private readonly polynomial: ReturnType<typeof compiled>;
  private readonly rule?: ComplexNumber[][];
  private readonly relation: ReturnType<typeof compiled>;
  private readonly exactGrowth: number[];
  /** A double root on the unit circle is found only to the square root of round-off. */
  private readonly tolerance: number;

  constructor({ polynomial, rule }: Amplification, relation: Coefficients, values: Values) {
    this.polynomial = compiled(polynomial, values);
    this.rule = rule && [rule.top, rule.bottom].map((coefficients) => compiled(coefficients, values)(0, 0));
    this.relation = compiled(relation, values);
    this.tolerance = relation.length > 2 ? 2e-7 : 1e-10;
    const rates = PHASES.map((phase) => Math.max(0, ...this.rates(phase).map(([re]) => re || 0)));
    // The scheme may put the edge of a band of growing waves, or a pole, at a slightly other phase.
    this.exactGrowth = PHASES.map((phase, k) =>
      Math.max(...rates.filter((_, j) => Math.abs(j - k) <= 1 || Math.abs(Math.log(PHASES[j] / phase)) < 0.3)),
    );
  }

  get isDefined(): boolean {
    return this.polynomial(1, 1).every((value) => Number.isFinite(modulus(value)));
  }

  private rates(phase: number): ComplexNumber[] {
    return rootsOf(this.relation(phase, 0));
  }

  factors(phase: number, dt: number): ComplexNumber[] {
    const size = (at: number): number => Math.max(...this.polynomial(at, dt).map(modulus));
    // Rows of even length may all vanish on the sawtooth; the factor there is the limit.
    const roots = rootsOf(
      this.polynomial(phase === Math.PI && size(phase) < 1e-9 * size(3) ? phase - 1e-4 : phase, dt),
    );
    const { rule } = this;
    return rule ? roots.map((z) => over(horner(rule[0], z), horner(rule[1], z))) : roots;
  }

  largest(phase: number, dt: number): number {
    return Math.max(
      0,
      ...this.factors(phase, dt)
        .map(modulus)
        .filter((value) => !Number.isNaN(value)),
    );
  }

  /** The largest modulus, refined between the neighbours of the best phase of the grid. */
  maximum(dt: number): { modulus: number; theta: number } {
    const moduli = PHASES.map((phase) => this.largest(phase, dt));
    const k = moduli.indexOf(Math.max(...moduli));
    let [low, high] = [PHASES[Math.max(0, k - 1)], PHASES[Math.min(PHASES.length - 1, k + 1)]];
    for (let round = 0; round < 30; round++) {
      const [a, b] = [0.382, 0.618].map((share) => low + share * (high - low));
      if (this.largest(a, dt) > this.largest(b, dt)) high = b;
      else low = a;
    }
    const refined = this.largest(low, dt);
    return refined > moduli[k] + this.tolerance
      ? { modulus: refined, theta: low }
      : { modulus: moduli[k], theta: PHASES[k] };
  }

  /** The growth in a step beyond twice that of the equation on waves of about the same length. */
  private excess(dt: number): number {
    return Math.max(...PHASES.map((phase, k) => Math.log(this.largest(phase, dt)) - 2 * dt * this.exactGrowth[k]));
  }

  growth(dt: number): 'none' | 'equation' | 'scheme' {
    return this.excess(dt) > this.tolerance
      ? 'scheme'
      : this.maximum(dt).modulus > 1 + this.tolerance
        ? 'equation'
        : 'none';
  }

  /** Null if every step is stable, and 0 if none is. */
  largestStableStep(dt: number): number | null {
    const isStable = (step: number): boolean => this.excess(step) <= this.tolerance * Math.max(1, step / dt);
    let high = Array.from({ length: 2 * STEP_RANGE }, (_, k) => dt * 4 ** (k - STEP_RANGE)).find(
      (step) => step < 1e6 * dt && !isStable(step),
    );
    if (high === undefined) return null;
    let low = high / 4;
    for (let round = 0; round < 24; round++) {
      const middle: number = (low + high) / 2;
      if (isStable(middle)) low = middle;
      else high = middle;
    }
    // Past a true limit growth sets in sharply. Growth that only creeps over the tolerance was there at every step.
    return this.excess(1.5 * high) < 100 * this.tolerance * Math.max(1, high / dt) || !isStable(low)
      ? 0
      : Number(low.toPrecision(6));
  }

  /** The equation's least damped wave, beside the factor of the scheme that is nearest to it. */
  mode(theta: number, dt: number): Mode {
    const [rate = [0, 0]] = this.rates(theta).sort((a, b) =>
      Math.abs(b[0] - a[0]) > 1e-9 * modulus(a) ? b[0] - a[0] : a[1] - b[1],
    );
    const exactModulus = Math.exp(rate[0] * dt);
    const distance = ([re, im]: ComplexNumber): number =>
      Math.hypot(re - exactModulus * Math.cos(rate[1] * dt), im - exactModulus * Math.sin(rate[1] * dt));
    const [g = [0, 0]] = this.factors(theta, dt).sort((a, b) => distance(a) - distance(b));
    return {
      theta,
      modulus: modulus(g),
      exactModulus,
      frequency: -Math.atan2(g[1], g[0]) / dt + 0,
      exactFrequency: -rate[1] + 0,
    };
  }
}
