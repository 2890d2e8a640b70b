import { afterEach, describe, expect, test, vi } from 'vitest';
import { Factors } from '../../../runtime/backends/banded/factors.js';
import { discretised, observedOrder, solverOf, worstError } from '../../support.js';

const SQUARE = { x: [0, 1], y: [0, 1] };
const onFaces = (acrossX, acrossY) => ({ left: acrossX, right: acrossX, bottom: acrossY, top: acrossY });
const SLOPES = onFaces(['u_x = 0'], ['u_y = 0']);
const STEADY = {
  equation: 'u_xx + u_yy = u',
  domain: SQUARE,
  boundary: { both: ['u = exact'] },
  exact: 'exp(x/2 - y/3)*sin(2*x + 3*y + 0.4)',
  manufacture: true,
  mesh: { cells: 8 },
};
const spatialOrder = (solver) => observedOrder(solver, { mesh: { cells: 8 } }, { mesh: { cells: 16 } });
const largestMiss = ({ x, y, fields }, exact) =>
  Math.max(...fields.u.map((value, m) => Math.abs(value - exact(x[m], y[m]))));

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

test('a rectangle takes B-splines by default, and a global radial basis if only that has an option', () => {
  expect(discretised(STEADY).basis.radial).toBeUndefined();
  expect(discretised(STEADY, { 'run.digits': 30 }).basis.radial.use).toBe('global');
});

test('a polynomial of the space is found to round-off, with other conditions and another mesh on each axis', async () => {
  const solver = await solverOf({
    ...STEADY,
    equation: 'laplacian(u) + u_xz = u',
    domain: { x: [0, 1], y: [-1, 1], z: [1, 2] },
    boundary: {
      ...onFaces(['u = exact'], ['u_y = exact']),
      right: ['u_x + 2*u = exact'],
      back: ['u_z - u_x/2 = exact'],
      front: ['u = exact'],
    },
    exact: 'x^3*y^2 - y^3*z + x*z^3',
    mesh: { x: { cells: 4, ratio: 1.5 }, y: { cells: 3 }, z: { nodes: [1, 1.1, 1.6, 2] } },
  });
  expect(worstError(solver.solve())).toBeLessThan(1e-11);
});

test.each([
  [
    'bilinear elements, whose slopes enter as natural conditions',
    {
      'basis.degree': 1,
      boundary: { ...onFaces(['u_x = exact'], ['u_y + u^3 = exact']), bottom: ['u_y - u^3 = exact'] },
    },
    2,
  ],
  [
    'a clamped plate',
    {
      equation: 'laplacian(laplacian(u)) = 0',
      'basis.degree': 3,
      boundary: onFaces(['u = exact', 'u_x = exact'], ['u = exact', 'u_y = exact']),
    },
    4,
  ],
  [
    'collocation with a coefficient that does not separate',
    { equation: '(exp(2*x*y)*u_x)_x + u_yy = 0', weight: 'collocation', 'basis.degree': 5 },
    4,
  ],
  ['rbf-fd', { basis: { kind: 'rbf-fd', kernel: 'gaussian', shape: 1, points: 5 } }, 4],
])('the order of %s', async (_, set, order) => {
  expect(spatialOrder(await solverOf(STEADY, set))).toBeGreaterThan(order - 0.3);
});

test('a stream function may have both conditions of a wall, and its vorticity none', async () => {
  const solver = await solverOf({
    ...STEADY,
    equation: ['laplacian(p) = w', 'laplacian(w) = 0'],
    boundary: onFaces(['p = exact', 'p_x = exact'], ['p = exact', 'p_y = exact']),
    exact: { p: 'x^3*y^2 + y^3', w: '6*x*y^2 + 2*x^3 + 6*y' },
    mesh: { cells: 5 },
  });
  expect(worstError(solver.solve())).toBeLessThan(1e-9);
});

test('two layers keep the order, although their interface is no line of the mesh', async () => {
  // u = cos(2 x) f(y), where f and k f' are continuous.
  const upper = 'sinh(0.74)*cosh(2*y - 0.74) + cosh(0.74)/4*sinh(2*y - 0.74)';
  const f = (y) =>
    y < 0.37
      ? Math.sinh(2 * y)
      : Math.sinh(0.74) * Math.cosh(2 * y - 0.74) + (Math.cosh(0.74) / 4) * Math.sinh(2 * y - 0.74);
  const solver = await solverOf({
    equation: '(k*u_x)_x + (k*u_y)_y = 0',
    definitions: { k: 'if(y < 0.37, 1, 4)' },
    domain: { x: [0, 'pi/2'], y: [0, 1] },
    boundary: { ...SLOPES, bottom: ['u = 0'], top: [`u = cos(2*x)*(${upper})`] },
    mesh: { cells: 8 },
  });
  const [coarse, fine] = [8, 16].map((cells) =>
    largestMiss(solver.solve({ mesh: { cells }, run: { check: false } }), (x, y) => Math.cos(2 * x) * f(y)),
  );
  expect(Math.log2(coarse / fine)).toBeGreaterThan(3.5);
  expect(fine).toBeLessThan(2e-5);
});

test('a curved interface draws a warning', () => {
  const equation = '(if(x^2 + y^2 < 0.5, 1, 4)*u_x)_x + u_yy = 0';
  const { warnings } = discretised({ equation, domain: SQUARE, boundary: { both: ['u = x'] }, mesh: { cells: 4 } });
  expect(warnings.map(({ code }) => code)).toEqual(['interface']);
});

test('insulated faces keep the mass of data that jump', async () => {
  const solver = await solverOf({
    equation: 'u_t = u_xx + u_yy',
    domain: SQUARE,
    boundary: SLOPES,
    initial: 'if(x < 0.33 and y > 0.41, 1, 0)',
    invariants: { mass: 'u' },
    time: 'backward-euler',
    mesh: { cells: 6 },
    run: { dt: 0.01, end: 0.03, check: false },
  });
  expect(solver.solve().invariants.mass).toBeCloseTo(0.33 * 0.59, 13);
});

test('adi gives the numbers of the two half steps of Peaceman and Rachford', async () => {
  const [cells, dt, steps] = [8, 0.02, 3];
  const nodes = Array.from({ length: cells + 1 }, (_, m) => m / cells);
  const transposed = (rows) => rows.map((_, i) => rows.map((row) => row[i]));
  // Explicit across the rows, and then implicit along each by the Thomas algorithm.
  function halfStep(rows, along, across) {
    const [r, s] = [along, across].map((diffusivity) => (diffusivity * dt * cells ** 2) / 2);
    return rows.map((row, j) => {
      if (j % cells === 0) return row;
      const right = row.map((value, i) => value + s * (rows[j - 1][i] - 2 * value + rows[j + 1][i]));
      const [upper, solved] = [nodes.map(() => 0), nodes.map(() => 0)];
      for (let i = 1; i < cells; i++) {
        const pivot = 1 + 2 * r - r * upper[i - 1];
        [upper[i], solved[i]] = [r / pivot, (right[i] + r * solved[i - 1]) / pivot];
      }
      for (let i = cells - 1; i > 0; i--) solved[i] += upper[i] * solved[i + 1];
      return solved;
    });
  }
  let u = nodes.map((y) => nodes.map((x) => x * (1 - x) * y * (1 - y) * Math.exp(x + 2 * y)));
  for (let step = 0; step < steps; step++) u = transposed(halfStep(transposed(halfStep(u, 1, 3)), 3, 1));
  const solver = await solverOf({
    equation: 'u_t = u_xx + 3*u_yy',
    domain: SQUARE,
    boundary: { both: ['u = 0'] },
    initial: 'x*(1 - x)*y*(1 - y)*exp(x + 2*y)',
    basis: 'finite-difference',
    time: 'adi',
    mesh: { cells },
    run: { dt, end: steps * dt, check: false },
  });
  expect(largestMiss(solver.solve(), (x, y) => u[y * cells][x * cells])).toBeLessThan(1e-14);
});

describe('the linear solvers', () => {
  const VORTEX = {
    ...STEADY,
    equation: '1e-6*laplacian(u) = (y - 0.5)*u_x - (x - 0.5)*u_y + u/1000',
    exact: 'x^3*y - y^2',
  };

  test('a separable problem needs no factors of the whole matrix, and dominant convection falls back on them', async () => {
    const factored = vi.spyOn(Factors.prototype, 'renew');
    (await solverOf(STEADY)).solve();
    expect(factored).not.toHaveBeenCalled();
    expect(worstError((await solverOf(VORTEX)).solve({ mesh: { cells: 12 } }))).toBeLessThan(1e-9);
    expect(factored).toHaveBeenCalled();
  });

  test('an iteration that does not converge is a failure, if the factors have no room', async () => {
    const solver = await solverOf(VORTEX, { basis: 'finite-difference' });
    vi.stubEnv('SCHEMESMITH_MAX_DENSE_MIB', '0.01');
    expect(() => solver.solve({ mesh: { cells: 40 } })).toThrow(
      /linear iteration did not converge.*SCHEMESMITH_MAX_DENSE_MIB/,
    );
  });

  test('slopes alone leave a steady problem singular, also where the iteration solves it', async () => {
    const solver = await solverOf({
      equation: '((1 + x*y)*u_x)_x + u_yy = 1',
      domain: SQUARE,
      boundary: SLOPES,
      mesh: { cells: 6 },
    });
    expect(() => solver.solve()).toThrow(/singular/);
    vi.stubEnv('SCHEMESMITH_MAX_DENSE_MIB', '0.01');
    expect(() => solver.solve()).toThrow(/singular|did not converge/);
  });

  test('too many unknowns are refused before anything is set up', async () => {
    const solver = await solverOf(STEADY);
    expect(() => solver.solve({ mesh: { cells: 3000 } })).toThrow(/3000 x 3000 cells.*SCHEMESMITH_MAX_UNKNOWNS/);
  });
});

test.each([
  [{ weight: 'least-squares' }, /interval only/],
  [{ fit: { kind: 'interpolate', refit: true } }, /end rows|refit/],
  [{ equation: 'laplacian(u) = delta(x - 0.5)*delta(y - 0.5)', manufacture: false }, /interval only/],
  [{ equation: 'u_tt = laplacian(u)', time: 'adi', run: { dt: 0.1, end: 1 } }, /act on each other/],
])('%j is refused with its reason', (set, reason) => {
  expect(() => discretised(STEADY, set)).toThrow(reason);
});
