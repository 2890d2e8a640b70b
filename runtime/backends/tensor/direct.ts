/**
 * The whole matrix as one band, for problems that are too far from separable. Its entries are read off from products with a few
 * vectors: columns that no row shares have one colour, and are probed together (Curtis, Powell and Reid, "On the estimation of
 * sparse Jacobian matrices").
 */

import { SIDES } from '../../contract/domain.js';
import type { Warning } from '../../contract/result.js';
import type { TensorModel } from '../../contract/tensor.js';
import { type AxisMatrix, volumeOf } from '../../linear/axis-matrix.js';
import { emptySystem } from '../../linear/system.js';
import { wrap } from '../../mesh/mesh.js';
import { Factors } from '../banded/factors.js';
import type { TensorAxis } from './axis.js';
import { windowsOf } from './bands.js';
import type { Preconditioner } from './separable.js';

export interface DirectPlan {
  /** How far the entries lie from the diagonal, and the bytes that the matrix and its factors take. */
  readonly bandwidth: number;
  readonly bytes: number;
  /** `units` has one entry for each block. */
  factor(
    product: (vector: Float64Array, rows: Float64Array) => void,
    units: Float64Array | undefined,
    t: number | undefined,
  ): Preconditioner;
}

/** The columns that each row along an axis may hold, whatever the terms are. */
function reachedColumns({ fields, basis }: TensorModel, axis: TensorAxis): [first: number, last: number][] {
  const orders = Array.from({ length: basis.highestOrder + 1 }, (_, order) => order);
  const held = axis.conditions.map(({ face, index }) => axis.sites(face.side, index));
  const faces = axis.mesh.isPeriodic || axis.collocates ? [] : SIDES.map((side) => axis.sites(side));
  const matrices = [axis.sites('all'), axis.sites('trace'), ...held, ...faces].flatMap((sites) =>
    fields.flatMap((_, field) => orders.map((order): AxisMatrix => sites.matrix(field, 0, order))),
  );
  return windowsOf(matrices, axis.size);
}

export function directPlan(
  model: TensorModel,
  axes: readonly TensorAxis[],
  blocks: number,
  warnings: Warning[],
): DirectPlan {
  const shape = axes.map(({ size }) => size);
  const volume = volumeOf(shape);
  // The longest axis runs slowest, which keeps the band narrow. Folding a periodic one doubles the band.
  const lengthOfAxis = (axis: number): number => shape[axis] / (axes[axis].mesh.isPeriodic ? 2 : 1);
  const slowest = [...axes.keys()].reduce((best, axis) => (lengthOfAxis(axis) >= lengthOfAxis(best) ? axis : best));
  const strides = shape.map((_, axis) =>
    axis === slowest ? volume / shape[axis] : volumeOf(shape.slice(0, axis).filter((__, other) => other !== slowest)),
  );
  const windows = axes.map((axis) => reachedColumns(model, axis));
  const { isPeriodic } = axes[slowest].mesh;
  const reach = Math.max(...windows[slowest].map(([first, last], row) => Math.max(row - first, last - row)));
  const bandwidth = (reach + 1) * strides[slowest] * blocks;
  const bytes = Float64Array.BYTES_PER_ELEMENT * volume * blocks * bandwidth * (isPeriodic ? 8 : 5);

  /** For each point of the grid, the sum over the axes of a number for its index along each. */
  function summedOverAxes(part: (axis: number, index: number) => number): Float64Array {
    let sums = Float64Array.of(0);
    for (const [axis, size] of shape.entries()) {
      const [inner, parts] = [sums, Array.from({ length: size }, (_, index) => part(axis, index))];
      sums = new Float64Array(inner.length * size).map(
        (_, k) => inner[k % inner.length] + parts[Math.floor(k / inner.length)],
      );
    }
    return sums;
  }

  function factor(
    product: Parameters<DirectPlan['factor']>[0],
    units: Float64Array | undefined,
    t: number | undefined,
  ): Preconditioner {
    const places = summedOverAxes((axis, index) => index * strides[axis]);
    const [first, last] = [0, 1].map((end) => {
      const ofPoints = summedOverAxes((axis, index) => {
        const [low, high] = windows[axis][index];
        const wraps = axis !== slowest && (low < 0 || high >= shape[axis]);
        return (wraps ? [0, shape[axis] - 1] : [low, high])[end] * strides[axis];
      });
      const ofRows = new Int32Array(volume);
      for (let point = 0; point < volume; point++) ofRows[places[point]] = ofPoints[point];
      return ofRows;
    });
    const system = emptySystem(volume * blocks, isPeriodic, (row) => {
      const place = Math.floor(row / blocks);
      return [first[place] * blocks, (last[place] + 1) * blocks - 1];
    });
    // An axis is cut into runs that are no shorter than its widest row, and the colour of a column is its place in its run.
    const colours = shape.map((size, axis) => {
      const runs = Math.max(1, Math.floor(size / Math.max(...windows[axis].map(([low, high]) => high - low + 1))));
      return Array.from({ length: size }, (_, j) => j - Math.ceil((Math.floor((j * runs) / size) * size) / runs));
    });
    const counts = colours.map((own) => Math.max(...own) + 1);
    const [vector, rows, ordered] = [0, 1, 2].map(() => new Float64Array(volume * blocks));
    for (let probe = 0; probe < volumeOf(counts); probe++) {
      const colour = counts.map((count, axis) => Math.floor(probe / volumeOf(counts.slice(0, axis))) % count);
      const marks = summedOverAxes((axis, j) => Number(colours[axis][j] !== colour[axis])).map((misses) =>
        Number(misses === 0),
      );
      const columns = summedOverAxes((axis, index) => {
        const [low, high] = windows[axis][index];
        for (let j = low; j <= high; j++)
          if (colours[axis][wrap(j, shape[axis])] === colour[axis])
            return (axis === slowest ? j : wrap(j, shape[axis])) * strides[axis];
        return Number.NaN;
      });
      for (let block = 0; block < blocks; block++) {
        vector.fill(0).set(marks, block * volume);
        product(vector, rows);
        for (let k = 0; k < rows.length; k++) {
          const [row, column] = [
            places[k % volume] * blocks + Math.floor(k / volume),
            columns[k % volume] * blocks + block,
          ];
          if (!Number.isNaN(column)) system.values[row * system.width + column - system.first[row]] = rows[k];
        }
      }
    }
    system.units = units;
    const factors = new Factors(system, warnings);
    factors.renew(t);
    return (right, solution) => {
      for (let block = 0; block < blocks; block++)
        for (let point = 0; point < volume; point++)
          ordered[places[point] * blocks + block] = right[block * volume + point];
      factors.solver.solve(ordered, ordered);
      for (let block = 0; block < blocks; block++)
        for (let point = 0; point < volume; point++)
          solution[block * volume + point] = ordered[places[point] * blocks + block];
    };
  }
  return { bandwidth, bytes, factor };
}
