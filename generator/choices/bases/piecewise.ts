/** A user's own basis, given by the functions that live on one cell. */
import { z } from 'zod';
import { closedForm } from '../../algebra/closed-form.js';
import { divide, type Expr, H, I, ZERO } from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import { Piece, XI } from '../../algebra/piece.js';
import { vanishes } from '../../algebra/polynomial.js';
import { toText } from '../../algebra/print.js';
import { dependsOn } from '../../algebra/traverse.js';
import { Refusal } from '../../declare/errors.js';
import { formula, listed } from '../../declare/schema.js';
import { basisKind, HIGHEST_DEGREE, withDerivedKnots } from './basis.js';
import { readCoefficient, splineOptions, withSplineOptions } from './spline-options.js';

/** The names of a position in a cell: the distance from its left knot, and that over h. */
export const POSITIONS: [string, Expr][] = [
  ['xi', XI],
  ['ξ', XI],
  ['s', divide(XI, H)],
];

/** Function i of one cell goes on as function i - 1 of the next. Returns the first i that jumps there, and by how much. */
export function firstJump(
  pieces: readonly Piece[],
  order: number,
  stride = 1,
): { index: number; jump: string } | undefined {
  for (let index = 0; index < pieces.length + stride; index++) {
    const [before, after] = [index, index - stride].map((i) => (pieces[i] ?? Piece.zero).derivative(order));
    const jump = after.at(ZERO).minus(before.at(H));
    if (!vanishes(jump)) return { index, jump: toText(closedForm(jump)) };
  }
  return undefined;
}

/** The highest derivative that is continuous at the knots; -1 if the functions themselves jump. */
export function continuityOf(pieces: readonly Piece[], stride = 1): number {
  const highest = pieces.length - 1 - stride;
  return (range(highest + 1).find((order) => firstJump(pieces, order, stride)) ?? highest + 1) - 1;
}

/** One formula for each function that lives on a cell. */
export const cellFunctions = z
  .array(formula)
  .min(2)
  .max(HIGHEST_DEGREE + 1);

const piecewiseOptions = { pieces: cellFunctions, continuity: formula.optional(), ...splineOptions };

export const piecewise = basisKind(piecewiseOptions, (options, context, path) => {
  const texts = listed(options.pieces, [...path, 'pieces']);
  const definition = texts.map(([text, at]) => readCoefficient(text, at, context.scope, POSITIONS));
  const pieces = texts.map(([text, at], k) => {
    const piece = dependsOn(definition[k], I) ? undefined : Piece.from(definition[k]);
    if (piece && piece.terms.length > 0) return piece;
    const remedy =
      'Build it from powers, sines, cosines and exponentials of xi (the distance from the left knot) or s = xi/h.';
    throw new Refusal(
      'basis',
      { path: at, text: String(text) },
      'This piece is zero, or has no exact integrals.',
      remedy,
    );
  });
  const degree = pieces.length - 1;
  const needed = context.scope.integer(options.continuity ?? 0, [...path, 'continuity'], 0, degree - 1);
  const continuity = continuityOf(pieces);
  const fault = continuity < needed && firstJump(pieces, continuity + 1);
  if (fault) {
    const what = continuity < 0 ? 'The basis' : `Derivative ${continuity + 1} of the basis`;
    const where = fault.index > degree ? `where piece ${degree} starts` : `where piece ${fault.index} ends`;
    throw new Refusal(
      'basis',
      [...path, 'pieces', Math.min(fault.index, degree)],
      `${what} is not continuous: it jumps by ${fault.jump} ${where}.`,
      'List the pieces from the one that dies out at xi = h to the one that starts at xi = 0; each ends as the one before it starts.',
    );
  }
  const description = `a piecewise basis of ${pieces.length} functions to a cell and continuity ${continuity}`;
  const spline = { description, degree, continuity, stride: 1, pieces, definition, isSymmetric: false };
  return withSplineOptions(withDerivedKnots(spline), options, context, path);
});
