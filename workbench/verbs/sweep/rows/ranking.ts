import type { Outcome } from './outcome.js';

/** What rows are ranked by: the maximum error; without an exact solution, its estimate; or else the drift of an invariant. */
export type Accuracy = 'error' | 'estimate' | 'drift' | null;

export interface SweepRow extends Outcome {
  readonly settings: Record<string, unknown>;
  /** From 1, among the rows that ran. Equal figures have equal ranks. */
  readonly rank: { readonly error: number | null; readonly cost: number | null };
  /** With `emit`, the file of its solver. */
  readonly solver?: string;
}

function figuresOf({ errors, estimate = {}, drift }: Outcome, accuracy: Accuracy): number[] {
  if (accuracy === 'drift') return Object.values(drift);
  return accuracy ? Object.values(accuracy === 'error' ? errors : estimate).map(({ linf }) => linf) : [];
}

/** Rows that were not checked, such as those that an earlier release saved, can be ranked with others only by drift. */
export function accuracyOf(outcomes: readonly Outcome[]): Accuracy {
  const areChecked = outcomes.every(({ status, estimate }) => status !== 'done' || estimate);
  const kinds: Accuracy[] = areChecked ? ['error', 'estimate', 'drift'] : ['error', 'drift', 'estimate'];
  return kinds.find((kind) => outcomes.some((outcome) => figuresOf(outcome, kind).length > 0)) ?? null;
}

export function figureOf(outcome: Outcome, accuracy: Accuracy): number | undefined {
  const figures = figuresOf(outcome, accuracy);
  return figures.length > 0 ? Math.max(...figures) : undefined;
}

function ranksOf(values: readonly (number | undefined)[]): (number | null)[] {
  const sorted = values.filter((value) => value !== undefined).sort((a, b) => a - b);
  const ranks = new Map(sorted.map((value, k) => [value, k + 1] as const).reverse());
  return values.map((value) => (value === undefined ? null : (ranks.get(value) as number)));
}

export function ranked(rows: readonly Omit<SweepRow, 'rank'>[], accuracy: Accuracy): SweepRow[] {
  const byError = ranksOf(rows.map((row) => figureOf(row, accuracy)));
  const byCost = ranksOf(rows.map(({ seconds }) => seconds.solve));
  return rows.map((row, k) => ({ ...row, rank: { error: byError[k], cost: byCost[k] } }));
}
