import { expect, test } from 'vitest';
import { converge, run } from '../../../workbench/index.js';
import { discretised, relativeError, solverOf, worstError } from '../../support.js';

const LAYER = {
  equation: '-eps*u_xx + u = 0',
  parameters: { eps: 1e-6 },
  domain: [0, 1],
  boundary: { left: ['u = 0'], right: ['u = 1'] },
  basis: { degree: 1 },
  mesh: { cells: 32, layer: { kind: 'shishkin', at: 'right', width: '2*sqrt(eps)' } },
};
const exact = 'exp((x - 1)/sqrt(eps))';

test('half the cells lie within width times log(cells) of the end', async () => {
  const solver = await solverOf(LAYER);
  expect(1 - solver.solve().x[16]).toBeCloseTo(0.002 * Math.log(32), 12);
  expect(1 - solver.solve({ mesh: { cells: 33 } }).x[16]).toBeCloseTo(0.002 * Math.log(33), 12);
  expect(solver.solve({ parameters: { eps: 1 } }).x[8]).toBeCloseTo(0.25, 12);
});

test.each([
  ['shishkin', 2 * Math.log2(2 / (7 / 6))],
  ['bakhvalov', 2],
])('a %s mesh has its order whatever the layer, with or without an exact solution', async (kind, order) => {
  const rows = async (set) =>
    (
      await converge(LAYER, {
        refine: 'space',
        levels: 3,
        set: { 'mesh.layer': { ...LAYER.mesh.layer, kind }, ...set },
      })
    ).rows.at(-1);
  const [usual, thin, unknown] = [
    await rows({ exact }),
    await rows({ exact, 'parameters.eps': 1e-12 }),
    await rows({}),
  ];
  expect(Math.abs(usual.order - order)).toBeLessThan(0.1);
  expect(relativeError(thin.error, usual.error)).toBeLessThan(0.05);
  expect(relativeError(unknown.error, usual.error)).toBeLessThan(0.5);
});

test('a map may hold the number of cells', async () => {
  const solver = await solverOf({ ...LAYER, mesh: { cells: 4, map: 's^(cells/2)' } });
  expect([4, 6].map((cells) => solver.solve({ mesh: { cells } }).x[cells / 2])).toEqual([0.25, 0.125]);
});

test('a fitted operator is exact at the nodes of every mesh', async () => {
  const solver = await solverOf('layer-fitted');
  for (const cells of [7, 300]) expect(worstError(solver.solve({ mesh: { cells } }))).toBeLessThan(1e-13);
  expect(() => discretised('layer-fitted', { 'mesh.ratio': 1.1 })).toThrow(/no one width/);
});

test('the estimate counts the terms in h as error', async () => {
  const { x, fields, estimate } = await run({
    equation: 'u_t + u_x = h/2*u_xx',
    domain: [0, '2*pi'],
    boundary: 'periodic',
    initial: 'sin(x)',
    mesh: { cells: 80 },
    run: { dt: 0.02, end: 0.5 },
  });
  const error = Math.max(...x.map((node, m) => Math.abs(fields.u[m] - Math.sin(node - 0.5))));
  expect(relativeError(estimate.u.linf, error)).toBeLessThan(0.2);
});
