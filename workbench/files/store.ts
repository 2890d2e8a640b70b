/** The cache on disk. It is only ever a short cut: whatever goes wrong here counts as a miss. */

import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { packageFile, packagePath } from '../../templates/files.js';
import { addressSpace } from '../system/address-space.js';
import { attempted } from '../system/errors.js';
import { intendedName, writeWhole } from './write.js';

const MOST_ENTRIES = 2000;
/** Nothing in the folder is ever removed but entries and their drafts. */
const ENTRY = /^[0-9a-f]{64}\.entry$/;

function folder(): string | undefined {
  const { SCHEMESMITH_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (SCHEMESMITH_CACHE) return SCHEMESMITH_CACHE === 'off' ? undefined : SCHEMESMITH_CACHE;
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'schemesmith');
}

function digest(...parts: string[]): string {
  return createHash('sha256').update(parts.join('\0')).digest('hex');
}

/** The size and the times of each source under a folder. Hashing their contents would take as long as a small run. */
function stampsIn(root: string): string[] {
  return readdirSync(root, { withFileTypes: true }).flatMap((entry) => {
    const path = `${root}/${entry.name}`;
    if (entry.isDirectory()) return stampsIn(path);
    if (entry.name.endsWith('.d.ts')) return [];
    const { size, mtimeMs, ctimeMs } = statSync(path);
    return [`${entry.name} ${size} ${mtimeMs} ${ctimeMs}`];
  });
}

/** A solver that is emitted where WebAssembly cannot start has only slow kernels, so other machines must not use it. */
function roomForWebAssembly(): string {
  return `${'WebAssembly' in globalThis} ${addressSpace()}`;
}

let build: string | undefined;

/** Identifies this build of the generator. It is part of every key, so that no other build reads these entries. */
function buildDigest(): string {
  if (build) return build;
  const [bundle, ...sources] = ['../../bundle', '../../generator', '../load', '../pipeline', '../cache', '.'].map(
    (path) => fileURLToPath(new URL(path, import.meta.url)),
  );
  // The files of the command line's bundle are named by their content.
  const joined = existsSync(bundle) ? readdirSync(bundle) : [];
  build = digest(
    packageFile('package.json'),
    roomForWebAssembly(),
    ...joined,
    ...[...sources, packagePath('templates')].flatMap(stampsIn),
  );
  return build;
}

/** The value stored under a key; nothing if there is none, or if it is damaged. */
export function recall(key: string): unknown {
  return attempted(() => {
    const [root, name] = [folder(), digest(buildDigest(), key)];
    if (!root) return undefined;
    const text = readFileSync(join(root, `${name}.entry`), 'utf8');
    const [sum, body] = text.split('\n');
    return sum === digest(name, body) ? JSON.parse(body) : undefined;
  });
}

function removeOldest(root: string): void {
  const files = readdirSync(root).filter((name) => ENTRY.test(intendedName(name) ?? name));
  if (files.length <= MOST_ENTRIES) return;
  const dated = files.map((name) => ({
    name,
    time: statSync(join(root, name), { throwIfNoEntry: false })?.mtimeMs ?? 0,
  }));
  for (const { name } of dated.sort((a, b) => b.time - a.time).slice(MOST_ENTRIES / 2))
    rmSync(join(root, name), { force: true });
}

/** An entry is a line with its checksum and a line of JSON. It appears whole, even if two runs write it at once. */
export function remember(key: string, value: unknown): void {
  attempted(() => {
    const [root, name, body] = [folder(), digest(buildDigest(), key), JSON.stringify(value)];
    if (!root) return;
    mkdirSync(root, { recursive: true, mode: 0o700 });
    writeWhole(join(root, `${name}.entry`), `${digest(name, body)}\n${body}`);
    removeOldest(root);
  });
}

/** The value of some work, which is stored if JSON can hold it exactly. */
export function memoised(key: string, work: () => unknown): unknown {
  const stored = recall(key);
  if (stored !== undefined) return stored;
  const value = work();
  if (value !== undefined && isDeepStrictEqual(JSON.parse(JSON.stringify(value)), value)) remember(key, value);
  return value;
}
