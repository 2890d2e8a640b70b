/** The functions of the notation in arbitrary precision. One with no real value throws a RangeError. */
import { BITS_OF_GUESS, FixedPoint } from './fixed-point.js';

type LongFunction = (real: FixedPoint, z: bigint, second: bigint) => bigint;

const magnitudeOf = (z: bigint): bigint => (z < 0n ? -z : z);

function longExp(real: FixedPoint, z: bigint): bigint {
  return z < -real.bits * real.one ? 0n : real.exp(z);
}

/** The angle of a double, improved by Newton's method on x sin a - y cos a = 0, which triples its bits. */
function longAngle(real: FixedPoint, y: bigint, x: bigint): bigint {
  let angle = real.from(Math.atan2(real.toNumber(y), real.toNumber(x)));
  for (let right = BITS_OF_GUESS; right < 3n * real.bits && (x !== 0n || y !== 0n); right *= 3n) {
    const [cos, sin] = real.exponential(0n, angle);
    angle -= real.over(x * sin - y * cos, x * cos + y * sin);
  }
  return angle;
}

/** By the same series as `erf`. Its factor exp(-z^2) is small, and keeps its digits only with further bits. */
function longErf(real: FixedPoint, z: bigint): bigint {
  const [square, sign] = [real.toNumber(z) ** 2, z < 0n ? -1n : 1n];
  if (square > real.bits) return sign * real.one;
  const further = BigInt(Math.ceil(Math.LOG2E * square));
  const [fine, x] = [new FixedPoint(Number(real.bits + further)), magnitudeOf(z) << further];
  let total = 0n;
  for (let [term, k] = [x, 3n]; term > 0n; k += 2n)
    [total, term] = [total + term, fine.times(term, 2n * fine.times(x, x)) / k];
  return sign * (fine.over(2n * fine.times(total, fine.exp(-fine.times(x, x))), fine.sqrt(fine.pi())) >> further);
}

const complement = (real: FixedPoint, z: bigint): bigint => real.sqrt(real.one - real.times(z, z));

export const LONG_FUNCTIONS: Record<string, LongFunction> = {
  exp: longExp,
  log: (real, z) => real.log(z),
  sqrt: (real, z) => real.sqrt(z),
  abs: (_, z) => magnitudeOf(z),
  sign: (real, z) => (z === 0n ? z : z < 0n ? -real.one : real.one),
  sin: (real, z) => real.cosAndSin(z)[1],
  cos: (real, z) => real.cosAndSin(z)[0],
  tan: (real, z) => real.over(real.cosAndSin(z)[1], real.cosAndSin(z)[0]),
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
