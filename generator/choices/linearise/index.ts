import { type Choice, choose } from '../../declare/choice.js';
import { refuseCombination } from '../../declare/errors.js';
import type { Scope } from '../../declare/scope.js';
import type { Linearisation } from './linearisation.js';
import { extrapolated, newton, rubinGraves } from './newton.js';
import { fixedPoint, lagged, lumped, picard } from './picard.js';

export const LINEARISATIONS = {
  newton,
  'rubin-graves': rubinGraves,
  extrapolated,
  picard,
  lagged,
  lumped,
  'fixed-point': fixedPoint,
};

export function readLinearisation(declared: Choice | undefined, scope: Scope): Linearisation {
  const linearisation = choose(LINEARISATIONS, declared ?? 'newton', scope, ['linearisation'], 'newton');
  if (linearisation.passes && linearisation.tolerance) {
    refuseCombination(['linearisation'], 'passes and tolerance both say when to stop.', 'Keep one of the two.');
  }
  return linearisation;
}
