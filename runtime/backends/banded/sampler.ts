/** The general path: a form evaluated point by point, and summed against the test functions. */

import type { Pointwise } from '../../contract/functions.js';
import type { CellLoop, RowWork } from '../../contract/loops.js';
import type { LinearSystem } from '../../linear/system.js';
import { wrap } from '../../mesh/mesh.js';
import { RealPoint } from '../../space/point.js';
import type { Patch } from './patches.js';

/** Room for the inputs and outputs of any pointwise function: 12 fields, 13 orders, and a few roles or weights. */
const MOST_INPUTS = 512;
const MOST_OUTPUTS = 16_384;

export class Sampler {
  protected readonly fields: number;
  /** The stored row of each local test function, for the first equation. */
  protected readonly rows: Int32Array;
  /** For each local test function, where the entry of the cell's first column is in the row of the first equation. */
  protected readonly starts: Int32Array;
  protected readonly point = new RealPoint(MOST_INPUTS);
  protected readonly out = new Float64Array(MOST_OUTPUTS);
  private readonly system: LinearSystem;
  private readonly stride: number;
  /** The coefficients of each field on the present cell. */
  private readonly values: Float64Array[];
  private readonly changes: Float64Array[];

  constructor(system: LinearSystem, fields: number, stride: number, patches: readonly Patch[]) {
    const most = (count: (patch: Patch) => number): number =>
      patches.reduce((largest, patch) => Math.max(largest, count(patch)), 0);
    [this.system, this.fields, this.stride] = [system, fields, stride];
    [this.rows, this.starts] = [0, 1].map(() => new Int32Array(most((patch) => patch.rows)));
    const columns = most((patch) => patch.columns);
    [this.values, this.changes] = [0, 1].map(() => Array.from({ length: fields }, () => new Float64Array(columns)));
  }

  /** Moves to cell number `index` of a patch. */
  private load(patch: Patch, index: number, { u, change }: RowWork): void {
    const { fields, system } = this;
    const size = system.size / fields;
    const firstColumn = patch.firstColumn + index * this.stride;
    for (let j = 0; j < patch.columns; j++) {
      const from = wrap(firstColumn + j, size) * fields;
      for (let field = 0; field < fields; field++) {
        this.values[field][j] = u[from + field];
        this.changes[field][j] = change[from + field];
      }
    }
    for (let i = 0; i < patch.rows; i++) {
      const weight = patch.firstRow + index * this.stride + i;
      const slot = system.isPeriodic ? weight % size : weight;
      this.rows[i] = slot * fields;
      this.starts[i] =
        slot * fields * system.width + (firstColumn + slot - weight) * fields - system.first[slot * fields];
    }
  }

  /** Adds the cells of a patch by its unrolled loop, and point by point those that the loop cannot take. */
  addByLoop(loop: CellLoop, patch: Patch, pointwise: Pointwise, work: RowWork, withMatrix: boolean): void {
    const { system, stride, fields } = this;
    const reach = Math.max(patch.firstColumn + patch.columns, system.isPeriodic ? patch.firstRow + patch.rows : 0);
    const fits = loop.rows === patch.rows && loop.columns === patch.columns;
    // The loop takes no cell that wraps round, so a margin may be left at each end of the patch.
    const wraps = patch.firstColumn < 0 || (reach + (patch.count - 1) * stride) * fields > system.size;
    const margin = wraps ? Math.max(patch.rows, patch.columns) : 0;
    const isInside =
      patch.firstColumn + margin * stride >= 0 && (reach + (patch.count - margin - 1) * stride) * fields <= system.size;
    const isDone = fits && isInside && patch.count > 2 * margin;
    if (isDone) loop.integrate(patch, margin, patch.count - margin, work, system.first, withMatrix);
    if (isDone && !wraps) return;
    this.add(patch, pointwise, work, withMatrix, patch.cell + margin, isDone ? patch.cell + patch.count - margin : 0);
  }

  /** Adds the cells of a patch, but for those from `skipFrom` up to `skipTo`. */
  add(patch: Patch, pointwise: Pointwise, work: RowWork, withMatrix: boolean, skipFrom = 0, skipTo = 0): void {
    const { point, out } = this;
    const { inputs } = pointwise;
    const { columns } = patch;
    point.setStage(work);
    for (let index = 0; index < patch.count; index++) {
      if (patch.cell + index >= skipFrom && patch.cell + index < skipTo) {
        index = skipTo - patch.cell - 1;
        continue;
      }
      this.load(patch, index, work);
      for (let q = 0; q < patch.x.length; q++) {
        point.position[0] = patch.x[q] + index * patch.h;
        for (let k = 0; k < inputs.length; k++) {
          const { role, field, orders } = inputs[k];
          const coefficients = (role === 'change' ? this.changes : this.values)[field];
          const table = patch.trial[orders[0]];
          let value = 0;
          if (role === 'lumped')
            for (let j = 0; j < columns; j++) value += patch.lumped[orders[0]][j] * coefficients[j];
          else for (let j = 0; j < columns; j++) value += table[q * columns + j] * coefficients[j];
          point.inputs[k] = value;
        }
        pointwise.evaluate(point, out);
        this.accumulate(patch, patch.cell + index, q, pointwise, work, withMatrix);
      }
    }
  }

  protected accumulate(
    patch: Patch,
    _cell: number,
    q: number,
    { outputs }: Pointwise,
    work: RowWork,
    withMatrix: boolean,
  ): void {
    const { rows, starts, fields } = this;
    const { residual, matrix, width } = work;
    const { columns } = patch;
    for (let k = 0; k < outputs.length; k++) {
      const { equation, testOrders, unknown } = outputs[k];
      const test = patch.test[testOrders[0]];
      const value = this.out[k];
      if (!unknown) {
        for (let i = 0; i < patch.rows; i++) residual[rows[i] + equation] += test[q * patch.rows + i] * value;
      } else if (withMatrix) {
        const trial = patch.trial[unknown.orders[0]];
        for (let i = 0; i < patch.rows; i++) {
          const weighted = test[q * patch.rows + i] * value;
          const start = starts[i] + equation * width + unknown.field;
          for (let j = 0; j < columns; j++) matrix[start + j * fields] += weighted * trial[q * columns + j];
        }
      }
    }
  }
}
