/**
 * B-splines whose continuity is lowered at the break points of the equation. A knot that is repeated r times lowers it by r - 1
 * (de Boor, A Practical Guide to Splines, chapter IX). The repeats are cells of width zero, so the solver's band is unchanged.
 */

import type { BandedModel } from '../contract/banded.js';
import { equationOrder } from '../contract/checks.js';
import { intervalOf, type Mesh, widthOf } from '../mesh/mesh.js';
import { resolutionOf } from './breaks.js';
import { buildSpace } from './build.js';
import type { Probe, Spaces } from './space.js';

/** A node nearer to a break point than this share of its cell gives way to it, since a sliver of a cell is ill-conditioned. */
const SLIVER = 1 / 4;
/** Two break points share their knots if the piece between them would make entries this much larger than the others. */
const LARGEST_CONTRAST = 1e8;

export function knotsOf(mesh: Mesh, cuts: readonly number[], repeats: number, order: number): Mesh {
  const { nodes, cells, isPeriodic } = mesh;
  const [a, b] = [nodes[0], nodes[cells]];
  // In an equation of order m, a piece of width w has entries of the size w^(1 - m).
  const narrowest = LARGEST_CONTRAST ** (-1 / Math.max(1, order - 1));
  const kept: number[] = [];
  const dropped = new Set<number>();
  for (const x of cuts) {
    const cell = intervalOf(nodes, x);
    const width = widthOf(mesh, cell);
    if (Math.min(x - (kept.at(-1) ?? a), b - x) <= narrowest * width + resolutionOf(mesh)) continue;
    kept.push(x);
    for (const m of [cell, cell + 1]) if (Math.abs(nodes[m] - x) < SLIVER * width && m % cells > 0) dropped.add(m);
  }
  // A formula that has branches seldom matches itself across the seam of a periodic mesh.
  const seam = isPeriodic ? Array<number>(repeats - 1).fill(a) : [];
  const knots = [
    ...nodes.filter((_, m) => !dropped.has(m)),
    ...kept.flatMap((x) => Array<number>(repeats).fill(x)),
    ...seam,
  ];
  return { nodes: Float64Array.from(knots).sort(), cells: knots.length - 1, isPeriodic };
}

/** The same functions twice: on the mesh of the knots, where they are assembled, and on that of the run, where they are reported. */
export function withRepeatedKnots(
  { basis, constants, checks }: BandedModel,
  mesh: Mesh,
  cuts: readonly number[],
  continuity: number,
): { assembled: Spaces; reported: Spaces } {
  const knots = knotsOf(mesh, cuts, basis.degree - continuity, equationOrder(checks.symbol));
  const space = buildSpace(basis, knots, constants);
  const at = (cell: number, position: number): Probe => {
    const x = position === 1 ? mesh.nodes[cell + 1] : mesh.nodes[cell] + position * widthOf(mesh, cell);
    let piece = intervalOf(knots.nodes, x);
    while (position === 1 && knots.nodes[piece] === x) piece--;
    return space.at(piece, (x - knots.nodes[piece]) / widthOf(knots, piece));
  };
  const trial = { ...space, at, atKnot: (knot: number) => (knot < mesh.cells ? at(knot, 0) : at(knot - 1, 1)) };
  return {
    assembled: { mesh: knots, trial: space, test: space, cuts },
    reported: { mesh, trial, test: trial, cuts },
  };
}
