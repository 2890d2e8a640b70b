/** Gauss's rule split at the break points of the equation, and the points at which its sources act. */

import type { BandedModel } from '../../contract/banded.js';
import type { RowWork } from '../../contract/loops.js';
import type { BreakData } from '../../contract/model.js';
import { wrap } from '../../mesh/mesh.js';
import type { Quadrature } from '../../numbers/gauss.js';
import { cutsByCell, type FieldAt, findBreaks, placeOf, sidesOf, splitRule } from '../../space/breaks.js';
import type { Spaces } from '../../space/space.js';
import { type Patch, quadratureOf } from './patches.js';

export class CutCells {
  /** How many points the cells with fixed cuts have. */
  readonly cutPoints: number;

  private readonly breaks: BreakData;
  private readonly spaces: Spaces;
  private readonly fields: number;
  private readonly whole: readonly Patch[];
  private readonly rule: Quadrature;
  /** Least squares keeps the terms of earlier levels at its points, which therefore cannot move. */
  private readonly moving: BreakData['moving'];
  private readonly patchOf: Patch[] = [];
  private latest: { t: number; patches: readonly Patch[] };

  /** `whole` are the cells with the plain rule. */
  constructor(model: BandedModel, spaces: Spaces, whole: readonly Patch[]) {
    [this.breaks, this.spaces, this.whole] = [model.breaks as BreakData, spaces, whole];
    this.fields = model.fields.length;
    this.rule = quadratureOf(model, spaces.mesh, model.productDegree);
    this.moving = model.weight.kind === 'least-squares' ? undefined : this.breaks.moving;
    for (const patch of whole) for (let k = 0; k < patch.count; k++) this.patchOf[patch.cell + k] = patch;
    this.latest = { t: Number.NaN, patches: this.split(spaces.cuts ?? []) };
    this.cutPoints = this.latest.patches.reduce((total, { cut, x }) => total + (cut ? x.length : 0), 0);
  }

  /** The cells, split where the break points lie at the time and on the iterate of `work`. */
  cells({ t, u }: RowWork): readonly Patch[] {
    const { moving, spaces } = this;
    if (!moving || (t === this.latest.t && moving.functions.inputs.length === 0)) return this.latest.patches;
    const { mesh, cuts = [] } = spaces;
    const found = findBreaks(moving, mesh, t, cuts, this.fieldsOf(u));
    this.latest = { t, patches: this.split([...cuts, ...found.map(({ x }) => x)]) };
    return this.latest.patches;
  }

  /** The point of source number k. On a node, where a derivative may have two values, each side takes half. */
  source(k: number, t: number): Patch[] {
    const { mesh } = this.spaces;
    const x = placeOf(this.breaks.sources[k].position(t)[0], mesh);
    return (x === undefined ? [] : sidesOf(mesh, x)).map(([cell, position]) =>
      this.resampled(cell, { positions: [position], weights: [0.5 / this.patchOf[cell].h] }),
    );
  }

  /** The weights that give a function of the basis at a fraction of a cell, from its values at the points of the rule. */
  private interpolation(position: number): number[] {
    const { positions } = this.rule;
    return positions.map((node) =>
      positions.reduce(
        (product, other) => (other === node ? product : (product * (position - other)) / (node - other)),
        1,
      ),
    );
  }

  private fieldsOf(u: Float64Array): FieldAt {
    const { fields, spaces } = this;
    return (field, order, cell, position) => {
      const { trial, columns, firstColumn } = this.part(cell, 1);
      let value = 0;
      for (const [q, multiplier] of this.interpolation(position).entries()) {
        for (let j = 0; j < columns; j++)
          value +=
            multiplier * trial[order][q * columns + j] * u[wrap(firstColumn + j, spaces.trial.size) * fields + field];
      }
      return value;
    };
  }

  /** So many cells of one patch, from this one on. */
  private part(cell: number, count: number): Patch {
    const patch = this.patchOf[cell];
    const skipped = cell - patch.cell;
    const shift = skipped * this.spaces.trial.stride;
    const x = patch.x.map((first) => first + skipped * patch.h);
    return { ...patch, cell, count, x, firstColumn: patch.firstColumn + shift, firstRow: patch.firstRow + shift };
  }

  /**
   * One cell with another rule. The plain rule has more points than the degree of the basis, so its tables determine the basis
   * everywhere on the cell, and no closed form is evaluated again.
   */
  private resampled(cell: number, { positions, weights }: Quadrature, firstPoint = 0): Patch {
    const patch = this.part(cell, 1);
    const multipliers = positions.map((position) => this.interpolation(position));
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
      x: positions.map((position) => this.spaces.mesh.nodes[cell] + position * patch.h),
      trial: patch.trial.map((table) => anew(table, patch.columns, () => 1)),
      test: patch.test.map((table) => anew(table, patch.rows, (point, q) => weights[point] / this.rule.weights[q])),
      cut: { weights, firstPoint },
    };
  }

  private split(cuts: readonly number[]): Patch[] {
    const { mesh } = this.spaces;
    const byCell = [...cutsByCell(mesh, cuts)];
    const patches: Patch[] = [];
    let [next, firstPoint] = [0, mesh.cells * this.rule.positions.length];
    for (const patch of this.whole) {
      const end = patch.cell + patch.count;
      let from = patch.cell;
      for (; byCell[next]?.[0] < end; next++) {
        const [cell, inside] = byCell[next];
        if (cell > from) patches.push(this.part(from, cell - from));
        const rule = splitRule(this.rule, inside);
        patches.push(this.resampled(cell, rule, firstPoint));
        [from, firstPoint] = [cell + 1, firstPoint + rule.positions.length];
      }
      if (from < end) patches.push(from === patch.cell ? patch : this.part(from, end - from));
    }
    return patches;
  }
}
