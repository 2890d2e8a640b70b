/** What the text and the typeset form of an equation share. */

import { type Call, call, type Expr, integerOf, number, totalOrder } from '../../algebra/expression.js';
import { Binding, type Dialect, type Printer, printer } from '../../algebra/print.js';
import { isCall } from '../../algebra/switches.js';
import { jetsOf, subexpressions } from '../../algebra/traverse.js';

/** A summand of an equation: a multiplier, kept in its own bracket, and what it multiplies. */
export type Summand = readonly [multiplier: Expr, subject?: Expr];

export type Equation = Readonly<Record<'left' | 'right', readonly Summand[]>>;

/** An expression taken against a derivative of the weight. */
export const tested = (expr: Expr, weightOrder: number): Expr => call('tested', expr, number(weightOrder));

/** A printer that knows expressions taken against a derivative of the weight. */
export function withBrackets(dialect: Dialect, enclose: (weight: string, text: string) => string): Printer {
  return printer({
    ...dialect,
    call: (node: Call, print) =>
      node.name === 'tested'
        ? [enclose('x'.repeat(integerOf(node.args[1]) as number), inUsualOrder(node.args[0], print)), Binding.atom]
        : dialect.call(node, print),
  });
}

/** Each summand with its sign; the first has none if it is positive. */
function signedSummands(summands: readonly Summand[], print: Printer, times: string): string[] {
  const texts = summands.map(([multiplier, subject]) => {
    if (!subject) return print(multiplier);
    const factor = print(multiplier, multiplier.kind === 'sum' ? Binding.product : Binding.sum);
    return /^-?1$/.test(factor) ? factor.slice(0, -1) + print(subject) : factor + times + print(subject);
  });
  return texts.length === 0
    ? ['0']
    : texts.map((text, k) => (k === 0 ? text : text.startsWith('-') ? `- ${text.slice(1)}` : `+ ${text}`));
}

export function equationParts({ left, right }: Equation, print: Printer, times: string): string[] {
  const [first, ...others] = signedSummands(right, print, times);
  return [...signedSummands(left, print, times), `= ${first}`, ...others];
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
  const terms = expr.terms.toSorted(lead).map((term): Summand => [term]);
  return signedSummands(terms, print, '').join(' ');
}
