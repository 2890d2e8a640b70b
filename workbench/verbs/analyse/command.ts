import type { Command } from 'commander';
import { type OutFlags, showWritten, withOut } from '../../cli/out.js';
import { repeated, type SchemeFlags, schemeVerb, settings } from '../../cli/verb.js';

export function analyseCommand(program: Command): void {
  const command = schemeVerb(
    program,
    'analyse',
    'amplification factor, truncation error, and the spectrum with the boundary rows',
    'analyse heat --set time=rk4',
    'analyse kdv --state u=0.5',
  );
  withOut(command)
    .option('--state <field=value>', 'the constant state to linearise about; 0 by default', repeated)
    .option('--cells <count>', 'the cells of the mesh whose spectrum is taken', Number)
    .action(async (scheme: string, flags: SchemeFlags & OutFlags & { state?: string[]; cells?: number }) => {
      const [{ analyse }, { formatAnalysis }] = await Promise.all([import('./analyse.js'), import('./text.js')]);
      const state = Object.fromEntries(
        (flags.state ?? []).map((pair) => [pair.split('=')[0].trim(), pair.slice(pair.indexOf('=') + 1)]),
      );
      showWritten(
        await analyse(scheme, {
          ...(await settings(flags)),
          out: flags.out,
          force: flags.force,
          state,
          cells: flags.cells,
        }),
        flags,
        formatAnalysis,
      );
    });
}
