/** The spellings of keys. */
import { Refusal } from './errors.js';

const SPELLINGS = new Map([
  ['equations', 'equation'],
  ['linearization', 'linearisation'],
]);

/** The name by which a top-level key is known. */
export function canonicalKey(key: string): string {
  return SPELLINGS.get(key) ?? key;
}

export function withCanonicalKeys(declared: Record<string, unknown>): Record<string, unknown> {
  for (const [other, key] of SPELLINGS) {
    if (other in declared && key in declared) {
      throw new Refusal(
        'repeated-key',
        [other],
        `${other} and ${key} are one key, given twice.`,
        'Keep one of the two.',
      );
    }
  }
  return Object.fromEntries(Object.entries(declared).map(([key, value]) => [canonicalKey(key), value]));
}

/** A key or a kind of ours, whatever its letter case and whatever joins its words. */
export function folded(word: string): string {
  return word
    .trim()
    .toLowerCase()
    .replace(/[\s_\p{Pd}−]+/gu, '-');
}
