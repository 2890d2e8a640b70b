import { expect, test } from 'vitest';
import { isConfirmed, verdictsOn } from '../generator/explain/derive/claimed.js';

/** The entries of the catalogue whose rows have closed forms, one for each scheme. */
const ENTRIES = [
  'advection-diffusion-two-derivative',
  'burgers',
  'burgers-cubic',
  'coupled-mkdv-quintic',
  'heat',
  'heat-cubic',
  'kdv-blended',
  'kdv-wide-cubic',
  'layer-graded-galerkin',
  'layer-graded-subdomain',
  'mew-petrov-galerkin',
  'oskolkov-kink',
  'rlw-cubic',
];

test.each(ENTRIES)('audit confirms the printed recurrence of %s', async (name) => {
  const verdicts = await verdictsOn(name);
  expect(verdicts.length).toBeGreaterThan(0);
  expect(verdicts.filter((verdict) => !isConfirmed(verdict))).toEqual([]);
});
