import type { Result } from '../../runtime/index.js';
import type { SchemeOptions, SchemeSource } from '../declaration.js';
import { loadWith } from '../load/load.js';
import { explained, generate } from '../pipeline.js';

export interface RunOptions extends SchemeOptions {
  /** Called before the first step and after each one, with the share of the run that is done. */
  readonly onProgress?: (share: number) => void;
}

/** Derives the scheme, emits its solver, and runs that. */
export async function run(scheme: SchemeSource, options: RunOptions = {}): Promise<Result> {
  const began = performance.now();
  const loaded = loadWith(scheme, options);
  const { solver } = await generate(loaded);
  const seconds = (performance.now() - began) / 1000;
  const result = explained(loaded, () => solver.solve({ onProgress: options.onProgress }));
  return { ...result, seconds: { ...result.seconds, generate: seconds } };
}
