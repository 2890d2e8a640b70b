/** A numbered set of functions under linear conditions: some are removed, and some have become sums of several. */
export interface Recombination {
  readonly removed: Set<number>;
  readonly combined: Map<number, Map<number, number>>;
}

/** A pivot below this share of the functional's entries is round-off. */
const DEPENDENT = 1e-12;

/**
 * One step of Gaussian elimination: the function on which the functional is largest is removed, and multiples of it are
 * taken from the others, so that the functional vanishes on each. False if it already vanishes on all.
 */
export function imposeCondition(functional: Map<number, number>, { removed, combined }: Recombination): boolean {
  const partsOf = (index: number): Map<number, number> => combined.get(index) ?? new Map([[index, 1]]);
  const valueOn = (index: number): number =>
    [...partsOf(index)].reduce((total, [source, share]) => total + share * (functional.get(source) ?? 0), 0);
  const candidates = [...new Set([...functional.keys(), ...combined.keys()])].filter((index) => !removed.has(index));
  const values = candidates.map((index) => [index, valueOn(index)]);
  const scale = Math.max(...[...functional.values()].map(Math.abs));
  const [[pivot, largest] = [0, 0], ...others] = values.sort((a, b) => Math.abs(b[1]) - Math.abs(a[1]));
  if (!(Math.abs(largest) > DEPENDENT * scale)) return false;
  for (const [index, value] of others.filter((entry) => entry[1] !== 0)) {
    const parts = new Map(partsOf(index));
    for (const [source, share] of partsOf(pivot))
      parts.set(source, (parts.get(source) ?? 0) - (value / largest) * share);
    combined.set(index, parts);
  }
  removed.add(pivot);
  combined.delete(pivot);
  return true;
}
