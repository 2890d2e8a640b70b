/** Reads the invariants and the other quantities that a run reports. */

import { type Expr, ZERO } from '../algebra/expression.js';
import { vanishes } from '../algebra/polynomial.js';
import { jetsOf } from '../algebra/traverse.js';
import { type Path, type Refuse, refusing } from '../declare/errors.js';
import { type Declaration, type Formula, listed } from '../declare/schema.js';
import type { Scope } from '../declare/scope.js';
import { IN_FIELDS } from '../declare/scope.js';
import { exactLocals, type Solution } from './data.js';
import type { Measure, Problem } from './problem.js';
import type { Unknowns } from './unknowns.js';

type DeclaredMeasure = NonNullable<Declaration['measures']>[string];

const OPTIONS = {
  value: ['at'],
  integral: ['integration', 'skip'],
  maximum: ['report'],
  crest: ['number', 'from', 'above', 'report'],
};

export function readMeasures(
  declaration: Declaration,
  scope: Scope,
  exact: Solution,
  unknowns: Unknowns,
): Pick<Problem, 'invariants' | 'measures'> {
  function quantity(formula: Formula, path: Path): Expr {
    const locals = exactLocals(exact, scope);
    const [re, im = ZERO] = unknowns.real(scope.read(formula, path, { variables: IN_FIELDS, locals }));
    const refuse = refusing('measure', { path, text: String(formula) });
    if (!vanishes(im)) refuse('This quantity is complex.', 'Take re(...), im(...) or abs(...) of it.');
    if (jetsOf(re).some(({ dt, role }) => dt > 0 || role !== 'value'))
      refuse(
        'This quantity holds a time derivative that is not part of the solution.',
        'Replace it through the equation.',
      );
    return re;
  }

  function measure(name: string, declared: DeclaredMeasure): Measure {
    const path = ['measures', name];
    const refuse: Refuse = refusing('measure', path);
    const kind = (Object.keys(OPTIONS) as (keyof typeof OPTIONS)[]).find((key) => key in declared);
    if (!kind) refuse(`The measure ${name} has no subject.`, `Give one of: ${Object.keys(OPTIONS).join(', ')}.`);
    const stray = Object.keys(declared).find((key) => key !== kind && !OPTIONS[kind].includes(key));
    if (stray)
      refusing('measure', [...path, stray])(
        `${stray} does not go with ${kind}.`,
        `Its options are: ${OPTIONS[kind].join(', ')}.`,
      );
    const of = quantity(declared[kind] as Formula, [...path, kind]);
    const { at, integration, skip, number = 1, from = 'left', above, report = 'height' } = declared;
    if (kind === 'integral') return { name, of, kind, integration, skip };
    if (kind === 'maximum') return { name, of, kind, report };
    if (kind === 'crest') {
      const least = above === undefined ? undefined : scope.constant(above, [...path, 'above']);
      return { name, of, kind, report, from, above: least, number: scope.integer(number, [...path, 'number'], 1, 1e6) };
    }
    const variables = [...scope.coordinates.keys()];
    const remedy = variables.length > 1 ? `Give at: [${variables.join(', ')}].` : 'Add at, a value of x.';
    if (at === undefined) refuse(`The measure ${name} has no position.`, remedy);
    const position = listed(at, [...path, 'at']).map(([item, place]) => scope.constant(item, place));
    if (position.length !== variables.length)
      refusing('measure', [...path, 'at'])(`The position of ${name} must have one number for each axis.`, remedy);
    return { name, of, kind, at: position };
  }

  return {
    invariants: Object.entries(declaration.invariants ?? {}).map(([name, formula]) => ({
      name,
      kind: 'integral',
      of: quantity(formula, ['invariants', name]),
    })),
    measures: Object.entries(declaration.measures ?? {}).map(([name, declared]) => measure(name, declared)),
  };
}
