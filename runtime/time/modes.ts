/** The old part of a history, held as a sum of exponentials. The Caputo rule and the integrals over past time share it. */

import { restoreVector, StateMismatch } from '../contract/state.js';
import { gammaFunction } from '../numbers/special.js';
import type { LinearCombination } from '../numbers/vectors.js';

/** The step of the trapezoid rule that turns a power into exponentials, and the exponent that it neglects. */
const [EXPONENT_STEP, NEGLECTED] = [0.25, 38];
/** The most terms that one linear combination is given. */
const TERMS_AT_ONCE = 60;

/** size exp(-rate z) */
export interface Exponential {
  readonly rate: number;
  readonly size: number;
}

/**
 * scale z^-power as a sum of exponentials that is right to round-off from `nearest` to `farthest`. They come from
 * z^-a Gamma(a) = int s^(a-1) exp(-s z) ds with s = exp(y - exp(-y)): McLean, "Exponential sum approximations for t^-beta".
 */
export function powerAsExponentials(scale: number, power: number, nearest: number, farthest: number): Exponential[] {
  const from = -Math.log(NEGLECTED / power);
  const to = Math.log((NEGLECTED * farthest) / nearest);
  return Array.from({ length: scale === 0 ? 0 : Math.ceil((to - from) / EXPONENT_STEP) + 1 }, (_, q) => {
    const y = from + q * EXPONENT_STEP;
    const logRate = y - Math.exp(-y) - Math.log(farthest);
    const size = (scale * EXPONENT_STEP * Math.exp(power * logRate) * (1 + Math.exp(-y))) / gammaFunction(power);
    return { rate: Math.exp(logRate), size };
  });
}

/** For each rate, a vector of all that has been absorbed, faded at that rate. So a step costs the same however long the past is. */
export class FadingModes {
  readonly vectors: readonly Float64Array[];

  private readonly rates: readonly number[];
  private readonly sum: LinearCombination;

  constructor(rates: readonly number[], length: number, sum: LinearCombination) {
    [this.rates, this.sum, this.vectors] = [rates, sum, rates.map(() => new Float64Array(length))];
  }

  restore(saved: readonly Float64Array[]): void {
    if (saved.length !== this.vectors.length) throw new StateMismatch('its history is of a run of another length');
    for (const [mode, vector] of this.vectors.entries()) restoreVector(vector, saved[mode]);
  }

  /** Lets some time pass. `addNew` adds to the combination what each mode gains in that time. */
  absorb(elapsed: number, addNew: (mode: number) => void): void {
    for (const [mode, vector] of this.vectors.entries()) {
      this.sum.add(1, vector).add(Math.expm1(-this.rates[mode] * elapsed), vector);
      addNew(mode);
      this.sum.into(vector);
    }
  }

  /** Ends the present combination with these multiples of the modes, and writes it to `total`. */
  into(weightOf: (mode: number) => number, total: Float64Array): Float64Array {
    const { sum } = this;
    for (const [mode, vector] of this.vectors.entries()) {
      if (mode % TERMS_AT_ONCE === TERMS_AT_ONCE - 1) sum.add(1, sum.into(total));
      sum.add(weightOf(mode), vector);
    }
    return sum.into(total);
  }
}
