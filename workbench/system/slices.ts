import type { Stepwise } from '../../runtime/estimate/companions.js';

/** How long work that can be interrupted keeps the event loop waiting. */
export const SLICE_MILLISECONDS = 50;

/** Does the work, and awaits `pause` between slices of it. A pause that throws stops the work. */
export async function inSlices<Value>(work: Stepwise<Value>, pause?: () => Promise<void>): Promise<Value> {
  for (let due = performance.now() + SLICE_MILLISECONDS; ; ) {
    const next = work.next();
    if (next.done) return next.value;
    if (!pause || performance.now() < due) continue;
    await pause();
    due = performance.now() + SLICE_MILLISECONDS;
  }
}
