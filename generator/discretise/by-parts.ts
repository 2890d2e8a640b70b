/** Integration by parts: int w e = sum_j int w^(j) cell_j + sum_j [w^(j) boundary_j]. */

import { differentiate, partial } from '../algebra/calculus.js';
import { collect, sumOfTerms } from '../algebra/collect.js';
import {
  add,
  divide,
  type Expr,
  type Jet,
  jet,
  multiply,
  negate,
  ONE,
  subtract,
  sum,
  X,
  xOrder,
  ZERO,
} from '../algebra/expression.js';
import { splitAtom } from '../algebra/polynomial.js';
import { toText } from '../algebra/print.js';
import { mayJump } from '../algebra/switches.js';
import { dependsOn, jetsOf, spaceOrder } from '../algebra/traverse.js';
import { refuseCombination } from '../declare/errors.js';

/** By the order of the derivative on the weight. */
export interface ByParts {
  readonly cell: readonly Expr[];
  readonly boundary: readonly Expr[];
}

const MOST_ROUNDS = 200;

/** G such that G_x has the same multiplier of `top` as the expression; that needs a polynomial in the jet below `top`. */
function potential(expr: Expr, top: Jet): Expr | undefined {
  const below = jet(top.field, top.orders.with(0, xOrder(top) - 1), 0, top.role);
  const multiplier = partial(expr, top);
  if (spaceOrder(multiplier) >= xOrder(top)) return undefined;
  const terms = collect(multiplier).map(({ coefficient, part }) => {
    const [exponent, rest] = splitAtom(part, below);
    const raised = add(exponent, ONE);
    return dependsOn(rest, below) || raised === ZERO ? undefined : divide(multiply(coefficient, part, below), raised);
  });
  return terms.every((term) => term !== undefined) ? sum(terms) : undefined;
}

/** expr = rest + total_x, with no derivative above `highest` in the rest. */
function splitDivergence(expr: Expr, highest: number): [rest: Expr, total: Expr] {
  let [rest, total] = [expr, ZERO];
  for (let round = 0; spaceOrder(rest) > highest; round++) {
    const top = jetsOf(rest).find((node) => xOrder(node) === spaceOrder(rest)) as Jet;
    const found = round < MOST_ROUNDS ? potential(rest, top) : undefined;
    if (!found) {
      const reason = `The basis is too rough for ${toText(top)}, and the term that holds it cannot be integrated by parts.`;
      refuseCombination(['basis'], reason, `Use a degree of at least ${spaceOrder(expr)}.`);
    }
    if (mayJump(found, X)) {
      const reason = `The coefficient of ${toText(top)} jumps and stands outside the derivative, so the term cannot be integrated by parts.`;
      const remedy = `Divide the equation by the coefficient, or use a degree of at least ${spaceOrder(expr)} without parts: true.`;
      refuseCombination(['basis'], reason, remedy);
    }
    rest = sumOfTerms(collect(subtract(rest, differentiate(found, 1))));
    total = add(total, found);
  }
  return [rest, total];
}

/**
 * Moves derivatives onto the weight until none above `highest` is left on the trial functions. The expression is
 * form[0] + (form[1])_x + (form[2])_xx + ..., and the derivatives that stand outside the brackets are all moved.
 */
export function byParts([expr, ...inner]: readonly Expr[], highest: number): ByParts {
  if (spaceOrder(expr) <= highest && inner.length === 0) return { cell: [expr], boundary: [] };
  const [rest, moved] = splitDivergence(expr, highest);
  const totals = [add(moved, inner[0] ?? ZERO), ...inner.slice(1)];
  const next = byParts(totals.map(negate), highest);
  return {
    cell: [rest, ...next.cell],
    boundary: [sum(totals.map((total, j) => differentiate(total, j))), ...next.boundary],
  };
}
