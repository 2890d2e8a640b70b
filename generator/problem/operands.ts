/**
 * With Caputo orders a0 > a1 > a2 > ..., an equation starts with D^a0 density + D^a1 m1 + D^a2 m2 + ... The part `second` holds
 * all of m1, m2, ... If there are several, each has the factor orderShare(k, weight), which tells them apart. That factor is 1,
 * except in a stage, where it is the share of its order in the weight of `second`.
 */

import { call, type Expr, integerOf, multiply, number, sum, ZERO } from '../algebra/expression.js';
import { isCall } from '../algebra/switches.js';
import { rewrite } from '../algebra/traverse.js';
import type { Balance } from './parts.js';

const shareOf = (k: number, weight: Expr): Expr => call('orderShare', number(k), weight);

function withShares(second: Expr, share: (k: number) => Expr): Expr {
  return rewrite(second, (node) => (isCall(node, 'orderShare') ? share(integerOf(node.args[0]) as number) : undefined));
}

export function joinedOperands(lower: readonly Expr[]): Expr {
  return sum(lower.length > 1 ? lower.map((operand, k) => multiply(shareOf(k + 1, ZERO), operand)) : lower);
}

/** What order number k acts on. */
export function operandOf({ density, second }: Balance, k: number): Expr {
  return k === 0 ? density : withShares(second, (own) => number(Number(own === k)));
}

/** `second` in a stage that gives it this weight. */
export function weighedOperands({ second }: Balance, weight: Expr): Expr {
  return withShares(second, (k) => shareOf(k, weight));
}
