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
import { separated } from './lists.js';
import { printer, TEXT, withNames } from './print.js';
import type { Rational } from './rational.js';
import { childrenOf, memoised } from './traverse.js';

/** A part is named by its formula if that has at most this many characters, and otherwise by a number. */
const LONGEST_LABEL = 30;

/** A double cannot hold every whole number, so a large one is given by its digits. */
const whole = (value: bigint): ClosedForm => (Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`);

/** Whether a double holds the fraction exactly, in a few decimals. */
const isShortInBinary = ({ size, denominator }: Rational): boolean => size < 50 && 16n % denominator === 0n;

/** A part that `isShared` is named, and any other is written out where it stands. */
function tableOf(
  exprs: readonly Expr[],
  print: (expr: Expr) => string,
  isShared: (part: Expr) => boolean,
): ClosedForms {
  const parts = new Map<string, ClosedForm>();

  const nameOf = memoised<string>((expr) => {
    if (childrenOf(expr).length === 0) return print(expr);
    const [form, text] = [formOf(expr), print(expr)];
    const name = text.length <= LONGEST_LABEL && !parts.has(text) ? text : `#${parts.size}`;
    parts.set(name, form);
    return name;
  });
  const hasName = (expr: Expr): boolean => childrenOf(expr).length === 0 || isShared(expr);
  const operand = (expr: Expr): ClosedForm => (expr.kind !== 'number' && hasName(expr) ? nameOf(expr) : formOf(expr));

  function productOf(coefficient: bigint, factors: readonly Expr[]): ClosedForm {
    const operands = [...(coefficient === 1n ? [] : [whole(coefficient)]), ...factors.map(operand)];
    return operands.length > 1 ? ['*', ...operands] : (operands[0] ?? 1);
  }

  function sumOf(terms: readonly Expr[]): ClosedForm {
    const [named, others]: [Record<string, ClosedForm>, ClosedForm[]] = [{}, []];
    for (const term of terms) {
      const [coefficient, rest] = splitCoefficient(term);
      if (hasName(rest)) named[nameOf(rest)] = formOf(number(coefficient));
      else others.push(formOf(term));
    }
    if (others.length === 0) return named;
    return others.length < terms.length ? ['+', named, ...others] : ['+', ...others];
  }

  function formOf(expr: Expr): ClosedForm {
    if (expr.kind === 'call') {
      const quotient = asQuotient(expr);
      return quotient ? formOf(quotient) : [expr.name, ...expr.args.map(operand)];
    }
    if (expr.kind === 'sum') return sumOf(expr.terms);
    if (expr.kind === 'power' && !isDivisor(expr))
      return expr.exponent === HALF ? ['sqrt', operand(expr.base)] : ['^', operand(expr.base), operand(expr.exponent)];
    // A quotient is one operation, since the reciprocal of a large divisor may be below the last place.
    const { numerator, denominator } = splitCoefficient(expr)[0];
    if (expr.kind === 'number' && isShortInBinary(expr.value)) return expr.value.toNumber();
    const [below, above] = separated(factorsOf(expr), isDivisor);
    const [top, divisor] = [productOf(numerator, above), power(multiply(...below), -1)];
    const bottom = productOf(denominator, divisor === ONE ? [] : [divisor]);
    return bottom === 1 ? top : ['/', top, bottom];
  }

  const entries = exprs.map(formOf);
  return { parts: Object.fromEntries(parts), entries };
}

/** `names` holds the name of each parameter, none of which may be h, xi or pi. */
export function closedFormTable(exprs: readonly Expr[], names: ReadonlyMap<Expr, string>): ClosedForms {
  // A first table, in which every part is named, counts how often each is used.
  const uses = new Map<Expr, number>();
  const counted = (part: Expr): boolean => Boolean(uses.set(part, (uses.get(part) ?? 0) + 1));
  tableOf(exprs, ({ id }) => `${id}`, counted);
  return tableOf(exprs, printer(withNames(TEXT, names)), (part) => (uses.get(part) ?? 0) > 1);
}
