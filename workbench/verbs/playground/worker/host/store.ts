/** Stands in for the cache on disk. The page keeps a copy of each entry, for the workers that come after this one. */
import type { CacheEntry } from '../../../../playground/protocol.js';

const entries = new Map<string, unknown>();
let share: (entry: CacheEntry) => void = () => {};
let made = 0;

export function connectStore(known: readonly CacheEntry[], onEntry: typeof share): void {
  for (const [key, value] of known) entries.set(key, value);
  share = onEntry;
}

export const solversMade = (): number => made;

export const isStoreEmpty = (): boolean => entries.size === 0;

export const recall = (key: string): unknown => entries.get(key);

export function remember(key: string, value: unknown): void {
  if (key.startsWith('solver ')) made++;
  entries.set(key, value);
  share([key, value]);
}

/** A text that is being edited never comes again. */
export function memoised(_key: string, work: () => unknown): unknown {
  return work();
}
