/** The trigonometric interpolant on a periodic axis. Its coefficients are the amplitudes of a `RealTransform`. */

import type { Mesh } from '../../../mesh/mesh.js';
import { fastLength, realTransform } from '../../../numbers/fft.js';
import { lazyList } from '../../dense/interpolation.js';
import { followedBy, type LineMap } from './line-maps.js';
import type { AxisOperator, Series } from './operator.js';

export function fourierTransforms(size: number): Pick<Series, 'analyse' | 'synthesise'> {
  const { amplitudes, analyse, synthesise } = realTransform(size);
  return {
    analyse: { from: size, to: amplitudes, apply: analyse },
    synthesise: { from: amplitudes, to: size, apply: synthesise },
  };
}

/** The barycentric formula, at a fraction of the first cell. */
function trigonometricWeights(size: number, fraction: number): Float64Array {
  const divisor = size % 2 ? Math.sin : Math.tan;
  const weights = new Float64Array(size).map((_, j) => (j % 2 ? -1 : 1) / divisor((Math.PI * (fraction - j)) / size));
  const total = weights.reduce((a, b) => a + b);
  return weights.map((weight) => weight / total);
}

export function fourierAxis(mesh: Mesh, factors: number): AxisOperator {
  const { cells: size, nodes } = mesh;
  const length = nodes[size] - nodes[0];
  const { analyse, synthesise } = fourierTransforms(size);
  const amplitudes = analyse.to;

  /** (i k)^order, for wave number k. */
  function multiplier(order: number, k: number): [re: number, im: number] {
    const magnitude = ((2 * Math.PI * k) / length) ** order * (order & 2 ? -1 : 1);
    return order % 2 ? [0, magnitude] : [magnitude, 0];
  }

  /** The amplitudes times a complex factor for each wave number, followed by zeros up to the given length. */
  function multiplied(factor: (k: number) => readonly number[], to: number): LineMap {
    const table = new Float64Array(amplitudes);
    for (let k = 0; k < amplitudes; k += 2) table.set(factor(k / 2), k);
    return {
      from: amplitudes,
      to,
      apply(input, output) {
        for (let k = 0; k < amplitudes; k += 2) {
          output[k] = table[k] * input[k] + table[k + 1] * input[k + 1];
          output[k + 1] = table[k] * input[k + 1] - table[k + 1] * input[k];
        }
        output.fill(0, amplitudes);
      },
    };
  }

  const differentiated = (order: number, to: number): LineMap => multiplied((k) => multiplier(order, k), to);
  const throughSeries = (map: LineMap): LineMap => followedBy(followedBy(analyse, map), synthesise);
  const turn = (angle: number): number[] => [Math.cos(angle), Math.sin(angle)];

  // A product of n fields reaches wave number n K, which m points take for m - n K. That must lie beyond K.
  const points = factors > 1 ? fastLength((factors + 1) * (size >> 1) + 1) : size;
  const fine = fourierTransforms(points);
  const truncated: LineMap = {
    from: fine.analyse.to,
    to: amplitudes,
    apply(input, output) {
      for (let k = 0; k < amplitudes; k++) output[k] = input[k];
      if (size % 2 === 0) output[amplitudes - 1] = 0;
    },
  };
  return {
    mesh,
    isLocal: false,
    derivative: lazyList((order) => throughSeries(differentiated(order, amplitudes))),
    interpolation: ([cell, position]) => ({ first: cell, weights: trigonometricWeights(size, position) }),
    shifted: (fraction) => throughSeries(multiplied((k) => turn((2 * Math.PI * k * fraction) / size), amplitudes)),
    series: {
      analyse,
      synthesise,
      points: new Float64Array(points).map((_, j) => nodes[0] + (length * j) / points),
      sample: lazyList((order) => followedBy(differentiated(order, fine.analyse.to), fine.synthesise)),
      project: followedBy(fine.analyse, truncated),
    },
    // An odd derivative of the sawtooth vanishes at every node.
    symbol: (order, k) => (order % 2 && 2 * k === size ? [0, 0] : multiplier(order, k)),
  };
}
