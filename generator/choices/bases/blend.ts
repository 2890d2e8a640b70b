/** share * (first basis) + (1 - share) * (second basis), function by function. */

import { z } from 'zod';
import { add, type Expr, multiply, ONE, subtract } from '../../algebra/expression.js';
import { toText } from '../../algebra/print.js';
import { choice } from '../../declare/choice.js';
import { refuseCombination } from '../../declare/errors.js';
import { formula } from '../../declare/schema.js';
import { type Basis, basisKind, interiorStencil } from './basis.js';
import { splineOptions, withSplineOptions } from './spline-options.js';

export const blend = basisKind(
  { of: z.tuple([choice, choice]), share: formula, ...splineOptions },
  (options, context, path) => {
    const [first, second] = options.of.map((declared, k) => context.read(declared, [...path, 'of', k]));
    const isBlendable = (basis: Basis): boolean => basis.pieces.length > 0 && basis.declaredOrders.length === 0;
    if (first.degree !== second.degree || first.stride !== second.stride || ![first, second].every(isBlendable)) {
      const reason = `${first.description} and ${second.description} cannot be blended.`;
      refuseCombination(
        [...path, 'of'],
        reason,
        'Blend two splines of one degree and support, and declare any stencils on the blend itself.',
      );
    }
    const share = context.scope.constant(options.share, [...path, 'share']);
    const rest = subtract(ONE, share);
    const mixed = (own?: readonly Expr[], other?: readonly Expr[]): Expr[] | undefined =>
      other && own?.map((entry, i) => add(multiply(share, entry), multiply(rest, other[i])));
    const blended: Basis = {
      description: `a blend of ${first.description} (share ${toText(share)}) and ${second.description}`,
      degree: first.degree,
      continuity: Math.min(first.continuity, second.continuity),
      stride: first.stride,
      pieces: first.pieces.map((piece, i) => piece.scaled(share).plus(second.pieces[i].scaled(rest))),
      definition: mixed(first.definition, second.definition),
      isSymmetric: first.isSymmetric && second.isSymmetric,
      exactDegree: first.exactDegree ?? second.exactDegree,
      declaredOrders: [],
      overriddenOrders: [...new Set([...first.overriddenOrders, ...second.overriddenOrders])],
      knot(order) {
        const entries = mixed(first.knot(order)?.interior.entries, second.knot(order)?.interior.entries);
        return entries && interiorStencil(entries);
      },
    };
    return withSplineOptions(blended, options, context, path);
  },
);
