import { expect, test } from 'vitest';
import { discretised, HEAT, observedOrder, solverOf, worstError } from '../support.js';

const KDV = {
  equation: 'u_t + 6*u*u_x + u_xxx = 0',
  domain: [-20, 20],
  boundary: 'periodic',
  exact: 'sech((x - t)/2)^2/2',
  invariants: { mass: 'u', momentum: 'u^2', energy: '2*u^3 - u_x^2' },
  mesh: { cells: 100 },
  // One output falls between two levels, and the last step is a short one.
  run: { dt: 0.2, end: 1.1, output: [0.33], check: false },
};

const driftOf = ({ history }, name) =>
  Math.max(...history.map(({ invariants }) => Math.abs(invariants[name] / history[0].invariants[name] - 1)));

test('a dissipative multistep rule keeps two invariants at every output, and its order', async () => {
  const set = {
    boundary: { both: ['u = 0', 'u_x = 0'] },
    weight: 'collocation',
    basis: { kind: 'b-spline', degree: 7 },
  };
  const [free, kept] = await Promise.all(
    [undefined, ['mass', 'momentum']].map((conserve) =>
      solverOf(KDV, { ...set, time: { kind: 'bdf', order: 2, conserve } }),
    ),
  );
  const result = kept.solve();
  expect(driftOf(free.solve(), 'momentum')).toBeGreaterThan(1e-5);
  expect(Math.max(driftOf(result, 'mass'), driftOf(result, 'momentum'))).toBeLessThan(1e-13);
  expect([result.t, result.warnings]).toEqual([1.1, []]);
  expect(observedOrder(kept, ...[0.1, 0.05].map((dt) => ({ run: { dt } })))).toBeGreaterThan(1.85);
});

test('three invariants of two colliding solitons are kept at no cost in accuracy', async () => {
  const set = {
    exact: '12*(3 + 4*cosh(2*x - 8*t) + cosh(4*x - 64*t))/(3*cosh(x - 28*t) + cosh(3*x - 36*t))^2',
    domain: [-10, 10],
    mesh: { cells: 160 },
    run: { dt: 0.002, end: 0.04, check: false, output: [] },
  };
  const solve = async (conserve) =>
    (await solverOf(KDV, { ...set, time: { kind: 'bdf', order: 2, conserve } })).solve();
  const [free, kept] = [await solve(undefined), await solve(['mass', 'momentum', 'energy'])];
  for (const name of Object.keys(KDV.invariants)) expect(driftOf(kept, name)).toBeLessThan(1e-13);
  expect(worstError(kept)).toBeLessThan(1.2 * worstError(free));
});

test('on one soliton the last of three is given up, with a warning', async () => {
  const result = (await solverOf(KDV, { time: { conserve: ['mass', 'momentum', 'energy'] } })).solve();
  expect(driftOf(result, 'momentum')).toBeLessThan(1e-13);
  expect(result.warnings).toMatchObject([
    { code: 'conserve', message: expect.stringContaining('energy is kept only to') },
  ]);
});

test('a complex field keeps its mass on a rectangle', async () => {
  const solver = await solverOf({
    equation: 'i*u_t + u_xx + u_yy + |u|^2*u = 0',
    domain: { x: [0, '2*pi'], y: [0, '2*pi'] },
    boundary: 'periodic',
    initial: '1 + sin(x)*cos(y)/2',
    invariants: { mass: '|u|^2' },
    basis: 'fourier',
    time: { kind: 'exponential', order: 2, conserve: 'mass' },
    mesh: { cells: 8 },
    run: { dt: 0.05, end: 0.2, check: false },
  });
  expect(driftOf(solver.solve(), 'mass')).toBeLessThan(1e-13);
});

test('a pulse that leaves through an end is warned of', async () => {
  const set = {
    equation: 'u_t + u_x = 0',
    boundary: { left: ['u = 0'] },
    exact: 'exp(-(x - 10 - t)^2/4)',
    'run.end': 8,
  };
  const { warnings } = (await solverOf(KDV, { ...set, time: { conserve: 'mass' } })).solve();
  expect(warnings).toContainEqual({ code: 'conserve', message: expect.stringContaining('flows through the boundary') });
});

test.each([
  [{ 'time.conserve': 'heat' }, 'heat cannot be kept. Its flux through the ends does not vanish'],
  [{ 'time.conserve': 'square', boundary: 'periodic' }, 'square cannot be kept. The equation does not conserve'],
  [{ 'time.conserve': 'square', equation: 'caputo(u, 0.5) = u_x' }, 'has no chain rule'],
  [{ 'time.conserve': 'haet' }, 'Did you mean heat?'],
])('%j is refused', (set, words) => {
  expect(() => discretised({ ...HEAT, invariants: { heat: 'u', square: 'u^2' } }, set)).toThrow(words);
});

test('a cached solver does not serve for a parameter that breaks the invariant', async () => {
  const damped = { ...KDV, equation: 'u_t + u_xxx + k*u = 0', parameters: { k: 0 }, time: { conserve: 'mass' } };
  await solverOf(damped);
  await expect(solverOf(damped, { 'parameters.k': 0.1 })).rejects.toThrow('mass cannot be kept');
});
