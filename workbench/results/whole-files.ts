/** Files that appear whole or not at all, even if the power fails: each is written aside, flushed, and renamed. */
import { randomBytes } from 'node:crypto';
import { closeSync, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileProblem, SchemesmithError } from '../errors.js';

/** A whole text, or pieces that are made as they are written. */
export type Content = string | Iterable<string | Uint8Array>;

const DRAFT = /^\.(.+)\.[0-9a-f]{12}\.draft$/;

/** These are no fault of the command. */
const FAILURES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it is larger than the system allows a file to be',
  EIO: 'the disk reports an error',
};

/** Turns a failure of the system into an error that names the file. */
export function onFile<Value>(action: 'read' | 'write', file: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    const { code = '', syscall } = error as NodeJS.ErrnoException;
    if (syscall === undefined) throw error;
    const reason = FAILURES[code] ?? fileProblem(error);
    throw new SchemesmithError('file', `Cannot ${action} ${file}: ${reason}.`, code in FAILURES ? 3 : 2);
  }
}

/** The name that a draft was to have; nothing if this is no draft. */
export function intendedName(name: string): string | undefined {
  return DRAFT.exec(name)?.[1];
}

/** Makes renamings last. Windows and some network file systems cannot, and need not. */
export function flushFolder(folder: string): void {
  try {
    const descriptor = openSync(folder, 'r');
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch {}
}

export class Draft {
  private readonly file: string;
  private readonly path: string;

  constructor(file: string, content: Content) {
    this.file = file;
    this.path = join(dirname(file), `.${basename(file)}.${randomBytes(6).toString('hex')}.draft`);
    onFile('write', file, () => {
      const descriptor = openSync(this.path, 'wx');
      try {
        for (const piece of typeof content === 'string' ? [content] : content) writeFileSync(descriptor, piece);
        fsyncSync(descriptor);
      } catch (error) {
        this.discard();
        throw error;
      } finally {
        closeSync(descriptor);
      }
    });
  }

  publish(): void {
    onFile('write', this.file, () => renameSync(this.path, this.file));
  }

  /** Does nothing once the draft is published. */
  discard(): void {
    rmSync(this.path, { force: true });
  }
}

export function writeWhole(file: string, content: Content): void {
  const draft = new Draft(file, content);
  try {
    draft.publish();
  } finally {
    draft.discard();
  }
  flushFolder(dirname(file));
}
