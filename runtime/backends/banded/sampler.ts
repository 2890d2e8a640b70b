/** The general path: a form evaluated point by point, and summed against the test functions. */

import type { Pointwise } from '../../contract/functions.js';
import type { CellLoop, RowWork } from '../../contract/loops.js';
import { RealPoint } from '../../space/point.js';
import type { Cell } from './cell.js';
import type { Patch } from './patches.js';

/** Room for the inputs and outputs of any pointwise function: 12 fields, 13 orders, and a few roles or weights. */
const MOST_INPUTS = 512;
const MOST_OUTPUTS = 16_384;

export class Sampler {
  protected readonly cell: Cell;
  protected readonly point = new RealPoint(MOST_INPUTS);
  protected readonly out = new Float64Array(MOST_OUTPUTS);

  constructor(cell: Cell) {
    this.cell = cell;
  }

  /** Adds the cells of a patch by its unrolled loop, and point by point those that the loop cannot take. */
  addByLoop(loop: CellLoop, patch: Patch, pointwise: Pointwise, work: RowWork, withMatrix: boolean): void {
    const { cell } = this;
    if (cell.integrate(loop, patch, 0, patch.count, work, withMatrix)) return;
    const margin = Math.max(patch.rows, patch.columns);
    const isDone =
      patch.count > 2 * margin && cell.integrate(loop, patch, margin, patch.count - margin, work, withMatrix);
    this.add(patch, pointwise, work, withMatrix, patch.cell + margin, isDone ? patch.cell + patch.count - margin : 0);
  }

  /** Adds the cells of a patch, but for those from `skipFrom` up to `skipTo`. */
  add(patch: Patch, pointwise: Pointwise, work: RowWork, withMatrix: boolean, skipFrom = 0, skipTo = 0): void {
    const { cell, point, out } = this;
    const { inputs } = pointwise;
    const { columns } = patch;
    point.setStage(work);
    for (let index = 0; index < patch.count; index++) {
      if (patch.cell + index >= skipFrom && patch.cell + index < skipTo) {
        index = skipTo - patch.cell - 1;
        continue;
      }
      cell.load(patch, index, work);
      for (let q = 0; q < patch.x.length; q++) {
        point.position[0] = patch.x[q] + index * patch.h;
        for (let k = 0; k < inputs.length; k++) {
          const { role, field, orders } = inputs[k];
          const coefficients = cell.coefficients(role, field);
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
    const { rows, starts, fields } = this.cell;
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
