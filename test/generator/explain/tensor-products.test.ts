import { expect, test } from 'vitest';
import { analyse, derive, run } from '../../../workbench/index.js';

const HEAT = {
  equation: 'u_t = u_xx + 2*u_yy',
  domain: { x: [0, 1], y: [0, 1] },
  boundary: 'periodic',
  initial: 0,
  basis: { kind: 'finite-difference', points: 3 },
  time: { kind: 'theta', theta: 0 },
  mesh: { cells: [4, 8] },
  run: { dt: 0.001, end: 0.001 },
};
const HATS = { ...HEAT, basis: { kind: 'b-spline', degree: 1 } };
/** Euler's rule is stable up to 2 over the largest rate, which along one axis is 4/h^2 for differences and 12/h^2 for hats. */
const RATE = 4 ** 2 + 2 * 8 ** 2;

test.each([
  ['differences', HEAT, 4],
  ['hats', HATS, 12],
])('the stable step and the spectrum of %s take in both axes', async (_, scheme, factor) => {
  const { vonNeumann, spectrum } = await analyse(scheme);
  expect(vonNeumann.largestStableStep * factor * RATE).toBeCloseTo(2, 2);
  expect(spectrum.counts).toEqual([4, 8]);
  expect(Math.min(...spectrum.eigenvalues.map(({ re }) => re))).toBeCloseTo(1 - 0.001 * factor * RATE, 8);
});

test('the term that alternating directions add is a truncation error, and no part of the equation', async () => {
  const { modifiedEquation } = await analyse({ ...HEAT, time: 'adi' });
  const [equation, errors] = String(modifiedEquation).split('=');
  expect(equation).not.toContain('dt');
  // It cancels the mixed terms of Crank-Nicolson's error.
  expect(errors).toContain('u_xxxxxx');
  expect(errors).not.toMatch(/u_x+y/);
});

test('the derivation has Kronecker products of the weak form, and no recurrence', async () => {
  const { kronecker, recurrence } = await derive({ ...HATS, equation: 'u_t + y*u_x = u_xx + 2*u_yy' });
  expect(recurrence).toEqual([]);
  const terms = kronecker.terms.map(
    ({ timeOrder, coefficient, factors }) => `${timeOrder} ${coefficient} ${factors.join(' ')}`,
  );
  expect(terms.sort()).toEqual(['0 1 1,1 0,0', '0 2 0,0 1,1', '1 1 0,0 0,0']);
  expect(kronecker.rest).toEqual([{ equation: 0, weightOrders: [0, 0], value: expect.stringContaining('u_x') }]);
  expect(kronecker.rows).toEqual([
    { factor: [0, 0], offset: -1, entries: ['h/6', '2*h/3', 'h/6'] },
    { factor: [1, 1], offset: -1, entries: ['-1/h', '2/h', '-1/h'] },
  ]);
  expect((await derive(HEAT)).recurrence).toEqual([]);
});

test('a value is measured at a point with one number for each axis', async () => {
  const at = (position) => ({
    ...HATS,
    initial: 'sin(2*pi*x)*cos(2*pi*y)',
    measures: { probe: { value: 'u', at: position } },
  });
  const { history } = await run(at([0.125, 0.5]));
  expect(history[0].measures.probe).toBeCloseTo(-0.5, 12);
  await expect(run(at(0.5))).rejects.toThrow('one number for each axis');
});
