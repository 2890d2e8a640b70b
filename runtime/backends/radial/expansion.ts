/** The interpolant through values at some centres: a sum of kernels, and perhaps a polynomial. */

import { badInput, brief } from '../../contract/errors.js';
import { totalOrder } from '../../contract/functions.js';
import type { RadialKernel } from '../../contract/radial.js';
import type { Conditioning } from '../../contract/result.js';
import { type DenseFactors, denseFactors } from '../../linear/dense.js';
import { DOUBLES } from '../../numbers/doubles.js';
import { bitsForScale, LongNumbers } from '../../numbers/long.js';
import { type Numbers, type Vector, vectorOf } from '../../numbers/numbers.js';

/** A set-up has this many bits beyond those that its condition number costs, and at most the second number in all. */
const [GUARD_BITS, LONGEST_SET_UP] = [16, 2100];
export const DIGITS_OF_A_DOUBLE = 16;
/** Centres cubed times the square of the words in a number: about five minutes' work. */
const MOST_LONG_WORK = 2e10;
const MOST_REMEMBERED_DISTANCES = 100_000;

/** The centres, in any number type. */
export type Points = <N>(real: Numbers<N>) => N[][];

/** The exponents of the monomials up to a total degree, with that of the first axis running fastest. */
function monomialsUpTo(degree: number, axes: number): number[][] {
  if (axes === 0) return [[]];
  const exponents = Array.from({ length: degree + 1 }, (_, last) => last);
  return exponents.flatMap((last) => monomialsUpTo(degree - last, axes - 1).map((others) => [...others, last]));
}

export interface Expansion<N> {
  readonly real: Numbers<N>;
  readonly factors: DenseFactors<N>;
  /** In the 1-norm. */
  readonly condition: number;
  /** The factor by which a solve magnifies an absolute error. */
  readonly growth: number;
  /** One derivative, by its place in the kernel's orders, of every function at a point. */
  row(point: readonly N[], derivative: number): Vector<N>;
  /** The weights of the values at the centres that give a derivative at a point. */
  weights<M>(point: readonly N[], derivative: number, target: Numbers<M>): Vector<M>;
  coefficients<M>(values: Vector<M>, source: Numbers<M>): Vector<N>;
}

function expansionOf<N>(real: Numbers<N>, kernel: RadialKernel, shape: N, centres: readonly N[][]): Expansion<N> {
  // The exponents of each term of the polynomial, which is scaled to the span of the centres.
  const monomials = monomialsUpTo(kernel.polynomial ?? -1, centres[0].length);
  const span = real.minus(centres[centres.length - 1][0], centres[0][0]);
  const size = centres.length + monomials.length;
  const known = new Map<N, N[]>();

  function derivatives(point: readonly N[], centre: readonly N[]): N[] {
    const offset = point.map((coordinate, axis) => real.minus(coordinate, centre[axis]));
    const isAlongFirstAxis = offset.every((part, axis) => axis === 0 || part === real.zero);
    const isRemembered = isAlongFirstAxis && real.limbs > 1;
    let values = isRemembered ? known.get(offset[0]) : undefined;
    const isCentre = isAlongFirstAxis && offset[0] === real.zero;
    values ??= (isCentre ? kernel.atCentre : kernel.derivatives)(real, offset, shape);
    if (isRemembered && known.size < MOST_REMEMBERED_DISTANCES) known.set(offset[0], values);
    return values;
  }

  function monomial(point: readonly N[], exponents: readonly number[], orders: readonly number[]): N {
    let value = real.one;
    for (const [axis, coordinate] of point.entries()) {
      if (orders[axis] > exponents[axis]) return real.zero;
      const scaled = real.over(real.minus(coordinate, centres[centres.length >> 1][axis]), span);
      for (let k = 0; k < exponents[axis]; k++)
        value = real.times(value, k < orders[axis] ? real.over(real.from(exponents[axis] - k), span) : scaled);
    }
    return value;
  }

  function row(point: readonly N[], derivative: number): Vector<N> {
    return vectorOf(real, size, (j) =>
      j < centres.length
        ? derivatives(point, centres[j])[derivative]
        : monomial(point, monomials[j - centres.length], kernel.orders[derivative]),
    );
  }

  const rows = centres.map((centre) => row(centre, 0));
  for (let k = centres.length; k < size; k++)
    rows.push(vectorOf(real, size, (j) => (j < centres.length ? rows[j][k] : real.zero)));
  const factors = denseFactors(real, rows);
  if (!factors.isFinite) throw new RangeError('no finite value');
  const [matrix, inverse] = factors.isSingular ? [1, Number.POSITIVE_INFINITY] : factors.symmetricNorms();
  return {
    real,
    factors,
    row,
    condition: matrix * inverse,
    growth: Math.max(1, matrix) * inverse,
    weights(point, derivative, target) {
      // The matrix is symmetric.
      const solution = factors.solve(row(point, derivative));
      return vectorOf(target, centres.length, (j) => target.convert(real, solution[j]));
    },
    coefficients: (values, source) =>
      factors.solve(vectorOf(real, size, (j) => (j < values.length ? real.convert(source, values[j]) : real.zero))),
  };
}

/** Fixed-point numbers need these further bits for the derivatives on a domain whose length is far from 1. */
export function bitsForLength({ orders }: RadialKernel, points: Points): number {
  const centres = points(DOUBLES);
  const highest = Math.max(...orders.map(totalOrder));
  return bitsForScale(centres[centres.length - 1][0] - centres[0][0], 2 * highest + 2);
}

export function expansionIn<N>(real: Numbers<N>, kernel: RadialKernel, shape: number, points: Points): Expansion<N> {
  try {
    return expansionOf(real, kernel, real.from(shape), points(real));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw badInput(
      'basis',
      'The kernel has no finite value at some distance between two centres.',
      'Check its divisors, roots and logarithms.',
    );
  }
}

/**
 * An expansion whose weights are right to `epsilon`: in doubles up to the given condition number, and otherwise in as many
 * bits as its condition number calls for.
 */
export function accurateExpansion(
  kernel: RadialKernel,
  shape: number,
  points: Points,
  epsilon: number,
  conditionForDoubles = 0,
): Expansion<unknown> {
  const count = points(DOUBLES).length;
  const spread = bitsForLength(kernel, points);
  // Where doubles cannot measure the growth, it is guessed, and the bits are raised until they suffice.
  let growth = 1e18;
  if (conditionForDoubles > 0) {
    const plain = expansionIn(DOUBLES, kernel, shape, points);
    if (plain.condition <= conditionForDoubles) return plain;
    growth = plain.condition < 1e16 ? plain.growth : 1e26;
  }
  for (let bits = GUARD_BITS + Math.log2(growth / epsilon); ; bits *= 1.6) {
    if (bits > LONGEST_SET_UP || count ** 3 * (bits / 64) ** 2 > MOST_LONG_WORK) {
      const size = growth < 1e300 ? `has a condition number of ${brief(growth, 1)} or more` : 'is singular';
      throw badInput(
        'basis',
        `The matrix of the kernel on ${count} centres ${size}, beyond what extended precision can set up in minutes.`,
        'Use a narrower kernel (a larger shape), fewer centres, or rbf-fd.',
      );
    }
    const long = expansionIn(new LongNumbers(bits, spread), kernel, shape, points);
    growth = long.growth;
    if (Math.log2(growth) - Math.log2(epsilon) + GUARD_BITS / 2 + spread <= Number((long.real as LongNumbers).bits))
      return long;
  }
}

export function conditioningOf({ real, condition }: Expansion<unknown>, shape: number): Conditioning {
  const digits = real instanceof LongNumbers ? Math.floor(Number(real.bits) * Math.log10(2)) : DIGITS_OF_A_DOUBLE;
  return { shape, kernel: condition, setUpDigits: digits };
}
