import type { Variant } from './combinations.js';
import type { Outcome } from './outcome.js';
import type { SavedRows } from './saved-rows.js';

/** The folder that keeps the rows. */
interface Keeper {
  readonly rows: SavedRows;
  save(variant: Variant, outcome: Outcome): void;
}

/** The outcomes of a sweep so far. Variants that come to the same declaration have one. */
export class Tally {
  private readonly distinct: Variant[];
  private readonly folder?: Keeper;
  private readonly onProgress?: (share: number) => void;
  private readonly outcomes = new Map<string, Outcome>();

  constructor(variants: readonly Variant[], folder?: Keeper, onProgress?: (share: number) => void) {
    const firsts = new Map(variants.toReversed().map((variant) => [variant.id, variant]));
    this.distinct = variants.filter((variant) => firsts.get(variant.id) === variant);
    [this.folder, this.onProgress] = [folder, onProgress];
  }

  get({ id }: Variant): Outcome | undefined {
    return this.outcomes.get(id);
  }

  missing(): Variant[] {
    return this.distinct.filter(({ id }) => !this.outcomes.has(id));
  }

  add(variant: Variant, outcome: Outcome): void {
    const { id } = variant;
    if (this.outcomes.has(id)) return;
    this.folder?.save(variant, outcome);
    this.outcomes.set(id, outcome);
    this.onProgress?.(this.outcomes.size / this.distinct.length);
  }

  /** Takes in the rows that an earlier sweep, or a task of Slurm, has saved. */
  collect(): void {
    const present = this.folder?.rows.ids();
    for (const { id } of this.missing()) {
      const outcome = present?.has(id) && this.folder?.rows.read(id);
      if (outcome) this.outcomes.set(id, outcome);
    }
    this.onProgress?.(this.outcomes.size / this.distinct.length);
  }
}
