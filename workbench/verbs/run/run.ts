import { setImmediate } from 'node:timers/promises';
import type { Summary } from '../../../generator/explain/typeset/understood.js';
import type { Result, SolveOptions } from '../../../runtime/contract/result.js';
import { ErrorCheck } from '../../../runtime/estimate/check.js';
import { withBetween } from '../../../runtime/run/frame.js';
import type { Run } from '../../../runtime/run/run.js';
import { startRun } from '../../../runtime/solve/solve.js';
import { solverFor } from '../../cache/solvers.js';
import type { SchemeOptions, SchemeSource } from '../../load/declaration.js';
import { explained } from '../../load/explain.js';
import { type Loaded, loadWith } from '../../load/load.js';
import { requireCount, requireOut, type Written } from '../../results/options.js';
import { isLackOfMemory, lackOfMemory, SchemesmithError } from '../../system/errors.js';
import { inSlices, SLICE_MILLISECONDS } from '../../system/slices.js';
import { hasTolerance, isChecked, settled } from '../../tolerance/control.js';
import type { Settled } from '../../tolerance/settle.js';
import type { FolderOptions, RunFolder } from './folder/run-folder.js';

export interface RunOptions extends SchemeOptions, FolderOptions, Pick<SolveOptions, 'onProgress' | 'onOutput'> {
  /** Stops the run with the error `interrupted`, after a checkpoint if there is `out`. */
  readonly signal?: AbortSignal;
  /** Called after the first step. From then on, a run that is stopped has something to save. */
  readonly onFirstStep?: () => void;
  /** Called before the first step with the equations as they were understood, and the scheme with its defaults. */
  readonly onScheme?: (summary: Summary) => void;
  /** Called with a few words when a phase of the work begins, such as the check of the error. */
  readonly onPhase?: (phase: string) => void;
}

/** Steps until the run ends or the time is up, and returns whether it has ended. */
function stepUntil(running: Run, due: number | undefined, folder?: RunFolder): boolean {
  while (running.advance()) {
    folder?.afterStep(running);
    if (due !== undefined && performance.now() > due) return false;
  }
  return true;
}

/** Yields to the event loop, so that a signal can arrive. */
async function admitSignals(signal: AbortSignal | undefined): Promise<void> {
  await setImmediate();
  signal?.throwIfAborted();
}

/** A finer companion may need more memory than there is, which must not cost the run its result. */
async function checked(check: ErrorCheck, run: Run, result: Result, signal?: AbortSignal): Promise<Result> {
  try {
    return await inSlices(check.conclude(run, result), () => admitSignals(signal));
  } catch (error) {
    if (!isLackOfMemory(error)) throw error;
    const message = 'The error could not be estimated, because there is not enough memory for the runs that check it.';
    return { ...result, estimate: {}, warnings: [...result.warnings, { code: 'no-estimate', message }] };
  }
}

/** `withSearch` takes the place of the check, for a run whose error is known already. */
async function runLoaded(
  loaded: Loaded,
  options: RunOptions,
  folder?: RunFolder,
  withSearch?: Settled['withSearch'],
): Promise<Result & Written> {
  const { signal, onProgress, onOutput, onPhase } = options;
  const began = performance.now();
  let running: Run | undefined;
  try {
    if (folder?.finished) return folder.finished;
    const solver = await solverFor(loaded, () => onPhase?.('deriving the scheme'));
    options.onScheme?.(solver.summary);
    onPhase?.('solving');
    const seconds = (performance.now() - began) / 1000;
    const check = isChecked(loaded) && !withSearch ? new ErrorCheck(solver.scheme) : undefined;
    for (const read of folder?.outputs() ?? []) check?.record(read());
    const listeners = { onProgress, onOutput: check?.recording(onOutput) ?? onOutput };
    const started = explained(loaded, () => (folder?.start.bind(folder) ?? startRun)(solver.scheme, listeners));
    running = started;
    const hasStepped = explained(loaded, () => started.advance());
    options.onFirstStep?.();
    if (hasStepped) explained(loaded, () => folder?.afterStep(started));
    while (!explained(loaded, () => stepUntil(started, signal && performance.now() + SLICE_MILLISECONDS, folder)))
      await admitSignals(signal);
    const ended = explained(loaded, () => started.result());
    if (check) onPhase?.('estimating the error');
    const solved = check ? await checked(check, started, ended, signal) : ended;
    const result = withSearch?.(solved) ?? { ...solved, seconds: { ...solved.seconds, generate: seconds } };
    if (folder) onPhase?.('writing the results');
    return withBetween(folder ? await folder.publish(started, result, signal) : result, ended.at);
  } catch (error) {
    const isStopped = running && signal?.aborted && error === signal.reason;
    const failure = isStopped
      ? new SchemesmithError('interrupted', `The run was stopped after ${running?.steps} steps.`, 3)
      : isLackOfMemory(error)
        ? lackOfMemory()
        : error;
    throw folder ? await folder.afterFailure(failure, running) : failure;
  } finally {
    folder?.close();
  }
}

/** Derives the scheme, emits its solver, and runs that. */
export async function run(scheme: SchemeSource, options: RunOptions = {}): Promise<Result & Written> {
  const { signal, onProgress, onOutput, out, force, resume, checkpointEvery } = options;
  const loaded = loadWith(scheme, options);
  requireOut(out, { '--checkpoint-every': checkpointEvery, '--resume': resume, '--force': force });
  requireCount('--checkpoint-every', checkpointEvery);
  const pause = (): Promise<void> =>
    admitSignals(signal).catch(() => {
      throw new SchemesmithError('interrupted', 'The run was stopped while its mesh and step were being chosen.', 3);
    });
  if (hasTolerance(loaded)) options.onPhase?.('choosing the mesh and the step');
  let found: Settled | undefined;
  const choose = async (): Promise<Loaded> => {
    found = await settled(loaded, { pause });
    return found?.loaded ?? loaded;
  };
  if (out !== undefined) {
    const { RunFolder } = await import('./folder/run-folder.js');
    const folder = await RunFolder.open(out, loaded, options, hasTolerance(loaded) ? choose : undefined);
    return runLoaded(found?.loaded ?? loaded, options, folder, found?.withSearch);
  }
  found = await settled(loaded, { pause, onProgress });
  if (!found) return runLoaded(loaded, options);
  options.onScheme?.((await solverFor(found.loaded)).summary);
  for (const frame of found.frames) onOutput?.(frame);
  onProgress?.(1);
  return found.result;
}
