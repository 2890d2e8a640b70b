/**
 * In a steady system each equation makes room for as many conditions as its order in its own field. A condition beyond that
 * joins the rows of an equation that has room left, so that u' = p, p' = -u may have both of its conditions on u.
 */

import { partial } from '../algebra/calculus.js';
import { add, HALF, jet, multiply, orNothing, X, ZERO } from '../algebra/expression.js';
import { orderIn, substitute, unfrozen } from '../algebra/traverse.js';
import type { Scope } from '../declare/scope.js';
import { intervalOf, SIDES, type Side } from './axes.js';
import { type Condition, conditionsAt, type Problem } from './problem.js';
import { onSolution } from './unknowns.js';

/**
 * The end that an equation w' + a w = ... should be closed at: the one from which exp(-a x) decays, in the middle of the first
 * guess. From the other end its rows would magnify round-off by that exponential. If a is 0, it is the end with more conditions.
 */
function upstreamOf(field: number, problem: Problem, scope: Scope): Side {
  const { fields, equations, initial } = problem;
  const flux = unfrozen(equations[field].flux);
  const guess = new Map(fields.map(({ name }, k) => [name, initial[k] ?? ZERO]));
  const slopes = [0, 1].map((order) => partial(flux, jet(fields[field].name, order)));
  const middle = multiply(HALF, add(...intervalOf(problem)));
  const decay = orNothing(() => scope.numeric(substitute(onSolution(multiply(...slopes), guess), [[X, middle]])));
  return (decay || conditionsAt(problem, 'left').length - conditionsAt(problem, 'right').length) > 0 ? 'left' : 'right';
}

export function withConditionsSharedOut(problem: Problem, scope: Scope): Problem {
  const { conditions, equations, fields, isSteady, axes } = problem;
  if (!conditions || !isSteady || axes.length > 1) return problem;
  const shared = { left: conditionsAt(problem, 'left'), right: conditionsAt(problem, 'right') };
  const owned = (field: number, side: Side): Condition[] => shared[side].filter((own) => own.field === field);
  const orderOf = (field: number): number => Math.max(0, orderIn(fields[field].name, equations[field].flux));
  const room = (field: number): number => orderOf(field) - SIDES.flatMap((side) => owned(field, side)).length;
  for (const [field, { name }] of fields.entries()) {
    while (room(field) > 0 && fields.some((_, other) => room(other) < 0)) {
      const upstream = orderOf(field) === 1 ? upstreamOf(field, problem, scope) : undefined;
      // Best is a condition that holds the field, then one at the end that suits it, then one that evens the ends out.
      const merits = (side: Side, condition: Condition): number[] => [
        Number(orderIn(name, condition.residual) >= 0),
        Number(side === upstream),
        owned(condition.field, side).length - owned(field, side).length,
        condition.order,
      ];
      const [{ side, condition }] = SIDES.toReversed()
        .flatMap((end) => shared[end].map((own) => ({ side: end, condition: own, merits: merits(end, own) })))
        .filter((move) => room(move.condition.field) < 0)
        .sort((a, b) => b.merits.map((merit, k) => merit - a.merits[k]).find((lead) => lead !== 0) ?? 0);
      let order = Math.max(0, orderIn(name, condition.residual));
      while (owned(field, side).some((own) => own.order === order)) order++;
      shared[side] = shared[side]
        .map((own) => (own === condition ? { ...own, field, order } : own))
        .sort((a, b) => a.field - b.field || a.order - b.order);
    }
  }
  return { ...problem, conditions: [...shared.left, ...shared.right] };
}
