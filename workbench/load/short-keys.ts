/** The dotted key that a short one stands for, as `dt` does for `run.dt`. */

import { spellingsOf } from '../../generator/algebra/greek.js';
import { usageError } from '../system/errors.js';
import { isMapping, type Mapping, pathOf } from './merge.js';
import type { Schema } from './schema-walk.js';
import { packagedSchema } from './spelling.js';

/** The keys in these sections are the user's own names. */
const NAMED = ['parameters', 'definitions'];
/** The keys in these sections are ours. */
const SECTIONS = ['mesh', 'run', 'basis', 'weight', 'time', 'linearisation', 'closure', 'fit', 'boundary'];

/** Whether the options of a choice are those of the declared kind. The first kind is the default. */
function isDeclaredKind(branch: Schema, branches: readonly Schema[], declared: unknown): boolean {
  const kind = branch.properties?.kind?.const;
  const usual = branches.find((other) => other.enum)?.enum?.[0];
  return kind === undefined || kind === ((isMapping(declared) ? declared.kind : declared) ?? usual);
}

/** Our keys with this name: those that the declared choices take, and those that only other choices would. */
function ownKeys(name: string, declared: Mapping): { fitting: string[]; others: string[] } {
  const schema = packagedSchema();
  const [fitting, others]: string[][] = [[], []];
  for (const section of SECTIONS) {
    const [, branches] = schema.memberOf(schema.top, section);
    const holders = branches.filter(({ properties = {} }) => Object.hasOwn(properties, name));
    const fits = holders.some((branch) => isDeclaredKind(branch, branches, declared[section]));
    if (holders.length > 0) (fits ? fitting : others).push(`${section}.${name}`);
  }
  return { fitting, others };
}

/** A key that is whole already, or that can mean nothing, is returned as it is. */
export function fullKey(key: string, declared: Mapping): string {
  const [name, ...rest] = key.trim().split('.');
  const [folded] = pathOf(name);
  const schema = packagedSchema();
  if (schema.memberOf(schema.top, name)[1].length > 0) return key;
  const named = NAMED.flatMap((section) => {
    const members = declared[section];
    const own = [name, ...spellingsOf(name)].find((other) => isMapping(members) && Object.hasOwn(members, other));
    return own === undefined ? [] : [`${section}.${own}`];
  });
  const { fitting, others } = ownKeys(folded, declared);
  const meanings = [...named, ...fitting];
  if (meanings.length === 1) return [meanings[0], ...rest].join('.');
  if (meanings.length > 1) throw usageError(`${name} may mean ${meanings.join(' or ')}.`, 'Write the whole key.');
  if (others.length === 0) return key;
  const reason = `${name} may mean ${others.join(' or ')}, but the declared choices take no such option.`;
  throw usageError(reason, 'Set the kind first, and then write the whole key.');
}
