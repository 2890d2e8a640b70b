/** What the verbs with `--out` share. */
import { dirname } from 'node:path';
import { Option } from 'commander';
import type { Warning } from '../../runtime/contract/result.js';
import type { Written } from '../results/options.js';
import { type OutputFlags, show } from './output.js';

export const outOption = (): Option => new Option('--out <folder>', 'write data and plots there');
export const forceOption = (): Option => new Option('--force', 'replace earlier results in that folder');

export function showWritten<Value extends Written & { warnings?: readonly Warning[] }>(
  value: Value,
  flags: OutputFlags,
  text: (value: Value) => string,
): void {
  show(value, flags, text);
  const { files = [] } = value;
  if (files.length > 0 && !flags.json) process.stderr.write(`${files.length} files are in ${dirname(files[0])}.\n`);
}
