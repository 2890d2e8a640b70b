/** Exponential (tension) B-splines: piecewise in the span of exp(p x), exp(-p x) and the powers of x up to degree - 2. */
import { closedForm } from '../../algebra/closed-form.js';
import { call, type Expr, H, HALF, multiply, power, subtract } from '../../algebra/expression.js';
import { Piece, XI } from '../../algebra/piece.js';
import { toText } from '../../algebra/print.js';
import { formula } from '../../declare/schema.js';
import { basisKind, convolved, defaultDegree, HIGHEST_DEGREE, withDerivedKnots } from './basis.js';
import { splineOptions, withSplineOptions } from './spline-options.js';

/** Scaled to a crest of 1, as is usual for these splines. */
function piecesOf(degree: number, tension: Expr): Piece[] {
  let pieces = [subtract(H, XI), XI].map((z) => Piece.of(call('sinh', multiply(tension, z))));
  for (let k = 1; k < degree; k++) pieces = convolved(pieces);
  const crest = closedForm(pieces[Math.ceil(degree / 2)].at(degree % 2 ? H : multiply(HALF, H)));
  return pieces.map((piece) => piece.scaled(power(crest, -1)));
}

export const exponentialBSpline = basisKind(
  { degree: formula.optional(), tension: formula, ...splineOptions },
  (options, context, path) => {
    const { scope, order } = context;
    const degree = scope.integer(options.degree ?? defaultDegree(order), [...path, 'degree'], 1, HIGHEST_DEGREE);
    const tension = scope.positive(options.tension, [...path, 'tension']);
    const spline = withDerivedKnots({
      description: `exponential B-splines of degree ${degree} and tension ${toText(tension)}`,
      degree,
      continuity: degree - 1,
      stride: 1,
      pieces: piecesOf(degree, tension),
      isSymmetric: true,
    });
    return withSplineOptions(spline, options, context, path);
  },
);
