/** Half the integral over the whole line of sums of sech^m tanh^n, or of x^n times a Gaussian. */
import { collect } from '../algebra/collect.js';
import {
  call,
  divide,
  type Expr,
  factorsOf,
  HALF,
  integerOf,
  multiply,
  negate,
  number,
  ONE,
  PI,
  power,
  splitCoefficient,
  splitPower,
  subtract,
  sum,
  X,
  ZERO,
} from '../algebra/expression.js';
import { toPolynomial } from '../algebra/polynomial.js';
import { Rational } from '../algebra/rational.js';
import { dependsOn } from '../algebra/traverse.js';

const TWO = Rational.of(2);

/** The integral of sech(z)^m from 0 on, by I(m + 2) = m I(m)/(m + 1). */
function ofSech(m: Rational): Expr {
  const lower = m.minus(TWO);
  if (lower.sign > 0) return multiply(number(lower.over(m.minus(Rational.one))), ofSech(lower));
  if (m.isInteger) return m.isOne ? multiply(HALF, PI) : ONE;
  const [top, bottom] = [m, m.plus(Rational.one)].map((order) => call('gamma', number(order.over(TWO))));
  return multiply(HALF, power(PI, HALF), divide(top, bottom));
}

function ofSechAndTanh(m: Rational, n: number): Expr {
  if (n % 2) return ZERO;
  return n === 0 ? ofSech(m) : subtract(ofSechAndTanh(m, n - 2), ofSechAndTanh(m.plus(TWO), n - 2));
}

/** For q a product of positive symbols. */
function ofGaussian(q: Expr, n: number): Expr {
  if (n % 2) return ZERO;
  if (n > 0) return multiply(number(n - 1, 2), power(q, -1), ofGaussian(q, n - 2));
  const roots = [number(splitCoefficient(q)[0]), ...factorsOf(q)]
    .map(splitPower)
    .map(([base, exponent]) => power(base, multiply(number(-1, 2), exponent)));
  return multiply(HALF, power(PI, HALF), ...roots);
}

function ofTerm(part: Expr, positive: Set<Expr>): Expr | undefined {
  const powers = { sech: Rational.zero, tanh: Rational.zero, x: Rational.zero };
  const [widths, decays] = [new Set<Expr>(), [] as Expr[]];
  for (const [base, exponent] of factorsOf(part).map(splitPower)) {
    if (exponent.kind !== 'number') return undefined;
    const [name, argument] = base.kind === 'call' ? [base.name, base.args[0]] : [base === X ? 'x' : '', base];
    if (name === 'exp') decays.push(negate(multiply(exponent, argument, power(X, -2))));
    else if (name === 'x') powers.x = exponent.value;
    else if (name === 'sech' || name === 'tanh' || name === 'cosh') {
      const key = name === 'tanh' ? name : 'sech';
      powers[key] = powers[key].plus(name === 'cosh' ? exponent.value.negated() : exponent.value);
      widths.add(divide(argument, X));
    } else return undefined;
  }
  const [n, degree] = [powers.tanh, powers.x].map((value) => integerOf(number(value)) ?? -1);
  const [width] = widths;
  const isHyperbolic = widths.size === 1 && decays.length === 0 && degree === 0 && !dependsOn(width, X);
  if (isHyperbolic && n >= 0 && powers.sech.sign > 0) {
    positive.add(width);
    return divide(ofSechAndTanh(powers.sech, n), width);
  }
  const q = toPolynomial(sum(decays)).toExpr();
  if (widths.size > 0 || degree < 0 || dependsOn(q, X) || q.kind === 'sum' || splitCoefficient(q)[0].sign <= 0)
    return undefined;
  for (const factor of factorsOf(q)) positive.add(splitPower(factor)[0]);
  return ofGaussian(q, degree);
}

/** With what was taken to be positive. Nothing if a term has another form, or does not decay. */
export function halfLineIntegral(integrand: Expr): { value: Expr; positive: Expr[] } | undefined {
  const positive = new Set<Expr>();
  const terms = collect(integrand, (node) => dependsOn(node, X)).map(({ coefficient, part }) => {
    const integral = ofTerm(part, positive);
    return integral && multiply(coefficient, integral);
  });
  if (!terms.every((term) => term !== undefined)) return undefined;
  return { value: toPolynomial(sum(terms)).toExpr(), positive: [...positive] };
}
