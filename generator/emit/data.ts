/** The data of an emitted module: the initial and exact solutions, the measures, and what its own checks need. */

import { differentiate, differentiateAlong, NoDerivative } from '../algebra/calculus.js';
import { collect } from '../algebra/collect.js';
import { add, type Expr, multiply, ONE, termsOf, X, ZERO } from '../algebra/expression.js';
import { toText } from '../algebra/print.js';
import { changeRole, hasJets, highestTotalOrder } from '../algebra/traverse.js';
import { linearised } from '../choices/linearise/forms.js';
import { switchesIn } from '../discretise/breaks.js';
import type { Discretisation } from '../discretise/discretisation.js';
import { missesSawtooth } from '../discretise/repeating-modes.js';
import type { Warning } from '../discretise/warnings.js';
import type { Side } from '../problem/axes.js';
import { SIDES } from '../problem/axes.js';
import { caputoOf } from '../problem/caputo.js';
import { evolves } from '../problem/conditions.js';
import { operatorOf } from '../problem/parts.js';
import { conditionsAt, type Measure, type Problem } from '../problem/problem.js';
import { onSolution } from '../problem/unknowns.js';
import { switchesData } from './breaks.js';
import type { Coder } from './code.js';
import type { Literal } from './literal.js';
import { neutralData } from './neutral.js';
import { dataFunction, outputsOf, pointwise } from './pointwise.js';
import { sampledData } from './sampled-data.js';

function ifDifferentiable<Value>(compute: () => Value): Value | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof NoDerivative) return undefined;
    throw error;
  }
}

function conditionOrder({ conditions }: Problem): number {
  return highestTotalOrder(...(conditions ?? []).map(({ residual }) => residual));
}

export function fitOrder({ fit }: Discretisation): number {
  return fit.kind === 'project'
    ? 0
    : Math.max(0, ...fit.ends.flatMap(({ left, right }) => [...left, ...right].map(({ order }) => order)));
}

export function fieldsData(coder: Coder, discretisation: Discretisation): Literal {
  const { problem, run } = discretisation;
  const derivatives = (value: Expr | undefined, highest: number, variable: Expr = X): Literal =>
    value &&
    dataFunction(
      coder,
      Array.from({ length: Math.max(1, highest) + 1 }, (_, order) =>
        ifDifferentiable(() => differentiateAlong(value, variable, order)),
      ),
    );
  return problem.fields.map(({ declared, part, rate }, k) => ({
    declared,
    part,
    rate,
    initial: derivatives(problem.initial[k], Math.max(conditionOrder(problem), fitOrder(discretisation))),
    switches: switchesData(coder, problem, switchesIn([problem.initial[k] ?? ZERO])),
    impulses: problem.impulses[k].length
      ? problem.impulses[k].map(({ place, mass }) => dataFunction(coder, [place, mass]))
      : undefined,
    exact: derivatives(problem.exact[k], conditionOrder(problem)),
    inY: problem.axes[1] && {
      initial: derivatives(problem.initial[k], conditionOrder(problem), problem.axes[1].variable),
      exact: derivatives(problem.exact[k], conditionOrder(problem), problem.axes[1].variable),
    },
    neutral: run.digits && problem.initial[k] ? neutralData(coder, problem.initial[k]) : undefined,
  }));
}

export function fitData(coder: Coder, { fit }: Discretisation): Literal {
  if (fit.kind === 'project') return fit;
  const ends = fit.ends.map((rows) =>
    Object.fromEntries(
      SIDES.map((side) => [
        side,
        rows[side].map(({ order, value }) => ({ order, value: value && dataFunction(coder, [value]) })),
      ]),
    ),
  );
  return { ...fit, ends };
}

export function measuresData(coder: Coder, problem: Problem, measures: readonly Measure[]): Literal {
  return measures.map(({ of, ...options }) => ({
    ...Object.fromEntries(
      Object.entries(options).map(([key, value]) => [key, typeof value === 'object' ? coder.constant(value) : value]),
    ),
    of: pointwise(coder, problem.fields, [{ equation: 0, weightOrder: 0, value: of }]),
    switches: options.kind === 'integral' ? switchesData(coder, problem, switchesIn([of])) : undefined,
  }));
}

/** The terms of each equation on the exact solution; nothing for an equation that holds a field without one. */
function exactTerms({ problem: { fields, exact, equations, orders = [] }, run }: Discretisation): Expr[][] {
  const solution = new Map(fields.flatMap(({ name }, k) => (exact[k] ? [[name, exact[k]] as const] : [])));
  const terms = (expr: Expr, operator = (value: Expr): Expr => value): Expr[] =>
    collect(expr).flatMap(({ coefficient, part }) => {
      const value = onSolution(multiply(coefficient, part), solution);
      return hasJets(value) ? [value] : termsOf(operator(value));
    });
  const rate =
    (k: number) =>
    (value: Expr): Expr =>
      orders[k] && orders[k] !== ONE ? caputoOf(value, orders[k], run.start) : differentiate(value, 0, 1);
  const all = equations.map((balance) => [
    ...terms(balance.density, rate(0)),
    ...terms(balance.second, rate(1)),
    ...terms(operatorOf(balance)),
  ]);
  return all.filter(
    (own, k) =>
      own.length > 0 &&
      !own.some(hasJets) &&
      !fields.some(
        ({ declared, part, rate }) =>
          declared === fields[k].declared && part === fields[k].part && rate > fields[k].rate,
      ),
  );
}

export function checksData(coder: Coder, discretisation: Discretisation): { checks: Literal; warnings: Warning[] } {
  const { problem, closure } = discretisation;
  const { fields, equations, conditions } = problem;
  const tangent = (expr: Expr): ReturnType<typeof linearised> => linearised(changeRole(expr, 'frozen', 'value'));
  const symbol = equations.flatMap((balance, equation) =>
    [operatorOf(balance), add(balance.density, balance.second)].map((expr, weightOrder) => ({
      equation,
      weightOrder,
      value: tangent(expr),
    })),
  );
  const declaredAt = (side: Side): Literal =>
    conditionsAt(problem, side)
      .filter(({ isImplied }) => !isImplied)
      .map(({ text, residual, face }) => ({
        text,
        axis: face.axis ? toText(problem.axes[face.axis].variable) : undefined,
        evolves: evolves({ residual }) || undefined,
        residual: pointwise(coder, fields, outputsOf([{ equation: 0, weightOrder: 0, value: tangent(residual) }])),
      }));
  const isTested = !problem.isManufactured && problem.exact.some((value) => value);
  const terms = isTested ? ifDifferentiable(() => exactTerms(discretisation)) : [];
  const checks = {
    symbol: pointwise(
      coder,
      fields,
      outputsOf(symbol).filter(({ unknown }) => unknown),
    ),
    countsConditions: closure.check,
    endGrowth: discretisation.weak.growth && { ...discretisation.weak.growth },
    missesSawtooth: missesSawtooth(discretisation) || undefined,
    conditions: conditions && { left: declaredAt('left'), right: declaredAt('right') },
    exactTerms: terms?.length ? terms.map((own) => dataFunction(coder, own)) : undefined,
    data: sampledData(coder, discretisation),
  };
  const message = 'exact could not be tested against the equation, since a derivative of it has no formula here.';
  return { checks, warnings: terms ? [] : [{ code: 'exact', message }] };
}
