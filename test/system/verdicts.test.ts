/** The properties of audit and analyse, on many more samples than the quick tests take. */
import fc from 'fast-check';
import { test } from 'vitest';
import { limitProperty, spaceOrderProperty, timeOrderProperty } from '../generator/explain/analyse/random-schemes.js';
import { CLAIM_COUNT, verdictProperty } from '../generator/explain/audit/true-claims.js';
import { SEEDED } from '../support.js';

test.each([...Array(CLAIM_COUNT).keys()])(
  'true claim %i is right when rearranged, and wrong after a small slip',
  async (k) => {
    await fc.assert(verdictProperty(k), { seed: SEEDED.seed - k - 1, numRuns: 8, endOnFailure: true });
  },
);

test.each([
  ['largest stable step', limitProperty, 30],
  ['order in time', timeOrderProperty, 60],
  ['order in space', spaceOrderProperty, 12],
])('runs of random schemes show the %s that analyse gives', async (_, property, numRuns) => {
  await fc.assert(property, { seed: SEEDED.seed + 1, numRuns, endOnFailure: true });
});
