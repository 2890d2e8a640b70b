/**
 * Terms that read a field away from the present point. The jets inside them are not those of that point, so a problem
 * replaces these terms before it takes a partial derivative.
 *
 *   at(u, place, time)    a field, or an integral, at another place or time
 *   integral(f, s, a, b)  an integral over space, in which s is bound
 *   memory(f, s, a, b)    an integral over time
 *   along(integral, x)    a derivative of an integral over space, left whole
 */
import { type Call, call, type Expr, NONLOCAL_CALLS, T, X } from './expression.js';
import { childrenOf, hasJets, jetsOf, memoised, rewrite } from './traverse.js';

export const isNonlocal = (node: Expr): node is Call & { name: (typeof NONLOCAL_CALLS)[number] } =>
  node.kind === 'call' && NONLOCAL_CALLS.some((name) => name === node.name);

export const hasNonlocal: (expr: Expr) => boolean = memoised(
  (expr, recurse) => isNonlocal(expr) || childrenOf(expr).some(recurse),
);

/** Whether a node reads another time. What `explicit(...)` keeps at the old level does not count. */
export function isDelayed(node: Expr): boolean {
  return (
    isNonlocal(node) && node.name === 'at' && node.args[2] !== T && jetsOf(node).every(({ role }) => role !== 'old')
  );
}

/** An expression with another place for x, and another time for t. It holds no derivative that was left whole. */
export function valueAt(expr: Expr, place: Expr, time: Expr): Expr {
  return rewrite(expr, (node, recurse) => {
    if (node === X || node === T) return node === X ? place : time;
    if (isNonlocal(node) && node.name === 'at') return call('at', node.args[0], ...node.args.slice(1).map(recurse));
    return node.kind === 'jet' || (isNonlocal(node) && hasJets(node)) ? call('at', node, place, time) : undefined;
  });
}
