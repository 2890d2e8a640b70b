/** The degrees at which the highest terms of each equation can cancel. */

import { collect, monomialFactors } from '../algebra/collect.js';
import { conditionNumber } from '../algebra/eigenvalues.js';
import { xOrder } from '../algebra/expression.js';
import { toText } from '../algebra/print.js';
import { Refusal } from '../declare/errors.js';
import { indicesOf } from '../discretise/elements/integrals.js';
import type { Reduction } from './reduction.js';

export const HIGHEST_WAVE_DEGREE = 12;
const MOST_COMBINATIONS = 300_000;
/** Where the terms balance at every degree, only these low ones are tried. */
const [OPEN_LOWEST, OPEN_HIGHEST] = [2, 4];
/** Below this condition number, the ties between the leading terms fix all the degrees. */
const FULL_RANK_CONDITION = 1e12;

/** A term has the degree sum of counts[f] * (degree of field f), plus `order`. */
interface TermDegree {
  readonly counts: readonly number[];
  readonly order: number;
}

function termDegrees({ ordinary, scope }: Reduction): TermDegree[][] {
  return ordinary.map((equation) =>
    collect(equation).map(({ part }) => {
      const factors = monomialFactors(part);
      if (!factors)
        throw new Refusal(
          'waves',
          ['equation'],
          `The term ${toText(part)} is no polynomial in the fields and their derivatives.`,
          'Change the unknown so that it is one, or find the wave numerically with --shoot.',
        );
      return {
        counts: scope.fields.map((name) => factors.filter(({ field }) => field === name).length),
        order: factors.reduce((total, node) => total + xOrder(node), 0),
      };
    }),
  );
}

/** One degree for each field, the lowest first. */
export function balancedDegrees(reduction: Reduction): number[][] {
  const equations = termDegrees(reduction);
  const { length } = reduction.scope.fields;
  const highest = Math.min(HIGHEST_WAVE_DEGREE, Math.floor(MOST_COMBINATIONS ** (1 / length)));
  const total = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
  const isBalanced = (degrees: number[]): boolean => {
    const degreeOf = ({ counts, order }: TermDegree): number => order + total(counts.map((n, f) => n * degrees[f]));
    const leaders = equations.map((terms) => {
      const top = Math.max(...terms.map(degreeOf));
      return terms.filter((term) => degreeOf(term) === top);
    });
    // A lone leading term can still vanish, by its speed: the imaginary part of a complex equation often does.
    const isLow = Math.min(...degrees) <= OPEN_LOWEST && Math.max(...degrees) <= OPEN_HIGHEST;
    const ties = leaders.flatMap(([first, ...rest]) =>
      rest.map(({ counts }) => counts.map((n, f) => n - first.counts[f])),
    );
    if (isLow || ties.length === 0 || leaders.some((terms) => terms.length < 2)) return isLow;
    return conditionNumber(ties) < FULL_RANK_CONDITION;
  };
  return indicesOf(Array(length).fill(highest))
    .map((index) => index.map((k) => k + 1))
    .filter(isBalanced)
    .sort((a, b) => total(a) - total(b));
}
