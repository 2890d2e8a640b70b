/** The split of an equation into a stiff part, which stays its flux, and the part `explicit`. */

import { partition, type Term } from '../../algebra/collect.js';
import { add, COORDINATES, T, totalOrder, ZERO } from '../../algebra/expression.js';
import { dependsOn, highestTotalOrder, jetsOf, unfrozen } from '../../algebra/traverse.js';
import type { Balance } from '../../problem/parts.js';
import type { Problem } from '../../problem/problem.js';

const isLinearAndConstant = ({ coefficient, part }: Term): boolean =>
  part.kind === 'jet' && !dependsOn(coefficient, T, ...COORDINATES);

export function marksExplicit({ equations, singular }: Problem): boolean {
  const all = [...equations, ...(singular?.terms.flatMap((term) => term.equations) ?? [])];
  return all.some(({ explicit }) => explicit !== ZERO);
}

/** The terms of the flux that fail the test join the explicit ones. */
export function keepingStiff(isStiff: (term: Term) => boolean): (balance: Balance) => Balance {
  return (balance) => {
    const [flux, others] = partition(unfrozen(balance.flux), isStiff);
    return { ...balance, flux, explicit: add(balance.explicit, others) };
  };
}

/** The stiff part is all that explicit(...) does not mark. Without such marks, it is the linear terms with constant coefficients. */
export function withStiffPart(problem: Problem): (balance: Balance) => Balance {
  return marksExplicit(problem) ? (balance) => balance : keepingStiff(isLinearAndConstant);
}

/** Whether the leading stiff terms of each equation are derivatives of even order of its own field, as in diffusion. */
export function isParabolic(problem: Problem): boolean {
  return problem.equations.map(withStiffPart(problem)).every(({ density, flux }, k) => {
    const order = highestTotalOrder(flux);
    if (density === ZERO || order <= highestTotalOrder(density)) return true;
    const leading = jetsOf(flux).filter((node) => totalOrder(node) === order);
    return order % 2 === 0 && leading.every(({ field }) => field === problem.fields[k].name && !problem.fields[k].part);
  });
}
