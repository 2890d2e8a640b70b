/** The functions of the notation that `Math` lacks. */

/** The sum of a series in which each term is the one before times a ratio. It ends when the sum stops changing. */
function seriesSum(first: number, ratio: (k: number) => number): number {
  let [total, term] = [first, first];
  for (let k = 1; ; k++) {
    term *= ratio(k);
    const next = total + term;
    if (next === total || Number.isNaN(next)) return next;
    total = next;
  }
}

/** erf z = 2/sqrt(pi) exp(-z^2) sum z (2 z^2)^k/(2k + 1)!!, for z >= 0 (Abramowitz and Stegun, 7.1.6). */
export function erf(x: number): number {
  const [z, square] = [Math.abs(x), x * x];
  if (z > 2) return Math.sign(x) * (1 - erfc(z));
  const total = seriesSum(z, (k) => (2 * square) / (2 * k + 1));
  return Math.sign(x) * (2 / Math.sqrt(Math.PI)) * Math.exp(-square) * total;
}

/** Enough for the last bit of a double, from x = 1 on. */
const ERFC_LEVELS = 200;

/** Laplace's continued fraction, where 1 - erf would cancel (Abramowitz and Stegun, 7.1.14). */
export function erfc(x: number): number {
  if (!(x > 1)) return 1 - erf(x);
  let fraction = x;
  for (let k = ERFC_LEVELS; k >= 1; k--) fraction = x + k / 2 / fraction;
  return Math.exp(-x * x) / Math.sqrt(Math.PI) / fraction;
}

/** B_2k/(2k (2k - 1)) of Stirling's series. */
const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156];
/** That series is used from the first of these arguments on. From the second, Gamma overflows. */
const [STIRLING_FROM, GAMMA_OVERFLOW] = [10, 172];

/** By the reflection formula below 1/2, and by Gamma(x + 1) = x Gamma(x) up to where Stirling's series holds. */
export function gammaFunction(x: number): number {
  if (x < 0.5) return Number.isInteger(x) ? Number.NaN : Math.PI / (Math.sin(Math.PI * x) * gammaFunction(1 - x));
  if (Number.isInteger(x) && x < GAMMA_OVERFLOW) return x === 1 ? 1 : (x - 1) * gammaFunction(x - 1);
  if (x < STIRLING_FROM) return gammaFunction(x + 1) / x;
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
  return seriesSum(first, (k) => (x * x) / 4 / (k * (k + whole + fraction)));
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
