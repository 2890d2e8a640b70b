/** Finds where the formulas of a problem change branch on the mesh of a run, and integrates piece by piece between those points. */

import { badInput, brief } from '../contract/errors.js';
import type { Model, Switches } from '../contract/model.js';
import { intervalOf, type Mesh, widthOf } from '../mesh/mesh.js';
import type { Quadrature } from '../numbers/gauss.js';
import { RealPoint } from './point.js';

export interface Break {
  readonly x: number;
  readonly kind: Switches['kinds'][number];
}

/** A derivative of a field at a fraction of a cell. */
export type FieldAt = (field: number, order: number, cell: number, position: number) => number;

/** A switch is sampled at least this often in each cell, and over the whole mesh. */
const [SAMPLES_IN_A_CELL, SAMPLES_IN_ALL] = [4, 256];
const BISECTIONS = 60;

/** Points closer than this are one point, up to round-off. */
export function resolutionOf({ nodes, cells }: Mesh): number {
  return 16 * Number.EPSILON * Math.max(Math.abs(nodes[0]), Math.abs(nodes[cells]));
}

/**
 * The roots of the switches at time t, in order. Each root is a sample for the switches after it, so the two sides of a narrow
 * piece such as |x - a| < 1e-9 are found from its middle. `known` are further such samples, in order.
 */
export function findBreaks(
  switches: Switches | undefined,
  mesh: Mesh,
  t: number,
  known: readonly number[] = [],
  fieldAt: FieldAt = () => Number.NaN,
): Break[] {
  if (!switches) return [];
  const { inputs, evaluate } = switches.functions;
  const [point, out] = [new RealPoint(inputs.length), new Float64Array(switches.kinds.length)];
  const count = Math.max(SAMPLES_IN_A_CELL, Math.ceil(SAMPLES_IN_ALL / mesh.cells));
  const resolution = resolutionOf(mesh);
  const found: Break[] = [];
  const middles = (switches.corners ?? []).flatMap((corners) => corners.slice(1).map((x, k) => (x + corners[k]) / 2));
  const extra = [...known, ...middles.filter((x) => x > mesh.nodes[0])].sort((a, b) => a - b);
  point.t = t;
  for (let cell = 0, next = 0; cell < mesh.cells; cell++) {
    const [start, end] = [mesh.nodes[cell], mesh.nodes[cell + 1]];
    if (start === end) continue;
    const isNegative = (k: number, position: number): boolean => {
      point.position[0] = position === 1 ? end : start + position * (end - start);
      for (let i = 0; i < inputs.length; i++)
        point.inputs[i] = fieldAt(inputs[i].field, inputs[i].orders[0], cell, position);
      evaluate(point, out);
      return out[k] < 0;
    };
    const samples = Array.from({ length: count + 1 }, (_, j) => j / count);
    for (; extra[next] < end; next++) samples.push((extra[next] - start) / (end - start));
    for (const [k, kind] of switches.kinds.entries()) {
      const signs = samples.sort((a, b) => a - b).map((position) => isNegative(k, position));
      for (let j = 1; j < signs.length; j++) {
        if (signs[j] === signs[j - 1]) continue;
        let [low, high] = [samples[j - 1], samples[j]];
        for (let round = 0; round < BISECTIONS; round++) {
          const middle = (low + high) / 2;
          if (isNegative(k, middle) === signs[j]) high = middle;
          else low = middle;
        }
        samples.push(low);
        const x = start + low * (end - start);
        found.push({ x: x - start <= resolution ? start : end - x <= resolution ? end : x, kind });
      }
    }
  }
  return found.sort((a, b) => a.x - b.x);
}

/** Where a point source acts. On a periodic mesh that is taken round the circle, and beyond an end it is nowhere. */
export function placeOf(x: number, { nodes, cells, isPeriodic }: Mesh): number | undefined {
  const [a, b] = [nodes[0], nodes[cells]];
  if (isPeriodic) return x - Math.floor((x - a) / (b - a)) * (b - a);
  return x >= a && x <= b ? x : undefined;
}

/** A point source at an end could be counted in full or by half, so it is refused there as well as outside. */
export function fixedPlaceOf(x: number, mesh: Mesh, key: 'equation' | 'initial'): number {
  const [a, b, resolution] = [mesh.nodes[0], mesh.nodes[mesh.cells], resolutionOf(mesh)];
  if (mesh.isPeriodic || (x > a + resolution && x < b - resolution)) return placeOf(x, mesh) as number;
  throw badInput(
    key,
    `delta(...) lies at x = ${brief(x)}, which is not inside the domain.`,
    'Move it inside. What enters at an end is given by the boundary condition there.',
  );
}

/** The break points of the equation that stay where they are, in order. A point source counts as a jump. */
export function fixedBreaks({ breaks }: Model, mesh: Mesh): Break[] {
  const sources = (breaks?.sources ?? [])
    .filter(({ moves }) => !moves)
    .map(({ position }): Break => ({ x: fixedPlaceOf(position(0)[0], mesh, 'equation'), kind: 'jump' }));
  return [...findBreaks(breaks?.fixed, mesh, 0), ...sources].sort((a, b) => a.x - b.x);
}

/** Collocation sees a piece of the equation that is narrower than a cell either not at all, or as if it filled the cell. */
export function requireWidePieces({ breaks }: Model, mesh: Mesh, t: number): void {
  const fixed = findBreaks(breaks?.fixed, mesh, t);
  const known = fixed.map(({ x }) => x);
  const moving = breaks?.moving?.functions.inputs.length === 0 ? findBreaks(breaks.moving, mesh, t, known) : [];
  for (const found of [fixed, moving]) {
    const jumps = found.filter(({ kind }) => kind === 'jump').map(({ x }) => x);
    for (let k = 1; k < jumps.length; k++) {
      const width = jumps[k] - jumps[k - 1];
      if (width <= resolutionOf(mesh) || width > 0.999 * widthOf(mesh, intervalOf(mesh.nodes, jumps[k]))) continue;
      throw badInput(
        'weight',
        `The equation jumps at x = ${brief(jumps[k - 1])} and again at x = ${brief(jumps[k])}. This weight cannot measure a piece that is narrower than a cell.`,
        'Use a spline basis with weight: galerkin, or a finer mesh.',
      );
    }
  }
}

/** The rule on [0, 1] repeated on each piece of a cell between the cuts that lie inside it. */
function splitRule({ positions, weights }: Quadrature, cuts: readonly number[]): Quadrature {
  const ends = [0, ...cuts, 1];
  const pieces = ends.slice(1).map((end, k) => [ends[k], end - ends[k]]);
  return {
    positions: pieces.flatMap(([start, width]) => positions.map((position) => start + position * width)),
    weights: pieces.flatMap(([, width]) => weights.map((weight) => weight * width)),
  };
}

/** The split rule of each cell that has cuts inside it, in order. */
export function splitRules(mesh: Mesh, rule: Quadrature, cuts: readonly number[]): Map<number, Quadrature> {
  const byCell = new Map<number, number[]>();
  for (const x of [...new Set(cuts)].sort((a, b) => a - b)) {
    const cell = intervalOf(mesh.nodes, x);
    const [start, end] = [mesh.nodes[cell], mesh.nodes[cell + 1]];
    if (x > start && x < end) byCell.set(cell, [...(byCell.get(cell) ?? []), (x - start) / (end - start)]);
  }
  return new Map([...byCell].map(([cell, inside]) => [cell, splitRule(rule, inside)]));
}

/** The cells on the two sides of x, each with the fraction of it at which x lies. They differ only if x is a node. */
export function sidesOf(mesh: Mesh, x: number): [cell: number, position: number][] {
  const { nodes, cells, isPeriodic } = mesh;
  const [resolution, length] = [resolutionOf(mesh), nodes[cells] - nodes[0]];
  return [-resolution, resolution].map((offset) => {
    const turns = isPeriodic ? Math.floor((x + offset - nodes[0]) / length) : 0;
    const cell = intervalOf(nodes, x + offset - turns * length);
    return [cell, Math.max(0, Math.min(1, (x - turns * length - nodes[cell]) / widthOf(mesh, cell)))];
  });
}
