import type { Pointwise } from '../../contract/functions.js';
import type { RowWork } from '../../contract/loops.js';
import type { LinearSystem } from '../../linear/system.js';
import type { Patch } from './patches.js';
import { Sampler } from './sampler.js';

/**
 * Least squares. The test functions are the linearised step applied to the basis, so they are not known until the step is.
 * Terms of earlier levels are therefore kept point by point, from entry `offset` of a vector of rows.
 */
export class LeastSquaresSampler extends Sampler {
  /** Whether the form is a step, to be tested, or a term, to be kept. */
  isStep = false;

  private readonly offset: number;
  private readonly weights: readonly number[];
  /** One equation's linearisation, applied to each local function of each field. */
  private readonly applied: Float64Array;

  constructor(
    system: LinearSystem,
    fields: number,
    stride: number,
    patches: readonly Patch[],
    weights: readonly number[],
  ) {
    super(system, fields, stride, patches);
    [this.offset, this.weights] = [system.first.length, weights];
    this.applied = new Float64Array(this.rows.length * fields);
  }

  protected override accumulate(
    patch: Patch,
    cell: number,
    q: number,
    { outputs }: Pointwise,
    work: RowWork,
    withMatrix: boolean,
  ): void {
    const { rows, starts, fields, applied, out } = this;
    const { columns } = patch;
    for (let equation = 0; equation < fields; equation++) {
      const kept = this.offset + ((patch.cut?.firstPoint ?? cell * patch.x.length) + q) * fields + equation;
      applied.fill(0);
      for (let k = 0; k < outputs.length; k++) {
        const { unknown } = outputs[k];
        if (outputs[k].equation !== equation) continue;
        if (!unknown) work.residual[kept] += out[k];
        else {
          const trial = patch.trial[unknown.orders[0]];
          for (let j = 0; j < columns; j++) applied[j * fields + unknown.field] += out[k] * trial[q * columns + j];
        }
      }
      for (let i = 0; this.isStep && i < columns * fields; i++) {
        const weighted = (patch.cut?.weights ?? this.weights)[q] * patch.h * applied[i];
        const local = Math.floor(i / fields);
        work.residual[rows[local] + (i % fields)] += weighted * work.residual[kept];
        const start = starts[local] + (i % fields) * work.width;
        for (let j = 0; withMatrix && j < columns * fields; j++) work.matrix[start + j] += weighted * applied[j];
      }
    }
  }
}
