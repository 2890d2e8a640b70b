/** Exact division of one normal form by another, by long division in one atom. */
import { compare, type Expr, factorsOf, I, type Num, number, power, splitPower } from './expression.js';
import { Polynomial, splitAtom, toPolynomial } from './polynomial.js';
import type { Rational } from './rational.js';

/** The coefficient of each power of the atom. Equal numbers are one object, so they serve as keys. */
type ByPower = Map<Num, Polynomial>;

function byPower(polynomial: Polynomial, atom: Expr): ByPower {
  return polynomial.groups((monomial) => splitAtom(monomial, atom) as [Num, Expr]);
}

function descending(parts: ByPower): Num[] {
  return [...parts.keys()].sort((a, b) => b.value.compare(a.value));
}

function quotientOf(dividend: ByPower, divisor: ByPower): ByPower | undefined {
  const [top, ...lower] = descending(divisor);
  const inverse = toPolynomial(power((divisor.get(top) as Polynomial).toExpr(), -1));
  const lowest = (descending(dividend).at(-1) as Num).value.minus(lower[lower.length - 1].value);
  const [remainder, quotient]: ByPower[] = [new Map(dividend), new Map()];
  while (remainder.size > 0) {
    const leading = [...remainder.keys()].reduce((a, b) => (a.value.compare(b.value) > 0 ? a : b));
    const exponent: Rational = leading.value.minus(top.value);
    if (exponent.compare(lowest) < 0) return undefined;
    const next = (remainder.get(leading) as Polynomial).times(inverse);
    quotient.set(number(exponent), next);
    remainder.delete(leading);
    for (const degree of lower) {
      const key = number(exponent.plus(degree.value));
      const rest = (remainder.get(key) ?? Polynomial.zero).minus(next.times(divisor.get(degree) as Polynomial));
      if (rest.isEmpty) remainder.delete(key);
      else remainder.set(key, rest);
    }
  }
  return quotient;
}

/** Divides as often as that leaves no remainder, but at most `most` times. Returns the quotient and the count. */
export function divideOut(dividend: Polynomial, divisor: Polynomial, most: number): [Polynomial, number] {
  const atoms = [...divisor.numerators.keys()].flatMap(factorsOf).map((factor) => splitPower(factor)[0]);
  const [atom] = atoms.filter((candidate) => candidate !== I).sort(compare);
  const parts = byPower(divisor, atom);
  if (dividend.isEmpty || parts.size < 2 || parts.get(descending(parts)[0])?.numerators.size !== 1)
    return [dividend, 0];
  let [quotient, count] = [byPower(dividend, atom), 0];
  for (; count < most; count++) {
    const next = quotientOf(quotient, parts);
    if (!next) break;
    quotient = next;
  }
  if (count === 0) return [dividend, 0];
  const terms = [...quotient].map(([exponent, part]) => part.times(toPolynomial(power(atom, exponent))));
  return [Polynomial.sum(terms), count];
}
