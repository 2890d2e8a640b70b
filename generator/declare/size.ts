/** The limits on the size of a formula, with its definitions put in. */

import type { Expr } from '../algebra/expression.js';
import { isCall } from '../algebra/switches.js';
import { childrenOf, memoised } from '../algebra/traverse.js';

const DEEPEST_FORMULA = 400;
const MOST_TERMS = 1000;
const LONGEST_SUM = 100_000;

interface Size {
  readonly depth: number;
  /** The most terms of one sum, or factors of one product. */
  readonly width: number;
  /** The terms that `sum(...)` adds up, those within one another multiplied, as far as their bounds are numbers. */
  readonly repeats: number;
}

function termsOfSeries(expr: Expr): number {
  if (!isCall(expr, 'sum')) return 1;
  const [, , from, to] = expr.args;
  return from.kind === 'number' && to.kind === 'number' ? Math.max(1, to.value.minus(from.value).toNumber() + 1) : 1;
}

const sizeOf = memoised<Size>((expr, recurse) => {
  const parts = childrenOf(expr).map(recurse);
  const most = (key: keyof Size): number => parts.reduce((value, part) => Math.max(value, part[key]), 1);
  return {
    depth: most('depth') + 1,
    width: Math.max(parts.length, most('width')),
    repeats: most('repeats') * termsOfSeries(expr),
  };
});

/** Why a formula is too large, and what to do; nothing if it is not. */
export function excessOf(expr: Expr): [reason: string, remedy: string] | undefined {
  const { depth, width, repeats } = sizeOf(expr);
  const tooDeep = `With its definitions put in, the formula is more than ${DEEPEST_FORMULA} operations deep.`;
  if (depth > DEEPEST_FORMULA) return [tooDeep, 'Simplify it.'];
  if (width > MOST_TERMS)
    return [
      `The formula has more than ${MOST_TERMS} terms or factors in a row.`,
      'Write a series as sum(term, n, from, to), and data as a table.',
    ];
  if (repeats > LONGEST_SUM) return [`The formula sums more than ${LONGEST_SUM} terms.`, 'Cut the series off earlier.'];
  return undefined;
}
