/** The functions of a basis that repeat from cell to cell, and that the rows of a periodic scheme may fail to see. */

import { collect, type Term } from '../algebra/collect.js';
import { X, xOrder } from '../algebra/expression.js';
import { range } from '../algebra/lists.js';
import { dependsOn } from '../algebra/traverse.js';
import type { Basis } from '../choices/bases/basis.js';
import { partsOf } from '../problem/parts.js';
import type { Discretisation } from './discretisation.js';
import { windowOf } from './elements/stencils.js';

/**
 * Whether the rows miss a function of the basis that repeats from cell to cell, with this sign. Such functions are even or odd
 * about the middle of a cell, as the Bernoulli or the Euler polynomials of their degrees are, and the weights must have as many
 * of each kind. With one function to a cell, this says that a symmetric row of even length gives 0 on (-1)^j.
 */
function missesParity({ basis, weight }: Pick<Discretisation, 'basis' | 'weight'>, sign: 1 | -1): boolean {
  const { stride } = basis;
  if (basis.pieces.length === 0) return false;
  if (stride === 1) return sign < 0 && windowOf(basis, weight, []).width % 2 === 0;
  const evenOf = ({ degree }: Basis): number =>
    range(stride)
      .map((k) => (sign > 0 && k === stride - 1 ? 0 : degree - k))
      .filter((own) => own % 2 === 0).length;
  const tested =
    weight.kind === 'points' ? Math.ceil(stride / 2) : evenOf(weight.kind === 'integral' ? weight.test : basis);
  return evenOf(basis) !== tested;
}

/** Whether a periodic scheme misses such a function. Only a linear term with an odd derivative makes up for it. */
export function missesRepeatingMode(discretisation: Discretisation, sign: 1 | -1): boolean {
  const { problem, weak } = discretisation;
  const isOdd = ({ coefficient, part }: Term, weightOrder: number): boolean =>
    part.kind === 'jet' && !dependsOn(coefficient, X) && (xOrder(part) + weightOrder) % 2 === 1;
  const hasOddTerm = weak.cell.some(({ value, weightOrder }) =>
    partsOf(value).some((member) => collect(member).some((term) => isOdd(term, weightOrder))),
  );
  // With several axes, the mode may vary along the others in any way, so no term makes up for it.
  if (discretisation.tensor)
    return problem.axes.some(({ isPeriodic }) => isPeriodic) && missesParity(discretisation, sign);
  return !problem.conditions && missesParity(discretisation, sign) && !hasOddTerm;
}

/** A periodic mesh has the sawtooth mode if its cells are even in number. */
export function missesSawtooth(discretisation: Discretisation): boolean {
  return missesRepeatingMode(discretisation, -1);
}
