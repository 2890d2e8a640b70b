/**
 * Brings our own keys and words to their one spelling, and leaves the user's names as they are. Which is which is read
 * off schema.json, since the schemas that it is made from take too long to load for a run whose solver is cached.
 */
import { type Path, Refusal } from '../../generator/declare/errors.js';
import { canonicalKey, folded } from '../../generator/declare/keys.js';
import { packageFile } from '../../templates/files.js';
import { isMapping } from './merge.js';
import { DEEPEST_NESTING } from './yaml-traps.js';

interface Schema {
  readonly $ref?: string;
  readonly anyOf?: readonly Schema[];
  readonly type?: string | readonly string[];
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly properties?: Record<string, Schema>;
  readonly additionalProperties?: Schema | boolean;
  readonly items?: Schema | readonly Schema[];
  readonly definitions?: Record<string, Schema>;
}

/** All that may stand at one place. */
type Branches = readonly Schema[];

const TRUTHS = new Map([
  ...['true', 'yes', 'on'].map((word) => [word, true] as const),
  ...['false', 'no', 'off'].map((word) => [word, false] as const),
]);

let root: Schema | undefined;

function rootSchema(): Schema {
  root ??= JSON.parse(packageFile('schema.json')) as Schema;
  return root;
}

function branchesOf(schema: Schema | boolean | undefined): Schema[] {
  if (typeof schema !== 'object') return [];
  if (schema.$ref) return branchesOf(rootSchema().definitions?.[schema.$ref.replace('#/definitions/', '')]);
  return schema.anyOf?.flatMap(branchesOf) ?? [schema];
}

function itemsOf(branches: Branches): Branches {
  return [...new Set(branches.flatMap(({ items }) => [items].flat().flatMap(branchesOf)))];
}

/** The spelling of a key, and what its value may be. */
function memberOf(branches: Branches, written: string, isTop: boolean): [key: string, branches: Branches] {
  const ours = isTop ? canonicalKey(folded(written)) : folded(written);
  const members = branches.flatMap(({ properties = {} }) =>
    Object.hasOwn(properties, ours) ? [properties[ours]] : [],
  );
  const others = branches.flatMap(({ additionalProperties }) => branchesOf(additionalProperties));
  return members.length > 0 ? [ours, [...new Set(members.flatMap(branchesOf))]] : [written, others];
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
    const items = itemsOf(branches);
    const isData = items.some(({ type }) => type?.includes('number')) && value.every(Number.isFinite);
    return isData ? value : value.map((item, k) => spelled(item, items, [...path, k]));
  }
  if (!isMapping(value)) return spelledScalar(value, branches);
  const members = new Map<string, { written: string; value: unknown }>();
  for (const [written, member] of Object.entries(value)) {
    const [key, own] = memberOf(branches, written, path.length === 0);
    const twin = members.get(key)?.written;
    if (twin !== undefined)
      throw new Refusal(
        'repeated-key',
        [...path, written],
        `${twin} and ${written} are one key, given twice.`,
        'Keep one of the two.',
      );
    members.set(key, { written, value: spelled(member, own, [...path, key]) });
  }
  return Object.fromEntries([...members].map(([key, member]) => [key, member.value]));
}

/** The value at a path of a declaration, and that path, in our spelling. */
export function spelledAt(written: readonly string[], value: unknown): [path: string[], value: unknown] {
  const path: string[] = [];
  let branches: Branches = [rootSchema()];
  for (const step of written) {
    const items = /^\d+$/.test(step) ? itemsOf(branches) : [];
    const [key, own] = items.length > 0 ? [step, items] : memberOf(branches, step, path.length === 0);
    path.push(key);
    branches = own;
  }
  return [path, spelled(value, branches, path)];
}
