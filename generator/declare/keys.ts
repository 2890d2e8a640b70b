/** The spellings of keys. */

const SPELLINGS = new Map([
  ['equations', 'equation'],
  ['linearization', 'linearisation'],
]);

/** The name by which a top-level key is known. */
export function canonicalKey(key: string): string {
  return SPELLINGS.get(key) ?? key;
}

/** A key or a kind of ours, whatever its letter case and whatever joins its words. */
export function folded(word: string): string {
  return word
    .trim()
    .toLowerCase()
    .replace(/[\s_\p{Pd}−]+/gu, '-');
}
