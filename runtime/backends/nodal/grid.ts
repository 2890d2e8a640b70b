/** A nodal basis as the reports of a run see it. A derivative is taken at the nodes, and interpolated between them. */

import { type Orders, totalOrder } from '../../contract/functions.js';
import type { NodalModel } from '../../contract/nodal.js';
import { gaussRule } from '../../numbers/gauss.js';
import type { Grid, Place } from '../../space/grid.js';
import type { Probe } from '../../space/space.js';
import { type GridMap, rowTimes, type WeightRow } from './axes/line-maps.js';
import type { NodalSpace } from './rows.js';

/** Gauss's points along each axis of a cell, on an interval and on more axes. */
const [GAUSS_POINTS_ON_A_LINE, GAUSS_POINTS_ON_A_GRID] = [6, 4];
/** The most numbers that are kept of one solution's sections. */
const MOST_KEPT_NUMBERS = 1e7;

/** A derivative of a field of one solution, at any place. */
type Reader = (orders: Orders, field: number, places: readonly Place[]) => number;

/** The values on the section of a grid across its last axis that these weights make. */
function sectionOf(values: Float64Array, count: number, { first, weights }: WeightRow): Float64Array {
  const section = new Float64Array(values.length / count);
  for (let j = 0; j < weights.length; j++) {
    const start = ((first + j + count) % count) * section.length;
    for (let i = 0; i < section.length; i++) section[i] += weights[j] * values[start + i];
  }
  return section;
}

export function nodalGrid({ highestOrder }: NodalModel, { axes, centres, fields, nodes }: NodalSpace): Grid {
  const { meshes, counts } = centres;
  const rows = Array.from({ length: highestOrder + 1 }, () => []);
  const maps = new Map<string, GridMap>();
  const weightsAt = (place: Place, axis: number): WeightRow =>
    place[1] === 0 ? { first: place[0], weights: [1] } : axes[axis].interpolation(place);

  /** Many places share their coordinates along the later axes, so the sections through them are kept. */
  function readerOf(u: Float64Array): Reader {
    const known = new Map<string, Float64Array>();
    let kept = 0;
    function atNodes(orders: Orders, field: number): Float64Array {
      const map = maps.get(String(orders)) ?? nodes.sample(orders);
      maps.set(String(orders), map);
      return map(new Float64Array(centres.count).map((_, node) => u[node * fields + field])).slice();
    }
    function section(orders: Orders, field: number, places: readonly Place[], axis: number): Float64Array {
      const key = `${field} ${orders} ${places.slice(axis)}`;
      let values = known.get(key);
      if (values) return values;
      values =
        axis === axes.length
          ? atNodes(orders, field)
          : sectionOf(section(orders, field, places, axis + 1), counts[axis], weightsAt(places[axis], axis));
      kept += values.length;
      if (kept < MOST_KEPT_NUMBERS || axis === axes.length) known.set(key, values);
      return values;
    }
    return (orders, field, places) =>
      Math.max(...orders) > highestOrder ? 0 : rowTimes(weightsAt(places[0], 0), section(orders, field, places, 1));
  }

  const seen = new Float64Array(centres.count * fields);
  let latest = readerOf(seen);
  function readerFor(u: Float64Array): Reader {
    for (let i = 0; i < seen.length; i++)
      if (seen[i] !== u[i]) {
        seen.set(u);
        latest = readerOf(seen);
        break;
      }
    return latest;
  }

  function gridWith(reader: (u: Float64Array) => Reader): Grid {
    function at(given: readonly Place[]): Required<Probe> {
      const places = given.map(
        ([cell, position], axis): Place =>
          position % 1 === 0 ? [(cell + position) % counts[axis], 0] : [cell, position],
      );
      const centre = places.every(([, position]) => position === 0) ? centres.at(places.map(([node]) => node)) : -1;
      const derivative: Probe['derivative'] = (orders, u, field) =>
        centre >= 0 && totalOrder(orders) === 0 ? u[centre * fields + field] : reader(u)(orders, field, places);
      return { first: 0, rows, derivative };
    }
    const underived = meshes.map(() => 0);
    return {
      meshes,
      rule: () => gaussRule(meshes.length > 1 ? GAUSS_POINTS_ON_A_GRID : GAUSS_POINTS_ON_A_LINE),
      at,
      atNode: (indices) => at(indices.map((node) => [node, 0])),
      valueAt: (places, u, field) => at(places).derivative(underived, u, field),
      fixedTo(u) {
        const own = readerOf(u);
        return gridWith(() => own);
      },
    };
  }
  return gridWith(readerFor);
}
