/** Stands in for node:fs: the files of the package, and the editor's text. Nothing else can be read. */
import { posix } from 'node:path';
import { packagedFiles } from '../../../../playground/packaged.js';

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
