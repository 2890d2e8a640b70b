/** Division and greatest common divisors, for normal forms that are plain polynomials in symbols. */
import { Bound } from './effort.js';
import { compare, type Expr, factorsOf, integerOf, ONE, power, splitPower } from './expression.js';
import { Polynomial, splitAtom } from './polynomial.js';
import { gcd, Rational } from './rational.js';
import { memoised } from './traverse.js';

/** One product of more pairs of terms than this would overrun any time limit. */
const LARGEST_TIMED_PRODUCT = 300_000;
const PRIME = 2_147_483_647n;

export const UNIT = Polynomial.term(ONE);

class OutOfTime extends Error {}

const deadline = new Bound(OutOfTime);

/** The result, unless the products in it take longer than this. */
export function withinTime<Value>(seconds: number, compute: () => Value): Value | undefined {
  return deadline.within(performance.now() + 1000 * seconds, compute);
}

export function productOf(...factors: Polynomial[]): Polynomial {
  return factors.reduce((a, b) => {
    const isHopeless = Number.isFinite(deadline.value) && a.numerators.size * b.numerators.size > LARGEST_TIMED_PRODUCT;
    if (isHopeless || performance.now() > deadline.value) throw new OutOfTime();
    return a === UNIT ? b : a.times(b);
  }, UNIT);
}

export function raised(base: Polynomial, count: number): Polynomial {
  return productOf(...Array<Polynomial>(count).fill(base));
}

export const exponentsOf = memoised<ReadonlyMap<Expr, number>>((monomial) => {
  const powers = factorsOf(monomial).map(splitPower);
  return new Map(powers.map(([base, exponent]) => [base, integerOf(exponent) as number]));
});

const knownDegrees = new WeakMap<Polynomial, ReadonlyMap<Expr, number>>();

/** The degree in each variable that occurs. */
export function degreesOf(polynomial: Polynomial): ReadonlyMap<Expr, number> {
  const known = knownDegrees.get(polynomial);
  if (known) return known;
  const degrees = new Map<Expr, number>();
  for (const monomial of polynomial.numerators.keys())
    for (const [variable, count] of exponentsOf(monomial))
      degrees.set(variable, Math.max(count, degrees.get(variable) ?? 0));
  const sorted = new Map([...degrees].sort(([a], [b]) => compare(a, b)));
  knownDegrees.set(polynomial, sorted);
  return sorted;
}

export const degreeIn = (polynomial: Polynomial, variable: Expr): number => degreesOf(polynomial).get(variable) ?? 0;
export const isConstant = (polynomial: Polynomial): boolean => degreesOf(polynomial).size === 0;

const splitterOf = memoised((variable) =>
  memoised<[number, Expr]>((monomial) => [exponentsOf(monomial).get(variable) ?? 0, splitAtom(monomial, variable)[1]]),
);

/** The coefficients of 1, v, v^2, ... */
export function coefficientsIn(polynomial: Polynomial, variable: Expr): Polynomial[] {
  const groups = polynomial.groups(splitterOf(variable));
  return Array.from({ length: degreeIn(polynomial, variable) + 1 }, (_, k) => groups.get(k) ?? Polynomial.zero);
}

export function fromCoefficients(coefficients: readonly Polynomial[], variable: Expr): Polynomial {
  return Polynomial.sum(coefficients.map((part, k) => (k ? part.times(Polynomial.term(power(variable, k))) : part)));
}

export function leadingIn(polynomial: Polynomial, variable: Expr): Polynomial {
  return coefficientsIn(polynomial, variable).at(-1) as Polynomial;
}

export function derivativeIn(polynomial: Polynomial, variable: Expr): Polynomial {
  const coefficients = coefficientsIn(polynomial, variable).map((part, k) => part.scaled(Rational.of(k)));
  return fromCoefficients(coefficients.slice(1), variable);
}

/** The numerator of the value at variable = top/bottom. */
export function numeratorAt(polynomial: Polynomial, variable: Expr, top: Polynomial, bottom = UNIT): Polynomial {
  if (!degreeIn(polynomial, variable)) return polynomial;
  let scale = UNIT;
  return coefficientsIn(polynomial, variable).reduceRight((total, coefficient) => {
    scale = productOf(scale, bottom);
    return productOf(total, top).plus(productOf(coefficient, scale));
  });
}

/** The number whose removal leaves whole coefficients with no common factor, the last of them positive. */
function numericContent({ numerators, denominator }: Polynomial): Rational {
  const last = [...numerators.keys()].reduce((a, b) => (compare(a, b) > 0 ? a : b), ONE);
  const common = [...numerators.values()].reduce(gcd, 0n) || 1n;
  return Rational.of((numerators.get(last) ?? 1n) < 0n ? -common : common, denominator);
}

export function primitive(polynomial: Polynomial): Polynomial {
  const content = numericContent(polynomial);
  return content.isOne ? polynomial : polynomial.scaled(Rational.one.over(content));
}

/** The quotient, if the division leaves no remainder. */
export function exactQuotient(dividend: Polynomial, divisor: Polynomial): Polynomial | undefined {
  const [variable] = degreesOf(divisor).keys();
  if (!variable) return dividend.scaled(Rational.one.over(divisor.terms[0][1]));
  if (dividend.isEmpty) return dividend;
  if ([...degreesOf(divisor)].some(([other, degree]) => degree > degreeIn(dividend, other))) return undefined;
  const [rest, below] = [dividend, divisor].map((part) => coefficientsIn(part, variable));
  const leading = below.pop() as Polynomial;
  const quotient: Polynomial[] = [];
  while (rest.length > below.length) {
    const next = exactQuotient(rest.pop() as Polynomial, leading);
    if (!next) return undefined;
    const shift = rest.length - below.length;
    quotient[shift] = next;
    for (const [k, part] of below.entries()) rest[shift + k] = rest[shift + k].minus(productOf(next, part));
  }
  return rest.every(({ isEmpty }) => isEmpty) ? fromCoefficients(quotient, variable) : undefined;
}

/** The remainder in one variable, times a power of the divisor's leading coefficient. */
export function pseudoRemainder(dividend: Polynomial, divisor: Polynomial, variable: Expr): Polynomial {
  if (degreeIn(dividend, variable) < degreeIn(divisor, variable)) return dividend;
  const below = coefficientsIn(divisor, variable);
  const leading = below.pop() as Polynomial;
  let rest = coefficientsIn(dividend, variable);
  while (rest.length > below.length) {
    const top = rest.pop() as Polynomial;
    const shift = rest.length - below.length;
    if (!top.isEmpty)
      rest = rest.map((part, k) => productOf(leading, part).minus(productOf(top, below[k - shift] ?? Polynomial.zero)));
  }
  return fromCoefficients(rest, variable);
}

/** The coefficients in one variable modulo a prime, with an arbitrary value, made from its id, for each of the others. */
function residuesOf(polynomial: Polynomial, variable: Expr): bigint[] {
  const residues = Array<bigint>(degreeIn(polynomial, variable) + 1).fill(0n);
  for (const [monomial, numerator] of polynomial.numerators) {
    let value = numerator % PRIME;
    for (const [other, count] of exponentsOf(monomial))
      if (other !== variable)
        value = (value * ((BigInt(other.id + 7) ** 5n * 48_271n) % PRIME) ** BigInt(count)) % PRIME;
    const degree = exponentsOf(monomial).get(variable) ?? 0;
    residues[degree] = (residues[degree] + value) % PRIME;
  }
  return residues;
}

/** True proves that no common factor holds the variable, at a small part of the cost of Euclid's algorithm. */
function areCoprimeIn(a: Polynomial, b: Polynomial, variable: Expr): boolean {
  let [p, q] = [a, b].map((part) => residuesOf(part, variable));
  if (p.at(-1) === 0n || q.at(-1) === 0n) return false;
  while (q.length > 1) {
    while (p.length >= q.length) {
      const [top, leading, shift] = [p[p.length - 1], q[q.length - 1], p.length - q.length];
      p = p.map((value, k) => (leading * value - top * (q[k - shift] ?? 0n)) % PRIME);
      while (p.at(-1) === 0n) p.pop();
    }
    [p, q] = [q, p];
  }
  return q.length === 1;
}

/** The common divisor of the coefficients in one variable. */
export function contentIn(polynomial: Polynomial, variable: Expr): Polynomial {
  return coefficientsIn(polynomial, variable)
    .sort((a, b) => a.numerators.size - b.numerators.size)
    .reduce(commonDivisor, Polynomial.zero);
}

export function commonDivisor(a: Polynomial, b: Polynomial): Polynomial {
  if (a.isEmpty || b.isEmpty) return primitive(a.isEmpty ? b : a);
  const shared = [...degreesOf(a).keys()].filter((other) => degreeIn(b, other) && !areCoprimeIn(a, b, other));
  if (shared.length === 0) return UNIT;
  const [variable] = shared.sort((v, w) => degreeIn(a, v) * degreeIn(b, v) - degreeIn(a, w) * degreeIn(b, w));
  const withoutContent = (part: Polynomial): Polynomial =>
    part.isEmpty ? part : primitive(exactQuotient(part, contentIn(part, variable)) as Polynomial);
  let [p, q] = [a, b].map(withoutContent);
  while (degreeIn(q, variable) > 0) [p, q] = [q, withoutContent(pseudoRemainder(p, q, variable))];
  return primitive(productOf(q.isEmpty ? p : UNIT, commonDivisor(contentIn(a, variable), contentIn(b, variable))));
}
