import { type OutputFlags, show } from '../../cli/output.js';
import { verb } from '../../cli/verb.js';

export const initCommand = verb('init', 'write a declaration to start from', 'init', 'init my-scheme.yaml')
  .argument('[file]', 'the file to write', 'scheme.yaml')
  .action(async (path: string, flags: OutputFlags) => {
    const { init } = await import('./init.js');
    show(await init(path), flags, ({ file }) => `Wrote ${file}. Next: schemesmith run ${file}`);
  });
