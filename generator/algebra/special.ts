/** Special functions in the precision of their argument. The `erf` and `gamma` of mathjs take only doubles. */
import type { BigNumber, BigNumbers } from './mathjs.js';

/** Just over ln(10), so that exp(-LN_10 n) is below the last of n digits. */
const LN_10 = 2.4;
const GUARD_DIGITS = 5;
/** Beyond these arguments the series would take too long, and the value is NaN. */
const [LARGEST_FOR_GAMMA, LARGEST_FOR_BESSEL] = [1e4, 1e5];

export const classOf = (value: BigNumber): BigNumbers => value.constructor as unknown as BigNumbers;

// The methods of these names sum the Taylor series, which takes too long for a large argument.
export const cosh = (z: BigNumber): BigNumber => z.exp().plus(z.neg().exp()).div(2);
export const sinh = (z: BigNumber): BigNumber => (z.abs().lt(1) ? z.sinh() : z.exp().minus(z.neg().exp()).div(2));

/** The sum of a series of terms of one sign, each made from the one before. */
function series(first: BigNumber, next: (term: BigNumber, k: number) => BigNumber): BigNumber {
  let total = first;
  for (let k = 1, term = first; ; k++) {
    term = next(term, k);
    const larger = total.plus(term);
    if (larger.eq(total) || !larger.isFinite()) return larger;
    total = larger;
  }
}

/** erf z = 2/sqrt(pi) exp(-z^2) sum 2^k z^(2k+1)/(2k+1)!! (Abramowitz and Stegun, 7.1.6). */
export function erf(z: BigNumber): BigNumber {
  const Real = classOf(z);
  const square = z.times(z);
  if (square.gt(LN_10 * Real.precision)) return new Real(z.s);
  const total = series(z, (term, k) => term.times(square).div(k + 0.5));
  return total.times(square.neg().exp()).times(2).div(Real.acos(-1).sqrt());
}

/** Gamma(z) = N^z exp(-N) sum N^k/(z (z+1) ... (z+k)), but for a tail of the size exp(-N); z is first moved to [1, 2). */
export function gamma(z: BigNumber): BigNumber {
  const Real = classOf(z).clone({ precision: classOf(z).precision + GUARD_DIGITS });
  if (z.abs().gt(LARGEST_FOR_GAMMA)) return new Real(Number.NaN);
  let [shifted, factor] = [new Real(z), new Real(1)];
  for (; shifted.lt(1); shifted = shifted.plus(1)) factor = factor.div(shifted);
  for (; shifted.gte(2); factor = factor.times(shifted)) shifted = shifted.minus(1);
  if (shifted.eq(1)) return factor;
  const cutoff = new Real(Math.ceil(LN_10 * Real.precision) + 2 * GUARD_DIGITS);
  const total = series(shifted.pow(-1), (term, k) => term.times(cutoff).div(shifted.plus(k)));
  return factor.times(total).times(cutoff.pow(shifted)).times(cutoff.neg().exp());
}

/** I_n(z) = sum (z/2)^(2k+n)/(k! Gamma(k+n+1)) */
export function besselI(order: BigNumber, z: BigNumber): BigNumber {
  if (z.abs().gt(LARGEST_FOR_BESSEL)) return z.times(Number.NaN);
  const n = order.isInteger() ? order.abs() : order;
  const half = z.div(2);
  return series(half.pow(n).div(gamma(n.plus(1))), (term, k) => term.times(half).times(half).div(n.plus(k).times(k)));
}

/** The Legendre polynomials P_(n-1) and P_n at z, by Bonnet's recurrence: (k + 1) P_(k+1) = (2k + 1) z P_k - k P_(k-1). */
export function legendre(n: number, z: BigNumber): [before: BigNumber, value: BigNumber] {
  let [before, value] = [z.times(0), z.pow(0)];
  for (let k = 0; k < n; k++) {
    const next = z
      .times(value)
      .times(2 * k + 1)
      .minus(before.times(k));
    [before, value] = [value, next.div(k + 1)];
  }
  return [before, value];
}
