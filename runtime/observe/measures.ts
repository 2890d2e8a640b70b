/** The invariants and the other measures of a solution. */

import type { Position } from '../contract/functions.js';
import type { MeasureData } from '../contract/model.js';
import type { Integration } from '../contract/result.js';
import { type Mesh, widthOf } from '../mesh/mesh.js';
import type { Solution } from '../nonlinear/frozen-equations.js';
import { type FieldAt, findBreaks, splitRules } from '../space/breaks.js';
import { type Grid, mapNodes, type Place, partialAt, placeOn } from '../space/grid.js';
import { RealPoint } from '../space/point.js';
import { derivativeAt, type Probe } from '../space/space.js';

/** Maxima below this share of the largest value are ripples, not crests. */
const LOWEST_CREST = 0.01;
/** A point that is nearer to a knot than this share of a cell is on it. */
const ON_A_KNOT = 1e-9;

type Sample = (probe: Probe, position: Position) => number;

/** Gauss's rule on each cell, one axis inside the other. It is split at the cuts, which lie along the first axis. */
function gaussIntegral(grid: Grid, sample: Sample, cuts: readonly number[]): number {
  const { meshes } = grid;
  const rule = grid.rule();
  const rules = meshes.map((mesh, axis) => splitRules(mesh, rule, axis === 0 ? cuts : []));
  const [places, position] = [meshes.map((): Place => [0, 0]), meshes.map(({ nodes }) => nodes[0])];
  const integralAlong = (axis: number): number => {
    const mesh = meshes[axis];
    let total = 0;
    for (let cell = 0; cell < mesh.cells; cell++) {
      const { positions, weights } = rules[axis].get(cell) ?? rule;
      const h = widthOf(mesh, cell);
      let sum = 0;
      for (let q = 0; q < positions.length; q++) {
        places[axis] = [cell, positions[q]];
        position[axis] = mesh.nodes[cell] + positions[q] * h;
        sum += weights[q] * (axis > 0 ? integralAlong(axis - 1) : sample(grid.at(places), position));
      }
      total += h * sum;
    }
    return total;
  };
  return integralAlong(meshes.length - 1);
}

/** The nodes with a local maximum, from the left. */
function crestsOf({ cells, isPeriodic }: Mesh, values: readonly number[], above: number): number[] {
  const before = (m: number): number =>
    m > 0 ? values[m - 1] : isPeriodic ? values[cells - 1] : Number.POSITIVE_INFINITY;
  return [...values.keys()].filter(
    (m) => m < cells && values[m] > above && values[m] > before(m) && values[m] >= values[m + 1],
  );
}

/** Null for a crest that does not exist. A measure that gives a position is on an interval. */
export function measured(
  measure: MeasureData,
  whole: Grid,
  { u, t }: Solution,
  fields: number,
  usual: Integration,
): number | null {
  const grid = whole.fixedTo?.(u) ?? whole;
  const [mesh] = grid.meshes;
  const { inputs, evaluate } = measure.of;
  const [point, out] = [new RealPoint(inputs.length, grid.meshes.length), new Float64Array(1)];
  point.t = t;
  const sample: Sample = (probe, position) => {
    for (let axis = 0; axis < position.length; axis++) point.position[axis] = position[axis];
    for (let k = 0; k < inputs.length; k++)
      point.inputs[k] = partialAt(probe, inputs[k].orders, u, inputs[k].field, fields);
    evaluate(point, out);
    return out[0];
  };
  if (measure.kind === 'value') {
    const places = grid.meshes.map((own, axis) => placeOn(own, measure.at[axis], ON_A_KNOT));
    const isNode = places.every(([, position]) => position % 1 === 0);
    return sample(
      isNode ? grid.atNode(places.map(([cell, position]) => cell + position)) : grid.at(places),
      measure.at,
    );
  }
  if (measure.kind === 'integral') {
    const { integration = usual, skip } = measure;
    if (integration === 'gauss') {
      const fieldAt: FieldAt = (field, order, ...place) => derivativeAt(grid.at([place]), order, u, field, fields);
      const breaks = findBreaks(measure.switches, mesh, t, [], fieldAt).map(({ x }) => x);
      return gaussIntegral(grid, sample, [...(grid.cuts ?? []), ...breaks]);
    }
    const skipped = skip && !mesh.isPeriodic ? { left: 0, right: mesh.cells }[skip] : -1;
    return mapNodes(grid, ({ probe, position, share, trapezoid }, m) =>
      m === skipped || share === 0
        ? 0
        : sample(probe, position) * share * (integration === 'trapezoid' ? trapezoid : 1),
    ).reduce((a, b) => a + b);
  }
  const values = mapNodes(grid, ({ probe, position }) => sample(probe, position));
  const highest = values.reduce((best, value, m) => (value > values[best] || Number.isNaN(value) ? m : best), 0);
  const found =
    measure.kind === 'maximum'
      ? highest
      : crestsOf(mesh, values, measure.above ?? LOWEST_CREST * values[highest]).at(
          measure.from === 'left' ? measure.number - 1 : -measure.number,
        );
  return found === undefined ? null : (measure.report === 'height' ? values : mesh.nodes)[found];
}
