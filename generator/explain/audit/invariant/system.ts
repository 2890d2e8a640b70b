/** The equations that an invariant is judged by. */

import { differentiate, partial } from '../../../algebra/calculus.js';
import { divide, type Expr, jet, negate, ZERO } from '../../../algebra/expression.js';
import { hasJets, jetsOf, mapJets, substitute } from '../../../algebra/traverse.js';
import { mapBalance } from '../../../problem/parts.js';
import type { Problem } from '../../../problem/problem.js';

export type System = Pick<Problem, 'fields' | 'equations'>;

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
        node.field === name ? differentiate(negate(divide(rest, slope)), node.orders) : undefined,
      );
    const [system, later] = withoutConstraints(
      mapSystem({ fields: fields.toSpliced(k, 1), equations: equations.toSpliced(k, 1) }, replace),
    );
    return [system, (expr) => later(replace(expr))];
  }
  return [{ fields, equations }, (expr) => expr];
}
