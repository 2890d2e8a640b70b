/** Turns a real value in normal form back into sines, cosines and common factors, as a paper would print it. */

import { divideOut } from './division.js';
import {
  add,
  call,
  compare,
  divide,
  type Expr,
  factorsOf,
  hasMinus,
  I,
  integerOf,
  multiply,
  negate,
  number,
  ONE,
  power,
  splitCoefficient,
  splitPower,
  sum,
  termsOf,
  withoutFactor,
  ZERO,
} from './expression.js';
import { separated } from './lists.js';
import { divisorsOf, isCompound, type Polynomial, splitAtom, timesDivisor, toPolynomial } from './polynomial.js';
import { gcd, lcm, Rational } from './rational.js';
import { childrenOf, dependsOn, memoised, subexpressions } from './traverse.js';

/** A monomial as rest * exp(growth) * exp(i*angle), times i if it is imaginary. */
interface Wave {
  readonly rest: Expr;
  readonly growth: Expr;
  readonly angle: Expr;
  readonly imaginary: boolean;
}

const waveOf = memoised<Wave>((monomial) => {
  const [rest, growth, angle]: Expr[][] = [[], [], []];
  for (const factor of factorsOf(monomial)) {
    const [base, exponent] = splitPower(factor);
    if (base.kind === 'call' && base.name === 'exp') {
      const argument = multiply(exponent, base.args[0]);
      if (factorsOf(argument).includes(I)) angle.push(divide(argument, I));
      else growth.push(argument);
    } else if (factor !== I) rest.push(factor);
  }
  const imaginary = factorsOf(monomial).includes(I);
  return { rest: multiply(...rest), growth: sum(growth), angle: sum(angle), imaginary };
});

/** The argument with its last term positive, and the sign that this took. */
function oriented(argument: Expr): [Expr, number] {
  return hasMinus(termsOf(argument).at(-1) ?? ONE) ? [negate(argument), -1] : [argument, 1];
}

/** The terms of a monomial's real part: with exponentials, and with hyperbolic functions. */
const realTerms = [false, true].map((hyperbolic) =>
  memoised<Expr[]>((monomial) => {
    const { rest, growth, angle, imaginary } = waveOf(monomial);
    const [theta, turn] = oriented(angle);
    const [rho, side] = oriented(growth);
    const circular = imaginary ? multiply(number(-turn), call('sin', theta)) : call('cos', theta);
    const envelopes = hyperbolic
      ? [call('cosh', rho), multiply(number(side), call('sinh', rho))]
      : [call('exp', growth)];
    return envelopes.map((envelope) => multiply(rest, circular, envelope));
  }),
);

export function realPart(polynomial: Polynomial, hyperbolic: boolean): Expr {
  return sum(
    polynomial.terms.flatMap(([monomial, coefficient]) =>
      realTerms[Number(hyperbolic)](monomial).map((term) => multiply(term, number(coefficient))),
    ),
  );
}

/** The common number and powers of a sum's terms, and what remains of the sum. */
export function commonFactors(expr: Expr): Expr[] {
  if (expr.kind !== 'sum') return [expr];
  const coefficients = expr.terms.map((term) => splitCoefficient(term)[0]);
  const content = Rational.of(
    coefficients.reduce((common, { numerator }) => gcd(common, numerator), 0n) *
      (coefficients.every(({ sign }) => sign < 0) ? -1n : 1n),
    coefficients.reduce((common, { denominator }) => lcm(common, denominator), 1n),
  );
  const powers = expr.terms.map((term) => new Map(factorsOf(term).map(splitPower)));
  const shared = [...new Set(powers.flatMap((map) => [...map.keys()]))].map((base) => {
    const exponents = powers.map((map) => map.get(base) ?? ZERO);
    if (!exponents.every((exponent) => exponent.kind === 'number')) return ONE;
    return power(base, exponents.toSorted(compare)[0]);
  });
  const inverse = power(multiply(number(content), ...shared), -1);
  return [number(content), ...shared, sum(expr.terms.map((term) => multiply(term, inverse)))];
}

/** Blind to signs, so that opposite values get the same form. */
const sizeOf = memoised<number>((expr, recurse) =>
  childrenOf(expr).reduce((total, child) => total + recurse(child), expr.kind === 'product' ? 0 : 1),
);

function shortest(candidates: Expr[]): Expr {
  return candidates.reduce((best, next) => (sizeOf(next) < sizeOf(best) ? next : best));
}

function quotientForm(numerator: Polynomial, outside: Expr): Expr {
  const grows = [...numerator.numerators.keys()].some((monomial) => waveOf(monomial).growth !== ZERO);
  const styles = grows ? [true, false] : [false];
  return shortest(styles.map((hyperbolic) => multiply(outside, ...commonFactors(realPart(numerator, hyperbolic)))));
}

/** Cancels the divisors that divide the numerator. The first sine is taken out as often as it goes. */
function cancelled(numerator: Polynomial, divisors: Expr): Expr {
  let [top, outside] = [numerator, divisors];
  const bases = factorsOf(divisors).map((factor) => splitPower(factor)[0]);
  const sine = bases.find((base) => base.kind === 'call' && base.name === 'sin');
  for (const base of bases.filter((candidate) => candidate === sine || candidate.kind === 'sum')) {
    const most = base === sine ? Number.POSITIVE_INFINITY : -(integerOf(splitAtom(divisors, base)[0]) ?? 0);
    const [quotient, count] = divideOut(top, toPolynomial(base), most);
    [top, outside] = [quotient, multiply(outside, power(base, count))];
  }
  const candidates = [quotientForm(top, outside)];
  return shortest(top === numerator ? candidates : [...candidates, quotientForm(numerator, divisors)]);
}

/** The closed form of the opposite value: a sum with terms of both signs takes the minus in. */
export function oppositeForm(form: Expr): Expr {
  const isMixed = (factor: Expr): boolean => new Set(termsOf(factor).map(hasMinus)).size > 1;
  const mixed = factorsOf(form).find(isMixed);
  return mixed && mixed !== form ? multiply(withoutFactor(form, mixed), negate(mixed)) : negate(form);
}

/** The ways to write the negative of a closed form: with its sign in front, or inside one of its brackets. */
export function oppositesOf(value: Expr): Expr[] {
  const sums = factorsOf(value).filter(({ kind }) => kind === 'sum');
  return [negate(value), ...sums.map((bracket) => multiply(divide(value, bracket), negate(bracket)))];
}

const splitDivisors = memoised<[Expr, Expr]>((monomial) => {
  const isCompoundDivisor = (factor: Expr): boolean => factor.kind === 'power' && isCompound(factor.base);
  const [divisors, others] = separated(factorsOf(monomial), isCompoundDivisor);
  return [multiply(...divisors), multiply(...others)];
});

/** The polynomial must be real for real values of its symbols: only its real part is returned. */
export function closedForm(polynomial: Polynomial): Expr {
  const groups = [...polynomial.groups(splitDivisors)];
  const atoms = subexpressions(...polynomial.numerators.keys());
  if (groups.length > 1 && !atoms.some((atom) => atom.kind === 'call' || dependsOn(atom, I))) {
    // A rational function reads best over one denominator.
    const divisors = divisorsOf(polynomial);
    const numerator = divisors.reduce((top, [divisor, count]) => timesDivisor(top, divisor, count), polynomial);
    return cancelled(numerator, multiply(...divisors.map(([divisor, count]) => power(divisor, -count))));
  }
  return add(...groups.map(([divisors, numerator]) => cancelled(numerator, divisors)));
}
