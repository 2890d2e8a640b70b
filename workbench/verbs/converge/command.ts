import { Option } from 'commander';
import { showWritten } from '../../cli/output.js';
import { withProgress } from '../../cli/progress.js';
import { forceOption, optionsOf, outOption, type SchemeFlags, schemeVerb } from '../../cli/verb.js';
import type { ConvergeOptions } from './converge.js';

export const convergeCommand = schemeVerb(
  'converge',
  'errors and observed orders under refinement',
  'converge heat',
  'converge burgers --refine time --levels 5',
)
  .addOption(outOption())
  .addOption(forceOption())
  .addOption(new Option('--refine <what>', 'what to halve; both by default').choices(['space', 'time', 'both']))
  .option('--levels <count>', 'the rows of the table; 4 by default', Number)
  .action(async (scheme: string, flags: SchemeFlags & Omit<ConvergeOptions, 'set'>) => {
    const [{ converge }, { formatConvergence }] = await Promise.all([import('./converge.js'), import('./text.js')]);
    const options = await optionsOf(flags);
    const converged = await withProgress('solving on finer meshes', (onProgress) =>
      converge(scheme, { ...options, onProgress }),
    );
    showWritten(converged, flags, formatConvergence);
  });
