import type { PastLink, PastValues } from '../contract/past.js';

/** A weight that is small beside other coefficients, and has the sign of the true one. */
const TOKEN_WEIGHT = 1e-9;

/** Before a run has any past, its checks must still see which derivatives an integral holds. */
export const NO_PAST: PastValues = { value: () => 0, weight: () => TOKEN_WEIGHT };

export function pastLink(): PastLink {
  return { values: NO_PAST };
}
