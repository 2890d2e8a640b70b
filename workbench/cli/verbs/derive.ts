import type { Command } from 'commander';
import { show } from '../output.js';
import { type SchemeFlags, schemeVerb, settings } from '../verb.js';

export function deriveCommand(program: Command): void {
  schemeVerb(
    program,
    'derive',
    'show the basis, its exact integrals, the closure and the recurrence',
    'derive rlw --set basis.degree=2',
    'derive rlw --json --digits 30',
    'derive rlw --latex > rlw.tex',
  )
    .option('--latex', 'print a LaTeX document')
    .option('--digits <count>', 'the significant digits of the values in JSON', Number)
    .action(async (scheme: string, flags: SchemeFlags & { latex?: boolean; digits?: number }) => {
      const { derive } = await import('../../verbs/derive.js');
      const format = flags.latex ? 'latex' : flags.json ? undefined : 'text';
      show(
        await derive(scheme, { ...(await settings(flags)), digits: flags.digits, format }),
        flags,
        ({ document }) => document as string,
      );
    });
}
