/** The cache on disk. It is only ever a short cut: whatever goes wrong here counts as a miss. */
import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { packagePath } from '../../templates/files.js';

const MOST_ENTRIES = 2000;
/** An entry, or the draft of one. Nothing else in the folder is ever removed. */
const OWN_FILE = /^[0-9a-f]{64}\.entry(\.[0-9a-f-]{36})?$/;

function folder(): string | undefined {
  const { SCHEMESMITH_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (SCHEMESMITH_CACHE) return SCHEMESMITH_CACHE === 'off' ? undefined : SCHEMESMITH_CACHE;
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'schemesmith');
}

function digest(...parts: (string | Buffer)[]): string {
  return parts.reduce((hash, part) => hash.update(part).update('\0'), createHash('sha256')).digest('hex');
}

function sourcesIn(root: string): string[] {
  return readdirSync(root, { withFileTypes: true }).flatMap((entry) => {
    const path = `${root}/${entry.name}`;
    if (entry.isDirectory()) return sourcesIn(path);
    return /(?<!\.d)\.(js|ts|hbs)$/.test(entry.name) ? [readFileSync(path, 'utf8')] : [];
  });
}

let build: string | undefined;

/** The version and the whole text of the generator, so that no other build of it ever meets these entries. */
function buildDigest(): string {
  const running = ['../../generator', '.'].map((path) => fileURLToPath(new URL(path, import.meta.url)));
  build ??= digest(
    readFileSync(packagePath('package.json')),
    ...[...running, packagePath('templates')].flatMap(sourcesIn),
  );
  return build;
}

/** The value stored under a key; nothing if there is none, or if it is damaged. */
export function recall(key: string): unknown {
  try {
    const [root, name] = [folder(), digest(buildDigest(), key)];
    if (!root) return undefined;
    const text = readFileSync(join(root, `${name}.entry`), 'utf8');
    const [sum, body] = [text.slice(0, 64), text.slice(65)];
    return sum === digest(name, body) ? JSON.parse(body) : undefined;
  } catch {
    return undefined;
  }
}

function removeOldest(root: string): void {
  const files = readdirSync(root).filter((name) => OWN_FILE.test(name));
  if (files.length <= MOST_ENTRIES) return;
  const dated = files.map((name) => ({
    name,
    time: statSync(join(root, name), { throwIfNoEntry: false })?.mtimeMs ?? 0,
  }));
  for (const { name } of dated.sort((a, b) => b.time - a.time).slice(MOST_ENTRIES / 2))
    rmSync(join(root, name), { force: true });
}

/** An entry appears whole or not at all, also when two runs write it at once. */
export function remember(key: string, value: unknown): void {
  try {
    const [root, name, body] = [folder(), digest(buildDigest(), key), JSON.stringify(value)];
    if (!root) return;
    const file = join(root, `${name}.entry`);
    const draft = `${file}.${randomUUID()}`;
    mkdirSync(root, { recursive: true, mode: 0o700 });
    try {
      writeFileSync(draft, `${digest(name, body)}\n${body}`);
      renameSync(draft, file);
    } finally {
      rmSync(draft, { force: true });
    }
    removeOldest(root);
  } catch {
    // A folder that cannot be written costs time and nothing else.
  }
}
