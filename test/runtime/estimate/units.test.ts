import { expect, test } from 'vitest';
import { run } from '../../../workbench/index.js';

const BESIDE_A_DENSITY = {
  equation: ['n_t = n_xx', 'u_t + u_x = 0'],
  domain: [0, '2*pi'],
  boundary: 'periodic',
  initial: { n: '1e20*(2 + cos(x))', u: 'sin(5*x)' },
};
const errorOf = ({ x, t, fields }) => Math.max(...x.map((node, j) => Math.abs(fields.u[j] - Math.sin(5 * (node - t)))));

test('a field is judged by its own size, however large another is', async () => {
  const coarse = await run({ ...BESIDE_A_DENSITY, mesh: { cells: 40 }, run: { dt: 0.1, end: 2 } });
  expect(coarse.estimate.u.linf / errorOf(coarse)).toBeCloseTo(1, 1);
  expect(coarse.warnings.map(({ code }) => code)).toEqual(['inaccurate']);
  const settled = await run({ ...BESIDE_A_DENSITY, run: { end: 2, tolerance: 1e-6 } });
  expect(errorOf(settled)).toBeLessThan(1e-6);
  expect(settled.estimate.u.linf).toBeLessThan(1e-6);
});

test('a field that is only the round-off of another draws no warning', async () => {
  const equation = ['u_t = u_xx', 'v_t = v_xx + u_x'];
  const declaration = {
    equation,
    domain: [0, 1],
    boundary: 'periodic',
    initial: { u: 0.3, v: 0 },
    mesh: { cells: 20 },
  };
  expect((await run({ ...declaration, run: { dt: 0.01, end: 1 } })).warnings).toEqual([]);
});
