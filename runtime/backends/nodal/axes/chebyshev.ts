/**
 * The polynomial through the Chebyshev-Lobatto points of an axis. With x = a + (b - a)(1 - cos s)/2 it is a cosine series
 * in s, so a Fourier transform of twice the length gives its coefficients.
 */

import { type Mesh, widthOf } from '../../../mesh/mesh.js';
import { fastLength, realTransform } from '../../../numbers/fft.js';
import { lazyList } from '../../dense/interpolation.js';
import { asMatrix, followedBy, type LineMap } from './line-maps.js';
import type { AxisOperator } from './operator.js';

/** Up to this degree, a product with a matrix is faster than a transform. */
const HIGHEST_DEGREE_BY_MATRIX = 48;

/** Between the coefficients up to a degree and the values at s = pi (j + shift)/intervals, where shift is 0 or 1/2. */
function cosineTransforms(degree: number, intervals: number, shift: number): { analyse: LineMap; synthesise: LineMap } {
  const [size, count] = [degree + 1, shift ? intervals : intervals + 1];
  const transform = realTransform(2 * intervals);
  const [circle, amplitudes] = [2 * intervals, transform.amplitudes].map((length) => new Float64Array(length));
  const [cos, sin] = [Math.cos, Math.sin].map((wave) =>
    new Float64Array(size).map((_, k) => wave((Math.PI * k * shift) / intervals)),
  );
  function analyse(values: Float64Array, coefficients: Float64Array): void {
    for (let j = 0; j < circle.length; j++) circle[j] = values[j < count ? j : circle.length - j - 2 * shift];
    transform.analyse(circle, amplitudes);
    for (let k = 0; k < size; k++) coefficients[k] = amplitudes[2 * k] * cos[k] - amplitudes[2 * k + 1] * sin[k];
  }
  function synthesise(coefficients: Float64Array, values: Float64Array): void {
    amplitudes.fill(0);
    for (let k = 0; k < size; k++) {
      amplitudes[2 * k] = coefficients[k] * cos[k];
      amplitudes[2 * k + 1] = -coefficients[k] * sin[k];
    }
    transform.synthesise(amplitudes, circle);
    for (let j = 0; j < count; j++) values[j] = circle[j];
  }
  return {
    analyse: { from: count, to: size, apply: analyse },
    synthesise: { from: size, to: count, apply: synthesise },
  };
}

/** The coefficients of the derivative, from d_(k-1) = d_(k+1) + 2 k c_k. `scale` is the derivative of cos s by x. */
function chebyshevDerivative(degree: number, scale: number): LineMap {
  return {
    from: degree + 1,
    to: degree + 1,
    apply(input, output) {
      output[degree] = 0;
      for (let k = degree; k > 0; k--) output[k - 1] = (k < degree ? output[k + 1] : 0) + 2 * k * scale * input[k];
      output[0] /= 2;
    },
  };
}

export function chebyshevAxis({ cells: degree, nodes: uniform }: Mesh, factors: number): AxisOperator {
  const [a, b] = [uniform[0], uniform[degree]];
  const position = (share: number): number => a + (b - a) * Math.sin((Math.PI * share) / 2) ** 2;
  const nodes = uniform.map((end, j) => (j % degree === 0 ? end : position(j / degree)));
  const mesh: Mesh = { cells: degree, nodes, isPeriodic: false };
  const quickest = (map: LineMap): LineMap => (degree <= HIGHEST_DEGREE_BY_MATRIX ? asMatrix(map) : map);
  const once = chebyshevDerivative(degree, -2 / (b - a));
  const afterDerivative = (order: number, map: LineMap): LineMap =>
    order === 0 ? map : afterDerivative(order - 1, followedBy(once, map));
  const { analyse, synthesise } = cosineTransforms(degree, degree, 0);
  // The finer grid has Gauss's points, which avoid the ends, where the equation may be singular.
  const points = fastLength(((factors + 1) * degree + 1) / 2);
  const fine = cosineTransforms(degree, points, 1 / 2);
  return {
    mesh,
    isLocal: false,
    derivative: lazyList((order) => quickest(followedBy(analyse, afterDerivative(order, synthesise)))),
    interpolation([cell, fraction]) {
      const xi = fraction * widthOf(mesh, cell);
      // The barycentric formula.
      const weights = nodes.map((node, j) => ((j % 2 ? -1 : 1) * (j % degree ? 2 : 1)) / (xi - (node - nodes[cell])));
      const total = weights.reduce((sum, weight) => sum + weight);
      return { first: 0, weights: weights.map((weight) => weight / total) };
    },
    series: {
      analyse: quickest(analyse),
      synthesise: quickest(synthesise),
      points: new Float64Array(points).map((_, j) => position((j + 1 / 2) / points)),
      sample: lazyList((order) => quickest(afterDerivative(order, fine.synthesise))),
      project: quickest(fine.analyse),
    },
  };
}
