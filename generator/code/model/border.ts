/** The member of a model that holds its point values and integrals over space. */

import type { BorderData, DefinitionTerm } from '../../../runtime/contract/border.js';
import { type Expr, jet, subtract } from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import { withoutPlaces } from '../../algebra/nonlocal.js';
import { toText } from '../../algebra/print.js';
import { type BorderDefinition, type BorderTerm, nameAtPlace } from '../../discretise/border.js';
import { roughly } from '../../problem/border.js';
import { NO_BALANCE } from '../../problem/parts.js';
import type { Spelt } from '../functions/coded.js';
import { Coder } from '../functions/coder.js';
import { symbolData } from './checks.js';
import type { Context } from './context.js';

function termData(term: BorderTerm, { problem }: Context): Spelt<DefinitionTerm> {
  const { integrand, places, limits, singular, separated, isLinear, isConstant } = term;
  // The fields at each place follow those at the place before.
  const fields = range(2 + places.length).flatMap((place) =>
    problem.fields.map((field) => ({ ...field, name: nameAtPlace(field.name, place) })),
  );
  const coder = new Coder({ ...problem, fields });
  return {
    integrand: coder.condition(integrand),
    places: places.map((value) => coder.pointFunction([{ value }])),
    limits: limits && coder.pointFunction(limits.map((value) => ({ value }))),
    singular: singular.length > 0 ? coder.dataFunction(singular) : undefined,
    separated: separated && {
      factor: coder.condition(separated.factor),
      outer: coder.dataFunction([separated.outer]),
      inner: coder.dataFunction([separated.inner]),
    },
    isLinear,
    isConstant,
  };
}

export function borderData(context: Context, border: readonly BorderDefinition[]): Spelt<BorderData> {
  const { fields, equations } = context.problem;
  const standIns = fields.map(({ name, definition }, k) =>
    definition ? { ...NO_BALANCE, flux: subtract(jet(name), withoutPlaces(roughly(definition))) } : equations[k],
  );
  return {
    definitions: border.map(({ field, terms }) => ({
      field,
      text: toText(fields[field].definition as Expr),
      terms: terms.map((term) => termData(term, context)),
    })),
    coupling: symbolData(context, standIns),
  };
}
