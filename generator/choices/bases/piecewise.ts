/** A user's own basis, given by the functions that live on one cell. */
import { z } from 'zod';
import { closedForm } from '../../algebra/closed-form.js';
import { divide, type Expr, H, I, ZERO } from '../../algebra/expression.js';
import { Piece, XI } from '../../algebra/piece.js';
import { vanishes } from '../../algebra/polynomial.js';
import { toText } from '../../algebra/print.js';
import { dependsOn } from '../../algebra/traverse.js';
import { Refusal } from '../../declare/errors.js';
import { formula } from '../../declare/schema.js';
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

export const piecewise = basisKind(
  {
    pieces: z
      .array(formula)
      .min(2)
      .max(HIGHEST_DEGREE + 1),
    continuity: formula.optional(),
    ...splineOptions,
  },
  (options, context, path) => {
    const definition = options.pieces.map((text, k) =>
      readCoefficient(text, [...path, 'pieces', k], context.scope, POSITIONS),
    );
    const pieces = options.pieces.map((text, k) => {
      const at = [...path, 'pieces', k];
      const expr = definition[k];
      const piece = dependsOn(expr, I) ? undefined : Piece.from(expr);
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
    let continuity = -1;
    while (continuity < degree - 1 && !firstJump(pieces, continuity + 1)) continuity++;
    const fault = continuity < needed && firstJump(pieces, continuity + 1);
    if (fault) {
      const what = continuity < 0 ? 'The basis' : `Derivative ${continuity + 1} of the basis`;
      const where = fault.index > degree ? `where piece ${degree} starts` : `where piece ${fault.index} ends`;
      const remedy =
        'List the pieces from the one that dies out at xi = h to the one that starts at xi = 0; each ends as the one before it starts.';
      throw new Refusal(
        'basis',
        [...path, 'pieces', Math.min(fault.index, degree)],
        `${what} is not continuous: it jumps by ${fault.jump} ${where}.`,
        remedy,
      );
    }
    const description = `a piecewise basis of ${pieces.length} functions to a cell and continuity ${continuity}`;
    return withSplineOptions(
      withDerivedKnots({ description, degree, continuity, stride: 1, pieces, definition, isSymmetric: false }),
      options,
      context,
      path,
    );
  },
);
