/**
 * Terms that read a field away from the present point. The jets inside them are not those of that point, so a problem
 * replaces these terms before it takes a partial derivative.
 *
 *   at(u, place, time)    a field, or an integral, at another place or time
 *   integral(f, s, a, b)  an integral over space, in which s is bound
 *   memory(f, s, a, b)    an integral over time
 *   along(integral, x)    a derivative of an integral over space, left whole
 */

import { type Call, call, type Expr, type Jet, NONLOCAL_CALLS, T, X } from './expression.js';
import { childrenOf, dependsOn, hasJets, memoised, rewrite } from './traverse.js';

export const isNonlocal = (node: Expr): node is Call & { name: (typeof NONLOCAL_CALLS)[number] } =>
  node.kind === 'call' && NONLOCAL_CALLS.some((name) => name === node.name);

export const hasNonlocal: (expr: Expr) => boolean = memoised(
  (expr, recurse) => isNonlocal(expr) || childrenOf(expr).some(recurse),
);

/** An expression with another place for x, and another time for t. It holds no derivative that was left whole. */
export function valueAt(expr: Expr, place: Expr, time: Expr): Expr {
  return rewrite(expr, (node, recurse) => {
    if (node === X || node === T) return node === X ? place : time;
    if (isNonlocal(node) && node.name === 'at') {
      const [operand, where, when] = [node.args[0], recurse(node.args[1]), recurse(node.args[2])];
      return hasJets(operand) ? call('at', operand, where, when) : valueAt(operand, where, when);
    }
    return node.kind === 'jet' || (isNonlocal(node) && hasJets(node)) ? call('at', node, place, time) : undefined;
  });
}

/** The jets of the present point: those that are not the operand of `at`. */
export const localJets: (expr: Expr) => readonly Jet[] = memoised((expr, recurse) => {
  if (expr.kind === 'jet') return [expr];
  return childrenOf(expr)
    .slice(Number(isNonlocal(expr) && expr.name === 'at'))
    .flatMap(recurse);
});

/** With each field at the present point, wherever it was read. */
export function withoutPlaces(expr: Expr): Expr {
  return rewrite(expr, (node) => (isNonlocal(node) && node.name === 'at' ? node.args[0] : undefined));
}

/** Whether t stands anywhere but as the time of a point value. */
export function holdsTime(expr: Expr): boolean {
  const children = isNonlocal(expr) && expr.name === 'at' ? expr.args.slice(0, 2) : childrenOf(expr);
  return expr === T || (dependsOn(expr, T) && children.some(holdsTime));
}
