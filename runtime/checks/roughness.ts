/** Measures of how far the nodal values of a field are from a shape that the mesh resolves. Each is relative to their size. */

import type { Model } from '../contract/model.js';
import { largestMagnitude } from '../numbers/vectors.js';
import { nodalValues, type Spaces } from '../space/space.js';

/** A zigzag above this is not resolved. */
export const ROUGH = 0.1;

/** Neighbouring second differences of opposite sign count only above this share of each other. */
const LEAST_ALTERNATION = 0.02;

/** The real values of a field, or its two parts. */
export type Nodal = readonly (readonly number[])[];

export function nodalParts({ model, spaces }: { model: Model; spaces: Spaces }, u: Float64Array, field: number): Nodal {
  const { fields } = model;
  const { declared, timeOrder } = fields[field];
  const parts = [...fields.keys()].filter((k) => fields[k].declared === declared && fields[k].timeOrder === timeOrder);
  return parts.map((k) => nodalValues(spaces, u, k, fields.length));
}

const sizeOf = (parts: Nodal): number => Math.max(...parts.map(largestMagnitude)) || 1;

/** The second differences at three neighbouring nodes, for each node that has them. */
function forEachBend(parts: Nodal, visit: (a: number, b: number, c: number) => void): void {
  const size = sizeOf(parts);
  for (const values of parts) {
    const bend = (m: number): number => (values[m - 1] - 2 * values[m] + values[m + 1]) / size;
    for (let m = 2; m < values.length - 2; m++) visit(bend(m - 1), bend(m), bend(m + 1));
  }
}

/** The largest zigzag is 1 for the sawtooth mode, and 0 for a clean jump or at 10 nodes to a wave. */
export function zigzagOf(parts: Nodal): { largest: number; total: number } {
  const zigzag = { largest: 0, total: 0 };
  forEachBend(parts, (a, b, c) => {
    if (!(Math.min(-a / b, -c / b) > LEAST_ALTERNATION)) return;
    zigzag.largest = Math.max(zigzag.largest, Math.abs(b) / 4);
    zigzag.total += Math.abs(b) / 4;
  });
  return zigzag;
}

/** The largest fourth difference: sin(pi/n)^4 for a wave of n nodes. */
export function graininessOf(parts: Nodal): number {
  let largest = 0;
  forEachBend(parts, (a, b, c) => {
    largest = Math.max(largest, Math.abs(a - 2 * b + c) / 16);
  });
  return largest;
}
