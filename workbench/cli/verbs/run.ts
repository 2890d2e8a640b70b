import { constants } from 'node:os';
import type { Command } from 'commander';
import { SchemesmithError } from '../../errors.js';
import { type OutFlags, showWritten, withOut } from '../out.js';
import { showFailure } from '../output.js';
import { type SchemeFlags, schemeVerb, settings } from '../verb.js';

type Flags = SchemeFlags & OutFlags & { checkpointEvery?: number; resume?: boolean };

/** Ctrl-C, and what a batch system sends at its time limit. A repeat must not cut the checkpoint short. */
function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM'] as const) process.on(name, () => controller.abort(name));
  return controller.signal;
}

export function runCommand(program: Command): void {
  const command = schemeVerb(
    program,
    'run',
    'derive, emit and solve; print errors and invariants',
    'run rlw',
    "run rlw --set basis.degree=3 --set 'time={kind: bdf, order: 2}'",
    'run rlw --out results --checkpoint-every 1000',
  );
  withOut(command)
    .option('--checkpoint-every <steps>', 'save the whole state in that folder so often; Ctrl-C saves it too', Number)
    .option('--resume', 'go on from the checkpoint in that folder, if there is one')
    .action(async (scheme: string, flags: Flags) => {
      const { out, force, checkpointEvery, resume } = flags;
      const signal = out === undefined ? undefined : interruption();
      const [{ run }, { formatRun }, { note, withProgress }] = await Promise.all([
        import('../../verbs/run.js'),
        import('../../format/run.js'),
        import('../progress.js'),
      ]);
      const options = { ...(await settings(flags)), out, force, checkpointEvery, resume, signal, onNote: note };
      try {
        showWritten(await withProgress((onProgress) => run(scheme, { ...options, onProgress })), flags, formatRun);
      } catch (error) {
        if (!(error instanceof SchemesmithError && error.code === 'interrupted')) throw error;
        showFailure(error, flags);
        process.exitCode = 128 + constants.signals[signal?.reason as 'SIGINT'];
      }
    });
}
