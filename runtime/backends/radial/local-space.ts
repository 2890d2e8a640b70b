/** RBF finite differences: the interpolant through the nodes around the nearest knot, always found in arbitrary precision. */

import type { BandedModel, BasisData } from '../../contract/banded.js';
import type { RadialKernel } from '../../contract/radial.js';
import type { Conditioning } from '../../contract/result.js';
import { type Mesh, nodeAt, stencilStart } from '../../mesh/mesh.js';
import { DOUBLES } from '../../numbers/doubles.js';
import { tooFewCells } from '../../space/build.js';
import type { Probe, Space } from '../../space/space.js';
import { accurateExpansion, conditioningOf, type Expansion, type Points } from './expansion.js';
import { shapeOf } from './shape.js';

/** The weights of a derivative cancel on smooth data, so they get some bits beyond a double's. */
const WEIGHT_EPSILON = Number.EPSILON / 256;
/** Cross-validation takes the initial data on about this many stencils. */
const SAMPLED_STENCILS = 200;

export function localRadialSpace(
  model: Pick<BandedModel, 'basis' | 'fields'>,
  mesh: Mesh,
  start: number,
): Space & { conditioning: Conditioning } {
  const { degree, highestOrder, kernel } = model.basis as BasisData & { kernel: RadialKernel };
  const { cells, isPeriodic, h, nodes } = mesh;
  const size = cells + Number(!isPeriodic);
  if (size <= degree) throw tooFewCells(mesh);
  const before = Math.ceil(degree / 2);
  const stencil = (first: number): number[] => Array.from({ length: degree + 1 }, (_, j) => first + j);
  const pointsOf =
    (first: number): Points =>
    (real) =>
      stencil(first).map((m, j) => [
        h === undefined ? real.from(nodeAt(mesh, m)) : real.times(real.from(j), real.from(h)),
      ]);

  const middle = stencilStart(mesh, cells >> 1, degree);
  const step = Math.ceil(cells / SAMPLED_STENCILS);
  const samples = (): number[][] =>
    model.fields.flatMap(({ initial }) =>
      Array.from({ length: initial ? Math.ceil((cells - degree + 1) / step) : 0 }, (_, k) =>
        stencil(k * step).map((m) => initial?.along[0]([nodes[m]], start)[0] as number),
      ),
    );
  const shape = shapeOf(kernel, pointsOf(middle), nodeAt(mesh, middle + 1) - nodeAt(mesh, middle), samples);

  // Cells are visited in order, and only their weights are needed again.
  let latest: { first: number; expansion: Expansion<unknown> } | undefined;
  const expansionAt = (first: number): Expansion<unknown> => {
    if (!latest || (h === undefined && latest.first !== first))
      latest = { first, expansion: accurateExpansion(kernel, shape, pointsOf(first), WEIGHT_EPSILON) };
    return latest.expansion;
  };
  const known = new Map<string, number[][]>();
  function at(cell: number, position: number): Probe {
    const first = stencilStart(mesh, cell + Math.round(position), degree);
    const key = `${h === undefined ? cell : cell - first} ${position}`;
    if (!known.has(key)) {
      const expansion = expansionAt(first);
      const { real } = expansion;
      const [[left], [right]] = [cell, cell + 1].map(
        (m) => pointsOf(first)(real)[Math.max(0, Math.min(degree, m - first))],
      );
      const point = [real.plus(left, real.times(real.from(position), real.minus(right, left)))];
      const isNode = position === 0 || position === 1;
      const row = (order: number): number[] =>
        order === 0 && isNode
          ? stencil(first).map((m) => Number(m === cell + position))
          : Array.from(expansion.weights(point, order, DOUBLES));
      const rows = Array.from({ length: highestOrder + 1 }, (_, order) => row(order));
      known.set(key, rows);
    }
    return { first, rows: known.get(key) as number[][] };
  }
  return {
    size,
    stride: 1,
    irregular: isPeriodic ? { left: 0, right: 0 } : { left: before, right: Math.max(1, degree - before) },
    at,
    atKnot: (knot) => (knot < cells ? at(knot, 0) : at(knot - 1, 1)),
    conditioning: conditioningOf(expansionAt(middle), shape),
  };
}
