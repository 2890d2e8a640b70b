import type { Result, SolveOptions } from '../contract/result.js';
import type { SavedState } from '../contract/state.js';
import { ErrorCheck } from '../estimate/check.js';
import { finishSteps } from '../estimate/companions.js';
import { Run } from '../run/run.js';
import type { Scheme } from '../run/scheme.js';

/** Sets a run up, at its start or at a saved state. */
export function startRun(scheme: Scheme, options: SolveOptions = {}, saved?: SavedState): Run {
  return new Run(scheme, options, saved);
}

/** Runs an emitted scheme. Throws a `SolverError` for bad numbers, and for a run that fails. */
export function runScheme(scheme: Scheme, options: SolveOptions = {}): Result {
  const check = options.run?.check ? new ErrorCheck(scheme, options) : undefined;
  const run = startRun(scheme, check ? { ...options, onOutput: check.recording(options.onOutput) } : options);
  while (run.advance());
  return check ? finishSteps(check.conclude(run, run.result())) : run.result();
}
