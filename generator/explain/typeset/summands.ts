/** Sums whose terms keep the order in which a paper writes them. */

import { type Expr, totalOrder } from '../../algebra/expression.js';
import type { Printer } from '../../algebra/print.js';
import { isCall } from '../../algebra/switches.js';
import { jetsOf, subexpressions } from '../../algebra/traverse.js';

/** Terms with a sign between each two. A term that starts with a minus gives its own. */
export function signedSum(terms: readonly string[]): string {
  const signed = terms.map((term, k) => (k === 0 ? term : term.startsWith('-') ? `- ${term.slice(1)}` : `+ ${term}`));
  return signed.join(' ') || '0';
}

/** A side of a PDE as it is usually written: time derivatives first, then by the order in space, and the sources last. */
export function inUsualOrder(expr: Expr, print: Printer): string {
  const rank = (term: Expr): number[] => {
    const jets = jetsOf(term);
    const isRate = subexpressions(term).some((node) => isCall(node, 'rate', 'caputo'));
    const dt = Math.max(Number(isRate), ...jets.map((node) => node.dt));
    return [Number(jets.length === 0), -dt, Math.max(0, ...jets.map(totalOrder)), jets.length];
  };
  const lead = (a: Expr, b: Expr): number => rank(a).reduce((gap, key, k) => gap || key - rank(b)[k], 0);
  if (expr.kind !== 'sum' || jetsOf(expr).every((node) => totalOrder(node) + node.dt === 0)) return print(expr);
  return signedSum(expr.terms.toSorted(lead).map((term) => print(term)));
}
