import { type Command, Option } from 'commander';
import { type OutFlags, showWritten, withOut } from '../../cli/out.js';
import { type SchemeFlags, schemeVerb, settings } from '../../cli/verb.js';

export function convergeCommand(program: Command): void {
  const command = schemeVerb(
    program,
    'converge',
    'errors and observed orders under refinement',
    'converge heat',
    'converge burgers --refine time --levels 5',
  );
  withOut(command)
    .addOption(new Option('--refine <what>', 'what to halve; both by default').choices(['space', 'time', 'both']))
    .option('--levels <count>', 'the rows of the table; 4 by default', Number)
    .action(
      async (
        scheme: string,
        flags: SchemeFlags & OutFlags & { refine?: 'space' | 'time' | 'both'; levels?: number },
      ) => {
        const [{ converge }, { formatConvergence }, { withProgress }] = await Promise.all([
          import('./converge.js'),
          import('./text.js'),
          import('../../cli/progress.js'),
        ]);
        const options = {
          ...(await settings(flags)),
          out: flags.out,
          force: flags.force,
          refine: flags.refine,
          levels: flags.levels,
        };
        showWritten(
          await withProgress((onProgress) => converge(scheme, { ...options, onProgress })),
          flags,
          formatConvergence,
        );
      },
    );
}
