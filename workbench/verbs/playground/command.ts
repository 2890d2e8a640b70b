import { show } from '../../cli/output.js';
import { optionsOf, type SchemeFlags, setOption, verb } from '../../cli/verb.js';

export const playgroundCommand = verb(
  'playground',
  'serve a page on this machine, to edit and run schemes in a browser',
  'playground',
  'playground mine.yaml --port 9000',
)
  .argument('[scheme]', 'a path or a catalogue name to open')
  .addOption(setOption())
  .option('--port <number>', 'the port on 127.0.0.1; 0 takes any free one', Number)
  .action(async (scheme: string | undefined, flags: SchemeFlags & { port?: number }) => {
    const { playground } = await import('./playground.js');
    const { url } = await playground(scheme, await optionsOf(flags));
    show({ url }, flags, () => `The playground is at ${url}\nPress Ctrl-C to stop it.`);
  });
