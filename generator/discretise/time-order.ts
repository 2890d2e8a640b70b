/**
 * The order in time of the whole scheme. A guess is right to dt or dt^2, and each solve improves it. What is left after the last
 * is a local error, which costs one order over the steps and none in the first step alone.
 */

import { isAffine } from '../algebra/collect.js';
import { type Expr, ZERO } from '../algebra/expression.js';
import { jetsOf, unfrozen } from '../algebra/traverse.js';
import { type Rule, solvedPart } from '../choices/time/rule.js';
import type { Discretisation } from './discretisation.js';
import { endRowsOf } from './weak-form.js';

const isNonlinear = (expr: Expr): boolean => !isAffine(unfrozen(expr));

/** The order before any extrapolation. */
export function orderOfSteps({ time, linearisation, weak }: Discretisation): number | undefined {
  if (!time.rules) return undefined;
  const { main, start } = time.rules;
  const { hold, guess, passes, firstPasses, atOldLevel } = linearisation;
  const balances = weak.cell.map(({ value }) => ({ ...value, flux: solvedPart(value, main) }));
  const ends = endRowsOf(weak).map(({ balance }) => balance);
  const holds = balances.some(({ flux }) => jetsOf(hold(flux)).some(({ role }) => role !== 'value'));
  const hasNonlinearFlux = holds || balances.some(({ flux }) => isNonlinear(flux));
  const hasNonlinearDensity = balances.some(({ density }) => isNonlinear(density));
  const hasNonlinearConstraint = [...balances, ...ends].some(({ constraint }) => isNonlinear(constraint));
  const isLinear = !hasNonlinearFlux && !hasNonlinearDensity && !hasNonlinearConstraint;
  const hasExplicit = !main.stepsExplicit && balances.some(({ explicit }) => explicit !== ZERO);
  const guessed = guess === 'previous' ? 1 : 2;
  // Under a Caputo rule, what the solves leave of the guess's error is an error of the equation itself. Under the derivative
  // it is divided by dt^alpha.
  if (main.history) {
    const ofFlux = passes && !isLinear ? guessed * (holds ? 1 : 2) : main.order;
    const ofDensity = passes && hasNonlinearDensity ? guessed * 2 ** passes - main.history.derivativeOrder : main.order;
    return Math.min(main.order, hasExplicit ? 1 : main.order, ofFlux, Number(ofDensity.toPrecision(12)));
  }

  /**
   * The power of dt in the error after some solves. Newton's step squares the error, and Picard's keeps it. The flux then
   * multiplies it by dt, but a term under the time derivative does not.
   */
  const after = (rule: Rule, solves: number | undefined, error: number): number => {
    // The stages of an explicit rule are always solved to convergence.
    if (solves === undefined || rule.isExplicit) return Number.POSITIVE_INFINITY;
    if (solves === 0) return error + Number(rule.endsWithUpdate && hasNonlinearDensity);
    const left = Math.min(
      hasNonlinearFlux ? 1 + (holds ? error : 2 * error) : Number.POSITIVE_INFINITY,
      hasNonlinearConstraint ? 1 + 2 * error : Number.POSITIVE_INFINITY,
      hasNonlinearDensity ? 2 * error : Number.POSITIVE_INFINITY,
    );
    return after(rule, solves - 1, left);
  };
  return Math.min(
    main.order,
    start ? start.order + 1 : main.order,
    after(main, passes, guessed) - 1,
    main.order > 3 ? main.order : after(start ?? main, firstPasses, 1),
    atOldLevel && !isLinear ? 2 : main.order,
    hasExplicit ? 1 : main.order,
  );
}

/** Extrapolation gains one order, or two if the error of the steps has even powers of dt alone. */
export function timeOrder(discretisation: Discretisation): number | undefined {
  const { time, linearisation } = discretisation;
  const order = orderOfSteps(discretisation);
  if (!time.rules || !order || !time.richardson) return order;
  const { main, start } = time.rules;
  return order + (main.isSymmetric && !start && !linearisation.passes && order === main.order ? 2 : 1);
}
