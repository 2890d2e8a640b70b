/** Differential quadrature: each derivative is a weighted sum of the nodal values, with weights from an interpolant. */

import type { Side } from '../../../contract/domain.js';
import type { QuadratureData, QuadratureModel } from '../../../contract/nodal.js';
import { type Mesh, nodeAt, wrap } from '../../../mesh/mesh.js';
import { buildSpace, tooFewCells } from '../../../space/build.js';
import type { Space } from '../../../space/space.js';
import { lazyList } from '../../dense/interpolation.js';
import { columnOf, followedBy, inverseMap, type LineMap, rowsMap, type WeightRow } from './line-maps.js';
import { type AxisBuilder, type AxisOperator, localInterpolation, nodeCount, repeatedly } from './operator.js';

/** The weights of a spline decay away from their node, and are dropped below this share of the largest. */
const NEGLIGIBLE_WEIGHT = 1e-20;

/** The derivative of the interpolant itself. */
type Direct = (order: number) => LineMap;

export function knotRowsOf(space: Space, mesh: Mesh, order: number): WeightRow[] {
  return Array.from({ length: nodeCount(mesh) }, (_, knot) => {
    const { first, rows } = space.atKnot(knot);
    return { first, weights: rows[order] };
  });
}

/** The highest derivative does not jump at this knot. */
function notAKnot(space: Space, knot: number, degree: number): WeightRow {
  const [before, after] = [space.at(knot - 1, 1), space.at(knot, 0)];
  const weights = [...before.rows[degree], 0].map((entry, j) => (after.rows[degree][j - 1] ?? 0) - entry);
  return { first: before.first, weights };
}

/** Three coefficients from this one lie on a straight line, each placed at the mean of the inner knots of its function. */
function straightCoefficients(mesh: Mesh, first: number, degree: number): WeightRow {
  const [before, after] = [first + 1, first + 2].map((last) => nodeAt(mesh, last) - nodeAt(mesh, last - degree));
  return { first, weights: [after, -before - after, before] };
}

/** A spline of odd degree has degree - 1 more coefficients than knots, so interpolation needs that many further rows, shared between the ends. */
function splineDerivatives(
  { differentiation: { source, isModified }, constants }: QuadratureModel,
  mesh: Mesh,
): Direct {
  const { degree } = source;
  if (mesh.cells < degree) throw tooFewCells(mesh);
  // Beside an uneven axis, the closed forms of a uniform one are not emitted.
  const space = buildSpace(source, source.pieces ? mesh : { ...mesh, h: undefined }, constants);
  const extraRows = (side: Side): WeightRow[] => {
    const count = mesh.isPeriodic ? 0 : (degree - 1) / 2;
    return Array.from({ length: count }, (_, k) =>
      isModified
        ? straightCoefficients(mesh, side === 'left' ? k : space.size - 2 - count + k, degree)
        : notAKnot(space, side === 'left' ? k + 1 : mesh.cells - count + k, degree),
    );
  };
  const left = extraRows('left');
  const rows = [...left, ...knotRowsOf(space, mesh, 0), ...extraRows('right')];
  const withZeros: LineMap = {
    from: nodeCount(mesh),
    to: space.size,
    apply: (values, right) => right.fill(0).set(values, left.length),
  };
  const coefficients = followedBy(withZeros, inverseMap(rows, mesh.isPeriodic, 'The knot values of this spline'));
  return (order) => followedBy(coefficients, rowsMap(knotRowsOf(space, mesh, order), space.size));
}

/** The matrix of a map, with each row cut to the weights that count. On a periodic mesh a row is centred on its node. */
function weightRowsOf(map: LineMap, { isPeriodic }: Mesh): WeightRow[] {
  const size = map.from;
  const found = Array.from({ length: size }, () => new Map<number, number>());
  for (let j = 0; j < size; j++) {
    const column = columnOf(map, j);
    const least = NEGLIGIBLE_WEIGHT * column.reduce((largest, entry) => Math.max(largest, Math.abs(entry)), 0);
    for (let i = 0; i < size; i++)
      if (i === j || Math.abs(column[i]) > least)
        found[i].set(isPeriodic ? i + wrap(j - i + (size >> 1), size) - (size >> 1) : j, column[i]);
  }
  return found.map((row) => {
    const first = Math.min(...row.keys());
    const length = Math.max(...row.keys()) + 1 - first;
    return { first, weights: Float64Array.from({ length }, (_, j) => row.get(first + j) ?? 0) };
  });
}

/** Shu's recurrence: w(n)_ij = n (w(1)_ij w(n-1)_ii - w(n-1)_ij/(x_i - x_j)), and each row sums to 0. */
function byRecurrence(first: LineMap, mesh: Mesh): Direct {
  const rowsOf: (order: number) => WeightRow[] = lazyList((order) => {
    if (order === 1) return weightRowsOf(first, mesh);
    return rowsOf(order - 1).map(({ first: start, weights: lower }, i) => {
      const own = i - start;
      const weights = Float64Array.from(rowsOf(1)[i].weights, (weight, j) =>
        j === own ? 0 : order * (weight * lower[own] - lower[j] / (mesh.nodes[i] - nodeAt(mesh, start + j))),
      );
      weights[own] = -weights.reduce((a, b) => a + b);
      return { first: start, weights };
    });
  });
  return (order) => (order === 1 ? first : rowsMap(rowsOf(order), first.from));
}

export function quadratureOperator(model: QuadratureModel, mesh: Mesh, direct: Direct): AxisOperator {
  const { higher, isGlobal } = model.differentiation;
  const derivatives = {
    direct: () => direct,
    repeated: () => repeatedly(direct(1)),
    recurrence: () => byRecurrence(direct(1), mesh),
  };
  const derivative = lazyList(derivatives[higher]());
  return { mesh, isLocal: !isGlobal, derivative, interpolation: localInterpolation(mesh, model) };
}

export const splineQuadratureAxis: AxisBuilder<QuadratureData> = (model, mesh) =>
  quadratureOperator(model, mesh, splineDerivatives(model, mesh));
