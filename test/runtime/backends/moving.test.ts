import { expect, test } from 'vitest';
import { startRun } from '../../../runtime/solve/solve.js';
import { analyse, audit, reproduce } from '../../../workbench/index.js';
import { discretised, observedOrder, solverOf, worstError } from '../../support.js';

/** A monitor in x and t alone gives smooth paths, which the solution must not feel. */
const SWAYING = { monitor: '2 + sin(2*pi*x - 5*t)', tau: 1, smoothing: 0 };
const WAVE = {
  domain: [0, 1],
  exact: 'sin(2*pi*x - t)',
  manufacture: true,
  mesh: { cells: 40, moving: SWAYING },
  run: { dt: 0.01, end: 0.3 },
};
const SHORT_FRONT = { mesh: { cells: 100 }, run: { end: 0.05 } };

const smallestCell = (x) => Math.min(...x.slice(1).map((node, m) => node - x[m]));

test.each([
  ['good-boussinesq-moving', ({ row }) => row === 'dt = 0.05'],
  ['improved-boussinesq-moving', ({ row }) => ['N=200', 'mass', 'printed-velocity'].includes(row)],
])('figures and claims of %s', async (name, only) => {
  const { figures } = await reproduce(name, { only });
  expect(figures.length).toBeGreaterThan(1);
  expect(figures.filter(({ verdict }) => verdict === 'missed')).toEqual([]);
  const { claims } = await audit(name);
  expect(claims.map(({ verdict }) => verdict)).toEqual(claims.map(({ expected }) => expected));
});

test('a steep front is more than five times as accurate as on a fixed mesh, and the paths follow it', async () => {
  const moving = (await solverOf('burgers-moving-front')).solve();
  const fixed = (await solverOf('burgers-moving-front', { 'mesh.moving': null })).solve();
  expect(5 * worstError(moving)).toBeLessThan(worstError(fixed));
  expect(moving.warnings).toEqual([]);
  expect(fixed.paths).toBeUndefined();
  const { t, nodes, x } = moving.paths;
  expect([t[0], t.at(-1), nodes.length, x.at(-1)]).toEqual([0, 1, 201, moving.x]);
  for (const [k, mesh] of x.entries()) {
    const finest = mesh.findIndex((node, m) => mesh[m + 1] - node === smallestCell(mesh));
    expect(Math.abs(mesh[finest] - 0.25 - t[k] / 2)).toBeLessThan(0.01);
  }
});

test.each([
  [
    'a mixed derivative',
    { equation: 'u_t - u_xxt/10 + u*u_x = 0', boundary: { both: ['u = exact'] }, time: { kind: 'bdf', order: 2 } },
  ],
  [
    'second order in time',
    {
      equation: '(1 + x)*u_tt = u_xx - sin(u)',
      boundary: { left: ['u = exact'], right: ['u_x = exact'] },
      time: { kind: 'gauss-legendre', order: 4 },
    },
  ],
  [
    'a periodic complex field',
    {
      equation: 'i*u_t + u_xx/10 + |u|^2*u = 0',
      boundary: 'periodic',
      mesh: { cells: 40, moving: { kind: 'monge-ampere', ...SWAYING } },
    },
  ],
])('the velocity term keeps order 2 for %s', async (_, declared) => {
  const solver = await solverOf({ ...WAVE, ...declared });
  const { x } = solver.solve().paths;
  expect(Math.max(...x[0].map((node, m) => Math.abs(node - x.at(-1)[m])))).toBeGreaterThan(0.03);
  expect(
    observedOrder(solver, ...[80, 160].map((cells) => ({ mesh: { cells }, run: { dt: 0.4 / cells } }))),
  ).toBeGreaterThan(1.8);
});

test('neither an output between levels nor a checkpoint changes a bit of the run', async () => {
  const { scheme, solve } = await solverOf('burgers-moving-front', {
    time: { kind: 'bdf', order: 3 },
    'mesh.moving': 'monge-ampere',
  });
  const kept = ({ x, fields, paths }) => ({ x, fields, paths });
  const whole = kept(solve(SHORT_FRONT));
  expect(kept(solve({ ...SHORT_FRONT, run: { end: 0.05, output: [0.0123] } }))).toEqual(whole);

  const first = startRun(scheme, SHORT_FRONT);
  while (first.steps < 20) first.advance();
  const second = startRun(scheme, SHORT_FRONT, structuredClone(first.save()));
  expect(second.frame(false)).toEqual(first.frame(false));
  while (second.advance());
  expect(kept(second.result())).toEqual(whole);
});

test('a mesh that swings is reported; one that would tangle, or has no positive monitor, stops the run', async () => {
  const { solve } = await solverOf('burgers-moving-front', {
    parameters: { nu: 0.002, floor: 1, peak: 0, tau: 1 },
    'mesh.moving': { kind: 'monge-ampere', monitor: 'floor + |u_x| + if(t > 0.01 and x > 0.7, peak, 0)', tau: 'tau' },
  });
  const failing = (parameters) => () => solve({ ...SHORT_FRONT, parameters });
  expect(failing({ tau: 0.001 })().warnings.map(({ code }) => code)).toContain('mesh-swings');
  expect(failing({ peak: 1e16 })).toThrow(/would tangle at t = 0\.01.*raise tau/s);
  expect(failing({ floor: -1 })).toThrow(/monitor is .* must be positive/);
});

test('analyse freezes the mesh, and says so', async () => {
  const { spectralRadius, order, notes } = await analyse('burgers-moving-front');
  expect(spectralRadius).toBeLessThanOrEqual(1);
  expect(order).toEqual({ space: 2, time: 2 });
  expect(notes.join()).toMatch(/uniform and at rest/);
});

test.each([
  [{ basis: 'b-spline' }, /finite differences only/],
  [{ equation: 'u*u_x = nu*u_xx', exact: 'x' }, /steady/],
  [{ time: { kind: 'two-derivative', order: 4 }, 'basis.points': 5 }, /acceleration/],
  [{ 'mesh.ratio': 1.01 }, /graded by its monitor/],
  [{ 'mesh.moving.monitor': 'u_t' }, /A monitor is/],
  [{ 'mesh.moving.ends': 'mirror' }, /u_x = 0/],
])('%j is refused', (set, reason) => {
  expect(() => discretised('burgers-moving-front', set)).toThrow(reason);
});
