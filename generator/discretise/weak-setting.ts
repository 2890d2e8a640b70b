/** What the weak form of a scheme is built from: its equations and conditions, as the time rule and the weight take them. */

import { add, type Expr, HALF, multiply, number, orNothing, subtract, T, ZERO } from '../algebra/expression.js';
import { withFiniteParts } from '../algebra/limits.js';
import { isPast } from '../algebra/past.js';
import { highestOrderAlongAnAxis, jetsOf, rewrite, substitute } from '../algebra/traverse.js';
import { timeDerivativeAlong } from '../choices/time/second-derivative.js';
import { refuseCombination } from '../declare/errors.js';
import { OLD_TIME } from '../declare/functions.js';
import { bySide, type Ends, type Face, placeOf, type Side } from '../problem/axes.js';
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

/** The present integrand of an integral over past time has a weight that is positive, and falls with the step. */
const SMALL_WEIGHT = number(1, 1000);

export function takesSecondDerivative({ problem, time }: Pick<Choices, 'problem' | 'time'>): boolean {
  return !problem.orders && time.equations.some(({ second }) => second !== ZERO);
}

function orderAcross(expr: Expr, condition?: Pick<Condition, 'face'>): number {
  return Math.max(-1, ...jetsOf(expr).map(({ orders }) => orders[condition?.face.axis ?? 0]));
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
      const missing = Math.floor(orderAcross(time.equations[field].second, own[0]) / 2) - own.length;
      const implied = own
        .filter((condition) => !evolves(condition))
        .slice(0, Math.max(0, missing))
        .map(({ residual, text, face }): Condition => {
          const rate: Expr = along(residual);
          return {
            residual: rate,
            field,
            order: orderAcross(rate, { face }),
            isImplied: true,
            text: `(${text})_t`,
            face,
          };
        });
      const isNew = ({ order }: Condition): boolean =>
        order <= basis.continuity && own.every((other) => other.order < order);
      return [...own, ...implied.filter(isNew)];
    });
  const onFaces = (side: Side): Condition[] =>
    problem.axes.flatMap((_, axis) => extended(conditionsAt(problem, side).filter(({ face }) => face.axis === axis)));
  return problem.conditions && bySide(onFaces);
}

/** The conditions at the lower and the upper ends of the axes. Nothing if all are periodic. */
export function conditionsOf(choices: Choices): Ends<Condition[]> | undefined {
  const { problem, closure } = choices;
  if (closure.kind === 'restrict' && takesSecondDerivative(choices)) return withCompatibility(choices);
  return problem.conditions && bySide((side) => conditionsAt(problem, side));
}

/** A knot, unlike a Gauss point, may lie where a coefficient has a pole, as that of u_x/x has at x = 0. The axis stands in the place of x. */
export function withFinitePartsAlong(part: Expr, { problem, time, scope }: Choices, axis = 0): Expr {
  const { interval } = problem.axes[axis];
  const isInside = (place: Expr): boolean =>
    scope.numeric(subtract(place, interval[0])) >= 0 && scope.numeric(subtract(interval[1], place)) >= 0;
  const highest = Math.max(-1, ...jetsOf(...time.equations.flatMap(partsOf)).map(({ orders }) => orders[axis]));
  return withFiniteParts(part, interval, highest, isInside);
}

function rowOf(condition: Condition, choices: Choices): Balance {
  if (!evolves(condition)) return heldAtNewLevel(condition.residual);
  const { problem, time, basis } = choices;
  const refuse = (reason: string, remedy: string): never =>
    refuseCombination(['boundary'], `The condition ${condition.text} holds a time derivative, ${reason}`, remedy);
  if (problem.orders) refuse('which the Caputo rule cannot step.', 'Integrate the condition in time.');
  const balance = time.split(balanceOf(condition.residual, ['boundary'], false));
  if (highestOrderAlongAnAxis(balance.second) <= basis.degree) return balance;
  return refuse('and the basis is too rough for its second one.', 'Raise the degree, or use radau.');
}

/** The value of a coefficient in the middle of a face, on the initial data. A field without such data counts as zero. */
function atEnd(expr: Expr, face: Omit<Face, 'name'>, { problem, run, scope }: Choices): number {
  const given = new Map(problem.fields.map(({ name }, k) => [name, problem.initial[k] ?? ZERO]));
  const middle = problem.axes.map(({ variable, interval }) => [variable, multiply(HALF, add(...interval))] as const);
  const point = new Map([...middle, placeOf(problem, face), [T, run.start], [OLD_TIME, run.start]]);
  const local = rewrite(expr, (node) =>
    isPast(node) ? (node.name === 'presentWeight' ? SMALL_WEIGHT : ZERO) : undefined,
  );
  return (
    orNothing(() => scope.numeric(substitute(onSolution(local, withAuxiliaries(given, problem, roughly)), point))) ??
    Number.NaN
  );
}

/** With several axes, `exchange` swaps x with the coordinate of the axis whose ends are to be closed. */
export function closureSettingOf(choices: Choices, axis = 0, exchange = (expr: Expr): Expr => expr): ClosureSetting {
  const { problem, scope, time, basis, weight, closure } = choices;
  return {
    choice: closure,
    fields: problem.fields,
    equations: time.equations.map((balance) =>
      mapBalance(balance, (part) => withFinitePartsAlong(exchange(part), choices, axis)),
    ),
    isBackward: problem.isBackward,
    isFractional: problem.orders !== undefined,
    basis,
    weight,
    numeric: (expr) => scope.numeric(expr),
    atEnd: (expr, side) => atEnd(exchange(expr), { axis, side }, choices),
    rowOf: (condition) => rowOf(condition, choices),
  };
}

export function weakFormFor(choices: Choices): WeakForm {
  const { time, weight, breaks } = choices;
  const [conditions, setting] = [conditionsOf(choices), closureSettingOf(choices)];
  const singular = breaks.singular?.terms.map((term) => ({ ...term, equations: term.equations.map(time.split) }));
  const terms = singular ?? [{ order: 0, equations: weight.kind === 'knots' ? setting.equations : time.equations }];
  const sources = breaks.singular?.places.length ?? 0;
  return weakFormOf(conditions, setting, { terms, sources, continuity: breaks.continuity });
}
