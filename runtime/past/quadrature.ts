/** Integrals of a kernel over one step, right to round-off even if the kernel is singular at the end of that step. */

import { badInput } from '../contract/errors.js';
import type { MemoryData } from '../contract/past.js';
import { gaussRule } from '../numbers/gauss.js';

const PANEL_RULE = gaussRule(10);
/** Panels shrink by this factor towards a singular point, down to this share of the step. */
const [PANEL_RATIO, SMALLEST_PANEL] = [3, 1e-14];
/** A time is resolved to this share of itself, well enough to find the power of a singularity there. */
const TIME_RESOLUTION = 1e-10;
/** A power that is this near to 1 is taken to be 1. */
const NEARLY_DIVERGENT = 1e-3;
/** Over a step, one panel follows an exponential that fades by up to e to this power. */
const SMOOTH_FADING = 3;

/** A point of a rule: the time s, its distance t - s from the present, and its weight. */
export type Visit = (s: number, lag: number, weight: number) => void;

function panel(near: number, far: number, visit: (distance: number, weight: number) => void): void {
  const { positions, weights } = PANEL_RULE;
  for (let q = 0; q < positions.length; q++) visit(near + positions[q] * (far - near), weights[q] * (far - near));
}

/** A rule in the distance from a point at which `factor` may be singular. Below `smallest` that factor is taken for a power. */
function graded(
  [near, far]: readonly number[],
  smallest: number,
  factor: (distance: number) => number,
  visit: (distance: number, weight: number) => void,
): void {
  let outer = far;
  for (; outer > PANEL_RATIO * near && outer > smallest; outer /= PANEL_RATIO) panel(outer / PANEL_RATIO, outer, visit);
  if (near > 0) {
    panel(near, outer, visit);
    return;
  }
  const power = Math.log(factor(outer / PANEL_RATIO) / factor(outer)) / Math.log(PANEL_RATIO);
  if (power > 1 - NEARLY_DIVERGENT)
    throw badInput(
      'equation',
      'An integral over past time diverges, since its kernel is too singular.',
      'Its power, as in (t - s)^-a, must have a < 1.',
    );
  visit(outer, outer / (1 - (Number.isFinite(power) ? power : 0)));
}

/** Visits the points of a rule from `from` to `to`, for the integral that runs from `start` to t. */
export function overStep(
  memory: MemoryData,
  [from, to]: readonly number[],
  start: number,
  t: number,
  visit: Visit,
): void {
  const { kernel, source, decay } = memory;
  const length = to - from;
  const middle = source && from - start < length / 2 ? from + length / 2 : from;
  if (source && middle > from)
    graded(
      [from - start, middle - start],
      Math.max(SMALLEST_PANEL * length, TIME_RESOLUTION * Math.abs(start)),
      (distance) => source(start + distance),
      (distance, weight) => visit(start + distance, t - start - distance, weight),
    );
  const atLag = (lag: number, weight: number): void => visit(t - lag, lag, weight);
  if (decay?.power === 0 && Math.abs(decay.rate) * length < SMOOTH_FADING) panel(t - to, t - middle, atLag);
  else graded([t - to, t - middle], SMALLEST_PANEL * length, (lag) => kernel(lag, t), atLag);
}
