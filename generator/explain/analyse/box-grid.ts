/** The modes of two and three dimensions: an even lattice of phases, and long waves in many directions. */

import { cached, range } from '../../algebra/lists.js';
import { indicesOf } from '../../discretise/elements/integrals.js';
import { type Height, HIGHER, NEARBY, type PhaseGrid, POLE_RATIO } from './phase-grid.js';
import type { Phases } from './symbols.js';

/** The intervals of the lattice from 0 to pi, in two dimensions and in three. */
const INTERVALS: Record<number, number> = { 2: 16, 3: 8 };
/** The directions of long waves are those of the lattice's outer modes, with this many intervals. */
const DIRECTION_INTERVALS: Record<number, number> = { 2: 8, 3: 3 };
/** The largest phase of the long waves in each direction. The worst direction is sought at the second. */
const LONG_PHASES = [0.1, 0.02, 2e-3, 1e-4, 1e-6];
/** A peak is also tried at these multiples of its phases, since a limit on the step is often set by the longest waves. */
const LONGER = range(16).map((k) => 2 ** -k);
const REFINED_PEAKS = 4;
/** A climb ends when its stride is this share of the first, or after so many strides. */
const [SHORTEST_STRIDE, MOST_STRIDES] = [1e-5, 200];
/** The scheme may move the edge of a band of growing waves by this much along an axis. */
const SHIFT = Math.PI / 96;

const times = (factor: number, phases: Phases): Phases => phases.map((phase) => factor * phase);
const reachOf = (phases: Phases): number => Math.max(...phases.map(Math.abs));
const clamped = (phases: Phases): Phases => phases.map((phase) => Math.max(-Math.PI, Math.min(Math.PI, phase)));

/** Whole numbers from -count to count along each axis, but from 0 along the first. */
function lattice(dimension: number, count: number): number[][] {
  const shape = range(dimension).map((axis) => (axis ? 2 * count : count) + 1);
  return indicesOf(shape).map((index) => index.map((k, axis) => (axis ? k - count : k)));
}

/** The modes one stride away along each axis. */
function around(phases: Phases, stride: number): Phases[] {
  return phases.flatMap((phase, axis) => [-stride, stride].map((change) => phases.with(axis, phase + change)));
}

/** Climbs to the nearest maximum by ever shorter strides. `allowed` brings a mode back to those that are searched. */
function climbed(height: Height, from: Phases, firstStride: number, allowed: (phases: Phases) => Phases): Phases {
  let [best, top, stride] = [from, height(from), firstStride];
  for (let count = 0; count < MOST_STRIDES && stride > SHORTEST_STRIDE * firstStride; count++) {
    const before = best;
    for (const phases of around(best, stride).map(allowed)) {
      const value = height(phases);
      if (value > top * HIGHER) [best, top] = [phases, value];
    }
    if (best === before) stride /= 2;
  }
  return best;
}

export class BoxGrid implements PhaseGrid {
  readonly modes: readonly Phases[];
  readonly inner: readonly Phases[];

  private readonly spacing: number;
  private readonly even: readonly Phases[];
  /** For each mode of the lattice, the numbers of those beside it. */
  private readonly neighbours: readonly number[][];
  /** The long waves among which the worst direction is sought. */
  private readonly ring: readonly Phases[];

  constructor(dimension: number) {
    const [count, turns] = [INTERVALS[dimension], DIRECTION_INTERVALS[dimension]];
    const points = lattice(dimension, count);
    const numbers = new Map(points.map((point, k) => [String(point), k]));
    this.spacing = Math.PI / count;
    this.even = points.map((point) => times(this.spacing, point));
    this.inner = this.even.filter((_, k) => points[k].every((own) => own !== 0 && Math.abs(own) < count));
    this.neighbours = points.map((point) => around(point, 1).flatMap((other) => numbers.get(String(other)) ?? []));
    const directions = lattice(dimension, turns).filter((point) => reachOf(point) === turns);
    const rings = LONG_PHASES.map((phase) => directions.map((direction) => times(phase / turns, direction)));
    this.ring = rings[1];
    this.modes = [...this.even, ...rings.flat()];
  }

  /** The highest peaks of the lattice, each as its mode there and the mode where it truly is. */
  private tops(height: Height): [from: Phases, top: Phases][] {
    const heights = this.even.map(height);
    const isPeak = (k: number): boolean => {
      const sides = this.neighbours[k].map((other) => heights[other]);
      return heights[k] >= Math.max(...sides) && heights[k] > Math.min(...sides) * HIGHER;
    };
    const highest = [...heights.keys()].filter(isPeak).sort((a, b) => heights[b] - heights[a]);
    return highest
      .slice(0, REFINED_PEAKS)
      .map((k) => [this.even[k], climbed(height, this.even[k], this.spacing / 2, clamped)]);
  }

  peaksOf(height: Height): Phases[] {
    const heights = this.ring.map(height);
    const worst = this.ring[heights.reduce((best, value, k) => (value > heights[best] ? k : best), 0)];
    const onRing = (phases: Phases): Phases => times(reachOf(worst) / reachOf(phases), phases);
    const tops = [...this.tops(height), [worst, climbed(height, worst, reachOf(worst) / 4, onRing)]];
    return tops.flatMap(([from, top]) => (top === from ? [] : LONGER.map((factor) => times(factor, top))));
  }

  envelopeOf(rate: Height): ReturnType<PhaseGrid['envelopeOf']> {
    if (this.modes.every((phases) => rate(phases) === 0)) return { envelope: () => 0 };
    const poles = this.tops(rate).flatMap(([from, top]) => (rate(top) > POLE_RATIO * rate(from) ? [top] : []));
    const known = new Map<Phases, number>();
    const near = (phases: Phases): Phases[] => [
      ...[-NEARBY, 0, NEARBY].map((change) => times(Math.exp(change), phases)),
      ...around(phases, Math.min(SHIFT, NEARBY * reachOf(phases))),
    ];
    const envelope: Height = (phases) => cached(known, phases, () => Math.max(...near(phases).map(clamped).map(rate)));
    return { envelope, pole: poles[0] };
  }
}
