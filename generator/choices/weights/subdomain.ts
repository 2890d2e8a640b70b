import { refuseCombination } from '../../declare/errors.js';
import { bSplines } from '../bases/b-spline.js';
import { requirePieces, requireSmoothness, weightKind } from './weight.js';

/** The weight of each cell is its indicator: the B-spline of degree 0. */
export const subdomain = weightKind({}, (_, context, path) => {
  const { basis } = context;
  requirePieces(basis, path);
  requireSmoothness(context, basis.continuity + 1, 'the subdomain method', path);
  if (basis.stride > 1)
    refuseCombination(
      path,
      `Each cell adds ${basis.stride} unknowns and one subdomain equation.`,
      'Leave out basis.continuity.',
    );
  const test = { ...bSplines('polynomial', 0, 1), description: 'the indicators of the cells' };
  return { kind: 'integral', description: 'subdomain', test, byParts: false };
});
