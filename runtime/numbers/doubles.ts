import type { Numbers } from './numbers.js';
import { erf, erfc, sumOver } from './special.js';

/** Smaller magnitudes become zero, so that no product of two numbers is denormal. */
const SMALLEST = 1e-140;
const BEYOND_MATH: Record<string, (z: number) => number> = { erf, erfc };

const flushed = (value: number): number => (Math.abs(value) < SMALLEST ? 0 : value);

function dotOfDoubles(a: Float64Array, b: Float64Array, from: number, to: number): number {
  // Four sums let the processor overlap the additions.
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  let i = from;
  for (; i < to - 3; i += 4) {
    first += a[i] * b[i];
    second += a[i + 1] * b[i + 1];
    third += a[i + 2] * b[i + 2];
    fourth += a[i + 3] * b[i + 3];
  }
  for (; i < to; i++) first += a[i] * b[i];
  return flushed(first + second + third + fourth);
}

export const DOUBLES: Numbers<number> = {
  zero: 0,
  one: 1,
  epsilon: Number.EPSILON,
  limbs: 1,
  from: (value) => value,
  ratio: (top, bottom) => Number(top) / Number(bottom),
  pi: () => Math.PI,
  toNumber: (value) => value,
  inexact: (_, value) => value,
  sum: (...terms) => terms.reduce((a, b) => a + b, 0),
  product: (...factors) => flushed(factors.reduce((a, b) => a * b)),
  power: (base, exponent) => base ** exponent,
  apply: (name, ...args) => (BEYOND_MATH[name] ?? Math[name as 'hypot'])(...(args as [number])),
  series: sumOver,
  plus: (a, b) => a + b,
  minus: (a, b) => a - b,
  times: (a, b) => a * b,
  over: (a, b) => flushed(a / b),
  vector: (length) => new Float64Array(length),
  dot: dotOfDoubles,
  read: (stored) => stored,
  write: (values, stored) => stored.set(values),
  convert: (other, value) => flushed(other.toNumber(value)),
};
