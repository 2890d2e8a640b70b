/** 0, 1, ..., count - 1 */
export const range = (count: number): number[] => Array.from({ length: count }, (_, k) => k);

/** The value that the cache holds for a key, computed when it is first asked for. */
export function cached<Key, Value>(cache: Map<Key, Value>, key: Key, compute: () => Value): Value {
  if (!cache.has(key)) cache.set(key, compute());
  return cache.get(key) as Value;
}

/** The items that pass the test, and the others. */
export function separated<Item>(items: readonly Item[], test: (item: Item) => boolean): [Item[], Item[]] {
  const passes = items.map(test);
  return [items.filter((_, k) => passes[k]), items.filter((_, k) => !passes[k])];
}

interface Assignment {
  readonly total: number;
  readonly columns: readonly number[];
}

/** The column for each row that gives the greatest total weight, by dynamic programming over the sets of used columns. */
export function heaviestAssignment(weights: readonly (readonly number[])[]): Assignment {
  const known = new Map<number, Assignment>();
  const from = (row: number, used: number): Assignment =>
    cached(known, used, () => {
      let best: Assignment = { total: row === weights.length ? 0 : Number.NEGATIVE_INFINITY, columns: [] };
      for (const [column, weight] of (weights[row] ?? []).entries()) {
        if (used & (1 << column) || weight === Number.NEGATIVE_INFINITY) continue;
        const rest = from(row + 1, used | (1 << column));
        if (rest.total + weight > best.total) best = { total: rest.total + weight, columns: [column, ...rest.columns] };
      }
      return best;
    });
  return from(0, 0);
}
