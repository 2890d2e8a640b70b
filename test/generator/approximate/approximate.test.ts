import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeWhole } from '../../../workbench/files/write.js';
import { approximate, audit, reproduce } from '../../../workbench/index.js';
import { discretised, observedOrder, relativeError, scratchFolder, solverOf } from '../../support.js';

const TRIGONOMETRIC = [1, 'x', 'sin(x)', 'cos(x)'];
const of = (set) => approximate('hermite-splines', { set });
const valuesOf = (entries) => entries.map(({ value }) => value);

function expectValues(values, expected, tolerance) {
  expect(values).toHaveLength(expected.length);
  for (const [k, value] of values.entries()) expect(relativeError(value, expected[k])).toBeLessThan(tolerance);
}

test("the paper's bounds, errors and formulas", async () => {
  const { figures } = await reproduce('hermite-splines', { only: ({ row }) => !/f[2-5]/.test(row) });
  expect(figures.length).toBeGreaterThan(15);
  expect(figures.filter(({ verdict }) => verdict === 'missed')).toEqual([]);
  const { claims } = await audit('hermite-splines');
  expect(claims.map(({ verdict }) => verdict)).toEqual(claims.map(({ expected }) => expected));
});

test('the rows of the smooth spline and of the stencils, with their remainders', async () => {
  const [smooth] = (await of({ 'basis.system': TRIGONOMETRIC, 'approximate.slopes': 'smooth' })).relations;
  expectValues(valuesOf(smooth.terms), [29.9949996, 1.00016672, 3.99866649, -29.9949996, 1.00016672], 1e-8);
  expectValues(valuesOf(smooth.remainder), [0.03333968e-4, 0.03335556e-4], 1e-6);

  const polynomial = (await of({ 'approximate.slopes': 'stencil' })).relations;
  expect(polynomial.map(({ remainder }) => remainder[0].exact)).toEqual([
    '-h^4/5',
    'h^4/20',
    '-h^4/30',
    'h^4/20',
    '-h^4/5',
  ]);
  const [first] = (await of({ 'approximate.slopes': { system: [1, 'x', 'x^2', 'sin(x)', 'cos(x)'] } })).relations;
  expectValues(
    valuesOf(first.terms),
    [-20.816662696, 39.953324598, -29.95999762, 13.326672228, -2.5033365108, -1],
    1e-9,
  );
});

test('nothing cancels at a small h', async () => {
  const { constant, error } = await of({ 'basis.system': TRIGONOMETRIC, domain: [0, 1e-5], 'mesh.h': 1e-6 });
  expect(relativeError(constant.value, 1 / 384)).toBeLessThan(1e-12);
  expect(error).toBeLessThan(1e-19);
});

test('the constant is sharp, off the midpoint too, and a bound that fails is named', async () => {
  const data = ['u(-2)', 'u(-1)', 'u(0)', 'u(1)', 'u(2)'];
  const wide = await of({
    basis: { kind: 'cardinal', system: [1, 'x', 'x^2', 'x^3', 'x^4'], data },
    'approximate.of': 'x^5',
  });
  expect(relativeError(wide.error, wide.bound)).toBeLessThan(1e-4);
  expect((await of({ 'basis.system': [1, 'x', 'x^2', 'x^3', 'x^4', 'x^5'] })).constant.exact).toBe('1/46080');

  const theorem = { of: 'x^2/2', bounds: { theorem: '0.00267*h^4*|u_xxxx + u_xx|' } };
  const { warnings } = await of({ 'basis.system': TRIGONOMETRIC, domain: [0, 3], 'mesh.h': 1.5, approximate: theorem });
  expect(warnings.map(({ code }) => code)).toEqual(['bound']);
  expect(await of({ 'approximate.of': '|x|' })).toMatchObject({ bound: null, warnings: [{ code: 'rough' }] });
});

test('a system that changes from cell to cell reproduces its own functions', async () => {
  const set = { 'basis.system': [1, 'x', 'sqrt(x)', 'log(x)'], domain: [1, 2], 'mesh.h': 0.25 };
  const { error, constant } = await of({ ...set, approximate: { of: 'sqrt(x) - 2*log(x)', slopes: 'smooth' } });
  expect(error).toBeLessThan(1e-13);
  expect(constant).toBeNull();
});

test('a table gives the error of its function, at its rows between the knots', async () => {
  const folder = scratchFolder();
  const rows = Array.from({ length: 41 }, (_, k) => k / 20 - 1).map((x) => [x, Math.sin(3 * x), 3 * Math.cos(3 * x)]);
  writeWhole(join(folder, 'data.csv'), ['x,y,y_x', ...rows.reverse()].join('\n'));
  const file = join(folder, 'spline.yaml');
  writeWhole(file, 'approximate: { of: { file: data.csv } }');
  expect(relativeError((await approximate(file, { set: { 'mesh.h': 0.1 } })).error, 2.0996e-5)).toBeLessThan(1e-4);
  expect((await approximate(file)).error).toBeNull();
  await expect(approximate(file, { set: { 'mesh.h': 0.08 } })).rejects.toThrow(/no row at x = -0.92/);
});

test('systems and data that determine no basis are refused', async () => {
  await expect(of({ 'basis.system': [1, 'sin(x)^2', 'cos(x)^2', 'x'] })).rejects.toThrow(/vanishes for every h/);
  await expect(of({ 'basis.system': TRIGONOMETRIC, domain: [0, '4*pi'], 'mesh.h': '2*pi' })).rejects.toThrow(
    /all but vanishes/,
  );
  await expect(of({ 'basis.system': [1, 'x', 'x^2'] })).rejects.toThrow(/needs 3 data/);
  const taylor = { kind: 'cardinal', system: [1, 'x'], data: ['u(0)', 'u_x(0)'] };
  expect(() => discretised('hermite-splines', { basis: taylor })).toThrow(/continuous spline/);
  expect(() => discretised('hermite-splines', { 'basis.system': [1, 'x', 'x^2', 'x^4'] })).toThrow(
    /same on every cell/,
  );
});

test.each([
  ['cubic', [1, 'x', 'x^2', 'x^3']],
  ['trigonometric', TRIGONOMETRIC],
])('%s Hermite Galerkin has order 4 on a nonlinear equation', async (_, system) => {
  const solver = await solverOf('hermite-splines', {
    'basis.system': system,
    equation: 'u_t + u*u_x = u_xx',
    manufacture: true,
  });
  expect(observedOrder(solver, { mesh: { cells: 20 } }, { mesh: { cells: 40 } })).toBeCloseTo(4, 0.7);
});
