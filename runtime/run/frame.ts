import type { Fields, Frame, Snapshot } from '../contract/result.js';
import { solutionBetween, withBetween } from './between.js';
import type { Prepared } from './prepare.js';

/** The derivatives in time that are unknowns of their own, by names such as u_t; nothing if there are none. */
function ratesOf({ model, observer }: Prepared, u: Float64Array): Fields | undefined {
  const parts = new Map<string, number[]>();
  for (const [k, { declared, timeOrder }] of model.fields.entries()) {
    const name = `${declared}_${'t'.repeat(timeOrder)}`;
    if (timeOrder > 0) parts.set(name, [...(parts.get(name) ?? []), k]);
  }
  return parts.size > 0 ? observer.fields(u, [...parts]) : undefined;
}

/** The solution at the nodes; with a snapshot, beside that and the exact solution. */
export function frameOf(prepared: Prepared, u: Float64Array, t: number, snapshot?: Snapshot): Frame {
  const { observer } = prepared;
  const exact = snapshot ? observer.exact(t) : {};
  const values = { ...observer.coordinates(), fields: observer.fields(u), exact };
  const rates = snapshot && ratesOf(prepared, u);
  return withBetween(
    { t, errors: {}, invariants: {}, ...snapshot, ...values, ...(rates && { rates }) },
    solutionBetween(prepared, u),
  );
}
