/** How contestants are compared, and how their figures are printed. */
import { formatTable } from '../../workbench/display/table.js';
import type { Measurement } from './contestants.js';

export const ROUNDS = Number(process.env.BENCH_ROUNDS) || 3;

type Timed = { readonly seconds: number };

/** The fastest run of each contestant, over rounds in which they take turns. Other work can only add to a time. */
export function alternate<const Runs extends readonly Timed[]>(
  contestants: { [K in keyof Runs]: () => Runs[K] },
  rounds = ROUNDS,
): Runs {
  const all = Array.from({ length: rounds }, () => contestants.map((contestant) => contestant()));
  return all.reduce((best, round) =>
    best.map((run, k) => (round[k].seconds < run.seconds ? round[k] : run)),
  ) as unknown as Runs;
}

/** The wall time of some work. */
export function timed<Value>(work: () => Value): { seconds: number; value: Value } {
  const began = performance.now();
  const value = work();
  return { seconds: (performance.now() - began) / 1000, value };
}

/** For each unknown and step of a run. */
export function nanoseconds({ seconds }: Timed, { unknowns, steps }: Measurement): string {
  return ((1e9 * seconds) / unknowns / steps).toFixed(1);
}

export function speedUp(slow: Timed, fast: Timed): string {
  return (slow.seconds / fast.seconds).toFixed(2);
}

/** A race between two different answers means nothing. */
export function requireSameError(label: string, ...runs: readonly { error: number }[]): void {
  if (runs.some(({ error }) => !(Math.abs(error / runs[0].error - 1) < 0.02)))
    throw new Error(`${label}: the errors differ: ${runs.map(({ error }) => error).join(', ')}.`);
}

export function printTable(title: string, rows: readonly (readonly string[])[]): void {
  console.log(`\n${title}\n\n${formatTable(rows, 'markdown')}`);
}
