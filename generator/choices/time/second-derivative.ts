/** Replaces u_tt through the equation, before space is discretised, for the two-derivative rules. */

import { differentiate, partial } from '../../algebra/calculus.js';
import { collect, sumOfTerms } from '../../algebra/collect.js';
import { add, divide, type Expr, jet, multiply, negate, subtract, T, xOrder, ZERO } from '../../algebra/expression.js';
import { changeRole, mapJets, spaceOrder } from '../../algebra/traverse.js';
import { Refusal } from '../../declare/errors.js';
import type { Balance, Problem } from '../../problem/problem.js';

/** `second` is the time derivative of the flux. */
export interface TimeBalance extends Balance {
  readonly second: Expr;
}

/** Whether the equations give each u_t outright: they have no mixed derivative and no constraint. */
export function givesRates({ equations }: Pick<Problem, 'equations'>): boolean {
  return equations.every(({ density }) => spaceOrder(density) === 0);
}

/** The time derivative of each field, by Gauss-Jordan elimination on the multipliers of u_t. */
function ratesOf({ fields, equations }: Pick<Problem, 'fields' | 'equations'>): Map<string, Expr> {
  const rows = equations.map(({ density, flux, explicit }) => [
    ...fields.map(({ name }) => partial(density, jet(name))),
    negate(changeRole(add(flux, explicit, partial(density, T)), 'frozen', 'value')),
  ]);
  for (const k of fields.keys()) {
    const pivot = rows.findIndex((row, i) => i >= k && row[k] !== ZERO);
    if (pivot < 0)
      throw new Refusal(
        'equation',
        ['equation'],
        `The equations do not determine ${fields[k].name}_t.`,
        'Check the time derivatives.',
      );
    [rows[k], rows[pivot]] = [rows[pivot], rows[k]];
    const unit = rows[k].map((entry) => divide(entry, rows[k][k]));
    for (const [i, row] of rows.entries())
      rows[i] = i === k ? unit : row.map((entry, j) => subtract(entry, multiply(row[k], unit[j])));
  }
  return new Map(fields.map(({ name }, k) => [name, rows[k][fields.length]]));
}

/** The time derivative of an expression in the fields, along the solutions of the problem. */
export function timeDerivativeAlong(problem: Pick<Problem, 'fields' | 'equations'>): (expr: Expr) => Expr {
  const rates = ratesOf(problem);
  return (expr) => {
    const chain = differentiate(changeRole(expr, 'frozen', 'value'), 0, 1);
    return sumOfTerms(
      collect(
        mapJets(chain, (node) => (node.dt ? differentiate(rates.get(node.field) as Expr, xOrder(node)) : undefined)),
      ),
    );
  };
}

export function withSecondDerivative(problem: Problem): TimeBalance[] {
  if (!givesRates(problem) || problem.equations.some(({ explicit }) => explicit !== ZERO)) {
    const reason = 'A two-derivative rule replaces u_tt through the equation, which must therefore give u_t outright.';
    throw new Refusal(
      'combination',
      ['time'],
      reason,
      'With mixed derivatives, constraints or explicit terms, use gauss-legendre or radau.',
    );
  }
  const along = timeDerivativeAlong(problem);
  return problem.equations.map((balance) => ({ ...balance, second: along(balance.flux) }));
}
