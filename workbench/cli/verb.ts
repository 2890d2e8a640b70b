/** What the verbs of the command line share. */
import { Command, Option } from 'commander';
import { TABLE_FORMATS } from '../display/table.js';
import type { SchemeOptions } from '../load/declaration.js';
import type { OutputFlags } from './output.js';

export interface SchemeFlags extends OutputFlags {
  readonly set?: string[];
}

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  schemesmith ${line}`).join('\n')}`;
}

/** The flags as the options of a verb's function, which have the same names. */
export async function optionsOf<Flags extends SchemeFlags>(flags: Flags): Promise<Omit<Flags, 'set'> & SchemeOptions> {
  const { parseSetting } = await import('../load/load.js');
  return { ...flags, set: (flags.set ?? []).map(parseSetting) };
}

export function setOption(): Option {
  return new Option('--set <key=value>', 'replace the value at a dotted key; the value is YAML').argParser(repeated);
}

export const outOption = (): Option => new Option('--out <folder>', 'write data and plots there');
export const forceOption = (): Option => new Option('--force', 'replace earlier results in that folder');

export function formatOption(): Option {
  return new Option('--format <format>', 'the language of the table').choices(TABLE_FORMATS).default('text');
}

export function verb(name: string, description: string, ...uses: string[]): Command {
  return new Command(name)
    .description(description)
    .option('--json', 'print one JSON object')
    .addHelpText('after', examples(...uses));
}

export function schemeVerb(name: string, description: string, ...uses: string[]): Command {
  return verb(name, description, ...uses)
    .argument('<scheme>', 'a path or a catalogue name')
    .addOption(setOption());
}
