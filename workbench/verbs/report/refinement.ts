/** What the convergence table of a report refines, and how far. */

import { isDense } from '../../../generator/choices/bases/basis.js';
import type { Discretisation } from '../../../generator/discretise/discretisation.js';
import type { Result } from '../../../runtime/contract/result.js';
import type { Refine } from '../converge/plan.js';

/** The nodes times the steps of the finest run. */
const MOST_WORK = 4e7;
/** This many entries of a dense row cost about as much as one banded row. */
const ENTRIES_OF_A_BAND = 10;
/** Each further axis of a tensor product makes a row about this many times as costly. */
const ROWS_FOR_EACH_AXIS = 5;

/** `declared` is the run that is refined, if it has been made. */
export function refinementOf(
  { basis, problem, time }: Discretisation,
  declared?: Result,
): { refine: Refine; most: number } {
  const rule = time.rules?.main;
  const hasStep = rule !== undefined && !rule.choosesSteps;
  // At a fixed shape, halving h soon makes the matrix of a global kernel singular.
  const refine = !hasStep ? 'space' : isDense(basis) ? 'time' : 'both';
  if (!declared) return { refine, most: isDense(basis) ? 2 : 3 };
  if (isDense(basis) && !hasStep) return { refine, most: 2 };
  const { x, steps, errors } = declared;
  const rowsOfANode = isDense(basis) ? x.length / ENTRIES_OF_A_BAND : ROWS_FOR_EACH_AXIS ** (problem.axes.length - 1);
  const work = x.length * Math.max(1, steps) * rowsOfANode;
  // A Caputo step looks back over all earlier ones.
  const growth =
    (refine === 'time' ? 2 : 2 ** (problem.axes.length + (isDense(basis) && problem.axes.length > 1 ? 2 : 1))) *
    (problem.orders ? 2 : 1);
  // With no exact solution, one more run is the reference.
  const further = Object.keys(errors).length > 0 ? 0 : 1;
  return { refine, most: [4, 3].find((levels) => work * growth ** (levels - 1 + further) <= MOST_WORK) ?? 2 };
}
