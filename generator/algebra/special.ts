/** Special functions in the precision of their argument; decimal.js has none. */
import type { Decimal } from 'decimal.js';

function realOf(z: Decimal, extraDigits = 0): Decimal.Constructor {
  const Real = z.constructor as Decimal.Constructor;
  return Real.clone({ precision: Real.precision + extraDigits });
}

// The methods of these names sum the Taylor series, which takes too long for a large argument.
export const cosh = (z: Decimal): Decimal => z.exp().plus(z.neg().exp()).div(2);
export const sinh = (z: Decimal): Decimal => (z.abs().lt(1) ? z.sinh() : z.exp().minus(z.neg().exp()).div(2));

/** The sum of a series of terms of one sign, each made from the one before. */
function series(first: Decimal, next: (term: Decimal, k: number) => Decimal): Decimal {
  let total = first;
  for (let k = 1, term = first; ; k++) {
    term = next(term, k);
    const larger = total.plus(term);
    if (larger.eq(total) || !larger.isFinite()) return larger;
    total = larger;
  }
}

/** erf z = 2/sqrt(pi) exp(-z^2) sum 2^k z^(2k+1)/(2k+1)!! */
export function erf(z: Decimal): Decimal {
  const Real = realOf(z);
  const square = z.times(z);
  if (square.gt(2.4 * Real.precision)) return new Real(z.s);
  const total = series(z, (term, k) =>
    term
      .times(square)
      .times(2)
      .div(2 * k + 1),
  );
  return total.times(square.neg().exp()).times(2).div(Real.acos(-1).sqrt());
}

/** Gamma(z) = N^z exp(-N) sum N^k/(z (z+1) ... (z+k)), but for a tail of the size exp(-N); z is first moved to [1, 2). */
export function gamma(z: Decimal): Decimal {
  const Real = realOf(z, 5);
  if (z.abs().gt(10_000)) return new Real(Number.NaN);
  let [shifted, factor] = [new Real(z), new Real(1)];
  for (; shifted.lt(1); shifted = shifted.plus(1)) factor = factor.div(shifted);
  for (; shifted.gte(2); factor = factor.times(shifted)) shifted = shifted.minus(1);
  if (shifted.eq(1)) return factor;
  const cutoff = new Real(Math.ceil(2.4 * Real.precision) + 10);
  const total = series(shifted.pow(-1), (term, k) => term.times(cutoff).div(shifted.plus(k)));
  return factor.times(total).times(cutoff.pow(shifted)).times(cutoff.neg().exp());
}

/** I_n(z) = sum (z/2)^(2k+n)/(k! Gamma(k+n+1)) */
export function besselI(order: Decimal, z: Decimal): Decimal {
  if (z.abs().gt(1e5)) return z.times(Number.NaN);
  const n = order.isInteger() ? order.abs() : order;
  const half = z.div(2);
  return series(half.pow(n).div(gamma(n.plus(1))), (term, k) => term.times(half).times(half).div(n.plus(k).times(k)));
}
