/**
 * Corrected knot derivatives. On exp(D x), derivative k of a spline at a knot is R(D)/V(D) times its value there, where R and V
 * are the series of the two rows. The operator D^k V/R removes the error, and is applied as a stencil over neighbouring knots.
 * For u_xx of a cubic it is 1 + h^2 D^2/12 + ..., which gives the weights (1, 10, 1)/12.
 */

import { type Expr, ONE, ZERO } from '../../algebra/expression.js';
import { cached, range } from '../../algebra/lists.js';
import { type Path, refuseCombination } from '../../declare/errors.js';
import { type Basis, type BasisContext, isPlainSpline, type KnotStencil, requireUniformMesh } from './basis.js';
import {
  type Operator,
  operatorOf,
  product,
  seriesOf,
  seriesOperator,
  seriesQuotient,
  stencilOf,
} from './stencil-algebra.js';

/** The operator that takes the knot values of derivative `from` to derivative `order`, up to its terms in h^accuracy. */
function correction(spline: Basis, from: number, order: number, accuracy: number): Expr[] {
  const [values, row] = [0, from].map((k) => (spline.knot(k) as KnotStencil).interior);
  const series = seriesQuotient(seriesOf(values, values, 0, accuracy), seriesOf(row, values, from, accuracy));
  return [...Array(order - from).fill(ZERO), ...series];
}

export function corrected(spline: Basis, context: BasisContext, path: Path): Basis {
  requireUniformMesh(context, 'A corrected spline', path);
  const { degree, continuity, pieces } = spline;
  if (!isPlainSpline(spline) || spline.stride > 1 || continuity < 1)
    refuseCombination(
      path,
      'corrected needs a spline with one function to a cell, a continuous slope and no declared knot values.',
      'Remove continuity, stencils and override, or raise the degree.',
    );
  // As in the literature, other splines take the weights of the polynomial spline that they tend to.
  const isPolynomial = pieces.every(({ terms }) => terms.every(({ rate }) => rate === ZERO));
  const model = isPolynomial ? spline : context.read({ kind: 'b-spline', degree }, path);
  const accuracy = 2 * Math.ceil((degree + 1) / 2);
  const from = (order: number): number => Math.min(order, continuity);
  const orders = range(Math.max(continuity, context.order) + 1);
  const series = orders.map((order) => correction(model, from(order), order, accuracy));
  const changed = orders.filter((order) => series[order].some((term, n) => term !== (n === 0 ? ONE : ZERO)));

  function weightsOf(order: number): Operator {
    const { length } = series[order];
    // A centred row gains one order by its symmetry.
    return seriesOperator(series[order], { centred: length - 1 + (length % 2), atEnd: length });
  }
  const asStencil = (operator: Operator, order: number): KnotStencil => stencilOf(operator, series[order].length);
  const widened = (order: number): KnotStencil =>
    asStencil(product(weightsOf(order), operatorOf(spline.knot(from(order)) as KnotStencil)), order);
  const known = new Map<number, KnotStencil>();
  return {
    ...spline,
    description: `${spline.description}, with corrected knot derivatives`,
    declaredOrders: changed,
    correction: (order) =>
      changed.includes(order) ? { from: from(order), weights: asStencil(weightsOf(order), order) } : undefined,
    accuracy: isPolynomial ? accuracy : undefined,
    exactDegree: undefined,
    knot: (order) => (changed.includes(order) ? cached(known, order, () => widened(order)) : spline.knot(order)),
  };
}
