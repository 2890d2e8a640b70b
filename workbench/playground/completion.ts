/** The keys and the words that may stand at a place in a declaration. */

import { isMap, isPair, isScalar, visit, type YAMLMap } from 'yaml';
import type { Vocabulary } from './protocol.js';
import { structureOf, topKey } from './structure.js';

/** Stands for the word that is being typed, so that the parser finds its place. */
const CURSOR = 'schemesmithCursor';
/** Keys inside a choice whose values are choices themselves. */
const NESTED: Record<string, string> = { 'weight.basis': 'basis', 'time.start': 'time', 'basis.of': 'basis' };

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
      const keys = ancestors
        .filter(isPair)
        .map(({ key }, depth) => (depth === 0 ? topKey : String)(isScalar(key) ? key.value : key));
      place = { isKey: role === 'key', maps: ancestors.filter(isMap), keys: role === 'key' ? keys.slice(0, -1) : keys };
      return visit.BREAK;
    },
  });
  return place;
}

function wordsAt(vocabulary: Vocabulary, { isKey, maps, keys }: Place): string[] {
  const lookUp = (table: Record<string, string[]>, path: readonly string[]): string[] =>
    Object.hasOwn(table, path.join('.')) ? table[path.join('.')] : [];
  if (!Object.hasOwn(vocabulary.kinds, keys[0] ?? '')) return lookUp(isKey ? vocabulary.keys : vocabulary.values, keys);
  const isNested = Object.hasOwn(NESTED, keys.slice(0, 2).join('.'));
  const kinds = vocabulary.kinds[isNested ? NESTED[keys.slice(0, 2).join('.')] : keys[0]];
  const depth = isNested ? 2 : 1;
  const inner = keys.slice(depth);
  if (!isKey && ['', 'kind'].includes(inner.join())) return Object.keys(kinds);
  const kind = String(maps[depth]?.get('kind'));
  const options = (Object.hasOwn(kinds, kind) ? [kinds[kind]] : Object.values(kinds)).flatMap((words) =>
    lookUp(isKey ? words.keys : words.values, inner),
  );
  return [...new Set([...(isKey && inner.length === 0 ? ['kind'] : []), ...options])];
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
  const words = wordsAt(vocabulary, place).filter((word) => !(place.isKey && place.maps.at(-1)?.has(word)));
  return { words, isKey: place.isKey };
}
