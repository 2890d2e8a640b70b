/** A nodal basis as the reports of a run see it. A derivative is taken at the nodes, and interpolated between them. */

import { type Orders, totalOrder } from '../../contract/functions.js';
import type { NodalModel } from '../../contract/nodal.js';
import { gaussRule } from '../../numbers/gauss.js';
import type { Grid, Place } from '../../space/grid.js';
import type { Probe } from '../../space/space.js';
import { type GridMap, rowTimes, type WeightRow } from './axes/line-maps.js';
import type { AxisOperator } from './axes/operator.js';
import type { NodalSpace } from './rows.js';

/** Gauss's points along each axis of a cell, on an interval and on more axes. */
const [GAUSS_POINTS_ON_A_LINE, GAUSS_POINTS_ON_A_GRID] = [6, 4];
/** The most numbers that are kept of one solution's sections. */
const MOST_KEPT_NUMBERS = 1e7;

/** A derivative of a field of one solution, at any place. */
type SolutionReader = (orders: Orders, field: number, places: readonly Place[]) => number;

/** A derivative of a field on the nodes of the first few axes, with what has been worked out from it. */
interface GridSection {
  readonly values: Float64Array;
  /** Its own sections, by their place along its last axis. */
  readonly across: Map<number, GridSection>;
  /** Of a line: its values at one fraction of every cell. */
  readonly shifted: Map<number, Float64Array>;
}

interface LineSampler {
  weightsAt(place: Place): WeightRow;
  valueAt(line: GridSection, place: Place): number;
}

/** The values on the section of a grid across its last axis that these weights make. */
function sectionOf(values: Float64Array, count: number, { first, weights }: WeightRow): Float64Array {
  const section = new Float64Array(values.length / count);
  for (let j = 0; j < weights.length; j++) {
    const start = ((first + j + count) % count) * section.length;
    for (let i = 0; i < section.length; i++) section[i] += weights[j] * values[start + i];
  }
  return section;
}

/** The value of a line at a place. What the points of Gauss's rule need is kept, since each integral comes back to them. */
function samplerOf({ mesh, interpolation, shifted }: AxisOperator, gaussPoints: ArrayLike<number>): LineSampler {
  const fractions = Array.from(gaussPoints);
  const shifts = new Map(fractions.map((fraction) => [fraction, shifted?.(fraction)]));
  const known = new Map(fractions.map((fraction): [number, WeightRow[]] => [fraction, []]));
  function weightsAt(place: Place): WeightRow {
    const [cell, fraction] = place;
    if (fraction === 0) return { first: cell, weights: [1] };
    const rows = known.get(fraction);
    const row = rows?.[cell] ?? interpolation(place);
    if (rows && row.weights.length * mesh.cells * fractions.length < MOST_KEPT_NUMBERS) rows[cell] = row;
    return row;
  }
  function valueAt({ values, shifted: lines }: GridSection, place: Place): number {
    const [cell, fraction] = place;
    const shift = shifts.get(fraction);
    if (!shift) return rowTimes(weightsAt(place), values);
    let line = lines.get(fraction);
    if (!line) {
      line = new Float64Array(values.length);
      shift.apply(values, line);
      lines.set(fraction, line);
    }
    return line[cell];
  }
  return { weightsAt, valueAt };
}

export function nodalGrid({ highestOrder }: NodalModel, { axes, centres, fields, nodes }: NodalSpace): Grid {
  const { meshes, counts } = centres;
  const rows = Array.from({ length: highestOrder + 1 }, () => []);
  const rule = gaussRule(meshes.length > 1 ? GAUSS_POINTS_ON_A_GRID : GAUSS_POINTS_ON_A_LINE);
  const samplers = axes.map((axis) => samplerOf(axis, rule.positions));
  const maps: GridMap[] = [];
  const sectionWith = (values: Float64Array): GridSection => ({ values, across: new Map(), shifted: new Map() });

  /** Many places share their coordinates along the later axes, so the sections through them are kept. */
  function readerOf(u: Float64Array): SolutionReader {
    const wholes: GridSection[] = [];
    let kept = 0;
    return (orders, field, places) => {
      if (orders.some((order) => order > highestOrder)) return 0;
      const derivative = orders.reduce((index, order) => index * (highestOrder + 1) + order, 0);
      maps[derivative] ??= nodes.sample(orders);
      wholes[derivative * fields + field] ??= sectionWith(
        maps[derivative](new Float64Array(centres.count).map((_, node) => u[node * fields + field])).slice(),
      );
      let section = wholes[derivative * fields + field];
      for (let axis = axes.length - 1; axis > 0; axis--) {
        const [{ across, values }, key] = [section, places[axis][0] + places[axis][1]];
        const found = across.get(key);
        section = found ?? sectionWith(sectionOf(values, counts[axis], samplers[axis].weightsAt(places[axis])));
        kept += found ? 0 : section.values.length;
        if (!found && kept < MOST_KEPT_NUMBERS) across.set(key, section);
      }
      return samplers[0].valueAt(section, places[0]);
    };
  }

  const seen = new Float64Array(centres.count * fields);
  let latest = readerOf(seen);
  function readerFor(u: Float64Array): SolutionReader {
    for (let i = 0; i < seen.length; i++)
      if (seen[i] !== u[i]) {
        seen.set(u);
        latest = readerOf(seen);
        break;
      }
    return latest;
  }

  function gridWith(reader: (u: Float64Array) => SolutionReader): Grid {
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
      rule: () => rule,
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
