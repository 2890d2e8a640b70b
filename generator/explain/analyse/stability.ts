/** Von Neumann's analysis in numbers: the largest factor, whose growth it is, the stable steps, and the phase error. */

import { least } from '../../algebra/golden-section.js';
import { range } from '../../algebra/lists.js';
import { type ComplexNumber, complex, modulus } from '../../algebra/mathjs.js';
import type { Factors } from './factors.js';

const INTERVALS = 96;
const EVEN_PHASES = range(INTERVALS).map((k) => (Math.PI * (k + 1)) / INTERVALS);
const LONG_PHASES = range(32).map((k) => EVEN_PHASES[0] / 1.2 ** (32 - k));
/** Waves so long that they are slow even for the longest step that is searched. */
const LONGEST_PHASES = range(12).map((k) => LONG_PHASES[0] / 2.5 ** (12 - k));
const PHASES = [0, ...LONGEST_PHASES, ...LONG_PHASES, ...EVEN_PHASES];
/** The step is searched from this multiple of the time scale of the fastest wave upwards, in factors of 4. */
const SHORTEST_STEP = 1e-8;
const REFINED_PEAKS = 3;
/** A height must exceed another by this factor for the difference to be more than round-off. */
const HIGHER = 1 + 1e-13;
/** A peak that is this many times as high as its neighbour on the grid is a pole. */
const POLE_RATIO = 1e3;
/** Waves are of about the same length if the logarithms of their phases differ by less than this. */
const NEARBY = 0.3;
/** A limit of the step is bisected this often, and the peaks are sought again partway. */
const [BISECTIONS, RECHECK_AT] = [26, 10];
/** This far past a true limit, the growth is at least this many times its round-off. */
const [PAST_LIMIT, SHARP_GROWTH] = [1.2, 30];

/** One wave, by the scheme and by the equation. Frequencies and rates are those of exp(i (k x - frequency t) + rate t). */
export interface Mode {
  readonly theta: number;
  readonly modulus: number;
  readonly exactModulus: number;
  readonly frequency: number;
  readonly exactFrequency: number;
}

/** The steps from one to another. Null stands for no upper end. */
export type Steps = readonly [from: number, to: number | null];

export interface Verdict {
  readonly maxModulus: number;
  readonly theta: number;
  readonly growth: 'none' | 'equation' | 'scheme';
  /** The logarithm of the growth in a step that is the scheme's own, on the mode where it is largest. */
  readonly excess: number;
  /** Every range of stable steps. Most schemes have one, which starts at 0. */
  readonly stableSteps: Steps[];
  /** The end of the stable range that holds the declared step, or of the one below it. Null if it has no end; 0 if there is none. */
  readonly largestStableStep: number | null;
}

/** The highest peaks of a function on the grid, each with the phase where it truly is. */
function peaksOf(height: (phase: number) => number): [k: number, top: number][] {
  const heights = PHASES.map(height);
  const isPeak = (k: number): boolean => {
    const sides = [heights[k - 1], heights[k + 1] ?? heights[k - 1]];
    return k > 0 && heights[k] >= Math.max(...sides) && heights[k] > Math.min(...sides) * HIGHER;
  };
  const topNear = (k: number): number =>
    least((phase) => -height(phase), PHASES[k - 1], PHASES[k], PHASES[k + 1] ?? Math.PI, 32);
  const highest = [...PHASES.keys()].filter(isPeak).sort((a, b) => heights[b] - heights[a]);
  const refined = highest.slice(0, REFINED_PEAKS).map((k): [number, number] => [k, topNear(k)]);
  return refined.filter(([k, top]) => height(top) > heights[k] * HIGHER);
}

export class Stability {
  /** A phase near which the equation's own rate of growth has no bound. */
  readonly pole?: number;

  private readonly factors: Factors;
  private readonly exactGrowth: number[];
  /** The grid, and the peaks that were found between its phases. The last phase that was unstable comes first. */
  private phases = [...PHASES];

  constructor(factors: Factors) {
    this.factors = factors;
    const rates = PHASES.map((phase) => factors.exactGrowth(phase));
    for (const [k, top] of peaksOf((phase) => factors.exactGrowth(phase))) {
      const isPole = factors.exactGrowth(top) > POLE_RATIO * rates[k];
      if (isPole) this.pole = top;
      rates[k] = isPole ? Number.POSITIVE_INFINITY : factors.exactGrowth(top);
    }
    // The scheme may put the edge of a band of growing waves, or a pole, at a slightly other phase.
    this.exactGrowth = PHASES.map((phase, k) =>
      Math.max(...rates.filter((_, j) => Math.abs(j - k) <= 1 || Math.abs(Math.log(PHASES[j] / phase)) < NEARBY)),
    );
    this.addPeaks((phase) => factors.fastestRate(phase));
  }

  largest(phase: number, dt: number): number {
    return Math.max(0, ...this.factors.sizes(phase, dt).map((size) => size.modulus));
  }

  /** The growth that a step may have: twice that of the equation on waves of about the same length. */
  private allowed(phase: number, dt: number): number {
    const k = PHASES.findIndex((own) => own >= phase);
    return 2 * dt * Math.max(this.exactGrowth[k], this.exactGrowth[PHASES[k] > phase ? k - 1 : k]);
  }

  /** The growth beyond that, in units of its round-off. Above 1 the mode is unstable. */
  private severity(phase: number, dt: number, allowed = this.allowed(phase, dt)): number {
    return Math.max(...this.factors.sizes(phase, dt).map((size) => (Math.log(size.modulus) - allowed) / size.noise));
  }

  private addPeaks(height: (phase: number) => number): void {
    this.phases.push(...peaksOf(height).map(([, top]) => top));
  }

  private isStable(dt: number, bound = 1): boolean {
    const unstable = this.phases.find((phase) => this.severity(phase, dt) > bound);
    if (unstable !== undefined) this.phases = [unstable, ...this.phases.filter((phase) => phase !== unstable)];
    return unstable === undefined;
  }

  /** The stable step nearest to an unstable one. The worst phase moves with the step, so it is sought again near the end. */
  private edge(stable: number, unstable: number): number {
    let [good, bad] = [stable, unstable];
    for (let round = 0; round < BISECTIONS; round++) {
      if (round === RECHECK_AT) {
        this.addPeaks((phase) => this.largest(phase, bad));
        // A peak between the phases of the grid may show that what seemed stable is not.
        for (let back = 1; back < 1024 && !this.isStable(good); back *= 2)
          [good, bad] = [good + (back * (stable - good)) / 512, good];
      }
      const middle = (good + bad) / 2;
      if (this.isStable(middle)) good = middle;
      else bad = middle;
    }
    return good;
  }

  private stableSteps(dt: number): Steps[] {
    const rate = Math.max(...EVEN_PHASES.slice(0, -1).map((phase) => this.factors.fastestRate(phase))) || 1 / dt;
    const [down, up] = [SHORTEST_STEP, this.factors.longestStep].map((reach) =>
      Math.round(Math.log2(reach / rate / dt) / 2),
    );
    const lowest = Math.min(-1, down);
    const ladder = range(Math.max(2, up) - lowest + 1).map((k) => dt * 4 ** (k + lowest));
    const verdicts = ladder.map((step) => this.isStable(step));
    return ladder.flatMap((step, k): Steps[] => {
      if (!verdicts[k] || verdicts[k - 1]) return [];
      const next = verdicts.indexOf(false, k);
      const to = next < 0 ? null : this.edge(ladder[next - 1], ladder[next]);
      // Past a true limit growth sets in sharply. Growth that only creeps over round-off was there at every smaller step.
      if (to !== null && this.isStable(PAST_LIMIT * to, SHARP_GROWTH)) return [];
      return [[k === 0 ? 0 : this.edge(step, ladder[k - 1]), to]];
    });
  }

  /** The verdict follows from the stable steps, so the two always agree. */
  verdict(dt: number): Verdict {
    this.addPeaks((phase) => this.largest(phase, dt));
    const found = this.stableSteps(dt);
    const isStable = found.some(([from, to]) => from <= dt && dt <= (to ?? dt));
    // Rounding must not move an end past the declared step.
    const rounded = (end: number): number =>
      [6, 9, 12].map((digits) => Number(end.toPrecision(digits))).find((own) => own < dt === end < dt) ?? end;
    const stableSteps = found.map(([from, to]): Steps => [rounded(from), to === null ? null : rounded(to)]);
    const phases = this.phases.toSorted((a, b) => a - b);
    const moduli = phases.map((phase) => this.largest(phase, dt));
    const k = moduli.findIndex((own) => own >= Math.max(...moduli) * (1 - 1e-14));
    const grows = phases.some((phase) => this.severity(phase, dt, 0) > 1);
    const [, largestStableStep = 0] = stableSteps.findLast(([from]) => from <= dt) ?? [];
    return {
      // What exceeds 1 by round-off alone is 1.
      maxModulus: isStable && !grows ? Math.min(1, moduli[k]) : moduli[k],
      theta: phases[k],
      growth: isStable ? (grows ? 'equation' : 'none') : 'scheme',
      excess: isStable ? 0 : Math.max(0, ...phases.map((phase, j) => Math.log(moduli[j]) - this.allowed(phase, dt))),
      stableSteps,
      largestStableStep,
    };
  }

  /** The equation's least damped wave, beside the factor of the scheme that is nearest to it. */
  mode(theta: number, dt: number): Mode {
    const [rate = complex(0)] = this.factors
      .exactRates(theta)
      .sort((a, b) => (Math.abs(b.re - a.re) > 1e-9 * modulus(a) ? b.re - a.re : a.im - b.im));
    const exactModulus = Math.exp(rate.re * dt);
    const distance = ({ re, im }: ComplexNumber): number =>
      Math.hypot(re - exactModulus * Math.cos(rate.im * dt), im - exactModulus * Math.sin(rate.im * dt));
    const [g = complex(0)] = this.factors.all(theta, dt).sort((a, b) => distance(a) - distance(b));
    const [frequency, exactFrequency] = [-Math.atan2(g.im, g.re) / dt + 0, -rate.im + 0];
    return { theta, modulus: modulus(g), exactModulus, frequency, exactFrequency };
  }
}
