import type { Command } from 'commander';
import { formatTable } from '../../format/table.js';
import { type OutputFlags, show } from '../output.js';
import { verb } from '../verb.js';

export function listCommand(program: Command): void {
  verb(program, 'list', 'show the catalogue', 'list').action(async (flags: OutputFlags) => {
    const { list } = await import('../../verbs/list.js');
    show(await list(), flags, ({ schemes }) =>
      formatTable([['name', 'scheme'], ...schemes.map(({ name, title }) => [name, title])]),
    );
  });
}
