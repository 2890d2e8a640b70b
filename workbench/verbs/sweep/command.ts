import { Option } from 'commander';
import { showWritten } from '../../cli/output.js';
import { note, withProgress } from '../../cli/progress.js';
import {
  forceOption,
  formatOption,
  optionsOf,
  outOption,
  repeated,
  type SchemeFlags,
  schemeVerb,
} from '../../cli/verb.js';
import type { TableFormat } from '../../display/table.js';
import type { SweepOptions, Swept } from './sweep.js';
import type { SweepOrder } from './text.js';

type Flags = SchemeFlags &
  Omit<SweepOptions, 'set' | 'vary'> & { vary?: string[]; format: TableFormat; sort?: SweepOrder };

const VALUES = `
Values of --vary:
  basis.degree=2,3,5                       a list; each value is YAML, as for --set
  'time=rk4,{kind: bdf, order: 2}'         mappings
  mesh.cells=20..100:20                    a range; 2..5 has step 1, and 0.4..0.05:x0.5 a factor
  mesh.h,run.dt=0.4,0.2                    keys that are tied
  use=KD,KB                                names from the declaration's variants
  'set={mesh.h: 0.2, run.dt: 0.1},{...}'   several keys at once`;

/** Some rows may fail in a sweep that succeeds, but not all, and none may be lost. */
function statusOf({ rows }: Swept): number {
  if (rows.every(({ status }) => status === 'refused')) return 2;
  const isLost = rows.some(
    ({ status, error }) => (status === 'missing' && error?.code !== 'pending') || error?.code === 'memory',
  );
  return isLost || rows.every(({ status }) => status === 'refused' || status === 'failed') ? 3 : 0;
}

export const sweepCommand = schemeVerb(
  'sweep',
  'run every combination of values, and rank them by error and by cost',
  'sweep rlw --vary basis.degree=2..5 --vary linearisation=newton,rubin-graves',
  'sweep kdv --vary mesh.h,run.dt=0.2,0.1,0.05 --out kdv --on slurm --sbatch=--time=30',
)
  .option('--vary <key=values>', 'the values of a dotted key; see below', repeated)
  .addOption(outOption())
  .addOption(forceOption())
  .option('--resume', 'run only the rows that the folder lacks; collect those of Slurm')
  .option('--emit <folder>', "keep each variant's solver there")
  .addOption(formatOption())
  .addOption(new Option('--sort <by>', 'the order of the table; that of --vary by default').choices(['error', 'cost']))
  .addOption(new Option('--on <where>', 'threads by default').choices(['threads', 'slurm']))
  .option('--jobs <count>', 'threads, by default one for each core; on Slurm, the most tasks at once', Number)
  .option('--sbatch <option>', 'pass an option on to sbatch', repeated)
  .option('--chunk <rows>', 'the rows of one task of Slurm; 1 by default', Number)
  .option('--retries <count>', 'how often failed tasks are submitted again; 1 by default', Number)
  .option('--detach', 'do not wait for Slurm')
  .addHelpText('after', VALUES)
  .action(async (scheme: string, flags: Flags) => {
    const [{ sweep }, { formatSweep }] = await Promise.all([import('./sweep.js'), import('./text.js')]);
    const { parseVary } = await import('./rows/vary.js');
    const options = { ...(await optionsOf(flags)), vary: (flags.vary ?? []).map(parseVary), onNote: note };
    const swept = await withProgress('running the variants', (onProgress) => sweep(scheme, { ...options, onProgress }));
    showWritten(swept, flags, () => formatSweep(swept, flags.format, flags.sort));
    process.exitCode = statusOf(swept);
  });
