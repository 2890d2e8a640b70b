import { type Command, Option } from 'commander';
import { showWritten, withOut } from '../../cli/out.js';
import { withProgress } from '../../cli/progress.js';
import { optionsOf, type SchemeFlags, schemeVerb } from '../../cli/verb.js';
import type { ConvergeOptions } from './converge.js';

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
    .action(async (scheme: string, flags: SchemeFlags & Omit<ConvergeOptions, 'set'>) => {
      const [{ converge }, { formatConvergence }] = await Promise.all([import('./converge.js'), import('./text.js')]);
      const options = await optionsOf(flags);
      const converged = await withProgress((onProgress) => converge(scheme, { ...options, onProgress }));
      showWritten(converged, flags, formatConvergence);
    });
}
