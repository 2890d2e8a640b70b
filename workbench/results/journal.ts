/** What a run has put out so far, in a file that only grows. The result files are made from it at the end. */
import { createHash } from 'node:crypto';
import { closeSync, fsyncSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import type { Frame } from '../../runtime/result.js';
import type { Sample } from '../plots/recording.js';
import { decode, encode } from './codec.js';
import { onFile } from './whole-files.js';

/** The part of a journal that a checkpoint stands on. Whatever follows it is written over. */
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
  private readonly descriptor: number;
  private readonly hash = createHash('sha256');
  private bytes = 0;
  private flushed = 0;

  private constructor(file: string, flags: string) {
    this.file = file;
    this.descriptor = onFile('write', file, () => openSync(file, flags));
  }

  /** A new file, so that another process which still writes the old one cannot spoil it. */
  static create(file: string): Journal {
    onFile('write', file, () => rmSync(file, { force: true }));
    return new Journal(file, 'w+');
  }

  /** Nothing if the file does not start as the mark says. It is not changed. */
  static reopen(file: string, mark: Mark): Journal | undefined {
    const journal = new Journal(file, 'r+');
    for (; journal.bytes < mark.bytes; journal.bytes = Math.min(mark.bytes, journal.bytes + BLOCK))
      journal.hash.update(journal.read(journal.bytes, Math.min(BLOCK, mark.bytes - journal.bytes)));
    journal.flushed = journal.bytes;
    if (journal.mark().sha256 === mark.sha256) return journal;
    journal.close();
    return undefined;
  }

  private read(position: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    let [done, count] = [0, 1];
    for (; done < length && count > 0; done += count)
      count = onFile('read', this.file, () => readSync(this.descriptor, bytes, done, length - done, position + done));
    return bytes.subarray(0, done);
  }

  append<Kind extends keyof Entries>(kind: Kind, entry: Entries[Kind]): void {
    const bytes = Buffer.concat([Buffer.alloc(HEAD), ...encode(entry)]);
    bytes.writeUInt16LE(KINDS.indexOf(kind));
    bytes.writeUIntLE(bytes.length - HEAD, 2, 6);
    onFile('write', this.file, () => {
      for (let done = 0; done < bytes.length; )
        done += writeSync(this.descriptor, bytes, done, bytes.length - done, this.bytes + done);
    });
    this.hash.update(bytes);
    this.bytes += bytes.length;
  }

  /** Everything so far is on the disk when this returns. */
  mark(): Mark {
    if (this.flushed < this.bytes) onFile('write', this.file, () => fsyncSync(this.descriptor));
    this.flushed = this.bytes;
    return { bytes: this.bytes, sha256: this.hash.copy().digest('hex') };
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
    closeSync(this.descriptor);
  }
}
