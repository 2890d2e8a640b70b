import type { Command } from 'commander';
import { show } from '../output.js';
import { type SchemeFlags, schemeVerb, settings } from '../verb.js';

export function runCommand(program: Command): void {
  schemeVerb(
    program,
    'run',
    'derive, emit and solve; print errors and invariants',
    'run rlw',
    "run rlw --set basis.degree=3 --set 'time={kind: bdf, order: 2}'",
  ).action(async (scheme: string, flags: SchemeFlags) => {
    const [{ run }, { formatRun }, { withProgress }] = await Promise.all([
      import('../../verbs/run.js'),
      import('../../format/run.js'),
      import('../progress.js'),
    ]);
    const options = await settings(flags);
    show(await withProgress((onProgress) => run(scheme, { ...options, onProgress })), flags, formatRun);
  });
}
