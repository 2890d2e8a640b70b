/** The functions of the notation that `Math` lacks. */

/** The sum of terms of one sign, each made from the one before. */
function positiveSeries(first: number, ratio: (k: number) => number): number {
  let total = first;
  for (let k = 1, term = first; Math.abs(term) > 1e-17 * Math.abs(total); k++) {
    term *= ratio(k);
    total += term;
  }
  return total;
}

export function erf(x: number): number {
  if (Math.abs(x) > 2) return Math.sign(x) * (1 - erfc(Math.abs(x)));
  return (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * positiveSeries(x, (k) => (2 * x * x) / (2 * k + 1));
}

/** Laplace's continued fraction, where 1 - erf would cancel. */
export function erfc(x: number): number {
  if (!(x > 1)) return 1 - erf(x);
  let fraction = x;
  for (let k = 200; k >= 1; k--) fraction = x + k / 2 / fraction;
  return Math.exp(-x * x) / Math.sqrt(Math.PI) / fraction;
}

/** B_2k/(2k (2k - 1)) of Stirling's series. */
const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156];

export function gammaFunction(x: number): number {
  if (x < 0.5) return Number.isInteger(x) ? Number.NaN : Math.PI / (Math.sin(Math.PI * x) * gammaFunction(1 - x));
  if (Number.isInteger(x) && x < 172) return x === 1 ? 1 : (x - 1) * gammaFunction(x - 1);
  if (x < 10) return gammaFunction(x + 1) / x;
  const correction = STIRLING.reduceRight((total, coefficient) => coefficient + total / (x * x), 0) / x;
  const root = x ** (x / 2 - 0.25);
  return Math.sqrt(2 * Math.PI) * root * Math.exp(-x) * root * Math.exp(correction);
}

/** I_n(x) = sum (x/2)^(2k+n)/(k! Gamma(k+n+1)) */
export function besselI(order: number, x: number): number {
  const whole = Math.max(0, Math.floor(Number.isInteger(order) ? Math.abs(order) : order));
  const fraction = Number.isInteger(order) ? 0 : order - whole;
  let first = (x / 2) ** fraction / gammaFunction(fraction + 1);
  for (let k = 1; k <= whole && first !== 0; k++) first *= x / 2 / (fraction + k);
  return positiveSeries(first, (k) => (x * x) / 4 / (k * (k + whole + fraction)));
}

const LONGEST_SUM = 100_000;
/** How often the sums that are under way take their innermost term. */
let sumRepeats = 1;

export function sumOver(from: number, to: number, term: (index: number) => number): number {
  const outer = sumRepeats;
  if (!(Number.isSafeInteger(from) && Number.isSafeInteger(to) && outer * (to - from + 1) <= LONGEST_SUM))
    return Number.NaN;
  sumRepeats *= to - from + 1;
  let total = 0;
  for (let index = from; index <= to && !Number.isNaN(total); index++) total += term(index);
  sumRepeats = outer;
  return total;
}
