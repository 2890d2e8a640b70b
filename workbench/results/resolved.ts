/** A declaration as it was run, with `extends`, settings and data files put in. */

import { createHash } from 'node:crypto';
import { packageFile } from '../../templates/files.js';
import { DESCRIPTIVE, WITH_SETTINGS, without } from '../load/key-roles.js';
import type { Loaded } from '../load/load.js';
import { isMapping, type Mapping } from '../load/merge.js';
import { yamlOf } from '../load/yaml-writer.js';

export const VERSION: string = JSON.parse(packageFile('package.json')).version;

/** A longer value enters a fingerprint as its digest. Checkpoints hold fingerprints, so this must not change. */
const LONGEST_VALUE = 200;

export function resolvedText({ declared, name }: Loaded): string {
  const text = yamlOf({ name, ...without(declared, WITH_SETTINGS) });
  return `# Resolved by Schemesmith ${VERSION}. It depends on no other file.\n${text}`;
}

/** The settings that decide a result, as text by dotted key. The order of keys and the quoting of numbers are ignored. */
export type Fingerprint = Record<string, string>;

export function fingerprintOf(declared: Mapping): Fingerprint {
  const text = (value: unknown): string =>
    JSON.stringify(value, (_, part) => (typeof part === 'number' ? String(part) : part));
  const entries = (value: unknown, path: string): [string, string][] => {
    if (isMapping(value))
      return Object.entries(value).flatMap(([key, member]) => entries(member, path ? `${path}.${key}` : key));
    if (value === undefined) return [];
    const whole = typeof value === 'object' ? text(value) : String(value);
    return [[path, whole.length > LONGEST_VALUE ? digestOf(whole) : whole]];
  };
  const all = entries(without(declared, DESCRIPTIVE), '');
  return Object.fromEntries(all.sort(([a], [b]) => (a < b ? -1 : 1)));
}

export function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

/** A phrase for each key whose value differs. */
export function differences(earlier: Fingerprint, present: Fingerprint): string[] {
  return [...new Set([...Object.keys(earlier), ...Object.keys(present)])]
    .filter((key) => earlier[key] !== present[key])
    .map((key) => `${key} was ${earlier[key] ?? 'not set'} and is ${present[key] ?? 'not set'}`);
}
