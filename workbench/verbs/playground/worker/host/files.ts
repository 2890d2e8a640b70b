/** Stands in for files/read.ts. */
import { SchemesmithError } from '../../../../system/errors.js';
import { readFileSync } from './fs.js';

export function readText(file: string): string {
  try {
    return readFileSync(file);
  } catch {
    throw new SchemesmithError(
      'file',
      `Cannot read ${file}: the playground has no files.\nOpen the declaration with "schemesmith playground FILE", which puts the data into it.`,
    );
  }
}

export function readDecoded(file: string): { text: string; isGuessed: boolean } {
  return { text: readText(file), isGuessed: false };
}

export function readBytes(file: string): Uint8Array {
  return new TextEncoder().encode(readText(file));
}
