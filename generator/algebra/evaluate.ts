/** Evaluation in as many digits as asked for. */
import { Decimal } from 'decimal.js';
import { type Expr, PI } from './expression.js';
import type { Rational } from './rational.js';
import { besselI, erf, gamma } from './special.js';
import { memoised } from './traverse.js';

/** The values of free symbols and jets, themselves expressions. */
export type Values = ReadonlyMap<Expr, Expr>;

/** decimal.js holds pi to 1025 digits, and its sines need some of them as guards. */
const MOST_DIGITS = 480;
const LONGEST_SUM = 100_000;

const truth = (z: Decimal, holds: boolean): Decimal => z.pow(0).times(Number(holds));
const reciprocal = (z: Decimal): Decimal => z.pow(-1);
// decimal.js sums the Taylor series of these, which takes too long for a large argument.
const cosh = (z: Decimal): Decimal => z.exp().plus(z.neg().exp()).div(2);
const sinh = (z: Decimal): Decimal => (z.abs().lt(1) ? z.sinh() : z.exp().minus(z.neg().exp()).div(2));

const FUNCTIONS: Record<string, (...args: Decimal[]) => Decimal> = {
  exp: (z) => z.exp(),
  log: (z) => z.ln(),
  sin: (z) => z.sin(),
  cos: (z) => z.cos(),
  tan: (z) => z.sin().div(z.cos()),
  cot: (z) => z.cos().div(z.sin()),
  sec: (z) => reciprocal(z.cos()),
  csc: (z) => reciprocal(z.sin()),
  sinh,
  cosh,
  tanh: (z) => sinh(z).div(cosh(z)),
  coth: (z) => cosh(z).div(sinh(z)),
  sech: (z) => reciprocal(cosh(z)),
  csch: (z) => reciprocal(sinh(z)),
  asin: (z) => z.asin(),
  acos: (z) => z.acos(),
  atan: (z) => z.atan(),
  atan2: (y, x) => (y.constructor as Decimal.Constructor).atan2(y, x),
  asinh: (z) => z.asinh(),
  acosh: (z) => z.acosh(),
  atanh: (z) => z.atanh(),
  abs: (z) => z.abs(),
  modulus: (z) => z.abs(),
  re: (z) => z,
  conj: (z) => z,
  im: (z) => z.times(0),
  sign: (z) => truth(z, !z.isZero()).times(z.s),
  erf,
  erfc: (z) => erf(z).neg().plus(1),
  gamma,
  besseli: besselI,
  less: (a, b) => truth(a, a.lt(b)),
  atMost: (a, b) => truth(a, a.lte(b)),
  and: (a, b) => a.times(b),
  or: (a, b) => truth(a, !a.plus(b).isZero()),
};

/** Evaluates with a fixed working precision. What has no value, such as an unbound symbol, is NaN. */
export function evaluator(digits: number, values: Values): (expr: Expr) => Decimal {
  const Real = Decimal.clone({ precision: digits });
  const fraction = ({ numerator, denominator }: Rational): Decimal => new Real(`${numerator}`).div(`${denominator}`);
  const bind = (bound: ReadonlyMap<Expr, Decimal>, repeats = 1): ((expr: Expr) => Decimal) =>
    memoised<Decimal>((expr, value) => {
      switch (expr.kind) {
        case 'number':
          return fraction(expr.value);
        case 'sum':
          return expr.terms.map(value).reduce((a, b) => a.plus(b));
        case 'product':
          return expr.factors.map(value).reduce((a, b) => a.times(b), fraction(expr.coefficient));
        case 'power': {
          const [base, exponent] = [value(expr.base), value(expr.exponent)];
          return exponent.times(2).isInteger() && !exponent.isInteger()
            ? base.sqrt().pow(exponent.times(2))
            : base.pow(exponent);
        }
        case 'call': {
          const [first, second, third, fourth] = expr.args;
          if (expr.name === 'if') return value(value(first).isZero() ? third : second);
          if (expr.name !== 'sum') {
            const args = expr.args.map(value);
            const isDefined = expr.name in FUNCTIONS && args.every((arg) => arg.isFinite() && arg.e < 100);
            return isDefined ? FUNCTIONS[expr.name](...args) : new Real(Number.NaN);
          }
          const [from, to] = [value(third).toNumber(), value(fourth).toNumber()];
          const terms = repeats * (to - from + 1);
          let total = new Real(terms <= LONGEST_SUM && Number.isSafeInteger(Math.ceil(to)) ? 0 : Number.NaN);
          for (let n = from; n <= to && total.isFinite(); n++) {
            total = total.plus(bind(new Map(bound).set(second, new Real(n)), terms)(first));
          }
          return total;
        }
        default: {
          const given = values.get(expr);
          return bound.get(expr) ?? (given ? value(given) : expr === PI ? Real.acos(-1) : new Real(Number.NaN));
        }
      }
    });
  return bind(new Map());
}

/**
 * Values right to `digits` significant digits, however much cancels: the precision doubles until they settle.
 * A value that keeps shrinking as the precision grows is zero; one that never settles is NaN.
 */
export function accurateEvaluator(digits: number, values: Values): (expr: Expr) => Decimal {
  const levels: ((expr: Expr) => Decimal)[] = [];
  for (let precision = digits + 10; precision < 2 * MOST_DIGITS; precision *= 2) {
    levels.push(evaluator(Math.min(precision, MOST_DIGITS), values));
  }
  return (expr) => {
    if (expr.kind === 'number') return levels[0](expr).toSignificantDigits(digits);
    const seen = [levels[0](expr)];
    for (const level of levels.slice(1)) {
      const [coarse, fine] = [seen[seen.length - 1], level(expr)];
      const agrees = fine
        .minus(coarse)
        .abs()
        .lte(fine.abs().times(`1e-${digits + 2}`));
      if (agrees && fine.isFinite() && !fine.isZero()) return fine.toSignificantDigits(digits);
      seen.push(fine);
    }
    const last = seen[seen.length - 1];
    return last.abs().lt(`1e-${MOST_DIGITS / 2}`) ? last.times(0).abs() : last.times(Number.NaN);
  };
}

/** The value as a double, from 40 working digits. */
export function toDouble(expr: Expr, values: Values = new Map()): number {
  return expr.kind === 'number' ? expr.value.toNumber() : evaluator(40, values)(expr).toNumber();
}
