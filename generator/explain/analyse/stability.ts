/** Von Neumann's analysis in numbers: the largest factor, whose growth it is, the stable steps, and the phase error. */

import { range } from '../../algebra/lists.js';
import { type ComplexNumber, complex, modulus } from '../../algebra/mathjs.js';
import type { Factors } from './factors.js';
import type { Height, PhaseGrid } from './phase-grid.js';
import type { Phases } from './symbols.js';

/** The step is searched from this multiple of the time scale of the fastest wave upwards, in factors of 4. */
const SHORTEST_STEP = 1e-8;
/** A limit of the step is bisected this often, and the peaks are sought again partway. */
const [BISECTIONS, RECHECK_AT] = [26, 10];
/** This far past a true limit, the growth is at least this many times its round-off. */
const [PAST_LIMIT, SHARP_GROWTH] = [1.2, 30];
/** The multiples of a limit at which worse modes are sought, and at which it must then still be stable. */
const [JUST_PAST, JUST_SHORT, MOST_SEARCHES] = [[1.05, 1.001], 1 - 1e-6, 5];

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
  /** With several axes: the phase of that mode along each. `theta` is the first. */
  readonly thetas?: Phases;
  readonly growth: 'none' | 'equation' | 'scheme';
  /** The logarithm of the growth in a step that is the scheme's own, on the mode where it is largest. */
  readonly excess: number;
  /** Every range of stable steps. Most schemes have one, which starts at 0. */
  readonly stableSteps: Steps[];
  /** The end of the stable range that holds the declared step, or of the one below it. Null if it has no end; 0 if there is none. */
  readonly largestStableStep: number | null;
}

export class Stability {
  /** A mode near which the equation's own rate of growth has no bound. */
  readonly pole?: Phases;

  private readonly factors: Factors;
  private readonly grid: PhaseGrid;
  private readonly exactGrowth: Height;
  /** The grid, and the peaks that were found between its modes. The last mode that was unstable comes first. */
  private modes: Phases[];

  constructor(factors: Factors, grid: PhaseGrid) {
    [this.factors, this.grid, this.modes] = [factors, grid, [...grid.modes]];
    const { envelope, pole } = grid.envelopeOf((phases) => factors.exactGrowth(phases));
    [this.exactGrowth, this.pole] = [envelope, pole];
    this.addPeaks((phases) => factors.fastestRate(phases));
  }

  largest(phases: Phases, dt: number): number {
    return Math.max(0, ...this.factors.sizes(phases, dt).map((size) => size.modulus));
  }

  /** The growth that a step may have: twice that of the equation on waves of about the same length. */
  private allowed(phases: Phases, dt: number): number {
    return 2 * dt * this.exactGrowth(phases);
  }

  /** The growth beyond that, in units of its round-off. Above 1 the mode is unstable. */
  private severity(phases: Phases, dt: number, allowed = this.allowed(phases, dt)): number {
    return Math.max(...this.factors.sizes(phases, dt).map((size) => (Math.log(size.modulus) - allowed) / size.noise));
  }

  private addPeaks(height: Height): void {
    this.modes.push(...this.grid.peaksOf(height));
  }

  private isStable(dt: number, bound = 1): boolean {
    const unstable = this.modes.find((phases) => this.severity(phases, dt) > bound);
    if (unstable !== undefined) this.modes = [unstable, ...this.modes.filter((phases) => phases !== unstable)];
    return unstable === undefined;
  }

  /** The stable step nearest to an unstable one. The worst phase moves with the step, so it is sought again near the end. */
  private edge(stable: number, unstable: number): number {
    let [good, bad] = [stable, unstable];
    for (let round = 0; round < BISECTIONS; round++) {
      if (round === RECHECK_AT) {
        this.addPeaks((phases) => this.largest(phases, bad));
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
    const rate = Math.max(...this.grid.inner.map((phases) => this.factors.fastestRate(phases))) || 1 / dt;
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

  /** With several axes, the mode that sets a limit may lie in a direction that no mode so far has. It is sought just past each limit. */
  private settledSteps(dt: number): Steps[] {
    for (let round = 1; ; round++) {
      const found = this.stableSteps(dt);
      if (this.grid.modes[0].length === 1 || round === MOST_SEARCHES) return found;
      const limits = found.flatMap(([, to]) => to ?? []);
      for (const step of limits.flatMap((limit) => JUST_PAST.map((factor) => factor * limit)))
        this.addPeaks((phases) => this.largest(phases, step) / Math.exp(this.allowed(phases, step)));
      if (limits.every((limit) => this.isStable(JUST_SHORT * limit))) return found;
    }
  }

  /** The verdict follows from the stable steps, so the two always agree. */
  verdict(dt: number): Verdict {
    this.addPeaks((phases) => this.largest(phases, dt));
    const found = this.settledSteps(dt);
    const isStable = found.some(([from, to]) => from <= dt && dt <= (to ?? dt));
    // Rounding must not move an end past the declared step.
    const rounded = (end: number): number =>
      [6, 9, 12].map((digits) => Number(end.toPrecision(digits))).find((own) => own < dt === end < dt) ?? end;
    const stableSteps = found.map(([from, to]): Steps => [rounded(from), to === null ? null : rounded(to)]);
    const modes = this.modes.toSorted((a, b) => Math.hypot(...a) - Math.hypot(...b));
    const moduli = modes.map((phases) => this.largest(phases, dt));
    const k = moduli.findIndex((own) => own >= Math.max(...moduli) * (1 - 1e-14));
    const grows = modes.some((phases) => this.severity(phases, dt, 0) > 1);
    const [, largestStableStep = 0] = stableSteps.findLast(([from]) => from <= dt) ?? [];
    return {
      // What exceeds 1 by round-off alone is 1.
      maxModulus: isStable && !grows ? Math.min(1, moduli[k]) : moduli[k],
      theta: modes[k][0],
      ...(modes[k].length > 1 && { thetas: modes[k] }),
      growth: isStable ? (grows ? 'equation' : 'none') : 'scheme',
      excess: isStable ? 0 : Math.max(0, ...modes.map((phases, j) => Math.log(moduli[j]) - this.allowed(phases, dt))),
      stableSteps,
      largestStableStep,
    };
  }

  /** With this phase along every axis: the equation's least damped wave, beside the factor of the scheme that is nearest to it. */
  mode(theta: number, dt: number): Mode {
    const phases = this.grid.modes[0].map(() => theta);
    const [rate = complex(0)] = this.factors
      .exactRates(phases)
      .sort((a, b) => (Math.abs(b.re - a.re) > 1e-9 * modulus(a) ? b.re - a.re : a.im - b.im));
    const exactModulus = Math.exp(rate.re * dt);
    const distance = ({ re, im }: ComplexNumber): number =>
      Math.hypot(re - exactModulus * Math.cos(rate.im * dt), im - exactModulus * Math.sin(rate.im * dt));
    const [g = complex(0)] = this.factors.all(phases, dt).sort((a, b) => distance(a) - distance(b));
    const [frequency, exactFrequency] = [-Math.atan2(g.im, g.re) / dt + 0, -rate.im + 0];
    return { theta, modulus: modulus(g), exactModulus, frequency, exactFrequency };
  }
}
