/** Nodal values, differentiated through the polynomial that interpolates `points` neighbouring nodes. */
import { divide, H, number, power, ZERO } from '../../algebra/expression.js';
import { lagrangePolynomials } from '../../algebra/lagrange.js';
import { Refusal } from '../../declare/errors.js';
import { formula } from '../../declare/schema.js';
import { basisKind, type StencilRow } from './basis.js';

const MOST_POINTS = 21;

function lagrangeRow(offset: number, points: number, order: number): StencilRow {
  const nodes = Array.from({ length: points }, (_, k) => number(offset + k));
  const entries = lagrangePolynomials(nodes).map((polynomial) =>
    divide(polynomial.derivative(order).at(ZERO).toExpr(), power(H, order)),
  );
  return { offset, entries };
}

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
  return {
    description: `finite differences on ${points} points`,
    degree: points - 1,
    continuity: points - 1,
    stride: 1,
    pieces: [],
    isSymmetric: false,
    family: 'nodal',
    declaredOrders: [],
    overriddenOrders: [],
    knot: (k) =>
      k < points
        ? {
            interior: lagrangeRow(-before, points, k),
            left: Array.from({ length: before }, (_, m) => lagrangeRow(-m, points, k)),
            right: Array.from({ length: points - 1 - before }, (_, m) => lagrangeRow(m + 1 - points, points, k)),
          }
        : undefined,
  };
});
