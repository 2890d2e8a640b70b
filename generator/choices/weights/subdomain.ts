import { ONE } from '../../algebra/expression.js';
import { Piece } from '../../algebra/piece.js';
import { Refusal } from '../../declare/errors.js';
import { withDerivedKnots } from '../bases/basis.js';
import { requirePieces, requireSmoothness, weightKind } from './weight.js';

/** The weight of each cell is its indicator: the B-spline of degree 0. */
export const subdomain = weightKind({}, (_, context, path) => {
  const { basis } = context;
  requirePieces(basis, path);
  requireSmoothness(context, basis.continuity + 1, 'the subdomain method', path);
  if (basis.stride > 1) {
    throw new Refusal(
      'combination',
      path,
      `Each cell adds ${basis.stride} unknowns and one subdomain equation.`,
      'Leave out basis.continuity.',
    );
  }
  const test = withDerivedKnots({
    description: 'the indicators of the cells',
    degree: 0,
    continuity: -1,
    stride: 1,
    pieces: [Piece.of(ONE)],
    isSymmetric: true,
    family: 'polynomial',
  });
  return { kind: 'integral', description: 'subdomain', test, byParts: false };
});
