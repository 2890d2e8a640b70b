/** The functions of the notation in long integers. One with no real value throws a RangeError. */
import type { FixedPoint } from './fixed-point.js';

type LongFunction = (real: FixedPoint, z: bigint, second: bigint) => bigint;

const magnitudeOf = (z: bigint): bigint => (z < 0n ? -z : z);

function longExp(real: FixedPoint, z: bigint): bigint {
  return z < -real.bits * real.one ? 0n : real.exp(z);
}

/** The angle of a double, improved by Newton's method on x sin a - y cos a = 0. */
function longAngle(real: FixedPoint, y: bigint, x: bigint): bigint {
  let angle = real.from(Math.atan2(real.toNumber(y), real.toNumber(x)));
  for (let right = 40n; right < 3n * real.bits && (x !== 0n || y !== 0n); right *= 3n) {
    const [cos, sin] = real.exponential(0n, angle);
    angle -= real.over(x * sin - y * cos, x * cos + y * sin);
  }
  return angle;
}

/** erf z = 2/sqrt(pi) exp(-z^2) sum z (2 z^2)^k/(2k + 1)!! */
function longErf(real: FixedPoint, z: bigint): bigint {
  const square = real.times(z, z);
  if (square > real.bits * real.one) return z < 0n ? -real.one : real.one;
  let total = 0n;
  for (let [k, term] = [1n, magnitudeOf(z)]; term > 0n; k++) {
    total += term;
    term = real.times(term, 2n * square) / (2n * k + 1n);
  }
  return real.over(z < 0n ? -2n * total : 2n * total, real.times(real.exp(square), real.sqrt(real.pi())));
}

const complement = (real: FixedPoint, z: bigint): bigint => real.sqrt(real.one - real.times(z, z));

const LONG_FUNCTIONS: Record<string, LongFunction> = {
  exp: longExp,
  log: (real, z) => real.log(z),
  sqrt: (real, z) => real.sqrt(z),
  abs: (_, z) => magnitudeOf(z),
  sign: (real, z) => (z === 0n ? z : z < 0n ? -real.one : real.one),
  sin: (real, z) => real.exponential(0n, z)[1],
  cos: (real, z) => real.exponential(0n, z)[0],
  tan: (real, z) => real.over(...(real.exponential(0n, z).reverse() as [bigint, bigint])),
  sinh: (real, z) => (longExp(real, z) - longExp(real, -z)) / 2n,
  cosh: (real, z) => (longExp(real, z) + longExp(real, -z)) / 2n,
  tanh(real, z) {
    const decay = longExp(real, -2n * magnitudeOf(z));
    return real.over(z < 0n ? decay - real.one : real.one - decay, real.one + decay);
  },
  atan2: longAngle,
  atan: (real, z) => longAngle(real, z, real.one),
  asin: (real, z) => longAngle(real, z, complement(real, z)),
  acos: (real, z) => longAngle(real, complement(real, z), z),
  asinh: (real, z) => (z < 0n ? -1n : 1n) * real.log(magnitudeOf(z) + real.sqrt(real.times(z, z) + real.one)),
  acosh: (real, z) => real.log(z + real.sqrt(real.times(z, z) - real.one)),
  atanh: (real, z) => real.log(real.over(real.one + z, real.one - z)) / 2n,
  erf: longErf,
  erfc: (real, z) => real.one - longErf(real, z),
};

export function longFunction(real: FixedPoint, name: string, [z, second]: readonly bigint[]): bigint {
  return LONG_FUNCTIONS[name](real, z, second);
}
