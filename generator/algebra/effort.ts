/** A bound on the algebra that one piece of work may do, so that an expansion without end stops early. */

/** It is no RangeError, since those are caught where another way can be tried. */
class Exhausted extends Error {}

let left = Number.POSITIVE_INFINITY;

/** Counts an expression that is built, by its number of parts. */
export function spend(parts: number): void {
  left -= parts;
  if (left < 0) throw new Exhausted();
}

/** Throws what `failure` makes if the work builds more than this many parts. */
export function withinEffort<Value>(parts: number, work: () => Value, failure: () => Error): Value {
  left = parts;
  try {
    return work();
  } catch (error) {
    throw error instanceof Exhausted ? failure() : error;
  } finally {
    left = Number.POSITIVE_INFINITY;
  }
}

/** The result, unless it takes more than this share of the effort that is left. What it did take is spent either way. */
export function ifAffordable<Value>(share: number, work: () => Value): Value | undefined {
  if (!Number.isFinite(left)) return work();
  const reserve = (1 - share) * left;
  left -= reserve;
  try {
    return work();
  } catch (error) {
    if (error instanceof Exhausted) return undefined;
    throw error;
  } finally {
    left = reserve + Math.max(0, left);
  }
}
