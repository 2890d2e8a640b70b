/** How a scheme takes the delays and the integrals over past time, and which schemes cannot. */

import type { Expr } from '../algebra/expression.js';
import { isPast, pastReadingIn } from '../algebra/past.js';
import { toText } from '../algebra/print.js';
import { jetsOf, subexpressions } from '../algebra/traverse.js';
import { highestKnotOrder } from '../choices/bases/basis.js';
import { refuseCombination } from '../declare/errors.js';
import { partsOf } from '../problem/parts.js';
import type { Problem } from '../problem/problem.js';
import type { Choices } from './discretisation.js';

/** A polynomial of higher degree through equal steps magnifies their errors near its ends. */
const HIGHEST_DEGREE = { delay: 7, memory: 5 };

/** The functions of the fields that a run records. */
export function signalsOf({ past }: Pick<Problem, 'past'>): Expr[] {
  return past?.signals.map(({ of }) => of) ?? [];
}

/**
 * The degrees of the polynomials through the levels. Degree p - 1 keeps the order p. A delay takes one more, since that
 * costs no stability, and another if it is differentiated in time.
 */
export function pastDegrees({ time }: Pick<Choices, 'time'>): typeof HIGHEST_DEGREE {
  const order = Math.ceil(time.rules?.main.order ?? 1);
  const readings = subexpressions(...time.equations.flatMap(partsOf)).filter(isPast);
  const differentiated = Math.max(0, ...readings.map((node) => pastReadingIn(node).timeOrder));
  return {
    delay: Math.min(HIGHEST_DEGREE.delay, Math.max(2, order) + differentiated),
    memory: Math.min(HIGHEST_DEGREE.memory, Math.max(1, order - 1)),
  };
}

export function refuseBadPast({ problem, mesh, run, basis, weight }: Choices): void {
  if (!problem.past) return;
  if (problem.isBackward)
    refuseCombination(
      ['run', 'end'],
      'The equation reads the times before t, so the run cannot end before it starts.',
      'Write the problem in the time that has passed since the start, and run that forwards.',
    );
  if (mesh.kind === 'moving')
    refuseCombination(
      ['mesh', 'moving'],
      'The past of a field is recorded at fixed points, which a moving mesh does not have.',
      'Use a fixed mesh; map or ratio grades it.',
    );
  if (run.digits)
    refuseCombination(['run', 'digits'], 'The past of a field is recorded in doubles only.', 'Remove run.digits.');
  // On a rougher basis the derivative has point masses at the knots, which no sample sees.
  const highest = weight.kind === 'knots' ? highestKnotOrder(basis) : Math.min(basis.degree, basis.continuity + 1);
  const tooHigh = jetsOf(...signalsOf(problem)).find((node) => Math.max(...node.orders) > highest);
  if (tooHigh)
    refuseCombination(
      ['basis'],
      `The past of ${toText(tooHigh)} is recorded as it stands, without integration by parts, and the basis is too rough for that.`,
      `Use a spline of degree ${Math.max(...tooHigh.orders)} or more.`,
    );
}
