import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileProblem, SchemesmithError } from './errors.js';

const LARGEST_FILE = 64 * 2 ** 20;

/** UTF-8, or UTF-16 with a byte-order mark. */
export function readText(file: string): string {
  let bytes: Buffer;
  try {
    if (statSync(file).size > LARGEST_FILE) throw new Error(`it is larger than ${LARGEST_FILE / 2 ** 20} MiB`);
    bytes = readFileSync(file);
  } catch (error) {
    throw new SchemesmithError('file', `Cannot read ${file}: ${fileProblem(error)}.`);
  }
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
  } catch {
    throw new SchemesmithError(
      'file',
      `Cannot read ${file}: it is not valid ${encoding.toUpperCase()}. Save it as UTF-8.`,
    );
  }
}

/** The file appears whole or not at all. */
export function writeText(file: string, text: string | Uint8Array): void {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    try {
      writeFileSync(draft, text);
      renameSync(draft, file);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (error) {
    throw new SchemesmithError('file', `Cannot write ${file}: ${fileProblem(error)}.`);
  }
}
