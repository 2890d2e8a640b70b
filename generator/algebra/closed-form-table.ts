/** Expressions as the plain data that the runtime evaluates in arbitrary precision. */
import type { ClosedForm, ClosedForms } from '../../runtime/contract/closed-forms.js';
import {
  asQuotient,
  type Expr,
  factorsOf,
  HALF,
  isDivisor,
  multiply,
  number,
  ONE,
  power,
  splitCoefficient,
} from './expression.js';
import { printer, TEXT, withNames } from './print.js';
import { childrenOf, memoised } from './traverse.js';

/** A part is named by its formula if that has at most this many characters, and otherwise by a number. */
const LONGEST_LABEL = 30;

/** A double cannot hold every whole number, so a large one is given by its digits. */
const whole = (value: bigint): ClosedForm => (Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`);

/** `names` holds the name of each parameter, none of which may be h, xi or pi. */
export function closedFormTable(exprs: readonly Expr[], names: ReadonlyMap<Expr, string>): ClosedForms {
  const print = printer(withNames(TEXT, names));
  const parts = new Map<string, ClosedForm>();

  const nameOf = memoised<string>((expr) => {
    if (childrenOf(expr).length === 0) return print(expr);
    const [form, text] = [formOf(expr), print(expr)];
    const name = text.length <= LONGEST_LABEL && !parts.has(text) ? text : `#${parts.size}`;
    parts.set(name, form);
    return name;
  });
  const operand = (expr: Expr): ClosedForm => (expr.kind === 'number' ? formOf(expr) : nameOf(expr));

  function productOf(coefficient: bigint, factors: readonly Expr[]): ClosedForm {
    const operands = [...(coefficient === 1n ? [] : [whole(coefficient)]), ...factors.map(operand)];
    return operands.length > 1 ? ['*', ...operands] : (operands[0] ?? 1);
  }

  function formOf(expr: Expr): ClosedForm {
    if (expr.kind === 'call') {
      const quotient = asQuotient(expr);
      return quotient ? formOf(quotient) : [expr.name, ...expr.args.map(operand)];
    }
    if (expr.kind === 'sum') {
      const terms = expr.terms.map(splitCoefficient);
      return Object.fromEntries(terms.map(([factor, rest]) => [nameOf(rest), formOf(number(factor))]));
    }
    if (expr.kind === 'power' && !isDivisor(expr))
      return expr.exponent === HALF ? ['sqrt', operand(expr.base)] : ['^', operand(expr.base), operand(expr.exponent)];
    // A quotient is one operation, since the reciprocal of a large divisor may be below the last place.
    const { numerator, denominator } = splitCoefficient(expr)[0];
    const top = productOf(
      numerator,
      factorsOf(expr).filter((factor) => !isDivisor(factor)),
    );
    const divisor = power(multiply(...factorsOf(expr).filter(isDivisor)), -1);
    const bottom = productOf(denominator, divisor === ONE ? [] : [divisor]);
    return bottom === 1 ? top : ['/', top, bottom];
  }

  const entries = exprs.map(formOf);
  return { parts: Object.fromEntries(parts), entries };
}
