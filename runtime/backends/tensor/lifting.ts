/**
 * Satisfies the rows of the boundary conditions by a function that lives next to the faces. Each condition adds the product of
 * a function across its face, on which the other conditions of that axis vanish, and one along the face, on which the earlier
 * conditions vanish. What is left of the solution satisfies the homogeneous conditions, as the modes do.
 */

import {
  type AxisMatrix,
  addAlong,
  addMatrixProduct,
  axisMatrix,
  mapLines,
  runOf,
  type Shape,
  volumeOf,
  withEntry,
} from '../../linear/axis-matrix.js';
import { denseFactors } from '../../linear/dense.js';
import { DOUBLES } from '../../numbers/doubles.js';
import { largestMagnitude } from '../../numbers/vectors.js';
import type { AxisCondition, TensorAxis } from './axis.js';
import { factoredAlong } from './bands.js';
import { type EndFunctional, recombined } from './modes.js';

/** A Kronecker product that acts on one block of a vector, and adds to another block of the rows. */
export interface KroneckerProduct {
  readonly rowBlock: number;
  readonly columnBlock: number;
  readonly factors: readonly AxisMatrix[];
  readonly scale: number;
}

export type HeldCondition = AxisCondition & EndFunctional;

/** Adds to the solution, and takes its image from the rows. A face is skipped while its field, of the given size, meets it to round-off. */
export type Lifting = (rows: Float64Array, solution: Float64Array, sizes?: ArrayLike<number>) => void;

/** A condition is met if it misses by fewer round-offs than this. */
const MET_WITHIN = 4;

/** The function on which one condition is 1 and the others are 0. It is made of the functions that the conditions eliminate. */
function cardinalOf(own: HeldCondition, all: readonly HeldCondition[], size: number): Float64Array | undefined {
  const columns = [...(recombined(all)?.removed ?? [])];
  if (columns.length === 0) return undefined;
  const rows = all.map(({ first, values }) => Float64Array.from(columns, (j) => values[j - first] ?? 0));
  const weights = denseFactors(DOUBLES, rows).solve(Float64Array.from(all, (other) => Number(other === own)));
  const vector = new Float64Array(size);
  for (const [k, j] of columns.entries()) vector[j] = weights[k];
  return vector;
}

/** A vector as a matrix of one column, which spreads an array on a face along the axis across it. */
function asColumn(vector: Float64Array): AxisMatrix {
  return axisMatrix(
    Array.from(vector, (value) => ({ first: 0, values: [value] })),
    1,
  );
}

function faceLifting(
  own: HeldCondition,
  conditions: readonly HeldCondition[],
  axes: readonly TensorAxis[],
  fields: number,
  products: readonly KroneckerProduct[],
): Lifting | undefined {
  const { field, face, index } = own;
  const shape: Shape = axes.map(({ size }) => size);
  const [size, flat] = [volumeOf(shape), withEntry(shape, face.axis, 1)];
  const acrossOf = (axis: number): HeldCondition[] =>
    conditions.filter((other) => other.field === field && other.face.axis === axis);
  const cardinal = cardinalOf(own, acrossOf(face.axis), shape[face.axis]);
  const along = [...axes.keys()].filter((axis) => axis !== face.axis);
  // Along the face, the rows of the earlier conditions take the place of the outer points of interpolation.
  const tangential = along.map((axis) => {
    const earlier = acrossOf(axis).filter((other) => other.index < index);
    const traces = axes[axis].sites('trace', index).matrix(field, 0, 0);
    const runs = Array.from(traces.first, (_, j) => earlier.find(({ row }) => row === j) ?? runOf(traces, j));
    return { axis, earlier, traces, solver: factoredAlong(axisMatrix(runs, shape[axis]), axes[axis].mesh.isPeriodic) };
  });
  if (!cardinal || tangential.some(({ solver }) => !solver)) return undefined;

  const [spread, functional] = [asColumn(cardinal), axisMatrix([own], shape[face.axis])];
  const ownRow = axisMatrix([{ first: own.row, values: [1] }], shape[face.axis]);
  const images = products
    .filter(({ columnBlock }) => columnBlock % fields === field)
    .map((product) => {
      const image = new Float64Array(cardinal.length);
      addMatrixProduct(product.factors[face.axis], 1, cardinal, 0, image, 0);
      return { ...product, across: asColumn(image), alongFace: along.map((axis) => product.factors[axis]) };
    });
  const traces = tangential.map((part) => part.traces);
  const [miss, reached, ...passes] = [0, 1, ...along].map(() => new Float64Array(volumeOf(flat)));
  const appliedAlong = (matrices: readonly AxisMatrix[], values: Float64Array): Float64Array => {
    for (const [k, axis] of along.entries())
      addAlong(matrices[k], axis, flat, k ? passes[k - 1] : values, passes[k].fill(0));
    return passes[along.length - 1];
  };
  const noise = MET_WITHIN * Number.EPSILON * largestMagnitude(own.values);

  return (rows, solution, sizes) => {
    const blockOf = (vector: Float64Array, block: number): Float64Array =>
      vector.subarray(block * size, (block + 1) * size);
    for (let block = field; block * size < rows.length; block += fields) {
      addAlong(ownRow, face.axis, shape, blockOf(rows, block), miss.fill(0));
      addAlong(functional, face.axis, shape, blockOf(solution, block), reached.fill(0));
      const met = appliedAlong(traces, reached);
      for (let i = 0; i < miss.length; i++) miss[i] -= met[i];
      if (largestMagnitude(miss) <= noise * (sizes?.[field] ?? 0)) continue;
      for (const { axis, earlier, solver } of tangential)
        mapLines(miss, axis, flat, (line) => {
          for (const { row } of earlier) line[row] = 0;
          solver?.solve(line, line);
        });
      addAlong(spread, face.axis, flat, miss, blockOf(solution, block));
      for (const { columnBlock, rowBlock, across, alongFace, scale } of images)
        if (columnBlock === block)
          addAlong(across, face.axis, flat, appliedAlong(alongFace, miss), blockOf(rows, rowBlock), -scale);
    }
  };
}

/** The conditions stand in the order of the model. Nothing if they do not determine such a function. */
export function liftingOf(
  conditions: readonly HeldCondition[],
  axes: readonly TensorAxis[],
  fields: number,
  products: readonly KroneckerProduct[],
): Lifting | undefined {
  const faces = conditions.map((own) => faceLifting(own, conditions, axes, fields, products));
  if (faces.includes(undefined)) return undefined;
  return (rows, solution, sizes) => {
    for (const lift of faces) lift?.(rows, solution, sizes);
  };
}
