/** Nodal values, differentiated through the polynomial that interpolates `points` neighbouring nodes. */
import { divide, H, number, power } from '../../algebra/expression.js';
import { lagrangePolynomials } from '../../algebra/lagrange.js';
import { Refusal } from '../../declare/errors.js';
import { formula } from '../../declare/schema.js';
import { basisKind, type StencilRow } from './basis.js';

const MOST_POINTS = 21;

export const finiteDifference = basisKind({ points: formula.optional() }, (options, { scope, order }, path) => {
  const points = scope.integer(
    options.points ?? Math.max(3, order + 1 + (order % 2)),
    [...path, 'points'],
    2,
    MOST_POINTS,
  );
  if (points <= order) {
    throw new Refusal(
      'combination',
      [...path, 'points'],
      `A stencil of ${points} points cannot carry a derivative of order ${order}.`,
      `Use at least ${order + 1} points.`,
    );
  }
  // An even stencil has its extra node on the left.
  const before = Math.floor(points / 2);
  const interpolants = lagrangePolynomials(Array.from({ length: points }, (_, k) => number(k)));
  const rowAt = (node: number, k: number): StencilRow => ({
    offset: -node,
    entries: interpolants.map((polynomial) => divide(polynomial.derivative(k).at(number(node)).toExpr(), power(H, k))),
  });
  return {
    description: `finite differences on ${points} points`,
    degree: points - 1,
    continuity: points - 1,
    stride: 1,
    pieces: [],
    interpolants,
    isSymmetric: false,
    family: 'nodal',
    declaredOrders: [],
    overriddenOrders: [],
    knot: (k) =>
      k < points
        ? {
            interior: rowAt(before, k),
            left: Array.from({ length: before }, (_, m) => rowAt(m, k)),
            right: Array.from({ length: points - 1 - before }, (_, m) => rowAt(points - 1 - m, k)),
          }
        : undefined,
  };
});
