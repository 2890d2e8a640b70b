import { showWritten } from '../../cli/output.js';
import { forceOption, optionsOf, outOption, type SchemeFlags, schemeVerb } from '../../cli/verb.js';
import type { OutOptions } from '../../results/options.js';

export const deriveCommand = schemeVerb(
  'derive',
  'show the basis, its exact integrals, the closure and the recurrence',
  'derive rlw --set basis.degree=2',
  'derive rlw --json --digits 30',
  'derive rlw --latex > rlw.tex',
)
  .addOption(outOption())
  .addOption(forceOption())
  .option('--latex', 'print a LaTeX document')
  .option('--closed-forms', 'add the long closed forms as an appendix')
  .option('--digits <count>', 'the significant digits of the values in JSON', Number)
  .action(async (scheme: string, flags: SchemeFlags & OutOptions & { latex?: boolean; digits?: number }) => {
    const { derive } = await import('./derive.js');
    const format = flags.latex ? 'latex' : flags.json ? undefined : 'text';
    const derived = await derive(scheme, { ...(await optionsOf(flags)), format });
    showWritten(derived, flags, ({ document }) => document as string);
  });
