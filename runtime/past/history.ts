/** The recorded levels of one signal, and the polynomials through them. No polynomial reaches across a switching time. */

import { restoreVector } from '../contract/state.js';
import { LinearCombination } from '../numbers/vectors.js';

/** A level is left out of a polynomial if it is nearer to another than this share of the longest step among them. */
const NEAREST_LEVELS = 0.05;

/** A signal at one level. At a switching time it has two records, and the second one starts a new piece. */
export type Recorded = {
  readonly t: number;
  readonly values: Float64Array;
  readonly startsPiece: boolean;
  /** Whether it is the last of those that the initial data give, which no step takes back. */
  readonly endsData?: boolean;
};

export type SavedHistory = { readonly records: readonly Recorded[] };

/** A signal that is read at any time within its records, or soon after them. */
export abstract class History {
  /** In the order of time. */
  protected records: Recorded[] = [];
  protected readonly degree: number;
  protected readonly sum = new LinearCombination();

  private readonly length: number;
  private spare?: Float64Array;

  constructor(length: number, degree: number) {
    [this.length, this.degree] = [length, degree];
  }

  /** Writes a derivative in time of what the equation reads at t. Returns the multiple of the present signal that this lacks. */
  abstract read(t: number, timeOrder: number, into: Float64Array): number;

  /** Lets go of what no reading needs, if the steps go on from t. */
  abstract forget(t: number): void;

  newVector(): Float64Array {
    const vector = this.spare ?? new Float64Array(this.length);
    this.spare = undefined;
    return vector;
  }

  push(record: Recorded): void {
    const followsData = this.records[this.records.length - 1]?.endsData === true;
    this.records.push(followsData ? { ...record, startsPiece: true } : record);
  }

  /** Takes back the records from a time on, which steps have left that were not kept. */
  dropFrom(t: number): void {
    const { records } = this;
    while (records[records.length - 1]?.t >= t && !records[records.length - 1].endsData) records.pop();
  }

  protected dropOldest(): void {
    this.spare = this.records.shift()?.values;
  }

  /**
   * The records that the polynomial on the interval before record `end` goes through. They are the nearest ones in its
   * piece: centred on the interval, or else as far back as they can be. `reach` is how far beyond it they must serve.
   */
  protected stencilOf(end: number, isCentred: boolean, reach = 0): Recorded[] {
    const { records, degree } = this;
    const candidates = [records[end]];
    let [low, high, longest] = [end, end, reach];
    for (let turn = 0; candidates.length < degree + 2; turn++) {
      const canGoBack = low > 0 && !records[low].startsPiece;
      const canGoOn = high + 1 < records.length && !records[high + 1].startsPiece;
      if (!canGoBack && !canGoOn) break;
      const goesOn = canGoOn && (!canGoBack || (isCentred && turn % 2 === 1));
      const [next, neighbour] = goesOn ? [records[++high], records[high - 1]] : [records[--low], records[low + 1]];
      if (candidates.length <= degree) longest = Math.max(longest, Math.abs(next.t - neighbour.t));
      candidates.push(next);
    }
    const chosen: Recorded[] = [];
    for (const record of candidates) {
      const isApart = chosen.every(({ t }) => Math.abs(t - record.t) > NEAREST_LEVELS * longest);
      if (isApart && chosen.length <= degree) chosen.push(record);
    }
    return chosen;
  }

  save(): SavedHistory {
    return { records: this.records };
  }

  restore({ records }: SavedHistory): void {
    this.records = records.map((record) => {
      const values = this.newVector();
      restoreVector(values, record.values);
      return { ...record, values };
    });
  }
}
