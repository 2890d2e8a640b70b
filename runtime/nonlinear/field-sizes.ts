/** Each field is measured by its own size, so that no test depends on the units of another. */
import type { FieldData } from '../contract/model.js';

export type SavedSizes = { readonly latest: Float64Array; readonly initial: Float64Array; readonly peak: Float64Array };

/** The largest coefficient of each field in a vector, or in its difference from another. It may interleave several stages. */
export function largestCoefficients(u: Float64Array, fields: number, less?: Float64Array, stages = 1): Float64Array {
  const sizes = new Float64Array(fields);
  const lanes = fields * stages;
  for (let lane = 0; lane < lanes; lane++) {
    const field = Math.floor(lane / stages);
    let largest = sizes[field];
    for (let i = lane; i < u.length; i += lanes) largest = Math.max(largest, Math.abs(less ? u[i] - less[i] : u[i]));
    sizes[field] = largest;
  }
  return sizes;
}

export class FieldSizes {
  /** The largest coefficient of each field: in the last iterate, at the start, and at any level so far. */
  readonly latest: Float64Array;
  readonly initial: Float64Array;
  readonly peak: Float64Array;

  /** The two parts of a complex field have one size. A real field is its own partner. */
  private readonly partners: readonly number[];

  constructor(fields: readonly FieldData[]) {
    [this.latest, this.initial, this.peak] = [0, 1, 2].map(() => new Float64Array(fields.length));
    this.partners = fields.map(({ declared, timeOrder, part }, field) =>
      part
        ? fields.findIndex((other, k) => k !== field && other.declared === declared && other.timeOrder === timeOrder)
        : field,
    );
  }

  /** Gives both parts of each complex field the larger of their two values. */
  join(values: Float64Array): Float64Array {
    for (let field = 0; field < values.length; field++)
      values[field] = Math.max(values[field], values[this.partners[field]]);
    return values;
  }

  of(vector: Float64Array, subtracted?: Float64Array, stages = 1): Float64Array {
    return this.join(largestCoefficients(vector, this.latest.length, subtracted, stages));
  }

  begin(u: Float64Array): void {
    const sizes = this.of(u);
    this.restore({ latest: sizes, initial: sizes, peak: sizes });
  }

  /** Updates the peaks, once the last iterate has been kept as a level. */
  keep(): void {
    const { latest, peak } = this;
    for (let field = 0; field < peak.length; field++) if (latest[field] > peak[field]) peak[field] = latest[field];
  }

  /** The least size that is not zero, or zero if all are. */
  least(): number {
    const { latest } = this;
    let least = 0;
    for (let field = 0; field < latest.length; field++)
      if (latest[field] > 0 && (least === 0 || latest[field] < least)) least = latest[field];
    return least;
  }

  save(): SavedSizes {
    return { latest: this.latest, initial: this.initial, peak: this.peak };
  }

  restore({ latest, initial, peak }: SavedSizes): void {
    this.latest.set(latest);
    this.initial.set(initial);
    this.peak.set(peak);
  }
}
