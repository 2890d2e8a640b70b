/** Chooses between the row loops in TypeScript and those of an engine, and keeps their constants up to date. */

import type { BandedModel } from '../../contract/banded.js';
import { badInput } from '../../contract/errors.js';
import type { RowLoop, Stencil } from '../../contract/loops.js';
import type { RunOptions } from '../../contract/result.js';
import type { Engine, EngineStarter } from '../../engines/engine.js';
import type { Mesh } from '../../mesh/mesh.js';
import { RealPoint } from '../../space/point.js';
import { traitsOf } from '../../time/rule-traits.js';

/** For each row: the levels of a long rule with their terms, and the matrix with the factors of its two stages. */
const [ROOM_FOR_VECTORS, ROOM_FOR_BANDS] = [64, 4];

/** The doubles that a run may ask for. The stages of a Runge-Kutta rule may be one system, with factors of its own. */
function roomFor({ time }: BandedModel, rows: number, width: number): number {
  const stages = [time?.main, time?.start, time?.short].map((rule) => traitsOf(rule).stages);
  const bands = stages.reduce((total, count) => total + 3 * count ** 2, ROOM_FOR_BANDS);
  return rows * (ROOM_FOR_VECTORS + bands * (width + 2));
}

/** An uneven mesh has no stencils, and gains too little from the rest to pay for a memory of its own. */
export function engineFor(
  model: BandedModel,
  mesh: Mesh,
  choice: RunOptions['kernel'],
  start: EngineStarter | undefined,
  rows: number,
  width: number,
): Engine | undefined {
  if (choice !== undefined && choice !== 'typescript' && choice !== 'wasm')
    throw badInput('run.kernel', `${choice} is not a kind of kernel.`, 'Give typescript or wasm.');
  if (choice === 'typescript' || (!choice && mesh.h === undefined)) return undefined;
  const { wasm } = model;
  const engine = wasm && start?.(wasm, roomFor(model, rows, width));
  if (engine || !choice) return engine;
  const reason = wasm
    ? 'WebAssembly with vector instructions is not available here, or cannot have its memory.'
    : 'This solver was emitted without WebAssembly.';
  throw badInput('run.kernel', reason, 'Remove run.kernel, or give typescript.');
}

/** The constants are merged again only when the scalars of the stage have changed. */
export function withMergedTerms({ mergeTerms, rowLoop, readsTime }: Stencil): RowLoop {
  const merged = new RealPoint(0);
  merged.massWeight = Number.NaN;
  return (work, from, to, mode) => {
    const hasWeights = merged.massWeight === work.massWeight && merged.fluxWeight === work.fluxWeight;
    if (!hasWeights || merged.secondWeight !== work.secondWeight || (readsTime && merged.t !== work.t)) {
      mergeTerms(work);
      merged.setStage(work);
    }
    return rowLoop(work, from, to, mode);
  };
}
