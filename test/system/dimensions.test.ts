import { expect, test } from 'vitest';
import { converge, run } from '../../workbench/index.js';
import { relativeError } from '../support.js';

async function quietRun(name) {
  const result = await run(name);
  expect(result.warnings).toEqual([]);
  for (const [key, value] of Object.entries(result.invariants))
    expect(relativeError(value, result.history[0].invariants[key])).toBeLessThan(1e-6);
  return result;
}

test.each([
  ['poisson-2d', 1e-5],
  ['heat-2d', 2e-5],
  ['heat-3d', 5e-5],
  ['burgers-2d', 1e-5],
  ['allen-cahn-2d', 1e-4],
  ['zakharov-kuznetsov', 1e-3],
])('%s follows its exact solution', async (name, bound) => {
  expect((await quietRun(name)).errors.u.linf).toBeLessThan(bound);
});

test.each(['sine-gordon-2d', 'gray-scott'])('%s has a small estimated error', async (name) => {
  expect((await quietRun(name)).estimate?.u.linf).toBeLessThan(0.02);
});

test('cahn-hilliard-2d keeps its mass and loses energy', async () => {
  const { history } = await quietRun('cahn-hilliard-2d');
  for (const [k, { measures }] of history.slice(1).entries())
    expect(measures.energy).toBeLessThan(history[k].measures.energy);
});

test('a tolerance is met with splines, and the grading of a named axis is kept', async () => {
  const { x, y, fields, chosen } = await run({
    equation: 'Δu = 0',
    domain: { r: [0, 1], s: [0, 1] },
    boundary: { left: 'u = 0', right: 'u = 0', bottom: 'u = 0', top: 'u = sin(pi*r)' },
    mesh: { cells: 6, s: { ratio: 0.8 } },
    run: { tolerance: 1e-8 },
  });
  const exact = (m) => (Math.sin(Math.PI * x[m]) * Math.sinh(Math.PI * y[m])) / Math.sinh(Math.PI);
  expect(Math.max(...fields.u.map((value, m) => Math.abs(value - exact(m))))).toBeLessThan(1e-8);
  expect(chosen['basis.kind']).toBe('b-spline');
  expect(chosen['mesh.s.ratio'] ** chosen['mesh.cells'][1]).toBeCloseTo(0.8 ** 6, 10);
});

test('converge shows the order of cubic splines on unequal cells', async () => {
  const { rows } = await converge({ extends: 'poisson-2d', mesh: { cells: [6, 8] } }, { levels: 3 });
  expect(rows.at(-1).order).toBeGreaterThan(3.7);
});
