/** Replaces u_tt through the equation, before space is discretised, for the two-derivative rules. */

import { differentiate, partial } from '../../algebra/calculus.js';
import { collect, sumOfTerms } from '../../algebra/collect.js';
import {
  add,
  divide,
  type Expr,
  type Jet,
  jet,
  multiply,
  negate,
  number,
  sum,
  T,
  ZERO,
} from '../../algebra/expression.js';
import { IN_EXPRESSIONS, minorsOf } from '../../algebra/minors.js';
import { highestTotalOrder, mapJets, unfrozen } from '../../algebra/traverse.js';
import { Refusal, refuseCombination } from '../../declare/errors.js';
import type { Balance } from '../../problem/parts.js';
import { hasMemory } from '../../problem/past.js';
import type { Problem } from '../../problem/problem.js';

/** Whether the equations give each u_t outright: they have no mixed derivative and no constraint. */
export function givesRates({ equations }: Pick<Problem, 'equations'>): boolean {
  return equations.every(({ density }) => highestTotalOrder(density) === 0);
}

/** The time derivative of each field, by Cramer's rule on the multipliers of u_t. */
function ratesOf({ fields, equations }: Pick<Problem, 'fields' | 'equations'>): Map<string, Expr> {
  const multipliers = equations.map(({ density }) => fields.map(({ name }) => partial(density, jet(name))));
  const sides = equations.map(({ density, flux, explicit }) =>
    negate(unfrozen(add(flux, explicit, partial(density, T)))),
  );
  const [minor, all] = [minorsOf(multipliers, IN_EXPRESSIONS), [...fields.keys()]];
  // Each field in turn must find a further equation that keeps the leading minor from vanishing.
  const rows: number[] = [];
  for (const k of all) {
    const withRow = (i: number): number[] => [...rows, i].sort((a, b) => a - b);
    const row = all.find((i) => !rows.includes(i) && minor(withRow(i), all.slice(0, k + 1)) !== ZERO);
    const reason = `The equations do not determine ${fields[k].name}_t.`;
    if (row === undefined) throw new Refusal('equation', ['equation'], reason, 'Check the time derivatives.');
    rows.push(row);
  }
  const inverse = (k: number, i: number): Expr =>
    divide(multiply(number((-1) ** (i + k)), minor(all.toSpliced(i, 1), all.toSpliced(k, 1))), minor());
  return new Map(fields.map(({ name }, k) => [name, sum(sides.map((side, i) => multiply(inverse(k, i), side)))]));
}

/** The time derivative of an expression in the fields, along the solutions of the problem. */
export function timeDerivativeAlong(problem: Pick<Problem, 'fields' | 'equations'>): (expr: Expr) => Expr {
  const rates = ratesOf(problem);
  const rateOf = (node: Jet): Expr | undefined =>
    node.dt ? differentiate(rates.get(node.field) as Expr, node.orders) : undefined;
  return (expr) => sumOfTerms(collect(mapJets(differentiate(unfrozen(expr), 0, 1), rateOf)));
}

/** Adds the part `second`, the time derivative of the flux. */
export function withSecondDerivative(problem: Problem): (balance: Balance) => Balance {
  if (!givesRates(problem) || problem.equations.some(({ explicit }) => explicit !== ZERO)) {
    const reason = 'A two-derivative rule replaces u_tt through the equation, which must therefore give u_t outright.';
    refuseCombination(
      ['time'],
      reason,
      'With mixed derivatives, constraints or explicit terms, use gauss-legendre or radau.',
    );
  }
  if (hasMemory(problem))
    refuseCombination(
      ['time'],
      'A two-derivative rule differentiates the equation, and an integral over past time is not differentiated.',
      'Use bdf or radau.',
    );
  const along = timeDerivativeAlong(problem);
  return (balance) => ({ ...balance, second: along(balance.flux) });
}
