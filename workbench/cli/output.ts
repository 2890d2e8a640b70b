/** Results go to standard output; warnings and errors go to standard error, or into the one JSON object. */

import { dirname } from 'node:path';
import type { Warning } from '../../runtime/contract/result.js';
import type { Written } from '../results/options.js';
import { asFailure } from '../system/errors.js';
import { styled } from './colour.js';

export interface OutputFlags {
  readonly json?: boolean;
}

export function show<Value extends object>(
  value: Value & { warnings?: readonly Warning[] },
  { json }: OutputFlags,
  text: (value: Value) => string,
): void {
  process.stdout.write(`${json ? JSON.stringify(value) : text(value).trimEnd()}\n`);
  for (const { message } of value.warnings ?? [])
    process.stderr.write(`${styled('yellow', 'warning:', process.stderr)} ${message}\n`);
}

export function showWritten<Value extends Written & { warnings?: readonly Warning[] }>(
  value: Value,
  flags: OutputFlags,
  text: (value: Value) => string,
): void {
  show(value, flags, text);
  const { files = [] } = value;
  if (files.length > 0 && !flags.json) process.stderr.write(`${files.length} files are in ${dirname(files[0])}.\n`);
}

export function showFailure(error: unknown, { json }: OutputFlags): void {
  const { code, message, status } = asFailure(error);
  const marked = message.replace(/(?<=^ +)\^+$/m, (marker) => styled('red', marker, process.stderr));
  if (json) process.stdout.write(`${JSON.stringify({ error: { code, message } })}\n`);
  else process.stderr.write(`${styled('red', 'error:', process.stderr)} ${marked}\n`);
  process.exitCode = status;
}
