/** A tensor space as the reports of a run see it. */

import type { Orders } from '../../contract/functions.js';
import type { TensorModel } from '../../contract/tensor.js';
import { volumeOf } from '../../linear/axis-matrix.js';
import { wrap } from '../../mesh/mesh.js';
import { FACTORS_OF_A_MEASURE, type Grid, type Place } from '../../space/grid.js';
import type { Probe } from '../../space/space.js';
import { type TensorAxis, tensorRule } from './axis.js';

export function tensorGrid(model: TensorModel, axes: readonly TensorAxis[]): Grid {
  const meshes = axes.map(({ mesh }) => mesh);
  const [sizes, none] = [axes.map(({ size }) => size), axes.map(() => 0)];
  const strides = axes.map((_, axis) => model.fields.length * volumeOf(sizes.slice(0, axis)));
  const rows = Array.from({ length: model.basis.highestOrder + 1 }, () => []);

  function contracted(probes: readonly Probe[], orders: Orders, u: Float64Array, axis: number, start: number): number {
    const { first, rows: own } = probes[axis];
    const row = own[orders[axis]];
    const size = sizes[axis];
    const stride = strides[axis];
    let total = 0;
    if (axis === 0) for (let j = 0; j < row.length; j++) total += row[j] * u[start + wrap(first + j, size) * stride];
    else
      for (let j = 0; j < row.length; j++)
        if (row[j] !== 0)
          total += row[j] * contracted(probes, orders, u, axis - 1, start + wrap(first + j, size) * stride);
    return total;
  }
  function probeOf(probes: readonly Probe[]): Required<Probe> {
    // A check may ask for a derivative that the scheme has integrated away.
    const isKnown = (order: number): boolean => order < rows.length;
    return {
      first: 0,
      rows,
      derivative: (orders, u, field) =>
        orders.every(isKnown) ? contracted(probes, orders, u, axes.length - 1, field) : 0,
    };
  }
  const at = (places: readonly Place[]): Required<Probe> =>
    probeOf(places.map((place, axis) => axes[axis].reported(place)));
  return {
    meshes,
    rule: () => tensorRule(model, meshes, FACTORS_OF_A_MEASURE),
    at,
    atNode: (nodes) => probeOf(nodes.map((node, axis) => axes[axis].reported([node, 0]))),
    valueAt: (places, u, field) => at(places).derivative(none, u, field),
  };
}
