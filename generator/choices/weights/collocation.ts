import { z } from 'zod';
import { add, type Expr, HALF, multiply, number, power, subtract } from '../../algebra/expression.js';
import { refuseCombination } from '../../declare/errors.js';
import { highestKnotOrder, isPlainSpline } from '../bases/basis.js';
import { requirePieces, requireSmoothness, weightKind } from './weight.js';

function aroundMiddle(square: Expr, ...middle: Expr[]): Expr[] {
  const distance = multiply(HALF, power(square, HALF));
  return [subtract(HALF, distance), ...middle, add(HALF, distance)];
}

const GAUSS_POINTS: readonly Expr[][] = [[HALF], aroundMiddle(number(1, 3)), aroundMiddle(number(3, 5), HALF)];

export const collocation = weightKind(
  { at: z.enum(['knots', 'midpoints', 'gauss']).optional() },
  (options, context, path) => {
    const { basis } = context;
    // The knot values of an even degree do not see the sawtooth mode.
    const at =
      options.at ?? (basis.stride > 1 ? 'gauss' : !isPlainSpline(basis) || basis.degree % 2 ? 'knots' : 'midpoints');
    if (basis.stride > (at === 'gauss' ? GAUSS_POINTS.length : 1)) {
      const remedy = `Use at: gauss, with a continuity of at least degree - ${GAUSS_POINTS.length}.`;
      refuseCombination(
        path,
        `Each cell adds ${basis.stride} unknowns, more than there are points of this kind.`,
        remedy,
      );
    }
    if (at === 'knots') {
      requireSmoothness(context, highestKnotOrder(basis), 'collocation at the knots', path);
      return { kind: 'knots', description: 'collocation at the knots' };
    }
    requirePieces(basis, path);
    requireSmoothness(context, basis.continuity + 1, 'collocation', path);
    const description = `collocation at ${basis.stride > 1 ? `${basis.stride} Gauss points in each cell` : 'the midpoints'}`;
    return { kind: 'points', description, positions: GAUSS_POINTS[basis.stride - 1] };
  },
);
