import { type OutputFlags, show } from '../../cli/output.js';
import { withProgress } from '../../cli/progress.js';
import { formatOption, verb } from '../../cli/verb.js';
import type { TableFormat } from '../../display/table.js';

export const reproduceCommand = verb(
  'reproduce',
  'run the published figures, and set printed beside computed',
  'reproduce',
  'reproduce rlw --all --format markdown',
)
  .argument('[scheme]', 'a path or a catalogue name; without it, the whole catalogue')
  .option('--all', 'run the slow figures too')
  .addOption(formatOption())
  .action(async (scheme: string | undefined, flags: OutputFlags & { all?: boolean; format: TableFormat }) => {
    const [{ reproduce }, { formatReproduced }] = await Promise.all([import('./reproduce.js'), import('./text.js')]);
    const outcome = await withProgress('running the figures', (onProgress) =>
      reproduce(scheme, { all: flags.all, onProgress }),
    );
    show(outcome, flags, () => formatReproduced(outcome, flags.format, scheme === undefined));
    if (outcome.figures.some(({ verdict }) => verdict === 'missed')) process.exitCode = 1;
  });
