/** Bounds on the algebra that one piece of work may do, so that an expansion without end stops early. */

/** A bound that holds during one piece of work. The work throws an `Excess` when it passes the bound. */
export class Bound {
  value = Number.POSITIVE_INFINITY;
  private readonly Excess: new () => Error;

  constructor(Excess: new () => Error) {
    this.Excess = Excess;
  }

  /** Nothing if the work passes the bound. `after` gives the bound that holds from then on. */
  within<Value>(value: number, work: () => Value, after = () => Number.POSITIVE_INFINITY): Value | undefined {
    this.value = value;
    try {
      return work();
    } catch (error) {
      if (error instanceof this.Excess) return undefined;
      throw error;
    } finally {
      this.value = after();
    }
  }
}

/** It is no RangeError, since those are caught where another way can be tried. */
class Exhausted extends Error {}

const partsLeft = new Bound(Exhausted);

/** Counts an expression that is built, by its number of parts. */
export function spend(parts: number): void {
  partsLeft.value -= parts;
  if (partsLeft.value < 0) throw new Exhausted();
}

/** Throws what `failure` makes if the work builds more than this many parts. */
export function withinEffort<Value>(parts: number, work: () => Value, failure: () => Error): Value {
  const outcome = partsLeft.within(parts, () => [work()]);
  if (!outcome) throw failure();
  return outcome[0];
}

/** The result, unless it takes more than this share of the effort that is left. What it did take is spent either way. */
export function ifAffordable<Value>(share: number, work: () => Value): Value | undefined {
  if (!Number.isFinite(partsLeft.value)) return work();
  const reserve = (1 - share) * partsLeft.value;
  return partsLeft.within(partsLeft.value - reserve, work, () => reserve + Math.max(0, partsLeft.value));
}
