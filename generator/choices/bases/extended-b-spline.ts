/** Extended B-splines: the support and smoothness of a B-spline, pieces of one degree more, and a free parameter. */
import { add, divide, type Expr, H, multiply, number, ONE, power, subtract } from '../../algebra/expression.js';
import { Piece, XI } from '../../algebra/piece.js';
import { toText } from '../../algebra/print.js';
import { dependsOn } from '../../algebra/traverse.js';
import { formula } from '../../declare/schema.js';
import { basisKind, convolved, defaultDegree, HIGHEST_DEGREE, withDerivedKnots } from './basis.js';
import { readCoefficient, splineOptions, withSplineOptions } from './spline-options.js';

/** The hat function with the side s + lambda (3 s^2/2 - s), averaged over a cell until it has the degree. The added part has mean 0. */
function piecesOf(degree: number, lambda: Expr): Piece[] {
  const side = (s: Expr): Piece => Piece.of(add(s, multiply(lambda, subtract(multiply(number(3, 2), power(s, 2)), s))));
  let pieces = [subtract(ONE, divide(XI, H)), divide(XI, H)].map(side);
  for (let k = 1; k < degree; k++) pieces = convolved(pieces).map((piece) => piece.scaled(power(H, -1)));
  return pieces;
}

export const extendedBSpline = basisKind(
  { degree: formula.optional(), lambda: formula, ...splineOptions },
  (options, context, path) => {
    const { scope, order } = context;
    const degree = scope.integer(options.degree ?? defaultDegree(order), [...path, 'degree'], 2, HIGHEST_DEGREE);
    const lambda = readCoefficient(options.lambda, [...path, 'lambda'], scope);
    // A lambda that holds h is taken to vanish with it.
    const isPlain = dependsOn(lambda, H) || scope.numeric(scope.constant(options.lambda, [...path, 'lambda'])) === 0;
    const spline = withDerivedKnots({
      description: `extended B-splines of degree ${degree} with the free parameter ${toText(lambda)}`,
      degree,
      continuity: degree - 1,
      stride: 1,
      pieces: piecesOf(degree, lambda),
      isSymmetric: true,
      exactDegree: isPlain ? undefined : degree - 2,
    });
    return withSplineOptions(spline, options, context, path);
  },
);
