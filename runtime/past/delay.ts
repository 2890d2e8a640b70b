import { lagrangeRows } from '../space/lagrange.js';
import { History } from './history.js';

/** A signal that is read after a delay. It keeps the records of its longest one. */
export class DelayHistory extends History {
  private readonly reach: number;

  /** `reach` is how far back from a level its step reads. */
  constructor(length: number, degree: number, reach: number) {
    super(length, degree);
    this.reach = reach;
  }

  /** The first record that is not before t, or the last one. */
  private endOfIntervalAt(t: number): number {
    let [low, high] = [0, this.records.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.records[middle].t < t) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** A delay that is shorter than the step reads beyond the newest record, where the polynomial is extrapolated. */
  read(time: number, timeOrder: number, into: Float64Array): number {
    const { records, sum } = this;
    if (records.length > 0) {
      const t = Math.max(time, records[0].t);
      const end = this.endOfIntervalAt(t);
      const stencil = this.stencilOf(records[end + 1]?.t === t ? end + 1 : end, true, t - records[end].t);
      const offsets = stencil.map((record) => record.t - t);
      for (const [k, weight] of lagrangeRows(offsets, timeOrder)[timeOrder].entries())
        sum.add(weight, stencil[k].values);
    }
    sum.into(into);
    return 0;
  }

  forget(t: number): void {
    while (this.records[this.degree + 2]?.t < t - this.reach) this.dropOldest();
  }
}
