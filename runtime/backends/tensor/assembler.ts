/** The forms of a tensor model as the time rules see them. Their vectors interleave the fields, which are blocks in here. */

import type { Forms } from '../../contract/model.js';
import type { TensorForm, TensorModel } from '../../contract/tensor.js';
import { volumeOf } from '../../linear/axis-matrix.js';
import type { Assembling } from '../../time/solvers.js';
import type { TensorAxis } from './axis.js';
import { type TensorOperator, tensorOperator } from './operator.js';

/** Copies one of so many interleaved stages into a vector in which each field is a block. */
export function intoBlocks(
  interleaved: Float64Array,
  blocks: Float64Array,
  fields: number,
  stage = 0,
  stages = 1,
): Float64Array {
  const [size, lanes] = [blocks.length / fields, fields * stages];
  if (lanes === 1) blocks.set(interleaved);
  else
    for (let field = 0; field < fields; field++)
      for (let i = field * size, from = field * stages + stage; i < (field + 1) * size; i++, from += lanes)
        blocks[i] = interleaved[from];
  return blocks;
}

/** The way back, which adds a multiple of the blocks. */
export function addFromBlocks(
  blocks: Float64Array,
  factor: number,
  interleaved: Float64Array,
  fields: number,
  stage = 0,
  stages = 1,
): void {
  const [size, lanes] = [blocks.length / fields, fields * stages];
  for (let field = 0; field < fields; field++)
    for (let i = field * size, to = field * stages + stage; i < (field + 1) * size; i++, to += lanes)
      interleaved[to] += factor * blocks[i];
}

export class TensorAssembler implements Assembling {
  readonly model: TensorModel;
  readonly axes: readonly TensorAxis[];
  readonly forms: Forms<TensorForm>;
  readonly system: { readonly size: number };
  readonly work: { readonly correction: Float64Array };
  readonly newVector = (): Float64Array => new Float64Array(this.system.size);
  readonly newRows = this.newVector;

  private readonly operators = new Map<TensorForm, TensorOperator>();
  private readonly scratch: Float64Array[];
  /** The value, the change and the rows of `apply`. */
  private readonly vectors: Float64Array[];

  constructor(model: TensorModel, axes: readonly TensorAxis[]) {
    const volume = volumeOf(axes.map(({ size }) => size));
    [this.model, this.axes, this.forms] = [model, axes, model.forms];
    this.system = { size: volume * model.fields.length };
    this.work = { correction: this.newRows() };
    this.scratch = axes.slice(1).map(() => new Float64Array(volume));
    this.vectors = [0, 1, 2].map(this.newVector);
  }

  operatorOf(form: TensorForm): TensorOperator {
    const operator = this.operators.get(form) ?? tensorOperator(form, this.axes, this.scratch);
    this.operators.set(form, operator);
    return operator;
  }

  apply(form: TensorForm, u: Float64Array, change: Float64Array, t: number, out: Float64Array): void {
    const rows = this.rowsAt(form, u, change, t);
    addFromBlocks(rows, 1, out.fill(0), this.model.fields.length);
  }

  /** The forms that this is called with have no rows but those of the conditions. */
  addEndRows(form: TensorForm, u: Float64Array, t: number, factor: number, out: Float64Array): void {
    if (factor !== 0) addFromBlocks(this.rowsAt(form, u, u, t), factor, out, this.model.fields.length);
  }

  private rowsAt(form: TensorForm, u: Float64Array, step: Float64Array, t: number): Float64Array {
    const [fields, operator, rows] = [this.model.fields.length, this.operatorOf(form), this.vectors[2].fill(0)];
    const value = intoBlocks(u, this.vectors[0], fields);
    const change = step === u ? value : intoBlocks(step, this.vectors[1], fields);
    const state = { t, massWeight: 1, fluxWeight: 0, secondWeight: 0, value, change };
    operator.addRows(state, rows);
    operator.addData(state, rows);
    return rows;
  }
}
