/** The file of a checkpoint: a line with its format, the encoded content, and the SHA-256 of both. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { SavedState } from '../../runtime/state.js';
import { SchemesmithError } from '../errors.js';
import { isMapping } from '../load/merge.js';
import { decode, encode } from './codec.js';
import type { Mark } from './journal.js';
import { differences } from './resolved.js';
import { onFile, writeWhole } from './whole-files.js';

/** Every earlier format must stay readable, and has a fixture among the tests. */
export const FORMAT = 1;
const DIGEST_BYTES = 32;

export interface Checkpoint {
  /** Of Schemesmith. */
  readonly version: string;
  /** The essence of the declaration. */
  readonly scheme: Record<string, string>;
  readonly steps: number;
  readonly outputs: Mark;
  readonly state: SavedState;
}

function digest(pieces: readonly Buffer[]): Buffer {
  return pieces.reduce((hash, piece) => hash.update(piece), createHash('sha256')).digest();
}

export function writeCheckpoint(file: string, checkpoint: Checkpoint): void {
  const pieces = [Buffer.from(`schemesmith checkpoint ${FORMAT}\n`), ...encode(checkpoint)];
  writeWhole(file, [...pieces, digest(pieces)]);
}

export function refusedCheckpoint(file: string, reason: string, remedy: string): SchemesmithError {
  const otherwise = 'give --force in place of --resume to start again, or another --out.';
  return new SchemesmithError(
    'checkpoint',
    `Cannot resume from ${file}: ${reason}. It is left as it is.\n${remedy}, ${otherwise}`,
  );
}

export function damagedCheckpoint(file: string, sign: string): SchemesmithError {
  return refusedCheckpoint(file, `it is damaged (${sign})`, 'Put a copy back');
}

/** A checksum says that the bytes are those that were written, and not that they make sense. */
function contentOf(bytes: Buffer): Checkpoint | undefined {
  try {
    const content = decode(bytes) as Checkpoint;
    return [content.scheme, content.outputs, content.state].every(isMapping) ? content : undefined;
  } catch {
    return undefined;
  }
}

/** Refuses one that is damaged, or is of another scheme. */
export function readCheckpoint(file: string, scheme: Checkpoint['scheme']): Checkpoint {
  const bytes = onFile('read', file, () => readFileSync(file));
  const [line, format] = /^schemesmith checkpoint (\d+)\n/.exec(bytes.toString('latin1', 0, 40)) ?? [];
  if (line === undefined) throw damagedCheckpoint(file, 'it does not start as a checkpoint does');
  if (Number(format) > FORMAT)
    throw refusedCheckpoint(
      file,
      `it has format ${format}, and this version reads up to ${FORMAT}`,
      'Upgrade Schemesmith',
    );
  if (!digest([bytes.subarray(0, -DIGEST_BYTES)]).equals(bytes.subarray(-DIGEST_BYTES)))
    throw damagedCheckpoint(file, 'its checksum does not match');
  const checkpoint = contentOf(bytes.subarray(line.length, -DIGEST_BYTES));
  if (!checkpoint) throw damagedCheckpoint(file, 'its content is not that of a checkpoint');
  const changes = differences(checkpoint.scheme, scheme);
  if (changes.length === 0) return checkpoint;
  const shown = `${changes.slice(0, 3).join('; ')}${changes.length > 3 ? '; ...' : ''}`;
  throw refusedCheckpoint(file, `it is of another scheme (${shown})`, 'Run the same declaration with the same --set');
}
