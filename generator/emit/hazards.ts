/** What the steps of an emitted module must look out for, and what the message of a failure may suggest. */
import { COORDINATES, ZERO } from '../algebra/expression.js';
import { toText } from '../algebra/print.js';
import { dependsOn, jetsOf } from '../algebra/traverse.js';
import { isDense } from '../choices/bases/basis.js';
import type { Discretisation } from '../discretise/discretisation.js';
import { divisorsOf } from '../problem/divisors.js';
import { forcingOf, marksOf } from '../problem/marks.js';
import type { Coder } from './code.js';
import type { Literal } from './literal.js';
import { neutralData } from './neutral.js';
import { dataFunction, pointwise } from './pointwise.js';

function untriedSettings({ time, linearisation, closure, problem, basis }: Discretisation): string[] {
  const holdsFactors = time.equations.some(({ flux }) =>
    jetsOf(linearisation.hold(flux)).some(({ role }) => role !== 'value'),
  );
  const applies = {
    newton: holdsFactors || linearisation.passes !== undefined,
    restrict: closure.kind !== 'restrict' && problem.conditions !== undefined && !isDense(basis),
    averaged: time.rules?.main.isTheta && time.equations.some(({ constraint }) => constraint !== ZERO),
  };
  return Object.entries(applies).flatMap(([name, isUntried]) => (isUntried ? [name] : []));
}

export function hazardsData(coder: Coder, discretisation: Discretisation): Literal {
  const { problem } = discretisation;
  const [marks, forcing] = problem.isSteady ? [[], []] : [marksOf(problem), forcingOf(problem)];
  const unlessEmpty = (list: Literal[]): Literal => (list.length > 0 ? list : undefined);
  return {
    marks: unlessEmpty(
      marks.map(({ kind, value, isHeld, isConserved }) => ({
        kind,
        isHeld: (isHeld && kind === 'switch') || undefined,
        isConserved: (isConserved && kind === 'switch') || undefined,
        variesInSpace: dependsOn(value, ...COORDINATES) || undefined,
        value: neutralData(coder, value),
      })),
    ),
    forcing: forcing.length > 0 ? dataFunction(coder, forcing) : undefined,
    divisors: unlessEmpty(
      divisorsOf(problem).map(({ value, terms }) => ({
        text: toText(value),
        values: pointwise(
          coder,
          problem.fields,
          [value, terms].map((own) => ({ equation: 0, weightOrder: 0, value: own })),
        ),
      })),
    ),
    untried: untriedSettings(discretisation),
  };
}
