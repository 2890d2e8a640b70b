/** The times at which a formula changes sign. Interval arithmetic rules out whole ranges, so that no short window is missed between samples. */
import type { GenericDataFunction, Position } from '../contract/functions.js';
import { exactly, INTERVALS, type Interval } from '../numbers/intervals.js';

/** Ranges that cannot be ruled out are halved, as long as there are fewer than this, plus four for each time found. */
const MOST_OPEN_RANGES = 2048;

/**
 * The times are in no order, each within `resolution(t)` of the truth, and one may come more than once. A formula that
 * holds a switch must not have it inside the range. The search ends once it has more than `most`.
 */
export function signChanges(
  formula: GenericDataFunction,
  position: Position,
  range: readonly [number, number],
  resolution: (t: number) => number,
  most: number,
): number[] {
  const over = (low: number, high: number): Interval =>
    formula<Interval>(INTERVALS, position.map(exactly), [low, high, (low + high) / 2])[0];
  const signAt = (t: number): number => Math.sign(over(t, t)[2]) || 0;
  const times: number[] = [];
  let open = [range];
  while (open.length > 0 && times.length <= most) {
    const halves = open.length < MOST_OPEN_RANGES + 4 * times.length;
    const next: (readonly [number, number])[] = [];
    for (const [from, to] of open) {
      if (!(to - from > resolution(from)) || times.length > most) continue;
      const sign = signAt(from);
      if (sign === signAt(to)) {
        const [low, high] = over(from, to);
        if (halves && !(low > 0 || high < 0 || low === high)) next.push([from, (from + to) / 2], [(from + to) / 2, to]);
        continue;
      }
      let [before, after] = [from, to];
      while (after - before > resolution(before) / 4) {
        const middle = (before + after) / 2;
        if (signAt(middle) === sign) before = middle;
        else after = middle;
      }
      times.push((before + after) / 2);
      next.push([from, before - resolution(before)], [after + resolution(after), to]);
    }
    open = next;
  }
  return times;
}
