import { type OutputFlags, show } from '../../cli/output.js';
import { verb } from '../../cli/verb.js';
import { formatTable } from '../../display/table.js';

export const listCommand = verb('list', 'show the catalogue', 'list').action(async (flags: OutputFlags) => {
  const { list } = await import('./list.js');
  show(await list(), flags, ({ schemes }) =>
    formatTable([['name', 'scheme'], ...schemes.map(({ name, title }) => [name, title])]),
  );
});
