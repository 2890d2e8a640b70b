/** Additive Runge-Kutta rules, which have a tableau for each part of the equation. */

import { type Expr, ZERO } from '../../algebra/expression.js';
import { type PartWeights, type Rule, USUAL_TRAITS } from './rule.js';
import { STAGE_FORMS, type Tableau } from './tableau.js';

/** The stages are at the times of the tableau of the flux. Only that and `second` may have a diagonal. */
export interface Additive {
  readonly flux: Tableau;
  readonly second?: PartWeights;
  readonly explicit?: PartWeights;
}

export function additiveRule(
  tableaux: Additive,
  named: Pick<Rule, 'description' | 'order' | 'text'> & Partial<Rule>,
): Rule {
  const { a, b, c } = tableaux.flux;
  const [second, explicit] = [tableaux.second, tableaux.explicit].map((part) => part && { a: part.a, b: part.b });
  const isExplicit = [a, second?.a ?? []].every((rows) => rows.every((row, i) => row[i] === ZERO));
  return {
    ...USUAL_TRAITS,
    stages: b.length,
    isExplicit,
    stepsExplicit: true,
    tableaux,
    data: { kind: 'runge-kutta', a, b, c, parts: { second, explicit } },
    forms: [...(isExplicit ? [] : (['implicit'] as const)), ...STAGE_FORMS, 'second'],
    ...named,
  };
}

/** The tables of a derivation: a, b and c for the first part, and p and q for the second. */
export function pairOfTables(first: Tableau, second: PartWeights): Record<string, readonly (readonly Expr[])[]> {
  return { a: first.a, b: [first.b], c: [first.c], p: second.a, q: [second.b] };
}
