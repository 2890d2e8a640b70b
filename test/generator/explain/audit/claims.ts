import { audit } from '../../../../workbench/index.js';

export const judged = async (scheme, claim) => (await audit({ ...scheme, claims: [claim] })).claims[0];

/** A problem on [-10, 10] whose data play no part in the verdict. */
export const onLine = (equation, more = {}) => ({
  equation,
  domain: [-10, 10],
  boundary: 'periodic',
  initial: 'exp(-x^2)',
  basis: { kind: 'finite-difference', points: 5 },
  mesh: { cells: 20 },
  run: { dt: 0.1, end: 2 },
  ...more,
});
