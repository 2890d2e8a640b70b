import type { Fields, Frame, Snapshot } from '../contract/result.js';
import { solutionBetween, unknownAt, withBetween } from './between.js';
import type { Prepared } from './prepare.js';

/** The derivatives in time that are unknowns of their own, by names such as u_t; nothing if there are none. */
function ratesOf(prepared: Prepared, u: Float64Array, { x, y }: Pick<Frame, 'x' | 'y'>): Fields | undefined {
  const parts = new Map<string, number[][]>();
  for (const [k, { declared, rate }] of prepared.model.fields.entries()) {
    if (rate === 0) continue;
    const name = `${declared}_${'t'.repeat(rate)}`;
    parts.set(name, [...(parts.get(name) ?? []), x.map((node, m) => unknownAt(prepared, u, k, node, y?.[m]))]);
  }
  if (parts.size === 0) return undefined;
  return Object.fromEntries([...parts].map(([name, [re, im]]) => [name, im ? { re, im } : re]));
}

/** The solution at the nodes; with a snapshot, beside that and the exact solution. */
export function frameOf(prepared: Prepared, u: Float64Array, t: number, snapshot?: Snapshot): Frame {
  const { observer } = prepared;
  const exact = snapshot ? observer.exact(t) : {};
  const values = { ...observer.coordinates(), fields: observer.fields(u), exact };
  const rates = snapshot && ratesOf(prepared, u, values);
  return withBetween(
    { t, errors: {}, invariants: {}, ...snapshot, ...values, ...(rates && { rates }) },
    solutionBetween(prepared, u),
  );
}
