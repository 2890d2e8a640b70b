/** The files that ship with the package. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const ROOT = dirname(createRequire(import.meta.url).resolve('schemesmith/package.json'));

export function packagePath(...parts: string[]): string {
  return join(ROOT, ...parts);
}

export function packageFile(...parts: string[]): string {
  return readFileSync(packagePath(...parts), 'utf8');
}
