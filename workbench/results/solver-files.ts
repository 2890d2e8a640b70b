import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileStem } from '../files/names.js';
import { readText } from '../files/read.js';
import { writeWhole } from '../files/write.js';
import { SchemesmithError } from '../system/errors.js';

/** Only a file that was itself emitted may be overwritten. */
export function refuseToOverwrite(file: string): void {
  if (existsSync(file) && !/^(\/\/ |% |""").*: a solver emitted by Schemesmith\./.test(readText(file))) {
    throw new SchemesmithError(
      'file',
      `${file} exists and is not an emitted solver.\nMove it, or give the scheme another name.`,
    );
  }
}

/** The path of a solver in a folder. It is refused now, before any work, if another file is in its place. */
export function solverFile(folder: string, name: string, extension = 'ts'): string {
  const file = join(folder, `${fileStem(name)}.${extension}`);
  refuseToOverwrite(file);
  return file;
}

export function writeSolver(file: string, source: string): void {
  refuseToOverwrite(file);
  writeWhole(file, source);
}
