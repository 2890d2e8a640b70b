import { expect, test } from 'vitest';
import { DRIVEN, expectOnlyRescaled, GLOBAL, REACTION, STEADY, STIFF, STRING } from '../scaled.js';
import { solverOf } from '../support.js';

test.each([
  ['coupled stages', { ...REACTION, time: { kind: 'radau', order: 3 } }],
  ['step control, from zero', { ...DRIVEN, ...STIFF }],
  ['u and u_t', STRING],
  ['a steady problem on a global basis', { ...STEADY, ...GLOBAL }],
  ['rbf-fd', { ...REACTION, basis: { kind: 'rbf-fd', points: 5 }, linearisation: 'rubin-graves' }],
])('units from 1e-20 to 1e20 only rescale the answer: %s', (_, problem) => expectOnlyRescaled(problem));

test('a field that starts from zero may be driven through a boundary condition alone', async () => {
  const solver = await solverOf({
    equation: ['u_t = u_xx', 'v_t = v_xx'],
    domain: [0, 1],
    boundary: { left: ['u_x = u - v', 'v = 1'], right: ['u = 0', 'v_x = 0'] },
    initial: { u: 0, v: 1 },
    time: 'backward-euler',
    mesh: { cells: 20 },
    run: { dt: 0.5, end: 20 },
  });
  // It settles on (1 - x)/2.
  expect(solver.solve().fields.u[0]).toBeCloseTo(0.5, 8);
});

test("a large field does not end Newton's method for a small one", async () => {
  const solver = await solverOf({
    equation: ['n_xx = 0', 'u_xx + 3*exp(u) = 0'],
    domain: [0, 1],
    boundary: { left: ['n = 1e20', 'u = 0'], right: ['n = 2e20', 'u = 0'] },
    mesh: { cells: 20 },
  });
  // Bratu's problem has u(1/2) = 2 log cosh(z/4), where z = sqrt(6) cosh(z/4).
  let z = 0;
  for (let k = 0; k < 200; k++) z = Math.sqrt(6) * Math.cosh(z / 4);
  expect(solver.solve().fields.u[10]).toBeCloseTo(2 * Math.log(Math.cosh(z / 4)), 5);
});

test('a field that is only the round-off of another holds up neither the iteration nor the steps', async () => {
  const solver = await solverOf({
    equation: ['v_t = v_xx/10 - v^3 + 1/3', 'u_t = u_xx/10 + v_x + u^2'],
    domain: [0, 1],
    boundary: 'periodic',
    initial: { u: 0, v: 1 },
    ...STIFF,
    mesh: { cells: 12 },
    run: { end: 10 },
  });
  const { fields, steps, warnings } = solver.solve();
  expect(Math.abs(fields.u[3])).toBeLessThan(1e-13);
  expect(fields.v[3]).toBeCloseTo(Math.cbrt(1 / 3), 5);
  expect(steps).toBeLessThan(60);
  expect(warnings).toEqual([]);
});
