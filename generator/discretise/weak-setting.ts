/** What the weak form of a scheme is built from: its equations and conditions, as the time rule and the weight take them. */

import { type Expr, orNothing, subtract, T, ZERO } from '../algebra/expression.js';
import { withFiniteParts } from '../algebra/limits.js';
import { spaceOrder, substitute } from '../algebra/traverse.js';
import { timeDerivativeAlong } from '../choices/time/second-derivative.js';
import { refuseCombination } from '../declare/errors.js';
import { OLD_TIME } from '../declare/functions.js';
import { bySide, type Ends, intervalOf, placeOf, type Side } from '../problem/axes.js';
import { balanceOf } from '../problem/balances.js';
import { roughly, withAuxiliaries } from '../problem/border.js';
import { evolves } from '../problem/conditions.js';
import { type Balance, mapBalance, partsOf } from '../problem/parts.js';
import { type Condition, conditionsAt } from '../problem/problem.js';
import { onSolution } from '../problem/unknowns.js';
import { heldAtNewLevel } from './closure/closure.js';
import type { ClosureSetting } from './closure/closure-choice.js';
import type { Choices } from './discretisation.js';
import { type WeakForm, weakFormOf } from './weak-form.js';

export function takesSecondDerivative({ problem, time }: Pick<Choices, 'problem' | 'time'>): boolean {
  return !problem.orders && time.equations.some(({ second }) => second !== ZERO);
}

/**
 * A two-derivative rule may double the order in space, and is then unstable at an end that has only the equation's conditions.
 * Their time derivatives, taken through the equation, hold for the solution too and supply the rest.
 */
function withCompatibility({ problem, time, basis }: Choices): Ends<Condition[]> | undefined {
  const along = timeDerivativeAlong(problem);
  const extended = (conditions: readonly Condition[]): Condition[] =>
    problem.fields.flatMap((_, field) => {
      const own = conditions.filter((condition) => condition.field === field);
      const missing = Math.floor(spaceOrder(time.equations[field].second) / 2) - own.length;
      const implied = own
        .filter((condition) => !evolves(condition))
        .slice(0, Math.max(0, missing))
        .map(({ residual, text, face }): Condition => {
          const rate: Expr = along(residual);
          return { residual: rate, field, order: spaceOrder(rate), isImplied: true, text: `(${text})_t`, face };
        });
      const isNew = ({ order }: Condition): boolean =>
        order <= basis.continuity && own.every((other) => other.order < order);
      return [...own, ...implied.filter(isNew)];
    });
  return problem.conditions && bySide((side) => extended(conditionsAt(problem, side)));
}

/** A knot, unlike a Gauss point, may lie where a coefficient has a pole, as that of u_x/x has at x = 0. */
function equationsAtKnots({ problem, time, scope }: Choices): Balance[] {
  const [a, b] = intervalOf(problem);
  const isInside = (place: Expr): boolean =>
    scope.numeric(subtract(place, a)) >= 0 && scope.numeric(subtract(b, place)) >= 0;
  const highest = spaceOrder(...time.equations.flatMap(partsOf));
  return time.equations.map((balance) =>
    mapBalance(balance, (part) => withFiniteParts(part, intervalOf(problem), highest, isInside)),
  );
}

function rowOf(condition: Condition, choices: Choices): Balance {
  if (!evolves(condition)) return heldAtNewLevel(condition.residual);
  const { problem, time, basis } = choices;
  const refuse = (reason: string, remedy: string): never =>
    refuseCombination(['boundary'], `The condition ${condition.text} holds a time derivative, ${reason}`, remedy);
  if (problem.orders) refuse('which the Caputo rule cannot step.', 'Integrate the condition in time.');
  const balance = time.split(balanceOf(condition.residual, ['boundary'], false));
  if (spaceOrder(balance.second) <= basis.degree) return balance;
  return refuse('and the basis is too rough for its second one.', 'Raise the degree, or use radau.');
}

/** The value of a coefficient at one end, on the initial data. A field without such data counts as zero. */
function atEnd(expr: Expr, side: Side, { problem, run, scope }: Choices): number {
  const given = new Map(problem.fields.map(({ name }, k) => [name, problem.initial[k] ?? ZERO]));
  const point = new Map([placeOf(problem, { axis: 0, side }), [T, run.start], [OLD_TIME, run.start]]);
  return (
    orNothing(() => scope.numeric(substitute(onSolution(expr, withAuxiliaries(given, problem, roughly)), point))) ??
    Number.NaN
  );
}

export function weakFormFor(choices: Choices): WeakForm {
  const { problem, scope, time, basis, weight, closure, breaks } = choices;
  const conditions =
    closure.kind === 'restrict' && takesSecondDerivative(choices)
      ? withCompatibility(choices)
      : problem.conditions && bySide((side) => conditionsAt(problem, side));
  const atKnots = equationsAtKnots(choices);
  const singular = breaks.singular?.terms.map((term) => ({ ...term, equations: term.equations.map(time.split) }));
  const setting: ClosureSetting = {
    choice: closure,
    fields: problem.fields,
    equations: atKnots,
    isBackward: problem.isBackward,
    isFractional: problem.orders !== undefined,
    basis,
    weight,
    numeric: (expr) => scope.numeric(expr),
    atEnd: (expr, side) => atEnd(expr, side, choices),
    rowOf: (condition) => rowOf(condition, choices),
  };
  const terms = singular ?? [{ order: 0, equations: weight.kind === 'knots' ? atKnots : time.equations }];
  const sources = breaks.singular?.places.length ?? 0;
  return weakFormOf(conditions, setting, { terms, sources, continuity: breaks.continuity });
}
