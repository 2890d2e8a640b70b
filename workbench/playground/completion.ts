/** The keys and the words that may stand at a place in a declaration. */

import { isMap, isPair, isScalar, visit, type YAMLMap } from 'yaml';
import { canonicalKey } from '../../generator/declare/keys.js';
import { type Branches, SchemaWalk } from '../load/schema-walk.js';
import { structureOf, topKey } from './edits.js';
import type { Vocabulary } from './protocol.js';

/** Stands for the word that is being typed, so that the parser finds its place. */
const CURSOR = 'schemesmithCursor';

interface Place {
  readonly isKey: boolean;
  /** Each mapping on the way down, and the key that is taken in it; the last has none if a key is being typed. */
  readonly maps: YAMLMap[];
  readonly keys: string[];
}

function placeOf(text: string, from: number, to: number): Place | undefined {
  const before = text.slice(text.lastIndexOf('\n', from - 1) + 1, from);
  const needsColon = before.trim() === '' && !/^[ \t]*:/.test(text.slice(to));
  let place: Place | undefined;
  const document = structureOf(`${text.slice(0, from)}${CURSOR}${needsColon ? ': ' : ''}${text.slice(to)}`);
  visit(document ?? null, {
    Scalar(role, { value }, ancestors) {
      if (value !== CURSOR) return undefined;
      const keys = ancestors.filter(isPair).map(({ key }) => String(isScalar(key) ? key.value : key));
      place = { isKey: role === 'key', maps: ancestors.filter(isMap), keys: role === 'key' ? keys.slice(0, -1) : keys };
      return visit.BREAK;
    },
  });
  return place;
}

/** Once a mapping names a kind, only the options of that kind apply. */
function narrowed(branches: Branches, map: YAMLMap | undefined): Branches {
  const ofKind = branches.filter(({ properties }) => properties?.kind?.const === String(map?.get('kind')));
  return ofKind.length > 0 ? ofKind : branches;
}

function wordsAt({ schema, catalogue }: Vocabulary, { isKey, maps, keys }: Place): string[] {
  if (!isKey && topKey(keys.join('.')) === 'extends') return catalogue;
  const walk = new SchemaWalk(schema);
  const branches = keys.reduce((outer, key, depth) => {
    const [, inner] = walk.memberOf(narrowed(outer, maps[depth]), key);
    return [...inner, ...walk.itemsOf(inner)];
  }, walk.top);
  if (!isKey)
    return branches
      .flatMap((branch) => (branch.type === 'boolean' ? [true, false] : (branch.enum ?? branch.const ?? [])))
      .map(String);
  const names = narrowed(branches, maps.at(-1)).flatMap(({ properties = {} }) => Object.keys(properties));
  return names.filter((name) => name !== '$schema' && canonicalKey(name) === name);
}

/** For the word from `from` to `to`. Keys that the mapping has already are not offered. */
export function completions(
  vocabulary: Vocabulary,
  text: string,
  from: number,
  to: number,
): { words: string[]; isKey: boolean } {
  const place = placeOf(text, from, to);
  if (!place) return { words: [], isKey: false };
  const words = [...new Set(wordsAt(vocabulary, place))].filter(
    (word) => !(place.isKey && place.maps.at(-1)?.has(word)),
  );
  return { words, isKey: place.isKey };
}
