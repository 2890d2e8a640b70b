/** The functions along one axis of a tensor space, and the places at which they interpolate. */

import type { BasisData } from '../../contract/banded.js';
import type { Conditioning } from '../../contract/result.js';
import type { TensorModel } from '../../contract/tensor.js';
import { intervalOf, type Mesh, nodeAt, widthOf, wrap } from '../../mesh/mesh.js';
import { findBreaks } from '../../space/breaks.js';
import { buildSpace } from '../../space/build.js';
import type { Place } from '../../space/grid.js';
import { knotsOf } from '../../space/repeated-knots.js';
import type { Probe, Space } from '../../space/space.js';

/** The probes of an axis are remembered until there are this many. */
const MOST_REMEMBERED_PROBES = 50_000;

/** The functions of a basis that does not give them by itself. */
export type GivenSpace = Space & { readonly conditioning?: Conditioning };

export interface AxisSpace {
  /** The mesh of the run, and that on which the equations are assembled. The second has a cell of width zero for each repeated knot. */
  readonly mesh: Mesh;
  readonly knots: Mesh;
  /** The break points of the equations along this axis, in order. */
  readonly cuts: readonly number[];
  /** The number of functions, and of rows for each field. */
  readonly size: number;
  readonly test: Space;
  /** The places at which data are interpolated, one for each function. These and the next two are places among the knots. */
  readonly traces: readonly Place[];
  probe(place: Place): Probe;
  testProbe(place: Place): Probe;
  /** The basis at a place on the mesh of the run. */
  reported(place: Place): Probe;
}

/** The place that lies so many cells from the left end. */
export function placeAfter({ cells, isPeriodic }: Mesh, position: number): Place {
  return !isPeriodic && position === cells ? [cells - 1, 1] : [Math.floor(position), position - Math.floor(position)];
}

export function coordinateOf(mesh: Mesh, [given, position]: Place): number {
  const cell = wrap(given, mesh.cells);
  return position === 1 ? mesh.nodes[cell + 1] : mesh.nodes[cell] + position * widthOf(mesh, cell);
}

/** The place of a coordinate, in a cell that has a width. On a periodic mesh it may lie beyond the ends. */
function placeAmong(knots: Mesh, x: number): Place {
  const { nodes, cells, isPeriodic } = knots;
  const length = nodes[cells] - nodes[0];
  const turns = isPeriodic ? Math.floor((x - nodes[0]) / length) : 0;
  const inside = Math.max(nodes[0], x - turns * length);
  const cell = intervalOf(nodes, inside);
  return [cell + turns * cells, Math.min(1, (inside - nodes[cell]) / widthOf(knots, cell))];
}

/**
 * The nodes, with the spare places of an odd degree spread over the outer cells. Where the nodes do not suit the basis,
 * Greville's averages of the knots.
 */
function tracesOf(
  { degree, stride, family, kernel }: BasisData,
  knots: Mesh,
  size: number,
  isRepeated: boolean,
): Place[] {
  const { cells, isPeriodic } = knots;
  const clamped = (knot: number): number => (isPeriodic ? knot : Math.max(0, Math.min(cells, knot)));
  const average = (j: number, of: (knot: number) => number): number =>
    Array.from({ length: degree }, (_, k) => of(clamped(Math.ceil((j + 1 + k - degree) / stride)))).reduce(
      (a, b) => a + b,
    ) / degree;
  const spare = (size - cells - 1) / 2;
  return Array.from({ length: size }, (_, j) => {
    if (family === 'nodal' || kernel) return placeAfter(knots, j);
    if (isRepeated)
      return placeAmong(
        knots,
        average(j, (knot) => nodeAt(knots, knot)),
      );
    if (isPeriodic || stride > 1 || degree % 2 === 0)
      return placeAfter(
        knots,
        average(j, (knot) => knot),
      );
    const fromEnd = Math.min(j, size - 1 - j);
    const inset = fromEnd <= spare ? fromEnd / (spare + 1) : fromEnd - spare;
    return placeAfter(knots, j === fromEnd ? inset : cells - inset);
  });
}

/**
 * The same splines in the basis whose outer knots all lie on the ends. With knots beyond the ends, the outer functions are tiny
 * inside the domain, and the coefficients of their products at a corner lose that many digits for each axis.
 */
function clampedSpace(basis: BasisData, { nodes, cells }: Mesh, constants: TensorModel['constants']): Space {
  const { degree, stride } = basis;
  const padded = new Float64Array(nodes.length + 2 * degree).map(
    (_, m) => nodes[Math.max(0, Math.min(cells, m - degree))],
  );
  const space = buildSpace(basis, { nodes: padded, cells: padded.length - 1, isPeriodic: false }, constants);
  const at = (cell: number, position: number): Probe => ({
    first: cell * stride,
    rows: space.at(cell + degree, position).rows,
  });
  return {
    ...space,
    size: space.size - 2 * degree * stride,
    at,
    atKnot: (knot) => (knot < cells ? at(knot, 0) : at(knot - 1, 1)),
  };
}

/** A probe costs a recurrence or a closed form, so each is kept. Those `margin` cells or more from the ends differ only by a shift. */
function remembered(
  space: Space,
  { cells, isPeriodic }: Mesh,
  margin: number,
  takesKnotRows: boolean,
): AxisSpace['probe'] {
  const known = new Map<number, Probe>();
  return ([given, position]) => {
    const own = isPeriodic ? wrap(given, cells) : given;
    const cell = own >= margin && own < cells - margin ? margin : own;
    const key = 2 * cell + position;
    let probe = known.get(key);
    if (!probe) {
      if (known.size >= MOST_REMEMBERED_PROBES) known.clear();
      probe = takesKnotRows && position % 1 === 0 ? space.atKnot(cell + position) : space.at(cell, position);
      known.set(key, probe);
    }
    return cell === given ? probe : { first: probe.first + (given - cell) * space.stride, rows: probe.rows };
  };
}

export function axisSpace(model: TensorModel, axis: number, mesh: Mesh, given?: GivenSpace): AxisSpace {
  const { basis, weight, constants, checks } = model;
  const { ends, switches, continuity } = model.closures[axis];
  const cuts = findBreaks(switches, mesh, 0).flatMap(({ x, kind }) => (kind === 'turn' ? [] : [x]));
  const order = Math.max(0, ...checks.symbol.terms.map(({ orders }) => orders[axis]));
  const knots = continuity === undefined ? mesh : knotsOf(mesh, cuts, basis.degree - continuity, order);
  const isClamped = !mesh.isPeriodic && !basis.pieces && basis.family !== 'nodal' && !given;
  const trial = given ?? (isClamped ? clampedSpace(basis, knots, constants) : buildSpace(basis, knots, constants));
  // Dropping an outer test function leaves another space in another basis. Imposing conditions on them does not.
  const dropsTests = Object.values(ends ?? {}).some(({ removed, testConditions }) =>
    removed.some((count, field) => count > testConditions[field].length),
  );
  const isOwnTest = weight.kind !== 'integral' || !(weight.test || (isClamped && dropsTests));
  const test = isOwnTest ? trial : buildSpace(weight.test ?? basis, knots, constants);

  const never = Number.POSITIVE_INFINITY;
  const isUniform = knots.h !== undefined;
  const margin = !isUniform || basis.knots ? never : mesh.isPeriodic ? 0 : basis.degree;
  const probe = remembered(trial, knots, margin, basis.knots !== undefined);
  const atNodes: Probe[] = [];
  function reported([cell, position]: Place): Probe {
    const place: Place = cell === mesh.cells ? [cell - 1, 1] : [cell, position];
    if (position === 0 && atNodes[cell]) return atNodes[cell];
    const found = probe(knots === mesh ? place : placeAmong(knots, coordinateOf(mesh, place)));
    if (position === 0) atNodes[cell] = found;
    return found;
  }
  return {
    mesh,
    knots,
    cuts,
    size: trial.size,
    test,
    traces: tracesOf(basis, knots, trial.size, knots !== mesh),
    probe,
    testProbe: isOwnTest ? probe : remembered(test, knots, isUniform ? 0 : never, false),
    reported,
  };
}
