/** Files that appear whole or not at all, even if the power fails: each is written aside, flushed, and renamed. */

import { randomBytes } from 'node:crypto';
import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileFailure, isLackOfMemory, SchemesmithError } from '../system/errors.js';
import { clipped } from './names.js';

/** A whole text, or pieces that are made as they are written. */
export type Content = string | Iterable<string | Uint8Array>;

const DRAFT = /^\.(.+)\.[0-9a-f]{12}\.draft$/;

/** Turns a failure of the system into an error that names the file. */
export function onFile<Value>(action: 'read' | 'write', file: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    const isOfSystem = (error as NodeJS.ErrnoException).syscall !== undefined || isLackOfMemory(error);
    throw isOfSystem ? fileFailure(action, file, error) : error;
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

function draftPath(folder: string, name: string): string {
  return join(folder, `.${clipped(name, 235)}.${randomBytes(6).toString('hex')}.draft`);
}

/** Tries whether a folder, which need not exist yet, can be written, so that no work is done in vain. It leaves nothing. */
export function requireWritable(folder: string, shown = folder): void {
  onFile('write', shown, () => {
    let nearest = folder;
    while (!statSync(nearest, { throwIfNoEntry: false }) && dirname(nearest) !== nearest) nearest = dirname(nearest);
    const probe = draftPath(nearest, 'probe');
    const descriptor = openSync(probe, 'wx');
    try {
      writeFileSync(descriptor, '\n');
    } finally {
      rmSync(probe, { force: true });
      closeSync(descriptor);
    }
  });
}

/** As `requireWritable`, for one file. Returns whether it exists. */
export function requireWritableFile(file: string): boolean {
  const found = onFile('write', file, () => statSync(file, { throwIfNoEntry: false }));
  if (file === '') throw new SchemesmithError('usage', '--out needs the name of a file.');
  // Renaming a draft would replace a device or a pipe, and not write to it.
  if (found && !found.isFile())
    throw new SchemesmithError(
      'file',
      `Cannot write ${file}: it is ${found.isDirectory() ? 'a folder' : 'not a plain file'}.`,
    );
  requireWritable(dirname(file), file);
  return found !== undefined;
}

export class Draft {
  readonly path: string;

  private readonly file: string;

  constructor(file: string, content: Content) {
    this.file = file;
    this.path = draftPath(dirname(file), basename(file));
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

  publish(rename: (from: string, to: string) => void = renameSync): void {
    onFile('write', this.file, () => rename(this.path, this.file));
  }

  /** Does nothing once the draft is published. */
  discard(): void {
    rmSync(this.path, { force: true });
  }
}

export function writeWhole(file: string, content: Content, rename?: Parameters<Draft['publish']>[0]): void {
  const draft = new Draft(file, content);
  try {
    draft.publish(rename);
  } finally {
    draft.discard();
  }
  flushFolder(dirname(file));
}

/** As `writeWhole`, and makes the folder if it is missing. */
export function writeText(file: string, text: string | Uint8Array): void {
  onFile('write', file, () => mkdirSync(dirname(file), { recursive: true }));
  writeWhole(file, [text]);
}
