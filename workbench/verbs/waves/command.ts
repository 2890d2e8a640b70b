import { Option } from 'commander';
import { show } from '../../cli/output.js';
import { optionsOf, type SchemeFlags, schemeVerb } from '../../cli/verb.js';
import { requireFreeFile, saveColumns } from '../../results/columns.js';
import type { OutOptions } from '../../results/options.js';
import { usageError } from '../../system/errors.js';
import type { ShootOptions } from './shoot.js';
import type { WavesOptions } from './waves.js';

type Flags = SchemeFlags &
  Omit<WavesOptions, 'set' | 'shoot'> &
  Omit<ShootOptions, 'speed'> & { shoot?: string } & OutOptions;

export const wavesCommand = schemeVerb(
  'waves',
  'find travelling waves; the declaration needs only its equation',
  'waves kawahara --decay',
  'waves rlw --ritz "A*sech(B*xi)^2"',
  'waves kawahara --shoot 0.5 --out wave.csv',
)
  .addOption(new Option('--method <rule>', 'one auxiliary rule').choices(['tanh', 'sech', 'riccati', 'theta']))
  .option('--degrees <list>', 'the degree of each field, in place of the balanced ones', (text) =>
    text.split(',').map(Number),
  )
  .option('--decay', 'only waves that tend to zero at one end at least')
  .option('--declared', 'give the parameters their declared values, rather than keep them as symbols')
  .option('--time-limit <seconds>', 'when to give up; 30 by default', Number)
  .option('--ritz <trial>', 'the Ritz method, with a trial profile in xi')
  .option('--shoot <speed>', 'find the wave of this speed numerically')
  .option('--background <value>', 'with --shoot: the value that the wave tends to; 0 by default')
  .option('--centre <x>', 'with --shoot: where to put the wave; 0 by default')
  .addOption(new Option('--side <side>', 'with --shoot: the side of the background').choices(['above', 'below']))
  .option('--out <file>', 'with --shoot: save the wave as CSV, for initial: { file: ... }')
  .option('--force', 'replace that file if it exists')
  .action(async (scheme: string, flags: Flags) => {
    const [{ waves }, { formatWaves }] = await Promise.all([import('./waves.js'), import('./text.js')]);
    const { shoot: speed, background, centre, side, out } = flags;
    if (speed === undefined && (background ?? centre ?? side ?? out) !== undefined)
      throw usageError('--background, --centre, --side and --out go with --shoot SPEED.');
    requireFreeFile(flags);
    const shoot = speed === undefined ? undefined : { speed, background, centre, side };
    const found = await waves(scheme, { ...(await optionsOf(flags)), shoot } as WavesOptions);
    if (found.shot && out !== undefined) saveColumns(out, found.shot.table, flags.force);
    show(found, flags, () => formatWaves(found, out));
  });
