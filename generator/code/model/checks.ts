/** What a run needs in order to test its problem, what its steps must look out for, and what a failure may suggest. */

import type {
  Checks,
  ConditionData,
  Hazards,
  MarkData,
  SymbolData,
  SymbolTerm,
} from '../../../runtime/contract/checks.js';
import type { Warning } from '../../../runtime/contract/result.js';
import { differentiate, NoDerivative } from '../../algebra/calculus.js';
import { collect } from '../../algebra/collect.js';
import {
  add,
  COORDINATES,
  type Expr,
  H,
  type Jet,
  jet,
  multiply,
  ONE,
  termsOf,
  ZERO,
} from '../../algebra/expression.js';
import { holdsPast } from '../../algebra/past.js';
import { toText } from '../../algebra/print.js';
import { changeRole, dependsOn, hasJets, jetsOf, mapJets, orderIn, withRole } from '../../algebra/traverse.js';
import { isDense } from '../../choices/bases/basis.js';
import { type Linearised, linearised } from '../../choices/linearise/forms.js';
import { unlessThrown } from '../../declare/errors.js';
import { missesSawtooth } from '../../discretise/repeating-modes.js';
import { withAuxiliaries } from '../../problem/border.js';
import { caputoOf } from '../../problem/caputo.js';
import { evolves } from '../../problem/conditions.js';
import { divisorsOf } from '../../problem/divisors.js';
import { forcingOf, marksOf } from '../../problem/marks.js';
import { operandOf } from '../../problem/operands.js';
import { type Balance, inElapsedTime, mapBalance, NO_BALANCE, operatorOf } from '../../problem/parts.js';
import { pastOnSolution } from '../../problem/past-solution.js';
import type { Problem } from '../../problem/problem.js';
import { onSolution } from '../../problem/unknowns.js';
import { type Spelt, unlessEmpty } from '../functions/coded.js';
import { outputsOf } from '../functions/coder.js';
import type { Context } from './context.js';
import { sampledData } from './sampled-data.js';
import { cornersData } from './tables.js';

const UNTESTED: Warning = {
  code: 'exact',
  message: 'exact could not be tested against the equation, since a derivative of it has no formula here.',
};

/** Newton's linearisation, whatever factors the scheme holds. */
const tangent = (expr: Expr): Linearised => linearised(changeRole(expr, 'frozen', 'value'));

/** The terms of each equation on the exact solution. An equation that holds a field without one is left out. */
function exactTerms({ problem, run }: Context): Expr[][] {
  const { fields, exact, equations, orders = [] } = problem;
  const given = new Map(fields.flatMap(({ name }, k) => (exact[k] ? [[name, exact[k]] as const] : [])));
  const solution = withAuxiliaries(given, problem, (definition) => definition);
  const terms = (expr: Expr, operator = (value: Expr): Expr => value): Expr[] =>
    collect(pastOnSolution(expr, problem.past, run.start, (signal) => onSolution(signal, solution))).flatMap(
      ({ coefficient, part }) => {
        const value = onSolution(multiply(coefficient, part), solution);
        return hasJets(value) ? [value] : termsOf(operator(value));
      },
    );
  const inTime =
    (order: Expr | undefined) =>
    (value: Expr): Expr =>
      order && order !== ONE ? caputoOf(value, order, run.start) : differentiate(value, 0, 1);
  // Such an equation only says that the next field is the time derivative of this one.
  const definesRate = (k: number): boolean =>
    fields.some(
      ({ declared, part, rate }) => declared === fields[k].declared && part === fields[k].part && rate > fields[k].rate,
    );
  return equations
    .map((balance) => [
      ...terms(balance.density, inTime(orders[0])),
      ...orders.slice(1).flatMap((order, k) => terms(operandOf(balance, k + 1), inTime(order))),
      ...terms(operatorOf(balance)),
    ])
    .filter((all, k) => all.length > 0 && !all.some(hasJets) && !definesRate(k) && !fields[k].definition);
}

/** The equations with each scalar and each auxiliary field held as a coefficient, and set apart from the others. */
function localEquations({ fields, equations }: Problem): readonly Balance[] {
  return equations.map((balance, k) => {
    const { name, kind } = fields[k];
    const isHeld = ({ field }: Jet): boolean =>
      kind ? field !== name : fields.some((other) => other.kind && other.name === field);
    const held = mapBalance(balance, (part) =>
      mapJets(part, (node) => withRole(node, isHeld(node) ? 'lumped' : 'value')),
    );
    return kind && orderIn(name, balance.density) < 0 ? { ...NO_BALANCE, flux: jet(name) } : held;
  });
}

export function symbolData({ coder, problem }: Context, equations: readonly Balance[]): Spelt<SymbolData> {
  const slopes = equations.flatMap((balance, equation) =>
    [operatorOf(inElapsedTime(balance, problem)), add(balance.density, balance.second)].flatMap((expr, timeOrder) =>
      outputsOf([{ equation, weightOrder: 0, value: tangent(expr) }])
        .filter(({ unknown }) => unknown)
        .map((output) => ({ ...output, value: changeRole(output.value, 'lumped', 'value'), timeOrder })),
    ),
  );
  return {
    terms: slopes.map(
      ({ equation, timeOrder, unknown }): SymbolTerm => ({ equation, timeOrder, ...coder.derivative(unknown as Jet) }),
    ),
    ...coder.pointFunction(slopes),
  };
}

export function checksData(context: Context): { checks: Spelt<Checks>; warnings: Warning[] } {
  const { coder, problem, closure, weak } = context;
  // An equation that holds h is not the one that the exact solution satisfies.
  const isTested = !problem.isManufactured && !problem.parameters.has(H) && problem.exact.some((value) => value);
  const terms = isTested ? unlessThrown(NoDerivative, () => exactTerms(context)) : [];
  const checks: Spelt<Checks> = {
    symbol: symbolData(context, localEquations(context.problem)),
    conditions: (problem.conditions ?? [])
      .filter(({ isImplied }) => !isImplied)
      .map(
        ({ text, residual, face: { axis, side } }): Spelt<ConditionData> => ({
          text,
          face: { axis, side },
          evolves: evolves({ residual }) || holdsPast(residual) || undefined,
          residual: coder.condition(tangent(residual)),
        }),
      ),
    countsConditions: closure.check,
    endGrowth: weak.growth,
    endGrowths: context.tensor?.closures.some(({ growth }) => growth)
      ? context.tensor.closures.map(({ growth }) => growth)
      : undefined,
    missesSawtooth: missesSawtooth(context) || undefined,
    exactTerms: unlessEmpty(terms ?? [])?.map((exprs) => coder.dataFunction(exprs)),
    data: sampledData(context),
  };
  return { checks, warnings: terms ? [] : [UNTESTED] };
}

function untriedSettings({ time, linearisation, closure, problem, basis }: Context): Hazards['untried'] {
  const holdsFactors = time.equations.some(({ flux }) =>
    jetsOf(linearisation.hold(flux)).some(({ role }) => role !== 'value'),
  );
  const applies = {
    newton: holdsFactors || linearisation.passes !== undefined,
    restrict: closure.kind !== 'restrict' && problem.conditions !== undefined && !isDense(basis),
    averaged: time.rules?.main.isTheta && time.equations.some(({ constraint }) => constraint !== ZERO),
  };
  return (Object.keys(applies) as Hazards['untried']).filter((setting) => applies[setting]);
}

export function hazardsData(context: Context): Spelt<Hazards> {
  const { problem, coder } = context;
  const [marks, forcing] = problem.isSteady ? [[], []] : [marksOf(problem), forcingOf(problem)];
  return {
    marks: unlessEmpty(marks)?.map(
      ({ kind, value, isHeld, isConserved }): Spelt<MarkData> => ({
        kind,
        isHeld: (isHeld && kind === 'switch') || undefined,
        isConserved: (isConserved && kind === 'switch') || undefined,
        variesInSpace: dependsOn(value, ...COORDINATES) || undefined,
        value: coder.genericFunction([value]),
        times: cornersData(value),
      }),
    ),
    forcing: forcing.length > 0 ? coder.dataFunction(forcing) : undefined,
    divisors: unlessEmpty(divisorsOf(problem))?.map(({ value, terms }) => ({
      text: toText(value),
      values: coder.pointFunction([{ value }, { value: terms }]),
    })),
    untried: untriedSettings(context),
  };
}
