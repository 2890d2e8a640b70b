/** Gauss's rule split at the break points of the equation, and the points at which its sources act. */

import type { BandedModel } from '../../contract/banded.js';
import type { RowWork } from '../../contract/loops.js';
import type { BreakData } from '../../contract/model.js';
import { wrap } from '../../mesh/mesh.js';
import type { Quadrature } from '../../numbers/gauss.js';
import { type FieldAt, findBreaks, placeOf, sidesOf, splitRules } from '../../space/breaks.js';
import type { Spaces } from '../../space/space.js';
import { type Patch, quadratureOf } from './patches.js';

export interface CutCells {
  /** How many points the cells with fixed cuts have. */
  readonly cutPoints: number;
  cells(work: RowWork): readonly Patch[];
  source(k: number, t: number): Patch[];
}

/** `whole` are the cells with the plain rule. */
export function cutCells(model: BandedModel, spaces: Spaces, whole: readonly Patch[]): CutCells {
  const { mesh, cuts: fixedCuts = [] } = spaces;
  const [breaks, fields] = [model.breaks as BreakData, model.fields.length];
  const plain = quadratureOf(model, mesh, model.productDegree);
  // Least squares keeps the terms of earlier levels at its points, which therefore cannot move.
  const moving = model.weight.kind === 'least-squares' ? undefined : breaks.moving;
  const patchOf: Patch[] = [];
  for (const patch of whole) for (let k = 0; k < patch.count; k++) patchOf[patch.cell + k] = patch;
  let latest = { t: Number.NaN, patches: split(fixedCuts) };

  /** The cells, split where the break points lie at the time and on the iterate of `work`. */
  function cells({ t, u }: RowWork): readonly Patch[] {
    if (!moving || (t === latest.t && moving.functions.inputs.length === 0)) return latest.patches;
    const found = findBreaks(moving, mesh, t, fixedCuts, fieldsOf(u));
    latest = { t, patches: split([...fixedCuts, ...found.map(({ x }) => x)]) };
    return latest.patches;
  }

  /** The point of source number k. On a node, where a derivative may have two values, each side takes half. */
  function source(k: number, t: number): Patch[] {
    const x = placeOf(breaks.sources[k].position(t)[0], mesh);
    return (x === undefined ? [] : sidesOf(mesh, x)).map(([cell, position]) =>
      resampled(cell, { positions: [position], weights: [0.5 / patchOf[cell].h] }),
    );
  }

  /** The weights that give a function of the basis at a fraction of a cell, from its values at the points of the rule. */
  function interpolation(position: number): number[] {
    const { positions } = plain;
    return positions.map((node) =>
      positions.reduce(
        (product, other) => (other === node ? product : (product * (position - other)) / (node - other)),
        1,
      ),
    );
  }

  function fieldsOf(u: Float64Array): FieldAt {
    return (field, order, cell, position) => {
      const { trial, columns, firstColumn } = part(cell, 1);
      let value = 0;
      for (const [q, multiplier] of interpolation(position).entries()) {
        for (let j = 0; j < columns; j++)
          value +=
            multiplier * trial[order][q * columns + j] * u[wrap(firstColumn + j, spaces.trial.size) * fields + field];
      }
      return value;
    };
  }

  /** So many cells of one patch, from this one on. */
  function part(cell: number, count: number): Patch {
    const patch = patchOf[cell];
    const skipped = cell - patch.cell;
    const shift = skipped * spaces.trial.stride;
    const x = patch.x.map((first) => first + skipped * patch.h);
    return { ...patch, cell, count, x, firstColumn: patch.firstColumn + shift, firstRow: patch.firstRow + shift };
  }

  /**
   * One cell with another rule. The plain rule has more points than the degree of the basis, so its tables determine the basis
   * everywhere on the cell, and no closed form is evaluated again.
   */
  function resampled(cell: number, { positions, weights }: Quadrature, firstPoint = 0): Patch {
    const patch = part(cell, 1);
    const multipliers = positions.map((position) => interpolation(position));
    const anew = (table: Float64Array, length: number, scale: (point: number, from: number) => number): Float64Array =>
      Float64Array.from({ length: positions.length * length }, (_, entry) => {
        const [point, j] = [Math.floor(entry / length), entry % length];
        return multipliers[point].reduce(
          (total, share, q) => total + share * scale(point, q) * table[q * length + j],
          0,
        );
      });
    return {
      ...patch,
      x: positions.map((position) => mesh.nodes[cell] + position * patch.h),
      trial: patch.trial.map((table) => anew(table, patch.columns, () => 1)),
      test: patch.test.map((table) => anew(table, patch.rows, (point, q) => weights[point] / plain.weights[q])),
      cut: { weights, firstPoint },
    };
  }

  function split(cuts: readonly number[]): Patch[] {
    const byCell = [...splitRules(mesh, plain, cuts)];
    const patches: Patch[] = [];
    let [next, firstPoint] = [0, mesh.cells * plain.positions.length];
    for (const patch of whole) {
      const end = patch.cell + patch.count;
      let from = patch.cell;
      for (; byCell[next]?.[0] < end; next++) {
        const [cell, rule] = byCell[next];
        if (cell > from) patches.push(part(from, cell - from));
        patches.push(resampled(cell, rule, firstPoint));
        [from, firstPoint] = [cell + 1, firstPoint + rule.positions.length];
      }
      if (from < end) patches.push(from === patch.cell ? patch : part(from, end - from));
    }
    return patches;
  }
  return { cutPoints: latest.patches.reduce((total, { cut, x }) => total + (cut ? x.length : 0), 0), cells, source };
}
