/** Stands in for files/read.ts. */
import { SchemesmithError } from '../../../../system/errors.js';
import { existsSync, readFileSync } from './fs.js';

export function readDecoded(file: string): { text: string; isGuessed: boolean } {
  if (existsSync(file)) return { text: readFileSync(file), isGuessed: false };
  const remedy = 'Open the declaration with "schemesmith playground FILE", which puts the data into it.';
  throw new SchemesmithError('file', `Cannot read ${file}: the playground has no files.\n${remedy}`);
}

export const readText = (file: string): string => readDecoded(file).text;

export function readBytes(file: string): Uint8Array {
  return new TextEncoder().encode(readText(file));
}
