/** The trigonometric interpolant on a periodic axis. Its coefficients are the amplitudes of a `RealTransform`. */

import type { Mesh } from '../../../mesh/mesh.js';
import { fastLength, realTransform } from '../../../numbers/fft.js';
import { lazyList } from '../../dense/interpolation.js';
import { followedBy, type LineMap } from './line-maps.js';
import type { AxisOperator, Series } from './operator.js';

/** The weights of the interpolant are kept for this many fractions of a cell. */
const REMEMBERED_FRACTIONS = 32;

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

  /** The amplitudes of a derivative, followed by zeros up to the given number. */
  function differentiated(order: number, to: number): LineMap {
    const table = Float64Array.from({ length: amplitudes }, (_, j) => multiplier(order, j >> 1)[j % 2]);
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
  const known = new Map<number, Float64Array>();
  return {
    mesh,
    isLocal: false,
    derivative: lazyList((order) => followedBy(followedBy(analyse, differentiated(order, amplitudes)), synthesise)),
    interpolation([cell, position]) {
      const weights = known.get(position) ?? trigonometricWeights(size, position);
      if (known.size < REMEMBERED_FRACTIONS) known.set(position, weights);
      return { first: cell, weights };
    },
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
