/** The second derivative along one axis, under one boundary condition at each end, in its own eigenvectors. */

import { denseFactors } from '../../linear/dense.js';
import { eigenspaces } from '../../linear/eigenspaces.js';
import { dotProduct } from '../../linear/gmres.js';
import { DOUBLES } from '../../numbers/doubles.js';
import { fourierTransforms } from './axes/fourier.js';
import { columnOf, type LineMap, matrixMap } from './axes/line-maps.js';
import { type AxisOperator, nodeCount } from './axes/operator.js';
import { symbolsOf } from './modes.js';

/** The multipliers of u, u_x, ... in the condition at the left end and in that at the right end. */
export type EndMultipliers = readonly (readonly number[])[];

export interface LineModes {
  /** From the rows inside the line to the modes, and from those to values that satisfy the homogeneous conditions. */
  readonly analyse: LineMap;
  readonly synthesise: LineMap;
  readonly eigenvalues: Float64Array;
  /** Whether the modes are eigenvectors, and do not only span the plane of a complex pair. */
  readonly isDiagonal: boolean;
  /** Sets the two ends of a line, so that the conditions on it have the given values. */
  meetConditions?(line: Float64Array, left: number, right: number): void;
}

export function periodicModes(operator: AxisOperator): LineModes {
  const symbols = symbolsOf(operator)(2);
  const eigenvalues = symbols.map((_, j) => symbols[j - (j % 2)]);
  return { ...fourierTransforms(operator.mesh.cells), eigenvalues, isDiagonal: true };
}

/** Nothing if the conditions do not determine the ends, or if there are too few eigenvectors. */
export function boundedModes(operator: AxisOperator, ends: EndMultipliers): LineModes | undefined {
  const size = nodeCount(operator.mesh);
  const last = size - 1;
  const [left, right] = ends.map((multipliers, side) =>
    new Float64Array(size).map((_, j) =>
      multipliers.reduce(
        (total, multiplier, order) =>
          total +
          multiplier * (order ? columnOf(operator.derivative(order), j)[side * last] : Number(j === side * last)),
        0,
      ),
    ),
  );
  const determinant = left[0] * right[last] - left[last] * right[0];
  if (!determinant) return undefined;
  function meetConditions(line: Float64Array, atLeft: number, atRight: number): void {
    line[0] = 0;
    line[last] = 0;
    const [a, b] = [atLeft - dotProduct(left, line), atRight - dotProduct(right, line)];
    line[0] = (a * right[last] - b * left[last]) / determinant;
    line[last] = (b * left[0] - a * right[0]) / determinant;
  }
  const extended = (inner: Float64Array): Float64Array => {
    const line = Float64Array.of(0, ...inner, 0);
    meetConditions(line, 0, 0);
    return line;
  };
  const curvature = (line: Float64Array): Float64Array => {
    const image = new Float64Array(size);
    operator.derivative(2).apply(line, image);
    return image.subarray(1, last);
  };
  const rowsOf = (columns: readonly Float64Array[]): Float64Array[] =>
    Array.from(columns[0], (_, i) => Float64Array.from(columns, (column) => column[i]));

  const identity = Array.from({ length: size - 2 }, (_, j) => new Float64Array(size - 2).fill(1, j, j + 1));
  const vectors = eigenspaces(rowsOf(identity.map((unit) => curvature(extended(unit)))));
  const factors = vectors && denseFactors(DOUBLES, rowsOf(vectors.flat()));
  if (!vectors || !factors || factors.isSingular) return undefined;
  const inverse = rowsOf(identity.map((unit) => Float64Array.from(factors.solve(unit))));
  const modes = vectors.flat().map(extended);
  return {
    analyse: matrixMap(inverse.map((row) => Float64Array.of(0, ...row, 0))),
    synthesise: matrixMap(rowsOf(modes)),
    eigenvalues: Float64Array.from(modes, (mode, j) => dotProduct(inverse[j], curvature(mode))),
    isDiagonal: vectors.length === modes.length,
    meetConditions,
  };
}
