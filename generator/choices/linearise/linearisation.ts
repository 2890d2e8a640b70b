import { z } from 'zod';
import type { Expr } from '../../algebra/expression.js';
import { kindsOf } from '../../declare/choice.js';
import type { Path } from '../../declare/errors.js';
import { formula } from '../../declare/schema.js';
import type { Scope } from '../../declare/scope.js';

export interface Iteration {
  /** The first iterate: the last level, or the line through the last two. */
  readonly guess: 'previous' | 'extrapolated';
  /** The solves of a step, and of the first step. Without them the iteration runs to the tolerance. */
  readonly passes?: number;
  readonly firstPasses?: number;
  readonly tolerance?: Expr;
  /** Whether the tolerance bounds the change of the coefficients itself, and not its share of the solution. */
  readonly stop?: 'coefficients';
}

/** Every linearisation is a Newton or a Picard step about a guess, repeated or not. They differ in what they hold. */
export interface Linearisation extends Iteration {
  readonly description: string;
  /** Gives the jets that stay out of the matrix the role `frozen` or `lumped`. */
  hold(flux: Expr): Expr;
  /** Present if the flux of the old level is approximated too. Jets with the role `change` are those over the step before it. */
  atOldLevel?(flux: Expr): Expr;
  /** The value that stands for a cell: the mean of its two knots, or its midpoint. */
  readonly lumping?: 'knots' | 'midpoint';
}

export function fluxAtOldLevel(flux: Expr, { hold, atOldLevel = hold }: Linearisation): Expr {
  return atOldLevel(flux);
}

export const linearisationKind = kindsOf<Scope, Linearisation>();

export const iterationOptions = {
  guess: z.enum(['previous', 'extrapolated']).optional(),
  passes: formula.optional(),
  first: formula.optional(),
  tolerance: formula.optional(),
  stop: z.enum(['coefficients']).optional(),
};

const MOST_PASSES = 1000;
export const ONE_SOLVE: Iteration = { guess: 'previous', passes: 1, firstPasses: 1 };

export function readIteration(
  name: string,
  options: z.output<z.ZodObject<typeof iterationOptions>>,
  scope: Scope,
  path: Path,
): Iteration & { description: string } {
  const [passes, first] = (['passes', 'first'] as const).map((key) =>
    options[key] === undefined ? undefined : scope.integer(options[key], [...path, key], 1, MOST_PASSES),
  );
  const { guess = 'previous' } = options;
  const count = passes ? `${passes} ${passes > 1 ? 'solves' : 'solve'} a step` : 'to convergence';
  return {
    description: `${name}, ${count}${guess === 'extrapolated' ? ', from an extrapolated guess' : ''}`,
    guess,
    stop: options.stop,
    passes,
    firstPasses: first ?? passes,
    tolerance: options.tolerance === undefined ? undefined : scope.positive(options.tolerance, [...path, 'tolerance']),
  };
}
