import { type Choice, choose } from '../../declare/choice.js';
import { collocation } from './collocation.js';
import { galerkin, leastSquares, petrovGalerkin, subdomain } from './integral.js';
import type { Weight, WeightContext } from './weight.js';

export const WEIGHTS = {
  galerkin,
  'petrov-galerkin': petrovGalerkin,
  subdomain,
  'least-squares': leastSquares,
  collocation,
};

export function readWeight(declared: Choice | undefined, context: WeightContext): Weight {
  const usual = context.basis.pieces.length > 0 && !context.basis.correction ? 'galerkin' : 'collocation';
  return choose(WEIGHTS, declared ?? usual, context, ['weight'], usual);
}
