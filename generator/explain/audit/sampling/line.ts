/** The zeros of functions along a line, however close together they lie. */
import { least } from '../../../algebra/golden-section.js';

type Curve = (position: number) => number;

const MOST_POSITIONS = 3000;
const BISECTIONS = 64;
/** Two doubles that differ by less than this share of their size are the same. */
export const ROUND_OFF = 1e-13;
/** A curve touches zero at a turning point if it is this much smaller there than a small step to each side. */
const [TOUCHING, TOUCH_STEP] = [1e-6, 1e-3];

/** Where the sign of f changes between a and b. Having no value counts as a sign of its own. */
function bisected(f: Curve, a: number, b: number): number {
  const sign = Math.sign(f(a));
  let [low, high] = [a, b];
  for (let round = 0; round < BISECTIONS; round++) {
    const middle = (low + high) / 2;
    if (middle === low || middle === high) break;
    if (Object.is(Math.sign(f(middle)) + 0, sign + 0)) low = middle;
    else high = middle;
  }
  return sign === 0 ? low : high;
}

function turningPoints(f: Curve, positions: readonly number[]): number[] {
  const values = positions.map(f);
  return positions.slice(1, -1).flatMap((position, k) => {
    const [before, after] = [values[k] - values[k + 1], values[k + 2] - values[k + 1]];
    const turns = before * after >= 0 && Math.abs(before) > ROUND_OFF * Math.abs(values[k + 1]) + 1e-300;
    return turns ? [least((at) => Math.sign(before) * f(at), positions[k], position, positions[k + 2])] : [];
  });
}

function signChanges(f: Curve, positions: readonly number[]): number[] {
  const signs = positions.map((position) => Math.sign(f(position)) + 0);
  return positions
    .slice(1)
    .flatMap((position, k) => (Object.is(signs[k], signs[k + 1]) ? [] : [bisected(f, positions[k], position)]));
}

export interface Line {
  /** The grid, with each zero and each turning point that was found. */
  readonly positions: readonly number[];
  /** For each curve, where it crosses or touches zero. */
  readonly zeros: readonly (readonly number[])[];
}

/**
 * The curves are the parts of a formula, from the inside out. The zeros and turning points of each join the grid before the
 * next is searched. So |x - 10| - 0.001 is looked at on x = 10, where it is negative, though the grid is much coarser.
 */
export function scanLine(curves: readonly Curve[], grid: readonly number[]): Line {
  let positions = [...grid];
  const include = (found: readonly number[]): void => {
    if (found.length > 0 && positions.length < MOST_POSITIONS)
      positions = [...new Set([...positions, ...found])].sort((a, b) => a - b);
  };
  const zeros = curves.map((f) => {
    const turns = turningPoints(f, positions);
    include(turns);
    const crossings = signChanges(f, positions);
    include(crossings);
    const touches = turns.filter((at) => {
      const step = TOUCH_STEP * Math.max(Math.abs(at), TOUCH_STEP);
      return Math.abs(f(at)) <= TOUCHING * Math.min(Math.abs(f(at - step)), Math.abs(f(at + step)));
    });
    return [...crossings, ...touches];
  });
  return { positions, zeros };
}
