/** Quick evaluation in doubles. It finds where to look; no verdict rests on its digits. */
import { toDouble } from '../../../algebra/evaluate.js';
import { type Expr, number } from '../../../algebra/expression.js';
import { Rational } from '../../../algebra/rational.js';
import { childrenOf, dependsOn, memoised } from '../../../algebra/traverse.js';

const truth = (holds: boolean, ...args: number[]): number => (args.some(Number.isNaN) ? Number.NaN : Number(holds));

const FUNCTIONS: Record<string, (...args: number[]) => number> = {
  ...Object.fromEntries(
    (
      [
        ...['exp', 'log', 'sin', 'cos', 'tan', 'sinh', 'cosh', 'tanh', 'abs', 'sign'],
        ...['asin', 'acos', 'atan', 'atan2', 'asinh', 'acosh', 'atanh'],
      ] as const
    ).map((name) => [name, Math[name as 'exp']]),
  ),
  cot: (z) => 1 / Math.tan(z),
  sec: (z) => 1 / Math.cos(z),
  csc: (z) => 1 / Math.sin(z),
  coth: (z) => 1 / Math.tanh(z),
  sech: (z) => 1 / Math.cosh(z),
  csch: (z) => 1 / Math.sinh(z),
  less: (a, b) => truth(a < b, a, b),
  atMost: (a, b) => truth(a <= b, a, b),
  and: (a, b) => a * b,
  or: (a, b) => Math.min(1, a + b),
  if: (condition, a, b) => (Number.isNaN(condition) ? condition : condition ? a : b),
};

/** The decimal that a double prints as. */
export const exactDouble = (value: number): Expr => number(Rational.parse(String(value)));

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
    if (node.kind === 'call' && !(node.name in FUNCTIONS))
      return (point) =>
        point.every(Number.isFinite)
          ? toDouble(node, new Map(leaves.map((leaf, k) => [leaf, exactDouble(point[k])])))
          : Number.NaN;
    const slots = childrenOf(node).map(slotOf);
    if (node.kind === 'call') return () => FUNCTIONS[node.name](...slots.map((k) => results[k]));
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
