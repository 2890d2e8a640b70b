import { solutionBetween, withBetween } from './between.js';
import type { Prepared } from './prepare.js';
import type { Frame, Snapshot } from './result.js';

/** The solution at the nodes; with a snapshot, beside that and the exact solution. */
export function frameOf(prepared: Prepared, u: Float64Array, t: number, snapshot?: Snapshot): Frame {
  const { observer } = prepared;
  const exact = snapshot ? observer.exact(t) : {};
  const values = { ...observer.coordinates(), fields: observer.fields(u), exact };
  return withBetween({ t, errors: {}, invariants: {}, ...snapshot, ...values }, solutionBetween(prepared, u));
}
