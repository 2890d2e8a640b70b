/** The equations that an invariant is judged by. */

import { differentiate, partial } from '../../../algebra/calculus.js';
import { divide, type Expr, jet, multiply, negate, number, sum, xOrder, ZERO } from '../../../algebra/expression.js';
import { hasJets, jetsOf, mapJets, substitute } from '../../../algebra/traverse.js';
import { mapBalance } from '../../../problem/balances.js';
import type { Problem } from '../../../problem/problem.js';

export type System = Pick<Problem, 'fields' | 'equations'>;

/** The sum over k of (-D)^k of the slope in derivative `from` + k of the field. From 0 it is Euler's operator. */
export function variation(expr: Expr, field: string, from = 0): Expr {
  return sum(
    jetsOf(expr)
      .filter((node) => node.field === field && xOrder(node) >= from)
      .map((node) =>
        multiply(number((-1) ** (xOrder(node) - from)), differentiate(partial(expr, node), xOrder(node) - from)),
      ),
  );
}

export function mapSystem({ fields, equations }: System, change: (expr: Expr) => Expr): System {
  return { fields, equations: equations.map((balance) => mapBalance(balance, change)) };
}

/** Removes each constraint that gives a field outright, such as v = u_x. The function removes that field from other formulas. */
export function withoutConstraints({ fields, equations }: System): [System, (expr: Expr) => Expr] {
  for (const [k, { name }] of fields.entries()) {
    const { constraint } = equations[k];
    const slope = partial(constraint, jet(name));
    const rest = substitute(constraint, [[jet(name), ZERO]]);
    if (slope === ZERO || hasJets(slope) || jetsOf(rest).some(({ field }) => field === name)) continue;
    const replace = (expr: Expr): Expr =>
      mapJets(expr, (node) =>
        node.field === name ? differentiate(negate(divide(rest, slope)), xOrder(node)) : undefined,
      );
    const [system, later] = withoutConstraints(
      mapSystem({ fields: fields.toSpliced(k, 1), equations: equations.toSpliced(k, 1) }, replace),
    );
    return [system, (expr) => later(replace(expr))];
  }
  return [{ fields, equations }, (expr) => expr];
}
