/** Audits the relations of compact differences by their order conditions. */

import { jet } from '../../../algebra/expression.js';
import { range } from '../../../algebra/lists.js';
import { jetName } from '../../../algebra/print.js';
import { relationOrders } from '../../../choices/bases/accuracy.js';
import type { Discretisation } from '../../../discretise/discretisation.js';
import { highestDerivativeOf } from '../../../discretise/weak-form.js';
import { refuted, right } from '../verdicts/verdict.js';
import type { Labelled } from './compared.js';

const BY_CONDITIONS = 'order conditions';

export function relationsByOrderConditions({ basis, weak, scope, problem }: Discretisation): Labelled[] {
  const { differentiation } = basis;
  if (differentiation?.kind !== 'compact') return [];
  return range(highestDerivativeOf(weak)).flatMap((k) => {
    const [interior, ...ends] = relationOrders(differentiation.relation(k + 1), k + 1, (expr) => scope.numeric(expr));
    const atEnds = problem.conditions ? ends.filter((order) => order !== undefined) : [];
    if (interior === undefined) return [];
    const hint = `It has order ${interior}${atEnds.length > 0 ? `, and its end rows order ${Math.min(...atEnds)} or more` : ''}.`;
    const judgement = Math.min(interior, ...atEnds) > 0 ? right(BY_CONDITIONS, hint) : refuted(BY_CONDITIONS, hint, []);
    return [{ label: `the relation for ${jetName(jet('u', k + 1))}`, ...judgement }];
  });
}
