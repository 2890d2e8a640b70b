import { expect, test } from 'vitest';
import { reproduce, run } from '../../workbench/index.js';
import { relativeError } from '../support.js';

async function expectFigures(name, only, count) {
  const { figures } = await reproduce(name, { only });
  expect(figures.length).toBeGreaterThanOrEqual(count);
  expect(figures.filter(({ verdict }) => verdict === 'missed' || verdict === 'skipped')).toEqual([]);
  return figures;
}

test("all 24 schemes of Keskin's thesis give its digits, and the six of the independent values", async () => {
  const figures = await expectFigures('rlw', ({ table }) => table.endsWith('h = dt = 0.1'), 24);
  expect(figures.map(({ verdict }) => verdict)).toEqual(Array(24).fill('reproduced'));
});

test('so do its four degrees at h = 0.5, dt = 0.001', async () => {
  const figures = await expectFigures(
    'rlw',
    ({ table, row }) => table.endsWith('dt = 0.001') && row.endsWith('AM3, h = 0.5'),
    4,
  );
  expect(figures.map(({ verdict }) => verdict)).toEqual(Array(4).fill('reproduced'));
});

test.each([
  ['kdv-wide-cubic-outflow', () => true],
  ['kdv-blended', ({ table }) => table === 'Tables 1 and 2, errors'],
  ['coupled-mkdv-quintic-kinks', ({ row }) => row === 'three passes'],
  ['kdv-quintic-galerkin', ({ table, row }) => table.startsWith('Table 1') && row === ''],
  ['oskolkov-kink', () => true],
  ['advection-two-derivative', ({ row }) => /h = (200|50),/.test(row)],
  ['burgers-cubic', () => true],
  ['rlw-cubic-refit', ({ table }) => table === 'Table 3.2'],
  ['heat-loss-cubic', ({ table }) => table.startsWith('Table 3.1')],
  ['mew-petrov-galerkin', ({ row }) => row === 'p=2'],
  ['layer-graded-galerkin', () => true],
  ['layer-graded-subdomain', () => true],
  ['boussinesq-system-rbf', ({ row, t }) => t <= 5 && !/56|Q/.test(row)],
  ['boussinesq-good-rbf', ({ row }) => row === 'dt = 5' || row === 'dt = 1'],
  ['gnls-rbf-blow-up', ({ row }) => row === 'cold'],
  ['burgers-local-rbf', () => true],
  ['kdv-rational-rbf-splitting', ({ t }) => t <= 0.05],
  ['fractional-kdv-rbf', ({ table, row }) => (table === 'Table 2' && row === '') || row === 'cells = 10'],
  ['fractional-zk-rbf', ({ row }) => row === '' || row === 'cells = 6'],
])('figures of %s', (name, only) => expectFigures(name, only, 2));

test.each([
  ['heat', 1e-5],
  ['burgers', 1e-4],
  ['kdv', 1e-7],
  ['mkdv', 1e-5],
  ['kawahara', 1e-5],
  ['rosenau-kdv', 1e-4],
  ['kuramoto-sivashinsky', 1e-4],
  ['fisher', 1e-4],
  ['allen-cahn', 1e-5],
  ['sine-gordon', 1e-5],
  ['schrodinger', 1e-4],
  ['beam', 1e-5],
  ['wave-central', 5e-3],
  ['sine-gordon-numerov', 1e-5],
  ['fisher-imex', 1e-6],
  ['fisher-splitting', 1e-3],
  ['kdv-exponential', 1e-8],
  ['advection-ssp', 1e-5],
  ['heat-richardson', 1e-5],
  ['rlw-conserved', 1e-4],
  ['subdiffusion-graded', 1e-3],
  ['subdiffusion-multi-term', 1e-5],
  ['burgers-chebyshev', 1e-10],
  ['burgers-compact', 1e-6],
  ['burgers-quadrature', 1e-5],
  ['burgers-quasi-interpolation', 1e-4],
  ['burgers-multiquadric', 1e-3],
  ['burgers-corrected', 1e-6],
  ['burgers-hyperbolic', 1e-6],
  ['heat-extended', 1e-5],
  ['layer-shishkin', 1e-4],
  ['layer-bakhvalov', 1e-5],
  ['layer-fitted', 1e-14],
  ['stirred-tank', 2e-5],
  ['stefan', 1e-6],
  ['zero-mean', 1e-5],
  ['ground-state', 1e-5],
  ['nonlocal-growth', 1e-5],
  ['heat-given-mass', 1e-5],
  ['volterra', 1e-5],
  ['nonlocal-dispersal', 1e-5],
])('%s follows its exact solution, which passes its own test, and keeps its invariants', async (name, bound) => {
  const { errors, warnings, invariants, history } = await run(name);
  expect(warnings).toEqual([]);
  expect(Object.values(errors)[0].linf).toBeLessThan(bound);
  for (const [key, value] of Object.entries(invariants))
    expect(relativeError(value, history[0].invariants[key])).toBeLessThan(1e-6);
});

test('cahn-hilliard keeps its mass and loses energy', async () => {
  const { history, warnings } = await run('cahn-hilliard');
  expect(warnings).toEqual([]);
  for (const [k, { invariants, measures }] of history.slice(1).entries()) {
    expect(invariants.mass).toBeCloseTo(0.1, 9);
    expect(measures.energy).toBeLessThan(history[k].measures.energy);
  }
});
