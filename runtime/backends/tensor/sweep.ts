/**
 * Sum factorisation. The coefficients are contracted one axis at a time, from the last, until they give the derivatives along
 * one line of points. What is computed there goes back the same way through the test functions. So nothing larger than a
 * plane is stored, and a point costs as much as it does on an interval.
 */

import type { Input, Output } from '../../contract/functions.js';
import {
  type AxisMatrix,
  addMatrixProduct,
  addRowProducts,
  type Lines,
  type Shape,
  transposedMatrix,
  volumeOf,
} from '../../linear/axis-matrix.js';
import { wrap } from '../../mesh/mesh.js';
import type { AxisSites } from './axis.js';

/** The vectors of a sweep, in which each field is one block. The roles `value` and `lumped` read the same one. */
export interface SweptVectors {
  readonly value?: Float64Array;
  readonly change?: Float64Array;
  readonly increment?: Float64Array;
  /** The sums are added to these. */
  readonly rows?: Float64Array;
}

export interface GridSweep {
  /** The present line: the point along each other axis, its coordinates, and the values of the inputs and the outputs. */
  readonly points: Int32Array;
  readonly position: Float64Array;
  readonly inputs: readonly Float64Array[];
  readonly outputs: readonly Float64Array[];
  /** `visit` writes the outputs of each line. It is given the number of the line. */
  run(vectors: SweptVectors, visit: (line: number) => void): void;
}

/** An input or an output that has been contracted along one axis and all later ones. Those that are alike so far share a link. */
interface Link {
  readonly matrix: AxisMatrix;
  readonly values: Float64Array;
  /** The link of the next axis. The last axis has none, and takes the block of a vector instead. */
  readonly outer?: Link;
  readonly vector: keyof SweptVectors;
  readonly start: number;
}

/** The part of a slab, across one axis, that the matrices of the axis before it reach. Its lines run along the first of the two. */
interface Slab extends Lines {
  readonly from: number;
  readonly to: number;
}

/** The columns that any of these matrices reach, as a part of a slab in which each column has `inner` entries. */
function slabReachedBy(links: readonly Link[], columns: number, inner: number): Slab {
  let [from, to] = [columns, 0];
  for (const { rows, first, starts } of links.map(({ matrix }) => matrix))
    for (let row = 0; row < rows; row++) {
      if (starts[row] === starts[row + 1]) continue;
      from = Math.min(from, first[row]);
      to = Math.max(to, first[row] + starts[row + 1] - starts[row]);
    }
  const wraps = from < 0 || to > columns;
  const [low, high] = wraps ? [0, columns * inner] : [from * inner, to * inner];
  return { count: high - low, step: columns * inner, fromSpacing: 1, toSpacing: 1, from: low, to: high };
}

/** The transpose of `addRowProducts`: adds a multiple of one slab to each slab of `to` that the row reaches. */
function spreadSlab({ matrix, values: from }: Link, row: number, slab: Slab, to: Float64Array, end: number): void {
  const { columns, first, starts, values } = matrix;
  const { step, from: low, to: high } = slab;
  for (let k = starts[row], j = first[row]; k < starts[row + 1]; k++, j++) {
    const weight = values[k];
    const start = end + step * wrap(j, columns);
    for (let i = low; i < high; i++) to[start + i] += weight * from[i];
  }
}

export function gridSweep(
  sites: readonly AxisSites[],
  shape: Shape,
  inputs: readonly Input[],
  outputs: readonly Pick<Output, 'equation' | 'testOrders'>[],
): GridSweep {
  const [points, position] = [new Int32Array(shape.length), new Float64Array(shape.length)];
  const [trials, tests] = [0, 1].map(() => shape.map((): Link[] => []));

  /** The links of one input or output, from the last axis to the first, which is returned. */
  function chain(
    links: Link[][],
    vector: Link['vector'],
    field: number,
    matrixAlong: (axis: number) => AxisMatrix,
  ): Link {
    const start = field * volumeOf(shape);
    let outer: Link | undefined;
    for (let axis = shape.length - 1; axis >= 0; axis--) {
      const matrix = matrixAlong(axis);
      const isAlike = (other: Link): boolean =>
        other.matrix === matrix && other.outer === outer && other.vector === vector && other.start === start;
      const length = axis > 0 ? volumeOf(shape.slice(0, axis)) : sites[0].x.length;
      const known = axis > 0 ? links[axis].find(isAlike) : undefined;
      outer = known ?? { matrix, values: new Float64Array(length), outer, vector, start };
      if (!known) links[axis].push(outer);
    }
    return outer as Link;
  }
  const inputLines = inputs.map(({ role, field, orders }) => {
    const isLumped = role === 'lumped';
    return chain(trials, isLumped ? 'value' : role, field, (axis) => sites[axis].trial(orders[axis], isLumped)).values;
  });
  const outputLines = outputs.map(
    ({ equation, testOrders }) =>
      chain(tests, 'rows', equation, (axis) => sites[axis].test(equation, testOrders[axis])).values,
  );
  const alongLine = tests[0].map(({ matrix }) => transposedMatrix(matrix));
  // A face needs only the few coefficients next to it.
  const [trialSlabs, testSlabs] = [trials, tests].map((links) =>
    shape.map((size, axis) => slabReachedBy(links[axis], size, volumeOf(shape.slice(0, axis)))),
  );
  const firstRows = alongLine.map(({ starts }) => starts.findIndex((start) => start > 0) - 1);
  const trimmed = alongLine.map((matrix, k): AxisMatrix => {
    const [from, to] = [Math.max(0, firstRows[k]), testSlabs[0].to];
    return { ...matrix, rows: to - from, first: matrix.first.subarray(from), starts: matrix.starts.subarray(from) };
  });

  let line = 0;
  function descend(axis: number, vectors: SweptVectors, visit: (line: number) => void): void {
    if (axis === 0) {
      for (const { matrix, values, outer } of trials[0])
        addMatrixProduct(matrix, 1, (outer as Link).values, 0, values.fill(0), 0);
      visit(line++);
      for (let k = 0; k < trimmed.length; k++)
        addMatrixProduct(
          trimmed[k],
          1,
          tests[0][k].values,
          0,
          (tests[0][k].outer as Link).values,
          Math.max(0, firstRows[k]),
        );
      return;
    }
    const [{ x }, trialSlab, testSlab] = [sites[axis], trialSlabs[axis - 1], testSlabs[axis - 1]];
    for (let point = 0; point < x.length; point++) {
      points[axis] = point;
      position[axis] = x[point];
      for (const { matrix, values, outer, vector, start } of trials[axis]) {
        const from = outer ? outer.values : (vectors[vector] as Float64Array);
        values.fill(0, trialSlab.from, trialSlab.to);
        addRowProducts(matrix, point, 1, trialSlab, from, trialSlab.from + (outer ? 0 : start), values, trialSlab.from);
      }
      for (const { values } of tests[axis]) values.fill(0, testSlab.from, testSlab.to);
      descend(axis - 1, vectors, visit);
      for (const link of tests[axis])
        spreadSlab(
          link,
          point,
          testSlab,
          link.outer?.values ?? (vectors.rows as Float64Array),
          link.outer ? 0 : link.start,
        );
    }
  }

  return {
    points,
    position,
    inputs: inputLines,
    outputs: outputLines,
    run(vectors, visit) {
      line = 0;
      descend(shape.length - 1, vectors, visit);
    },
  };
}
