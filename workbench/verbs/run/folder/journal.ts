/** What a run has put out so far, in a file that only grows. The result files are made from it at the end. */

import { createHash } from 'node:crypto';
import { closeSync, existsSync, fsyncSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import type { Frame } from '../../../../runtime/contract/result.js';
import { onFile } from '../../../system/errors.js';
import type { Sample } from '../plots/recording.js';
import { decode, encode } from './codec.js';

/** The part of a journal that a checkpoint refers to. Whatever follows it is written over. */
export interface Mark {
  readonly bytes: number;
  readonly sha256: string;
}

interface Entries {
  readonly output: Frame;
  readonly sample: Sample;
}

/** An entry starts with the number of its kind (2 bytes), and the length of the rest (6 bytes). */
const KINDS = ['output', 'sample'];
const HEAD = 8;
const BLOCK = 2 ** 24;

export class Journal {
  private readonly file: string;
  /** Throws if this process may no longer write. */
  private readonly confirm: () => void;
  private readonly hash = createHash('sha256');
  private descriptor?: number;
  /** The entries of a new journal that has no file yet. */
  private readonly waiting: Buffer[] = [];
  private bytes = 0;
  private flushed = 0;

  /** The file appears only with `write`, so a run that is stopped before its first step leaves none. */
  constructor(file: string, confirm: () => void) {
    [this.file, this.confirm] = [file, confirm];
  }

  /** Goes on from the mark in `source`, which is copied unless it is `file`. Nothing if it does not start as the mark says. */
  static reopen(file: string, mark: Mark, source: string, confirm: () => void): Journal | undefined {
    if (!existsSync(source)) return undefined;
    const earlier = new Journal(source, confirm);
    earlier.descriptor = onFile('write', source, () => openSync(source, source === file ? 'r+' : 'r'));
    const journal = source === file ? earlier : new Journal(file, confirm).write();
    for (const block of earlier.upTo(mark)) {
      if (journal !== earlier) journal.put(block, journal.bytes);
      journal.hash.update(block);
      journal.bytes += block.length;
    }
    if (journal !== earlier) earlier.close();
    if (journal.position().sha256 === mark.sha256) return journal;
    journal.close();
    return undefined;
  }

  /** Makes the file if there is none. It is a new one, so that a process which still has the old one open cannot spoil it. */
  write(): this {
    if (this.descriptor !== undefined) return this;
    this.confirm();
    onFile('write', this.file, () => {
      rmSync(this.file, { force: true });
      this.descriptor = openSync(this.file, 'w+');
    });
    this.put(Buffer.concat(this.waiting.splice(0)), 0);
    return this;
  }

  private put(bytes: Buffer, position: number): void {
    this.confirm();
    onFile('write', this.file, () => {
      for (let done = 0; done < bytes.length; )
        done += writeSync(this.descriptor as number, bytes, done, bytes.length - done, position + done);
    });
  }

  private read(position: number, length: number): Buffer {
    const [descriptor, bytes] = [this.write().descriptor as number, Buffer.allocUnsafe(length)];
    let [done, count] = [0, 1];
    for (; done < length && count > 0; done += count)
      count = onFile('read', this.file, () => readSync(descriptor, bytes, done, length - done, position + done));
    return bytes.subarray(0, done);
  }

  append<Kind extends keyof Entries>(kind: Kind, entry: Entries[Kind]): void {
    const bytes = Buffer.concat([Buffer.alloc(HEAD), ...encode(entry)]);
    bytes.writeUInt16LE(KINDS.indexOf(kind));
    bytes.writeUIntLE(bytes.length - HEAD, 2, 6);
    if (this.descriptor === undefined) this.waiting.push(bytes);
    else this.put(bytes, this.bytes);
    this.hash.update(bytes);
    this.bytes += bytes.length;
  }

  position(): Mark {
    return { bytes: this.bytes, sha256: this.hash.copy().digest('hex') };
  }

  /** Everything so far is on the disk when this returns. */
  mark(): Mark {
    const descriptor = this.write().descriptor as number;
    if (this.flushed < this.bytes) onFile('write', this.file, () => fsyncSync(descriptor));
    this.flushed = this.bytes;
    return this.position();
  }

  /** The bytes before a mark, in blocks. */
  *upTo({ bytes }: Mark): Generator<Buffer> {
    for (let position = 0; position < bytes; position += BLOCK) {
      const block = this.read(position, Math.min(BLOCK, bytes - position));
      if (block.length === 0) return;
      yield block;
    }
  }

  /** For each entry of a kind, a function that reads it. */
  entries<Kind extends keyof Entries>(kind: Kind): (() => Entries[Kind])[] {
    const found: (() => Entries[Kind])[] = [];
    for (let position = 0; position < this.bytes; ) {
      const head = this.read(position, HEAD);
      const [start, length] = [position + HEAD, head.readUIntLE(2, 6)];
      if (KINDS[head.readUInt16LE()] === kind) found.push(() => decode(this.read(start, length)) as Entries[Kind]);
      position = start + length;
    }
    return found;
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
  }
}
