import { existsSync, fstatSync, readdirSync, readFileSync, readSync } from 'node:fs';
import { howToRaise, limitOf } from '../../runtime/contract/limits.js';
import { attempted, fileFailure, onFile, SchemesmithError } from '../system/errors.js';
import { type Decoded, decoded } from './decode.js';
import { withOpen } from './open.js';

const BLOCK = 2 ** 16;

/** Nothing if there are more bytes than `most`. A pipe has no size to ask for, so they are counted as they come. */
function bytesOf(descriptor: number, most: number): Buffer | undefined {
  const blocks: Buffer[] = [];
  for (let total = fstatSync(descriptor).size > most ? Infinity : 0; total <= most; ) {
    const block = Buffer.allocUnsafe(BLOCK);
    const count = readSync(descriptor, block);
    if (count === 0) return Buffer.concat(blocks);
    blocks.push(count < BLOCK ? Buffer.from(block.subarray(0, count)) : block);
    total += count;
  }
  return undefined;
}

export function readBytes(file: string): Buffer {
  let bytes: Buffer | undefined;
  try {
    bytes = withOpen(file, 'r', (descriptor) => bytesOf(descriptor, limitOf('FILE_MIB') * 2 ** 20));
  } catch (error) {
    throw fileFailure('read', file, error);
  }
  if (bytes) return bytes;
  throw new SchemesmithError('limit', `${file} is larger than ${limitOf('FILE_MIB')} MiB.\n${howToRaise('FILE_MIB')}`);
}

export function readDecoded(file: string): Decoded {
  return decoded(readBytes(file), file);
}

export function readText(file: string): string {
  return readDecoded(file).text;
}

/** The names in a folder; none if the folder does not exist. */
export function namesIn(folder: string): string[] {
  return existsSync(folder) ? onFile('read', folder, () => readdirSync(folder)) : [];
}

/** A JSON file that Schemesmith wrote; nothing if it is absent or damaged. */
export function readRecord<Content = Record<string, unknown>>(file: string): Content | undefined {
  return attempted(() => JSON.parse(readFileSync(file, 'utf8')) ?? undefined);
}
