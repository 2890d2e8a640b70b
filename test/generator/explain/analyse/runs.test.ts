import fc from 'fast-check';
import { test } from 'vitest';
import { SEEDED } from '../../../support.js';
import { limitProperty, spaceOrderProperty, timeOrderProperty } from './random-schemes.js';

test.each([
  ['largest stable step', limitProperty],
  ['order in time', timeOrderProperty],
  ['order in space', spaceOrderProperty],
])('runs of random schemes show the %s that analyse gives', async (_, property) => {
  await fc.assert(property, { ...SEEDED, numRuns: 2 });
});
