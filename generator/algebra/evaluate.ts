/** Evaluation in as many digits as asked for. */
import { type Expr, number, PI } from './expression.js';
import { ELEMENTARY, OPERATORS } from './functions.js';
import { type BigNumber, bigNumbers } from './mathjs.js';
import { Rational } from './rational.js';
import { pieceAt } from './tables.js';
import { memoised } from './traverse.js';

/** The values of free symbols and jets, themselves expressions. */
export type Values = ReadonlyMap<Expr, Expr>;

/** A BigNumber knows pi to 1025 digits, and its sines need some of them as guards. */
const MOST_DIGITS = 480;
const LONGEST_SUM = 100_000;
const GUARD_DIGITS = 10;
/** A double is found in this many digits, which allows for some cancellation. */
const DIGITS_FOR_DOUBLES = 40;

/** A larger argument would take too long to reduce. */
const LARGEST_ARGUMENT_EXPONENT = 100;

/** Every value here is real, which makes the parts of a complex number simple. */
function applied(name: string, args: readonly BigNumber[]): BigNumber | undefined {
  if (!args.every((arg) => arg.isFinite() && arg.e < LARGEST_ARGUMENT_EXPONENT)) return undefined;
  if (name === 're' || name === 'conj') return args[0];
  if (name === 'im') return args[0].times(0);
  return (ELEMENTARY.get(name === 'modulus' ? 'abs' : name) ?? OPERATORS.get(name))?.inDigits(...args);
}

/** Evaluates with a fixed working precision. What has no value, such as an unbound symbol, is NaN. */
export function evaluator(digits: number, values: Values): (expr: Expr) => BigNumber {
  const Real = bigNumbers(digits);
  const fraction = ({ numerator, denominator }: Rational): BigNumber => new Real(`${numerator}`).div(`${denominator}`);
  const bind = (bound: ReadonlyMap<Expr, BigNumber>, repeats = 1): ((expr: Expr) => BigNumber) =>
    memoised<BigNumber>((expr, value) => {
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
          if (expr.name === 'orderShare') return new Real(1);
          if (expr.name === 'interpolant') {
            const [knot, coefficients] = pieceAt(expr, value(third).toNumber());
            return coefficients.reduceRight(
              (total, next) => total.times(value(third).minus(knot)).plus(next),
              new Real(0),
            );
          }
          if (expr.name !== 'sum') return applied(expr.name, expr.args.map(value)) ?? new Real(Number.NaN);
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
export function accurateEvaluator(digits: number, values: Values): (expr: Expr) => BigNumber {
  const levels: ((expr: Expr) => BigNumber)[] = [];
  for (let precision = digits + GUARD_DIGITS; precision < 2 * MOST_DIGITS; precision *= 2) {
    levels.push(evaluator(Math.min(precision, MOST_DIGITS), values));
  }
  return (expr) => {
    if (expr.kind === 'number') return levels[0](expr).toSignificantDigits(digits);
    const seen = [levels[0](expr)];
    for (const level of levels.slice(1)) {
      const [coarse, fine] = [seen[seen.length - 1], level(expr)];
      const allowed = fine.abs().times(`1e-${digits + 2}`);
      if (fine.minus(coarse).abs().lte(allowed) && fine.isFinite() && !fine.isZero())
        return fine.toSignificantDigits(digits);
      seen.push(fine);
    }
    const last = seen[seen.length - 1];
    return last.abs().lt(`1e-${MOST_DIGITS / 2}`) ? last.times(0).abs() : last.times(Number.NaN);
  };
}

export function toDouble(expr: Expr, values: Values = new Map()): number {
  return expr.kind === 'number' ? expr.value.toNumber() : evaluator(DIGITS_FOR_DOUBLES, values)(expr).toNumber();
}

/** The number that a BigNumber stands for, with all its digits. */
export const exactly = (value: BigNumber): Expr => number(Rational.parse(value.toExponential()));

/** The fraction within `tolerance` of a value, if there is one whose denominator is at most `largest`. */
export function nearFraction(value: BigNumber, largest: number, tolerance: BigNumber | number): Rational | undefined {
  const [top, bottom] = value.toFraction(largest);
  const isNear = top.div(bottom).minus(value).abs().lte(tolerance);
  return isNear ? Rational.of(BigInt(top.toFixed()), BigInt(bottom.toFixed())) : undefined;
}
