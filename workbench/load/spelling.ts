/**
 * Brings our own keys and words to their one spelling, and leaves the user's names as they are. Which is which is read
 * off schema.json, since the schemas that it is made from take too long to load for a run whose solver is cached.
 */

import { type Path, Refusal } from '../../generator/declare/errors.js';
import { folded } from '../../generator/declare/keys.js';
import { packageFile } from '../../templates/files.js';
import { isMapping } from './merge.js';
import { type Branches, SchemaWalk } from './schema-walk.js';
import { DEEPEST_NESTING } from './yaml-traps.js';

const TRUTHS = new Map([
  ...['true', 'yes', 'on'].map((word) => [word, true] as const),
  ...['false', 'no', 'off'].map((word) => [word, false] as const),
]);

let packaged: SchemaWalk | undefined;

export function packagedSchema(): SchemaWalk {
  packaged ??= new SchemaWalk(JSON.parse(packageFile('schema.json')));
  return packaged;
}

function spelledScalar(value: unknown, branches: Branches): unknown {
  const allows = (...types: string[]): boolean =>
    branches.some((branch) => !branch.enum && [branch.type].flat().some((type) => types.includes(type as string)));
  if (typeof value === 'number') return allows('string') && !allows('number', 'integer') ? String(value) : value;
  if (typeof value !== 'string' || value.length > 100) return value;
  const word = folded(value);
  if (branches.some((branch) => branch.const === word || branch.enum?.includes(word))) return word;
  if (allows('boolean') && TRUTHS.has(word)) return TRUTHS.get(word);
  return allows('number', 'integer') && !allows('string') && /^[-+]?\d+(\.\d*)?(e[-+]?\d+)?$/i.test(value)
    ? Number(value)
    : value;
}

function spelled(value: unknown, branches: Branches, path: Path): unknown {
  if (path.length > DEEPEST_NESTING)
    throw new Refusal(
      'limit',
      path.slice(0, 1),
      `${path[0]} is nested more than ${DEEPEST_NESTING} deep.`,
      'Check that it does not hold itself.',
    );
  if (Array.isArray(value)) {
    const items = packagedSchema().itemsOf(branches);
    const isData = items.some(({ type }) => type?.includes('number')) && value.every(Number.isFinite);
    return isData ? value : value.map((item, k) => spelled(item, items, [...path, k]));
  }
  if (!isMapping(value)) return spelledScalar(value, branches);
  const members = new Map<string, { written: string; value: unknown }>();
  for (const [written, member] of Object.entries(value)) {
    const [key, inner] = packagedSchema().memberOf(branches, written);
    const twin = members.get(key)?.written;
    if (twin !== undefined)
      throw new Refusal(
        'repeated-key',
        [...path, written],
        `${twin} and ${written} are one key, given twice.`,
        'Keep one of the two.',
      );
    members.set(key, { written, value: spelled(member, inner, [...path, key]) });
  }
  return Object.fromEntries([...members].map(([key, member]) => [key, member.value]));
}

/** The value at a path of a declaration, and that path, in our spelling. */
export function spelledAt(written: readonly string[], value: unknown): [path: string[], value: unknown] {
  const path: string[] = [];
  let branches = packagedSchema().top;
  for (const step of written) {
    const items = /^\d+$/.test(step) ? packagedSchema().itemsOf(branches) : [];
    const [key, inner] = items.length > 0 ? [step, items] : packagedSchema().memberOf(branches, step);
    path.push(key);
    branches = inner;
  }
  return [path, spelled(value, branches, path)];
}
