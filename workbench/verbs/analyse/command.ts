import { showWritten } from '../../cli/output.js';
import { forceOption, optionsOf, outOption, repeated, type SchemeFlags, schemeVerb } from '../../cli/verb.js';
import type { OutOptions } from '../../results/options.js';

export const analyseCommand = schemeVerb(
  'analyse',
  'amplification factor, truncation error, and the spectrum with the boundary rows',
  'analyse heat --set time=rk4',
  'analyse kdv --state u=0.5',
)
  .addOption(outOption())
  .addOption(forceOption())
  .option('--state <field=value>', 'the constant state to linearise about; 0 by default', repeated)
  .option('--cells <count>', 'the cells of the mesh whose spectrum is taken', Number)
  .action(async (scheme: string, flags: SchemeFlags & OutOptions & { state?: string[]; cells?: number }) => {
    const [{ analyse }, { formatAnalysis }] = await Promise.all([import('./analyse.js'), import('./text.js')]);
    const state = Object.fromEntries(
      (flags.state ?? []).map((pair) => [pair.split('=')[0].trim(), pair.slice(pair.indexOf('=') + 1)]),
    );
    showWritten(await analyse(scheme, { ...(await optionsOf(flags)), state }), flags, formatAnalysis);
  });
