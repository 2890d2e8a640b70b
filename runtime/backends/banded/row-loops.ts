/** Which kernels a run takes. */

import { badInput } from '../../contract/errors.js';
import type { Kernel, Model, Stencil } from '../../contract/model.js';
import { Engine } from '../../engines/wasm.js';
import type { Mesh } from '../../mesh/mesh.js';
import { traitsOf } from '../../time/rule-traits.js';

/** For each row: the levels of a long rule with their terms, and the matrix with the factors of its two stages. */
const [ROOM_FOR_VECTORS, ROOM_FOR_BANDS] = [64, 4];

/** The doubles that a run may ask for. The stages of a Runge-Kutta rule may be one system, with factors of its own. */
function roomFor({ time }: Model, rows: number, width: number): number {
  const stages = [time?.main, time?.start, time?.short].map((rule) => traitsOf(rule).stages);
  const bands = stages.reduce((total, count) => total + 3 * count ** 2, ROOM_FOR_BANDS);
  return rows * (ROOM_FOR_VECTORS + bands * (width + 2));
}

/** An uneven mesh has no stencils, and gains too little from the rest to pay for a memory of its own. */
export function engineFor(
  model: Model,
  mesh: Mesh,
  choice: Model['run']['kernel'],
  rows: number,
  width: number,
): Engine | undefined {
  if (choice !== undefined && choice !== 'typescript' && choice !== 'wasm')
    throw badInput('run.kernel', `${choice} is not a kind of kernel.`, 'Give typescript or wasm.');
  if (choice === 'typescript' || (!choice && mesh.h === undefined)) return undefined;
  const { wasm } = model;
  const engine = wasm && Engine.start(wasm, roomFor(model, rows, width));
  if (engine || !choice) return engine;
  const reason = wasm
    ? 'WebAssembly with vector instructions is not available here, or cannot have its memory.'
    : 'This solver was emitted without WebAssembly.';
  throw badInput('run.kernel', reason, 'Remove run.kernel, or give typescript.');
}

/** The constants are merged again only when the scalars of the stage have changed. */
export function kernelOf({ mergeTerms, rows, readsTime }: Stencil): Kernel {
  const merged = new Float64Array(4).fill(Number.NaN);
  return (work, from, to, mode) => {
    if (
      merged[0] !== work.own ||
      merged[1] !== work.gamma ||
      merged[2] !== work.gamma2 ||
      (readsTime && merged[3] !== work.t)
    ) {
      mergeTerms(work);
      merged[0] = work.own;
      merged[1] = work.gamma;
      merged[2] = work.gamma2;
      merged[3] = work.t;
    }
    return rows(work, from, to, mode);
  };
}
