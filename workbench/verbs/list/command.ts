import { styled } from '../../cli/colour.js';
import { type OutputFlags, show } from '../../cli/output.js';
import { verb } from '../../cli/verb.js';

export const listCommand = verb('list', 'show the catalogue', 'list').action(async (flags: OutputFlags) => {
  const [{ list }, { formatList }] = await Promise.all([import('./list.js'), import('./text.js')]);
  show(await list(), flags, ({ schemes }) => formatList(schemes, (title) => styled('bold', title)));
});
