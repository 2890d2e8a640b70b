import type { Outcome } from './outcome.js';

/** What rows are ranked by: the maximum error, or without an exact solution the largest drift of an invariant. */
export type Accuracy = 'error' | 'drift' | null;

export interface SweepRow extends Outcome {
  readonly settings: Record<string, unknown>;
  /** From 1, among the rows that ran. Equal figures have equal ranks. */
  readonly rank: { readonly error: number | null; readonly cost: number | null };
  /** With `emit`, the file of its solver. */
  readonly solver?: string;
}

function figuresOf({ errors, drift }: Outcome, accuracy: Accuracy): number[] {
  return accuracy === 'error' ? Object.values(errors).map(({ linf }) => linf) : accuracy ? Object.values(drift) : [];
}

export function accuracyOf(outcomes: readonly Outcome[]): Accuracy {
  return (
    (['error', 'drift'] as const).find((kind) => outcomes.some((outcome) => figuresOf(outcome, kind).length > 0)) ??
    null
  );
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
