/** Bounds of a formula over a range of its argument. They are not rounded outwards, so they hold to round-off only. */

import type { Arithmetic } from '../contract/functions.js';
import { DOUBLES } from './doubles.js';

/** `inner` is the value at one point of the range. It decides the branches, so a range must not span a switch. */
export type Interval = readonly [low: number, high: number, inner: number];

const BOUNDLESS = Number.POSITIVE_INFINITY;

export const exactly = (value: number): Interval => [value, value, value];

/** A bound that is not a number is no bound. */
function spanning(values: readonly number[], inner: number): Interval {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return Number.isNaN(low) ? [-BOUNDLESS, BOUNDLESS, inner] : [low, high, inner];
}

function intervalProduct([a, b, p]: Interval, [c, d, q]: Interval): Interval {
  return spanning([a * c, a * d, b * c, b * d], p * q);
}

/** Whether the range holds first + k period, for some whole k. */
function holdsPhase([low, high]: Interval, first: number, period: number): boolean {
  return Math.ceil((low - first) / period) <= Math.floor((high - first) / period);
}

function intervalImage(name: string, z: Interval): Interval {
  const [low, high, inner] = z.map((value) => DOUBLES.apply(name, value));
  const extremes: number[] = [];
  if (name === 'sin' || name === 'cos') {
    const crest = name === 'sin' ? Math.PI / 2 : 0;
    if (holdsPhase(z, crest, 2 * Math.PI)) extremes.push(1);
    if (holdsPhase(z, crest + Math.PI, 2 * Math.PI)) extremes.push(-1);
  } else if (name === 'tan' && holdsPhase(z, Math.PI / 2, Math.PI)) extremes.push(-BOUNDLESS, BOUNDLESS);
  // Every other function is monotone on each side of zero.
  else if (z[0] < 0 && z[1] > 0) extremes.push(DOUBLES.apply(name, 0));
  return spanning([low, high, ...extremes], inner);
}

function intervalPower([a, b, p]: Interval, [c, d, q]: Interval): Interval {
  const atZero = a < 0 && b >= 0 ? [0 ** c, (-0) ** c] : [];
  return spanning([a ** c, a ** d, b ** c, b ** d, ...atZero], p ** q);
}

export const INTERVALS: Arithmetic<Interval> = {
  from: exactly,
  ratio: (top, bottom) => exactly(DOUBLES.ratio(top, bottom)),
  pi: () => exactly(Math.PI),
  toNumber: (value) => value[2],
  inexact: (_, value) => spanning([Number.NaN], value),
  sum: (...terms) => terms.reduce((a, b) => [a[0] + b[0], a[1] + b[1], a[2] + b[2]], exactly(0)),
  product: (first, ...others) =>
    others.length > 0 && others.every((factor) => factor === first)
      ? intervalPower(first, exactly(others.length + 1))
      : others.reduce(intervalProduct, first),
  over: (top, bottom) => intervalProduct(top, intervalPower(bottom, exactly(-1))),
  power: intervalPower,
  apply: (name, ...args) =>
    args.length === 1
      ? intervalImage(name, args[0])
      : spanning([Number.NaN], DOUBLES.apply(name, ...args.map(([, , inner]) => inner))),
  series: (from, to, term) =>
    INTERVALS.sum(...Array.from({ length: Math.max(0, to - from + 1) }, (_, k) => term(exactly(from + k)))),
};
