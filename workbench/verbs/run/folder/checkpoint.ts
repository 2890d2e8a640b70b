/** The file of a checkpoint: a line with its format, the encoded content, and the SHA-256 of both. */

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Snapshot } from '../../../../runtime/contract/result.js';
import type { SavedState } from '../../../../runtime/contract/state.js';
import { isMapping } from '../../../load/merge.js';
import type { Fingerprint } from '../../../results/resolved.js';
import { isLackOfMemory, onFile, SchemesmithError } from '../../../system/errors.js';
import { decode, encode } from './codec.js';
import type { Mark } from './journal.js';

/** Every earlier format must stay readable, and has a fixture among the tests. */
export const FORMAT = 1;
const DIGEST_BYTES = 32;

export interface Checkpoint {
  /** The version of Schemesmith that wrote it. */
  readonly version: string;
  readonly scheme: Fingerprint;
  /** With `run.tolerance`: the declaration before anything was chosen. */
  readonly asked?: Fingerprint;
  readonly steps: number;
  readonly outputs: Mark;
  readonly state: SavedState;
  /** Present once the run has been extended, since its output times then no longer follow from its declaration. */
  readonly outputTimes?: readonly number[];
}

export interface CheckpointFiles {
  /** From 1, in the order in which their runs began. That of the restart state is 0. */
  readonly number: number;
  readonly state: string;
  readonly journal: string;
}

export type Stored = { readonly files: CheckpointFiles; readonly checkpoint: Checkpoint };

/** The state and the journal that a finished run keeps, in the format of a checkpoint, so that it can be extended. */
export const RESTART = ['restart.bin', 'restart-outputs.bin'] as const;

export function checkpointFiles(number: number): CheckpointFiles {
  const stem = number > 1 ? `checkpoint-${number}` : 'checkpoint';
  return { number, state: `${stem}.bin`, journal: `${stem}-outputs.bin` };
}

function numbered(names: readonly string[], part: 'state' | 'journal'): CheckpointFiles[] {
  const candidates = names.map((name) => checkpointFiles(Number(/\d+/.exec(name)?.[0] ?? 1)));
  return candidates.filter((files, k) => files[part] === names[k]).sort((a, b) => a.number - b.number);
}

export const checkpointsIn = (names: readonly string[]): CheckpointFiles[] => numbered(names, 'state');
export const journalsIn = (names: readonly string[]): CheckpointFiles[] => numbered(names, 'journal');

export function reportedIn({ state }: Checkpoint): { history: Snapshot[]; seconds: number } {
  return state.reported as unknown as { history: Snapshot[]; seconds: number };
}

/** With another count of the seconds that the solve has taken so far. */
export function withSeconds(checkpoint: Checkpoint, seconds: number): Checkpoint {
  const { state } = checkpoint;
  return { ...checkpoint, state: { ...state, reported: { ...(state.reported as SavedState), seconds } } };
}

function digest(pieces: readonly Buffer[]): Buffer {
  return pieces.reduce((hash, piece) => hash.update(piece), createHash('sha256')).digest();
}

export function checkpointContent(checkpoint: Checkpoint): Buffer[] {
  const pieces = [Buffer.from(`schemesmith checkpoint ${FORMAT}\n`), ...encode(checkpoint)];
  return [...pieces, digest(pieces)];
}

export function refusedCheckpoint(file: string, reason: string, remedy: string): SchemesmithError {
  const otherwise = 'give --force in place of --resume to start again, or another --out.';
  const message = `Cannot resume from ${file}: ${reason}. It is left as it is.\n${remedy}, ${otherwise}`;
  return new SchemesmithError('checkpoint', message);
}

export function damagedCheckpoint(file: string, sign: string): SchemesmithError {
  return refusedCheckpoint(file, `it is damaged (${sign})`, 'Put a copy back');
}

/** A checksum says that the bytes are those that were written, and not that they make sense. */
function contentOf(bytes: Buffer): Checkpoint | undefined {
  try {
    const content = decode(bytes) as Checkpoint;
    return [content.scheme, content.outputs, content.state].every(isMapping) ? content : undefined;
  } catch (error) {
    if (isLackOfMemory(error)) throw error;
    return undefined;
  }
}

/** Refuses one that is damaged, or is of a later format. */
export function readCheckpoint(file: string): Checkpoint {
  const bytes = onFile('read', file, () => readFileSync(file));
  const [line, format] = /^schemesmith checkpoint (\d+)\n/.exec(bytes.toString('latin1', 0, 40)) ?? [];
  if (line === undefined) throw damagedCheckpoint(file, 'it does not start as a checkpoint does');
  const later = `it has format ${format}, and this version reads up to ${FORMAT}`;
  if (Number(format) > FORMAT) throw refusedCheckpoint(file, later, 'Upgrade Schemesmith');
  if (!digest([bytes.subarray(0, -DIGEST_BYTES)]).equals(bytes.subarray(-DIGEST_BYTES)))
    throw damagedCheckpoint(file, 'its checksum does not match');
  const checkpoint = onFile('read', file, () => contentOf(bytes.subarray(line.length, -DIGEST_BYTES)));
  if (!checkpoint) throw damagedCheckpoint(file, 'its content is not that of a checkpoint');
  return checkpoint;
}
