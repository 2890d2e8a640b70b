/** Files that appear whole or not at all, even if the power fails: each is written aside, flushed, and renamed. */

import { randomBytes } from 'node:crypto';
import { fsyncSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { attempted, onFile, SchemesmithError, usageError } from '../system/errors.js';
import { clipped } from './names.js';
import { withOpen } from './open.js';

/** The whole content, or pieces that are made as they are written. */
export type Content = string | Uint8Array | Iterable<string | Uint8Array>;

type Rename = (from: string, to: string) => void;

const DRAFT = /^\.(.+)\.[0-9a-f]{12}\.draft$/;
/** A name has at most 255 bytes, and that of a draft has 20 more than that of its file. */
const LONGEST_NAME = 235;

/** The name that a draft was to have; nothing if this is no draft. */
export function intendedName(name: string): string | undefined {
  return DRAFT.exec(name)?.[1];
}

/** Makes the renamings in a folder survive a power cut. Windows and some network file systems neither can nor need to. */
export function flushFolder(folder: string): void {
  attempted(() => withOpen(folder, 'r', fsyncSync));
}

function draftPath(folder: string, name: string): string {
  return join(folder, `.${clipped(name, LONGEST_NAME)}.${randomBytes(6).toString('hex')}.draft`);
}

/** Tries whether a folder, which need not exist yet, can be written, so that no work is done in vain. It leaves nothing. */
export function requireWritable(folder: string, shown = folder): void {
  onFile('write', shown, () => {
    let nearest = folder;
    while (!statSync(nearest, { throwIfNoEntry: false }) && dirname(nearest) !== nearest) nearest = dirname(nearest);
    const probe = draftPath(nearest, 'probe');
    try {
      writeFileSync(probe, '\n', { flag: 'wx' });
    } finally {
      attempted(() => rmSync(probe));
    }
  });
}

/** As `requireWritable`, for one file. Returns whether it exists. */
export function requireWritableFile(file: string): boolean {
  const found = onFile('write', file, () => statSync(file, { throwIfNoEntry: false }));
  if (file === '') throw usageError('--out needs the name of a file.');
  // Renaming a draft would replace a device or a pipe, and not write to it.
  if (found && !found.isFile())
    throw new SchemesmithError(
      'file',
      `Cannot write ${file}: it is ${found.isDirectory() ? 'a folder' : 'not a plain file'}.`,
    );
  requireWritable(dirname(file), file);
  return found !== undefined;
}

/** The content of a file, on the disk under a hidden name until it is published. */
export class Draft {
  readonly path: string;

  private readonly file: string;

  constructor(file: string, content: Content) {
    this.file = file;
    this.path = draftPath(dirname(file), basename(file));
    const pieces = typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
    const fill = (descriptor: number): void => {
      for (const piece of pieces) writeFileSync(descriptor, piece);
      fsyncSync(descriptor);
    };
    try {
      onFile('write', file, () => withOpen(this.path, 'wx', fill));
    } catch (error) {
      attempted(() => this.discard());
      throw error;
    }
  }

  /** Puts the draft in the place of its file. If that fails, the draft is left for `discard`. */
  publish(rename: Rename): void {
    onFile('write', this.file, () => rename(this.path, this.file));
  }

  /** Publishes a draft that stands alone, and leaves nothing behind if that fails. */
  commit(rename: Rename): void {
    try {
      this.publish(rename);
    } finally {
      this.discard();
    }
    flushFolder(dirname(this.file));
  }

  /** Does nothing once the draft is published. */
  discard(): void {
    rmSync(this.path, { force: true });
  }
}

/** Writes one file, and makes its folder if that is missing. */
export function writeWhole(file: string, content: Content): void {
  onFile('write', file, () => mkdirSync(dirname(file), { recursive: true }));
  new Draft(file, content).commit(renameSync);
}
