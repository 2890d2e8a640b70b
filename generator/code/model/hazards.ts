/** What the steps of a solver must look out for, and what the message of a failure may suggest. */

import type { Hazards, MarkData } from '../../../runtime/contract/checks.js';
import { COORDINATES, ZERO } from '../../algebra/expression.js';
import { toText } from '../../algebra/print.js';
import { dependsOn, jetsOf } from '../../algebra/traverse.js';
import { isDense } from '../../choices/bases/basis.js';
import { divisorsOf } from '../../problem/divisors.js';
import { forcingOf, marksOf } from '../../problem/marks.js';
import { type Spelt, unlessEmpty } from '../functions/coded.js';
import type { Context } from './context.js';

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
