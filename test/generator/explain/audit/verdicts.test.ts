import fc from 'fast-check';
import { test } from 'vitest';
import { SEEDED } from '../../../support.js';
import { CLAIM_COUNT, verdictProperty } from './true-claims.js';

test.each([...Array(CLAIM_COUNT).keys()])(
  'true claim %i is right when rearranged, and wrong after a small slip',
  async (k) => {
    await fc.assert(verdictProperty(k), { seed: SEEDED.seed + k, numRuns: 1 });
  },
);
