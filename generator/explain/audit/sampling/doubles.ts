/** Quick evaluation in doubles. It finds where to look; no verdict rests on its digits. */
import { toDouble } from '../../../algebra/evaluate.js';
import { type Expr, exactDouble } from '../../../algebra/expression.js';
import { ELEMENTARY, OPERATORS } from '../../../algebra/functions.js';
import { childrenOf, dependsOn, memoised } from '../../../algebra/traverse.js';

const chosen = (condition: number, a: number, b: number): number =>
  Number.isNaN(condition) ? condition : condition ? a : b;

function functionOf(name: string): ((...args: number[]) => number) | undefined {
  return name === 'if' ? chosen : (ELEMENTARY.get(name) ?? OPERATORS.get(name))?.inDoubles;
}

/** The expression as a function of the values of the leaves, in their order. */
export function inDoubles(expr: Expr, leaves: readonly Expr[]): (point: readonly number[]) => number {
  const steps: ((point: readonly number[]) => number)[] = [];
  const results: number[] = [];
  const stepOf = (node: Expr, slotOf: (child: Expr) => number): (typeof steps)[number] => {
    const place = leaves.indexOf(node);
    if (place >= 0) return (point) => point[place];
    if (!dependsOn(node, ...leaves)) {
      const value = toDouble(node);
      return () => value;
    }
    const apply = node.kind === 'call' ? functionOf(node.name) : undefined;
    if (node.kind === 'call' && !apply)
      return (point) =>
        point.every(Number.isFinite)
          ? toDouble(node, new Map(leaves.map((leaf, k) => [leaf, exactDouble(point[k])])))
          : Number.NaN;
    const slots = childrenOf(node).map(slotOf);
    if (apply) return () => apply(...slots.map((k) => results[k]));
    if (node.kind === 'power') return () => results[slots[0]] ** results[slots[1]];
    if (node.kind !== 'product') return () => slots.reduce((total, k) => total + results[k], 0);
    const coefficient = node.coefficient.toNumber();
    return () => slots.reduce((total, k) => total * results[k], coefficient);
  };
  const last = memoised<number>((node, slotOf) => steps.push(stepOf(node, slotOf)) - 1)(expr);
  return (point) => {
    for (let k = 0; k <= last; k++) results[k] = steps[k](point);
    return results[last];
  };
}
