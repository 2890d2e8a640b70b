/** What the verbs of the command line share. */
import type { Command } from 'commander';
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

export async function settings({ set = [] }: SchemeFlags): Promise<SchemeOptions> {
  const { parseSetting } = await import('../load/load.js');
  return { set: set.map(parseSetting) };
}

export function verb(program: Command, name: string, description: string, ...uses: string[]): Command {
  return program
    .command(name)
    .description(description)
    .option('--json', 'print one JSON object')
    .addHelpText('after', examples(...uses));
}

export function schemeVerb(program: Command, name: string, description: string, ...uses: string[]): Command {
  return verb(program, name, description, ...uses)
    .argument('<scheme>', 'a path or a catalogue name')
    .option('--set <key=value>', 'replace the value at a dotted key; the value is YAML', repeated);
}
