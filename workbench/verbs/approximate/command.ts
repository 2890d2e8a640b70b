import { show } from '../../cli/output.js';
import { optionsOf, type SchemeFlags, schemeVerb } from '../../cli/verb.js';
import { requireFreeFile, saveColumns } from '../../results/columns.js';
import type { OutOptions } from '../../results/options.js';
import { usageError } from '../../system/errors.js';

const SAMPLES = 20;

export const approximateCommand = schemeVerb(
  'approximate',
  'derive a cardinal basis with its error constants, and approximate a function or a table',
  'approximate hermite-splines',
  'approximate hermite-splines --set approximate.slopes=smooth --out spline.csv',
)
  .option('--out <file>', `save the spline as CSV, at ${SAMPLES} points to a cell`)
  .option('--force', 'replace that file if it exists')
  .action(async (scheme: string, flags: SchemeFlags & OutOptions) => {
    const [{ approximate }, text] = await Promise.all([import('./approximate.js'), import('./text.js')]);
    const { out } = flags;
    requireFreeFile(flags);
    const options = { ...(await optionsOf(flags)), samples: out === undefined ? 0 : SAMPLES };
    const { samples, ...found } = await approximate(scheme, options);
    if (out !== undefined && !samples)
      throw usageError('--out has no spline to save. Give a function or a table under approximate.of.');
    if (out !== undefined && samples) saveColumns(out, samples, flags.force);
    show(found, flags, text.formatApproximation);
  });
