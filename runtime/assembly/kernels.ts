/** Which kernels a run takes. */
import type { Kernel, Model, Stencil } from '../contract.js';
import { badInput } from '../errors.js';
import type { Mesh } from '../mesh.js';
import { Engine } from '../wasm/engine.js';

/** An uneven mesh has no stencils, and gains too little from the rest to pay for a memory of its own. */
export function engineFor(
  { wasm }: Model,
  mesh: Mesh,
  choice: Model['run']['kernel'],
  doubles: number,
): Engine | undefined {
  if (choice !== undefined && choice !== 'typescript' && choice !== 'wasm')
    throw badInput('run.kernel', `${choice} is not a kind of kernel.`, 'Give typescript or wasm.');
  if (choice === 'typescript' || (!choice && mesh.h === undefined)) return undefined;
  const engine = wasm && Engine.start(wasm, doubles);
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
