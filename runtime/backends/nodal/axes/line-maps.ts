/** Linear maps of the values on one line of a grid, and their action on a whole grid. */

import { badInput } from '../../../contract/errors.js';
import { bandedSolver } from '../../../linear/banded.js';
import { emptySystem } from '../../../linear/system.js';
import { wrap } from '../../../mesh/mesh.js';

export interface LineMap {
  /** The lengths of its argument and of its result, which are different vectors. */
  readonly from: number;
  readonly to: number;
  apply(input: Float64Array, output: Float64Array): void;
}

/** The weights of consecutive entries from number `first` on, which wrap round on a periodic line. */
export interface WeightRow {
  readonly first: number;
  readonly weights: ArrayLike<number>;
}

/** A map of a whole grid. Its result is its own vector, or its argument, and holds until the next call. */
export type GridMap = (values: Float64Array) => Float64Array;

/** The tails of a banded solve are cut here, before they become denormal and slow. */
const SMALLEST_TAIL = 1e-290;
/** Rows with a larger condition number do not determine their unknowns. */
const SINGULAR_ROWS = 1e11;

export function rowTimes({ first, weights }: WeightRow, values: Float64Array): number {
  const { length } = values;
  let total = 0;
  for (let j = 0, start = wrap(first, length); j < weights.length; start -= length)
    for (const end = Math.min(weights.length, length - start); j < end; j++) total += weights[j] * values[start + j];
  return total;
}

export function rowsMap(rows: readonly WeightRow[], from: number): LineMap {
  const typed = rows.map(({ first, weights }) => ({
    first,
    weights: weights instanceof Float64Array ? weights : Float64Array.from(weights),
  }));
  return {
    from,
    to: rows.length,
    apply(input, output) {
      for (let i = 0; i < typed.length; i++) output[i] = rowTimes(typed[i], input);
    },
  };
}

/** Solves with the square matrix of these rows. `subject` names them, in case they are singular. */
export function inverseMap(rows: readonly WeightRow[], isPeriodic: boolean, subject: string): LineMap {
  const size = rows.length;
  const system = emptySystem(size, isPeriodic, (i) => [rows[i].first, rows[i].first + rows[i].weights.length - 1]);
  for (const [i, { weights }] of rows.entries()) system.values.set(weights, i * system.width);
  const solver = bandedSolver(system);
  if (!(solver.factor() && solver.condition() < SINGULAR_ROWS))
    throw badInput('basis', `${subject} are singular on this mesh.`, 'Change their options, or the number of cells.');
  return { from: size, to: size, apply: (input, output) => solver.solve(input, output, SMALLEST_TAIL) };
}

export function followedBy(first: LineMap, second: LineMap): LineMap {
  const between = new Float64Array(first.to);
  return {
    from: first.from,
    to: second.to,
    apply(input, output) {
      first.apply(input, between);
      second.apply(between, output);
    },
  };
}

/** Column j of the matrix of a map. */
export function columnOf(map: LineMap, j: number): Float64Array {
  const [unit, column] = [new Float64Array(map.from), new Float64Array(map.to)];
  unit[j] = 1;
  map.apply(unit, column);
  return column;
}

/** The product with a full matrix. Rows are taken in pairs, which halves the reads of the argument. */
export function matrixMap(rows: readonly Float64Array[]): LineMap {
  const [from, to] = [rows[0].length, rows.length];
  const matrix = new Float64Array(from * to);
  for (const [i, row] of rows.entries()) matrix.set(row, i * from);
  return {
    from,
    to,
    apply(input, output) {
      for (let i = 0; i < to; i += 2) {
        const next = Math.min(i + 1, to - 1);
        let upper = 0;
        let lower = 0;
        for (let j = 0, a = i * from, b = next * from; j < from; j++) {
          upper += matrix[a + j] * input[j];
          lower += matrix[b + j] * input[j];
        }
        output[i] = upper;
        output[next] = lower;
      }
    },
  };
}

/** The same map as a full matrix, which is faster on a short line. */
export function asMatrix(map: LineMap): LineMap {
  const columns = Array.from({ length: map.from }, (_, j) => columnOf(map, j));
  return matrixMap(Array.from(columns[0], (_, i) => Float64Array.from(columns, (column) => column[i])));
}

/** The map on each line along one axis. Neighbours on such a line are `inner` apart, and there are `outer` such blocks. */
function alongAxis(map: LineMap, inner: number, outer: number): GridMap {
  const { from, to } = map;
  const [line, image, result] = [from, to, inner * to * outer].map((length) => new Float64Array(length));
  return (values) => {
    if (inner * outer === 1) map.apply(values, result);
    else
      for (let block = 0; block < outer; block++)
        for (let offset = 0; offset < inner; offset++) {
          for (let j = 0, k = block * from * inner + offset; j < from; j++, k += inner) line[j] = values[k];
          map.apply(line, image);
          for (let j = 0, k = block * to * inner + offset; j < to; j++, k += inner) result[k] = image[j];
        }
    return result;
  };
}

export function pointCount(shape: readonly number[]): number {
  return shape.reduce((a, b) => a * b, 1);
}

/** The Kronecker product of one map for each axis, on a grid whose first axis runs fastest. An absent map is the identity. */
export function gridMap(maps: readonly (LineMap | undefined)[], shape: readonly number[]): GridMap {
  const after = shape.map((length, axis) => maps[axis]?.to ?? length);
  const steps = maps.flatMap((map, axis) =>
    map ? [alongAxis(map, pointCount(after.slice(0, axis)), pointCount(shape.slice(axis + 1)))] : [],
  );
  return (values) => {
    let result = values;
    for (const step of steps) result = step(result);
    return result;
  };
}
