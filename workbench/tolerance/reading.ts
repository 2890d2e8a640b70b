/** What is known of the error that is due to the mesh, or to the step: the gap between two runs that differ in it. */
import type { ByOutput } from '../../runtime/estimate/study.js';

/** The ratio of the counts of the two runs that verify an answer. */
export const RATIO = 1.4;
/** Counts that are closer than this show no order. */
export const LEAST_RATIO = 1.15;
/** Runs that differ by more than this share of the solution show no order. */
export const UNRESOLVED = 0.05;
/** A term of low order may hide below a gap, so no bound trusts a higher order, or a larger ratio, than these. */
const [TRUSTED_ORDER, TRUSTED_RATIO] = [4, 1.7];
/** A gap below this share of the solution that stops falling is round-off. */
const ROUND_OFF = 1e-8;
/** No lower order than the first is believed, and an error whose order is below the second has stopped falling. */
const [LOWEST_ORDER, STALLED_ORDER] = [0.5, 0.6];
const LONGEST_STRIDE = 4;
/** A stride aims at this share of what it must reach, since a miss costs another run. */
const MARGIN = 0.6;

export interface Comparison {
  /** The cells, or the steps, of the two runs; and the other count of the finer one. */
  readonly coarse: number;
  readonly fine: number;
  readonly other: number;
  readonly gap: ByOutput;
  /** The largest gap, as a share of the peak of its field. */
  readonly share: number;
}

/** Richardson's estimate: the error of the finer run is the gap over ratio^order - 1. */
function cautiousShare(ratio: number, order: number): number {
  return 1 / (Math.min(ratio, TRUSTED_RATIO) ** Math.min(order, TRUSTED_ORDER) - 1);
}

export class Reading {
  readonly of: Comparison;
  readonly hasOrder: boolean = true;
  /** The order that this reading and the one before it show. With only one reading it is taken to be 1. */
  private readonly seen: number;
  /** The order to plan by: the one that was seen if that can be believed, and otherwise that of the scheme. */
  private readonly expected: number;
  /** How many readings in a row have failed to fall. */
  private readonly stalls: number;

  /** `highest` is the most that the order can be; at the nodes, that of a mesh may be twice the nominal one. */
  constructor(of: Comparison, [nominal, highest]: readonly number[], before?: Reading) {
    this.of = of;
    if (!before || of.coarse < LEAST_RATIO * before.of.coarse) {
      [this.seen, this.expected, this.stalls] = before
        ? [before.seen, before.expected, before.stalls]
        : [1, nominal, 0];
      this.hasOrder = before?.hasOrder ?? false;
      return;
    }
    // A gap is the error of its coarser run, times 1 - (coarse/fine)^order.
    const errorOf = ({ share, coarse, fine }: Comparison, order: number): number =>
      share / (1 - (coarse / fine) ** order);
    const orderFor = (order: number): number =>
      Math.log(errorOf(before.of, order) / errorOf(of, order)) / Math.log(of.coarse / before.of.coarse) || 0;
    let order = nominal;
    for (let pass = 0; pass < 4; pass++) order = Math.max(LOWEST_ORDER, Math.min(orderFor(order), highest));
    this.seen = order;
    this.expected = before.of.share < UNRESOLVED ? Math.max(1, order) : Math.max(order, nominal);
    this.stalls = order < STALLED_ORDER && before.of.share < ROUND_OFF ? before.stalls + 1 : 0;
  }

  private get ratio(): number {
    return this.of.fine / this.of.coarse;
  }

  /** The likeliest errors of the finer run. */
  get errors(): ByOutput {
    return this.of.gap.map((gap) => gap / (this.ratio ** this.seen - 1));
  }

  /** A cautious bound for them, as a share of the peaks. */
  get bound(): number {
    return this.of.share * cautiousShare(this.ratio, this.seen);
  }

  /** What the bound would be if the expected order were confirmed. */
  get expectedBound(): number {
    return this.of.share * cautiousShare(this.ratio, this.expected);
  }

  /**
   * The factor by which the count must grow next, for the bound to reach `aim`; 1 if it need not, or if round-off rules.
   * The count first goes to where one last, short stride will show that the aim is reached.
   */
  strideFor(aim: number): { factor: number; isLast: boolean } {
    const { expected, stalls, of } = this;
    if (this.bound <= aim || stalls > 1) return { factor: 1, isLast: true };
    if (of.share > UNRESOLVED || stalls > 0) return { factor: 2, isLast: false };
    const error = of.share / (this.ratio ** expected - 1);
    const excess = (ratio: number): number =>
      (error * (1 - ratio ** -expected) * cautiousShare(ratio, expected)) / (MARGIN * aim);
    const last = [RATIO, 1.55, TRUSTED_RATIO].find((ratio) => excess(ratio) <= 1);
    if (last) return { factor: last, isLast: true };
    const factor = excess(RATIO) ** (1 / expected);
    return { factor: Math.min(LONGEST_STRIDE, Math.max(1.2, factor)), isLast: false };
  }
}
