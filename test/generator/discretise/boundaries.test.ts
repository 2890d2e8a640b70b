import { describe, expect, test } from 'vitest';
import { run } from '../../../workbench/index.js';
import { HEAT, observedOrder, solverOf, worstError } from '../../support.js';

/** The solution is linear in t, so that all of its error is in space. */
const BASE = {
  domain: [0, 2],
  exact: '(1 + t)*sin(2*x + 1)',
  manufacture: true,
  mesh: { cells: 8 },
  run: { dt: 0.05, end: 0.5 },
};
const exactly = (...sides) => sides.map((side) => `${side} = exact`);
const mirrored = (name, equation, own, other, order, set = {}) => [
  [`${name} on the left`, { equation, boundary: { left: own(-1), right: other }, ...set }, order],
  [`${name} on the right`, { equation, boundary: { left: other, right: own(1) }, ...set }, order],
];
const SYSTEM = { exact: { u: BASE.exact, v: '(2 - t)*cos(2*x)' } };

// Splines of degree p have order p + 1. A condition that couples two fields, or holds u_t, passes on the error of a slope: order p.
describe('every kind of boundary condition has its order in space', () => {
  test.each([
    ...mirrored('Dirichlet', 'u_t = u_xx', () => exactly('u'), exactly('u_x'), 4),
    ...mirrored('Robin', 'u_t = u_xx', (out) => exactly(`${out}*u_x + 2*u`), exactly('u'), 4),
    ...mirrored('Robin that changes', 'u_t = u_xx', (out) => exactly(`${out}*u_x + (1 + t)*u`), exactly('u'), 4),
    ...mirrored('radiation', 'u_t = u_xx', (out) => exactly(`${out}*u_x + u^3`), exactly('u'), 4),
    ...mirrored('natural Neumann', 'u_t = u_xx', () => exactly('u_x'), exactly('u'), 2, { basis: { degree: 1 } }),
    ...mirrored('natural radiation', 'u_t = u_xx', (out) => exactly(`${out}*u_x + u^3`), exactly('u'), 2, {
      basis: { degree: 1 },
    }),
    ...mirrored('a free end', 'u_t + u_xxxx = 0', () => exactly('u_xx', 'u_xxx'), exactly('u', 'u_x'), 6),
    ...mirrored('a natural free end', 'u_t + u_xxxx = 0', () => exactly('u_xx', 'u_xxx'), exactly('u', 'u_x'), 4, {
      basis: { degree: 3 },
    }),
    ...mirrored('an absorbing end', 'u_tt = u_xx', (out) => exactly(`u_t + ${out}*u_x`), exactly('u'), 3, {
      time: 'backward-euler',
    }),
    ...mirrored(
      'a coupled pair',
      ['u_t = u_xx + v', 'v_t = v_xx - u'],
      () => exactly('u - v', 'u_x + v_x'),
      exactly('u', 'v_x'),
      3,
      SYSTEM,
    ),
    ...mirrored('Neumann by collocation', 'u_t = u_xx', () => exactly('u_x'), exactly('u'), 4, {
      weight: 'collocation',
      basis: { degree: 5 },
    }),
    ['inflow on the left', { equation: 'u_t + u_x = 0', boundary: { left: exactly('u') } }, 4],
    ['inflow on the right', { equation: 'u_t = u_x', boundary: { right: exactly('u') } }, 4],
    [
      'a periodic system',
      { equation: ['u_t = v_x', 'v_t = u_x'], boundary: 'periodic', domain: [0, 'pi'], ...SYSTEM },
      4,
    ],
  ])('%s', async (_, problem, order) => {
    const solver = await solverOf({ ...BASE, ...problem });
    expect(Math.abs(observedOrder(solver, { mesh: { cells: 20 } }, { mesh: { cells: 40 } }) - order)).toBeLessThan(0.3);
  });
});

describe('a solution in the space is exact to round-off, down to two cells', () => {
  const weights = [
    'galerkin',
    'collocation',
    'subdomain',
    'least-squares',
    { kind: 'petrov-galerkin', basis: { kind: 'b-spline', degree: 2 } },
  ];
  test.each(weights.flatMap((weight) => [3, 4, 5].map((degree) => [weight, degree])))(
    '%j of degree %i',
    async (weight, degree) => {
      const boundary = { left: exactly('u'), right: exactly('u_x + u') };
      const solver = await solverOf({
        ...BASE,
        equation: 'u_t + u*u_x = u_xx',
        exact: `(1 + t)*(x/2 - 0.3)^${degree}`,
        boundary,
        weight,
        basis: { degree },
      });
      for (const cells of [2, 3, 7, 40]) expect(worstError(solver.solve({ mesh: { cells } }))).toBeLessThan(1e-11);
    },
  );

  test.each([1, 2, 3, 4, 5, 6, 7])(
    'trigonometric splines of degree %i, by both closures and both fits',
    async (degree) => {
      const problem = {
        ...BASE,
        equation: 'u_t + u_x = u_xx',
        exact: `(1 + t)*sin(${degree}*x/2 + 1)`,
        boundary: { both: exactly('u') },
      };
      for (const [closure, fit] of [
        ['restrict', 'project'],
        ['replace-rows', 'interpolate'],
      ]) {
        const solver = await solverOf({
          ...problem,
          domain: [0, 1],
          closure,
          fit,
          basis: { kind: 'trigonometric-b-spline', degree },
          run: { dt: 0.25, end: 0.5 },
        });
        for (const cells of [2, 20]) expect(worstError(solver.solve({ mesh: { cells } }))).toBeLessThan(1e-9);
      }
    },
  );

  test('on a periodic mesh that is shorter than a spline', async () => {
    const problem = {
      ...BASE,
      equation: 'u_t + u*u_x = u_xx',
      domain: [0, '2*pi'],
      boundary: 'periodic',
      exact: '(1 + t)*sin(x + 1)',
    };
    const solver = await solverOf({ ...problem, basis: { kind: 'trigonometric-b-spline', degree: 4 } });
    for (const cells of [5, 6, 9]) expect(worstError(solver.solve({ mesh: { cells } }))).toBeLessThan(1e-11);
  });

  test('at h = 1e-6', async () => {
    const problem = {
      ...BASE,
      equation: 'u_t + u*u_x = 0',
      domain: [0, '2e-5'],
      exact: '(1 + t)*cos(3*x/2)',
      boundary: { left: exactly('u') },
    };
    expect(
      worstError(
        await run({
          ...problem,
          basis: { kind: 'trigonometric-b-spline', degree: 3 },
          mesh: { h: 1e-6 },
          run: { dt: 1e-6, end: 1e-5 },
        }),
      ),
    ).toBeLessThan(1e-13);
  });
});

describe('conditions are counted at each end', () => {
  const [one, two] = [['u = 0'], ['u = 0', 'u_x = 0']];
  const DATA = { ...HEAT, exact: null, initial: 'sin(pi*x)^4' };
  test.each([
    ['u_t = u_xx', { left: one }, /u needs 1 boundary condition at the right end, and has 0/],
    ['u_t + u_xxx = 0', { left: two, right: one }, /needs 2 .* right end.*\n(.*\n)*.*ill-posed/],
    ['u_t = u_xxx', { left: one, right: two }, /needs 2 .* left end/],
    ['u_t + u_x = 0', { right: one }, /left end/],
    ['u_t - u_xxt + u_x = 0', { left: one }, /right end/],
    ['u_xx = 1', { left: one }, /2 boundary conditions in all/],
    [
      ['u_t = u_xx + v', 'v_t = v_xx'],
      { left: two, right: [...one, 'v = 0'] },
      /v needs 1 boundary condition at the left end/,
    ],
    ['u_t = u_xx', { both: one, left: ['2*u = 1'] }, /both set the same quantity/],
    ['u_t = u_xx', { both: [...two, 'u_xxx = 0'] }, /cannot hold/],
  ])('%s with %j is refused', async (equation, boundary, reason) => {
    const initial = Array.isArray(equation) ? { u: 0, v: 0 } : DATA.initial;
    await expect(run({ ...DATA, equation, boundary, initial })).rejects.toMatchObject({
      status: 2,
      message: expect.stringMatching(reason),
    });
  });

  test('the count follows the parameters of a run', async () => {
    const solver = await solverOf({
      ...DATA,
      equation: 'u_t + c*u_x = 0',
      parameters: { c: 1 },
      boundary: { left: one },
    });
    expect(solver.solve().t).toBe(0.1);
    expect(() => solver.solve({ parameters: { c: -1 } })).toThrow(/right end/);
  });

  test('a hyperbolic system takes its two conditions on one field', async () => {
    const result = await run({
      ...HEAT,
      equation: ['u_t = v_x', 'v_t = u_x'],
      exact: { u: 'sin(pi*x)*cos(pi*t)', v: 'cos(pi*x)*sin(pi*t)' },
    });
    expect(worstError(result)).toBeLessThan(2e-5);
  });

  test('closure.check turns the count off', async () => {
    expect(
      (await run({ ...DATA, equation: 'u_t + u_x = u_xx/100', boundary: { left: one }, closure: { check: false } })).t,
    ).toBe(0.1);
  });
});
