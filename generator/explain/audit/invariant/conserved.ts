/** `time.conserve` may keep only what the equation itself keeps. Anything else would force the run off the solution. */

import { isAffine } from '../../../algebra/collect.js';
import { ifAffordable } from '../../../algebra/effort.js';
import { refuseCombination } from '../../../declare/errors.js';
import type { Discretisation } from '../../../discretise/discretisation.js';
import { ClaimReader } from '../claims/claim.js';
import { invariant } from './index.js';

/** The share of the remaining effort that one invariant may take. */
const EFFORT_SHARE = 0.3;

/** What cannot be decided is let through, and the run then warns if it has to make up for much. */
export function refuseUnconserved(discretisation: Discretisation): Discretisation {
  const { time, declaration, problem } = discretisation;
  for (const [k, { name, of }] of time.conserved.entries()) {
    const refuse = (reason: string): never =>
      refuseCombination(
        ['time', 'conserve', k],
        `${name} cannot be kept. ${reason}`,
        `Remove ${name} from conserve, or check its formula.`,
      );
    if (problem.orders && (problem.orders.length > 1 || !isAffine(of)))
      refuse(
        'A Caputo derivative has no chain rule, so only an integral that is linear in the fields, under a single order, is conserved.',
      );
    // A linear integral is conserved under a Caputo derivative just where it is under a whole one.
    const whole = { ...discretisation, problem: { ...problem, orders: undefined } };
    const reader = new ClaimReader({ invariant: declaration.invariants?.[name] }, ['invariants', name], whole);
    const judgement = ifAffordable(EFFORT_SHARE, () => invariant(reader));
    if (judgement?.verdict === 'wrong') refuse(judgement.hint);
  }
  return discretisation;
}
