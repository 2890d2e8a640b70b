/** The value of an expression in many digits, told apart from its round-off. */
import { evaluator, type Values } from '../../../algebra/evaluate.js';
import type { Expr } from '../../../algebra/expression.js';
import { hasTrait } from '../../../algebra/functions.js';
import type { BigNumber } from '../../../algebra/mathjs.js';
import { memoised } from '../../../algebra/traverse.js';

const WORKING_DIGITS = 90;
/** The bound on round-off is rough, so a value must stand this many digits above it. */
const GUARD_DIGITS = 8;
/** Twice the digits give a value again if they change it by less than this share. */
const REPEATED = 1e-6;

/** log10 |value|, at any size. */
function magnitude(value: BigNumber): number {
  if (!value.isFinite()) return Number.POSITIVE_INFINITY;
  return value.isZero() ? Number.NEGATIVE_INFINITY : value.e + (Math.log10(value.d[0]) % 1);
}

/**
 * The magnitude of the numbers that went into each value: its round-off is 10^(size - digits). Far from a front,
 * u - u^3 with u = tanh(x) is 0 in any precision, and only this bound shows that a tiny term beside it proves nothing.
 */
function roundOffScale(value: (expr: Expr) => BigNumber, digits: number): (expr: Expr) => number {
  return memoised<number>((expr, size) => {
    const itself = magnitude(value(expr));
    const of = (child: Expr): number => magnitude(value(child));
    const bound = (child: Expr): number => Math.max(of(child), size(child) - digits);
    switch (expr.kind) {
      case 'sum':
        return Math.max(...expr.terms.map(size));
      case 'product': {
        const scale = Math.log10(Math.abs(expr.coefficient.toNumber()) || Number.MIN_VALUE);
        const through = (factor: Expr): number =>
          expr.factors.reduce((total, other) => total + (other === factor ? size(other) : bound(other)), scale);
        return Math.max(...expr.factors.map(through));
      }
      case 'power': {
        const [base, exponent] = [expr.base, value(expr.exponent).toNumber()];
        if (of(base) > size(base) - digits + 1) return itself + size(base) - of(base);
        return exponent > 0 ? exponent * bound(base) + digits : Number.POSITIVE_INFINITY;
      }
      case 'call': {
        const [first, second, third] = expr.args;
        if (expr.name === 'if') return size(value(first).isZero() ? third : second);
        if (expr.name === 'sum' || expr.name === 'sign' || expr.name === 'atan2') return itself;
        if (expr.name === 'abs') return size(first);
        if (expr.name === 'erfc') return 0;
        const argument = expr.args[expr.args.length - 1];
        if (expr.name === 'log') return Math.max(itself, size(argument) - of(argument));
        if (hasTrait(expr.name, 'flattening')) return Math.max(itself, size(argument) - Math.max(0, of(argument)));
        const grown = itself + Math.max(0, size(argument));
        return ['exp', 'sech', 'csch'].includes(expr.name) ? grown : Math.max(grown, size(argument));
      }
      default:
        return itself;
    }
  });
}

/** Nothing where the expression has no finite real value. A value counts only if twice the digits give it again. */
export function settledValue(expr: Expr, point: Values): BigNumber | 'zero' | undefined {
  const value = evaluator(WORKING_DIGITS, point);
  const coarse = value(expr);
  if (!coarse.isFinite()) return undefined;
  const size = roundOffScale(value, WORKING_DIGITS)(expr);
  if (!(size < Number.POSITIVE_INFINITY)) return undefined;
  if (magnitude(coarse) <= size - WORKING_DIGITS + GUARD_DIGITS) return 'zero';
  const fine = evaluator(2 * WORKING_DIGITS, point)(expr);
  return !fine.isZero() && fine.minus(coarse).abs().lte(fine.abs().times(REPEATED)) ? fine : 'zero';
}
