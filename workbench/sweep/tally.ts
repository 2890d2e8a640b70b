import type { Variant } from './combinations.js';
import type { Outcome } from './outcome.js';
import type { SavedRows } from './saved-rows.js';

/** The outcomes of a sweep so far. Variants that come to the same declaration have one. */
export class Tally {
  private readonly distinct: Variant[];
  private readonly saved?: SavedRows;
  private readonly onProgress?: (share: number) => void;
  private readonly outcomes = new Map<string, Outcome>();

  constructor(variants: readonly Variant[], saved?: SavedRows, onProgress?: (share: number) => void) {
    const firsts = new Map(variants.toReversed().map((variant) => [variant.id, variant]));
    this.distinct = variants.filter((variant) => firsts.get(variant.id) === variant);
    [this.saved, this.onProgress] = [saved, onProgress];
  }

  get({ id }: Variant): Outcome | undefined {
    return this.outcomes.get(id);
  }

  missing(): Variant[] {
    return this.distinct.filter(({ id }) => !this.outcomes.has(id));
  }

  add({ id, settings }: Variant, outcome: Outcome): void {
    if (this.outcomes.has(id)) return;
    this.saved?.write(id, settings, outcome);
    this.outcomes.set(id, outcome);
    this.onProgress?.(this.outcomes.size / this.distinct.length);
  }

  /** Takes in the rows that an earlier sweep, or a task of Slurm, has saved. */
  collect(): void {
    const present = this.saved?.ids();
    for (const { id } of this.missing()) {
      const outcome = present?.has(id) && this.saved?.read(id);
      if (outcome) this.outcomes.set(id, outcome);
    }
    this.onProgress?.(this.outcomes.size / this.distinct.length);
  }
}
