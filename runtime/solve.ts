import type { Scheme } from './contract.js';
import type { Result, SolveOptions } from './result.js';
import { Run, type Running } from './run.js';
import type { SavedState } from './state.js';

/** Sets a run up, at its start or at a saved state. */
export function startRun(scheme: Scheme, options: SolveOptions = {}, saved?: SavedState): Running {
  return new Run(scheme, options, saved);
}

/** Runs an emitted scheme. Throws a `SolverError` for bad numbers, and for a run that fails. */
export function solveScheme(scheme: Scheme, options: SolveOptions = {}): Result {
  const run = startRun(scheme, options);
  while (run.advance());
  return run.result();
}
