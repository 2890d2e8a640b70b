/** A bound on the algebra that one piece of work may do, so that an expansion without end stops early. */
import { Refusal } from '../declare/errors.js';

/** No RangeError, since those are caught where another way can be tried. */
class Exhausted extends Error {}

let left = Number.POSITIVE_INFINITY;

/** Counts an expression that is built, by its number of parts. */
export function spend(parts: number): void {
  left -= parts;
  if (left < 0) throw new Exhausted();
}

export function withinEffort<Value>(parts: number, howToRaise: string, work: () => Value): Value {
  left = parts;
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Exhausted)) throw error;
    const remedy = `Simplify the highest powers and derivatives, or name a part as a field of its own. ${howToRaise}`;
    throw new Refusal(
      'limit',
      [],
      'The formulas grow too large when they are differentiated and multiplied out.',
      remedy,
    );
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
