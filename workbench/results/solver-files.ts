import { existsSync } from 'node:fs';
import { SchemesmithError } from '../errors.js';
import { readText, writeText } from '../files.js';

/** A scheme's name, made safe as that of a file. */
export function solverStem(name: string): string {
  return name.replace(/[^\p{L}\p{N}_.-]+|^\.+/gu, '-') || 'scheme';
}

/** Only a file that was itself emitted is overwritten. */
export function writeSolver(file: string, source: string): void {
  if (existsSync(file) && !/^\/\/ .*: a solver emitted by Schemesmith\./.test(readText(file))) {
    throw new SchemesmithError(
      'file',
      `${file} exists and is not an emitted solver.\nMove it, or give the scheme another name.`,
    );
  }
  writeText(file, source);
}
