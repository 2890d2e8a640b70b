/** Stands in for Node's file system and modules, and for files/read.ts. Only the package and the editor's text can be read. */
import { posix } from 'node:path';
import { packagedFiles } from '../../../../playground/libraries.js';
import { SchemesmithError } from '../../../../system/errors.js';

const files = new Map(Object.entries(packagedFiles()).map(([path, text]) => [`/package/${path}`, text]));

export function keepFile(path: string, text: string): void {
  files.set(posix.resolve('/', path), text);
}

export function readFileSync(path: string): string {
  const text = files.get(posix.resolve('/', path));
  if (text === undefined) throw Object.assign(new Error(`${path} does not exist`), { code: 'ENOENT' });
  return text;
}

export function statSync(path: string): { size: number; isDirectory(): boolean } {
  return { size: readFileSync(path).length, isDirectory: () => false };
}

export function readdirSync(folder: string): string[] {
  return [...files.keys()].filter((path) => posix.dirname(path) === folder).map((path) => posix.basename(path));
}

export function existsSync(path: string): boolean {
  return files.has(posix.resolve('/', path));
}

export function readDecoded(file: string): { text: string; isGuessed: boolean } {
  if (existsSync(file)) return { text: readFileSync(file), isGuessed: false };
  const remedy = 'Open the declaration with "schemesmith playground FILE", which puts the data into it.';
  throw new SchemesmithError('file', `Cannot read ${file}: the playground has no files.\n${remedy}`);
}

export const readText = (file: string): string => readDecoded(file).text;

export const namesIn = (folder: string): string[] => readdirSync(folder);

export function readBytes(file: string): Uint8Array {
  return new TextEncoder().encode(readText(file));
}

/** The package uses this to find its own root and to load mathjs when it is first needed. */
export function createRequire(): { (specifier: string): unknown; resolve(specifier: string): string } {
  const load = (specifier: string): unknown => (specifier.includes('mathjs') ? require('mathjs') : {});
  return Object.assign(load, { resolve: (specifier: string) => specifier.replace(/^schemesmith/, '/package') });
}
