/** Long lists made short enough to plot. No peak is lost. */
import { intervalOf } from '../../runtime/mesh/mesh.js';

/** At most `count` of the items, evenly spread, with the first and the last. */
export function spread<Item>(items: readonly Item[], count: number): Item[] {
  if (items.length <= count) return [...items];
  return Array.from({ length: count }, (_, k) => items[Math.round((k * (items.length - 1)) / (count - 1))]);
}

/** The ends of a curve, and its lowest and highest point in each of `bins` equal parts of x. */
export function thinned(x: readonly number[], y: readonly number[], bins = 600): { x: number[]; y: number[] } {
  const last = x.length - 1;
  const binOf = (m: number): number => Math.floor((bins * (x[m] - x[0])) / (x[last] - x[0]));
  const kept = new Set([0]);
  for (let from = 0, to = 1; from <= last; from = to++) {
    let [lowest, highest] = [from, from];
    for (; to <= last && binOf(to) === binOf(from); to++) {
      if (y[to] < y[lowest]) lowest = to;
      if (y[to] > y[highest]) highest = to;
    }
    kept.add(Math.min(lowest, highest)).add(Math.max(lowest, highest));
  }
  const indices = [...kept.add(last)];
  return { x: indices.map((m) => x[m]), y: indices.map((m) => y[m]) };
}

/** A curve at the centres of `count` equal parts of x. A part with several nodes takes the value of largest magnitude. */
export function resampled(x: readonly number[], y: readonly number[], count: number): Float64Array {
  const width = (x[x.length - 1] - x[0]) / count;
  return new Float64Array(count).map((_, k) => {
    const [first, m, last] = [0, 0.5, 1].map((part) => intervalOf(x, x[0] + (k + part) * width));
    if (last - first < 2) return y[m] + ((y[m + 1] - y[m]) * (x[0] + (k + 0.5) * width - x[m])) / (x[m + 1] - x[m]);
    return y.slice(first + 1, last + 1).reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
  });
}
