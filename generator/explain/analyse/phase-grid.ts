/** The modes among which the worst is sought. This file has those of an interval. */

import { least } from '../../algebra/golden-section.js';
import { range } from '../../algebra/lists.js';
import type { Phases } from './symbols.js';

export type Height = (phases: Phases) => number;

export interface PhaseGrid {
  /** A mode and its opposite have conjugate factors, so only one of the two is listed. */
  readonly modes: readonly Phases[];
  /** Evenly spread modes that are neither the longest nor the shortest. */
  readonly inner: readonly Phases[];
  /** The modes off the grid at which a function has its highest peaks. */
  peaksOf(height: Height): Phases[];
  /** The largest that a rate of growth is on waves of about the same length, and a mode near which it has no bound. */
  envelopeOf(rate: Height): { envelope: Height; pole?: Phases };
}

const INTERVALS = 96;
const EVEN_PHASES = range(INTERVALS).map((k) => (Math.PI * (k + 1)) / INTERVALS);
const LONG_PHASES = range(32).map((k) => EVEN_PHASES[0] / 1.2 ** (32 - k));
/** Waves so long that they are slow even for the longest step that is searched. */
const LONGEST_PHASES = range(12).map((k) => LONG_PHASES[0] / 2.5 ** (12 - k));
const PHASES = [0, ...LONGEST_PHASES, ...LONG_PHASES, ...EVEN_PHASES];
const [REFINED_PEAKS, GOLDEN_SECTIONS] = [3, 32];
/** A height must exceed another by this factor for the difference to be more than round-off. */
export const HIGHER = 1 + 1e-13;
/** A peak that is this many times as high as its neighbour on the grid is a pole. */
export const POLE_RATIO = 1e3;
/** Waves are of about the same length if the logarithms of their phases differ by less than this. */
export const NEARBY = 0.3;

const MODES = PHASES.map((phase) => [phase]);

/** The highest peaks of a function on the grid, each with the mode where it truly is. */
function peaksOf(height: Height): [k: number, top: Phases][] {
  const heights = MODES.map(height);
  const isPeak = (k: number): boolean => {
    const sides = [heights[k - 1], heights[k + 1] ?? heights[k - 1]];
    return k > 0 && heights[k] >= Math.max(...sides) && heights[k] > Math.min(...sides) * HIGHER;
  };
  const topNear = (k: number): number =>
    least((phase) => -height([phase]), PHASES[k - 1], PHASES[k], PHASES[k + 1] ?? Math.PI, GOLDEN_SECTIONS);
  const highest = [...PHASES.keys()].filter(isPeak).sort((a, b) => heights[b] - heights[a]);
  const refined = highest.slice(0, REFINED_PEAKS).map((k): [number, Phases] => [k, [topNear(k)]]);
  return refined.filter(([k, top]) => height(top) > heights[k] * HIGHER);
}

function envelopeOf(rate: Height): ReturnType<PhaseGrid['envelopeOf']> {
  const rates = MODES.map(rate);
  let pole: Phases | undefined;
  for (const [k, top] of peaksOf(rate)) {
    const isPole = rate(top) > POLE_RATIO * rates[k];
    if (isPole) pole = top;
    rates[k] = isPole ? Number.POSITIVE_INFINITY : rate(top);
  }
  // The scheme may put the edge of a band of growing waves, or a pole, at a slightly other phase.
  const largest = PHASES.map((phase, k) =>
    Math.max(...rates.filter((_, j) => Math.abs(j - k) <= 1 || Math.abs(Math.log(PHASES[j] / phase)) < NEARBY)),
  );
  const envelope: Height = ([phase]) => {
    const k = PHASES.findIndex((own) => own >= phase);
    return Math.max(largest[k], largest[PHASES[k] > phase ? k - 1 : k]);
  };
  return { envelope, pole };
}

export const LINE_GRID: PhaseGrid = {
  modes: MODES,
  inner: MODES.slice(-INTERVALS, -1),
  peaksOf: (height) => peaksOf(height).map(([, top]) => top),
  envelopeOf,
};
