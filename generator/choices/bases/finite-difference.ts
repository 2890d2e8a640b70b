/** Nodal values, differentiated through the polynomial that interpolates `points` neighbouring nodes. */

import { divide, H, number, power } from '../../algebra/expression.js';
import { lagrangePolynomials } from '../../algebra/lagrange.js';
import { range } from '../../algebra/lists.js';
import { refuseCombination } from '../../declare/errors.js';
import { formula } from '../../declare/schema.js';
import { type Basis, basisKind, defaultPoints, type KnotStencil, NODAL, type StencilRow } from './basis.js';

export const MOST_DIFFERENCE_POINTS = 21;

export const finiteDifference = basisKind({ points: formula.optional() }, (options, { scope, order }, path) => {
  const points = scope.integer(options.points ?? defaultPoints(order), [...path, 'points'], 2, MOST_DIFFERENCE_POINTS);
  if (points <= order)
    refuseCombination(
      [...path, 'points'],
      `A stencil of ${points} points cannot carry a derivative of order ${order}.`,
      `Use at least ${order + 1} points.`,
    );
  // An even stencil has its extra node on the left.
  const before = Math.floor(points / 2);
  const interpolants = lagrangePolynomials(range(points).map((k) => number(k)));
  const rowAt = (node: number, k: number): StencilRow => ({
    offset: -node,
    entries: interpolants.map((polynomial) => divide(polynomial.derivative(k).at(number(node)).toExpr(), power(H, k))),
  });
  const stencilOf = (k: number): KnotStencil => ({
    interior: rowAt(before, k),
    left: range(before).map((m) => rowAt(m, k)),
    right: range(points - 1 - before).map((m) => rowAt(points - 1 - m, k)),
  });
  const [description, degree] = [`finite differences on ${points} points`, points - 1];
  const knot: Basis['knot'] = (k) => (k < points ? stencilOf(k) : undefined);
  return { ...NODAL, description, degree, continuity: degree, interpolants, knot };
});
