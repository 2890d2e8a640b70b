import { constants } from 'node:os';
import { styled } from '../../cli/colour.js';
import { showFailure, showWritten } from '../../cli/output.js';
import { note, withProgress } from '../../cli/progress.js';
import { forceOption, optionsOf, outOption, type SchemeFlags, schemeVerb } from '../../cli/verb.js';
import { SchemesmithError } from '../../system/errors.js';
import type { RunOptions } from './run.js';

type Flags = SchemeFlags & Omit<RunOptions, 'set'>;

/**
 * Catches Ctrl-C, and the signal of a batch system at its time limit. Before the first step there is nothing to save, so
 * a signal ends the process at once. After it the handlers stay, so that a second signal cannot cut the checkpoint short.
 */
function interruption(): { signal: AbortSignal; onFirstStep(): void } {
  const controller = new AbortController();
  const onFirstStep = (): void => {
    for (const name of ['SIGINT', 'SIGTERM'] as const) process.on(name, () => controller.abort(name));
  };
  return { signal: controller.signal, onFirstStep };
}

export const runCommand = schemeVerb(
  'run',
  'derive, emit and solve; print errors and invariants',
  'run rlw',
  "run rlw --set basis.degree=3 --set 'time={kind: bdf, order: 2}'",
  'run rlw --out results --checkpoint-every 1000',
)
  .addOption(outOption())
  .addOption(forceOption())
  .option('--checkpoint-every <steps>', 'save the whole state in that folder so often; Ctrl-C saves it too', Number)
  .option('--resume', 'go on from the checkpoint in that folder, if there is one; run.end may be later than it was')
  .action(async (scheme: string, flags: Flags) => {
    const stopping = flags.out === undefined ? undefined : interruption();
    const [{ run }, { formatRun, formatSummary }] = await Promise.all([import('./run.js'), import('./text.js')]);
    const onScheme: RunOptions['onScheme'] = (summary) => note(`${formatSummary(summary)}\n`, process.stdout);
    const options = { ...(await optionsOf(flags)), ...stopping, onNote: note, ...(!flags.json && { onScheme }) };
    try {
      const result = await withProgress('starting', (onProgress, onPhase) =>
        run(scheme, { ...options, onProgress, onPhase }),
      );
      showWritten(result, flags, () => formatRun(result, (headline) => styled('bold', headline)));
    } catch (error) {
      if (!(error instanceof SchemesmithError && error.code === 'interrupted')) throw error;
      showFailure(error, flags);
      process.exitCode = 128 + constants.signals[stopping?.signal.reason as 'SIGINT'];
    }
  });
