import { describe, expect, test } from 'vitest';
import { derive, emit, run } from '../../../workbench/index.js';
import { HEAT, observedOrder, relativeError, solverOf, worstError } from '../../support.js';

const BASE = {
  domain: [0, 1],
  boundary: { both: ['u = exact'] },
  basis: { degree: 5 },
  mesh: { cells: 16 },
  run: { dt: 0.02, end: 0.4 },
};
const MADE = { exact: '2 + sin(x + t)', manufacture: true };
const PERIODIC = { domain: [0, '2*pi'], boundary: 'periodic', mesh: { cells: 40 } };
const both = (...fields) => ({ both: fields.map((field) => `${field} = exact`) });

describe('each kind of equation converges at the order of its rule, with no warning', () => {
  const problems = Object.entries({
    'a nonlinear density': { equation: '(u + u^3)_t = u_xx', ...MADE },
    'a density that is no polynomial': { equation: '(exp(u))_t = u_xx', ...MADE },
    'a field times the time derivative': { equation: 'u*u_t = u_xx', ...MADE },
    'a coefficient of u_t in t': { equation: '(1 + t*x)*u_t = u_xx', ...MADE },
    'roots and quotients': { equation: 'u_t = (u^(3/2))_xx + u_x/(1 + u^2)', ...MADE },
    'a high power': { equation: 'u_t + u^6*u_x/500 = u_xx', ...MADE },
    'third order in time': { equation: 'u_ttt + u_tt = u_xxt + u_xx', ...MADE },
    'nonlinear damping': { equation: 'u_tt + u_t^3 = u_xx + u_xxtt', ...MADE },
    'a seventh derivative': {
      equation: 'u_t + u_xxxxxxx/10 = 0',
      exact: 'sin(x + t/10)',
      ...PERIODIC,
      basis: { degree: 7 },
      mesh: { cells: 24 },
      run: { dt: 1, end: 8 },
    },
    'a constraint on a field with no data of its own': {
      equation: ['m_t + u*m_x + 2*m*u_x = 0', 'm = u - u_xx'],
      ...PERIODIC,
      exact: { u: 'sin(x - t)', m: '2*sin(x - t)' },
      manufacture: true,
    },
    'a coupled system': {
      equation: ['u_t = u_xx + u*v_x', 'v_t = v_xx - u^2'],
      exact: { u: 'sin(x + t)', v: 'exp(x - t)' },
      manufacture: true,
      boundary: both('u', 'v'),
    },
    'conj, re and abs of a complex field': {
      equation: 'u_t = (1 + i)*u_xx + i*conj(u)^2 - re(u)*|u|',
      exact: 'exp(i*(x + t))',
      manufacture: true,
    },
    'a derivative of a modulus': { equation: 'i*u_t + u_xx + i*(|u|^2*u)_x = 0', exact: 'exp(i*(x - 2*t))' },
  });

  test.each(
    problems.flatMap(([name, problem]) => [
      [name, 'crank-nicolson', problem],
      [name, 'implicit-midpoint', problem],
    ]),
  )('%s, by %s', async (_, time, problem) => {
    const declaration = { ...BASE, ...problem, time };
    const solver = await solverOf(declaration);
    const { dt } = declaration.run;
    expect(Math.abs(observedOrder(solver, { run: { dt } }, { run: { dt: dt / 2 } }) - 2)).toBeLessThan(0.3);
    expect(solver.solve().warnings).toEqual([]);
  });
});

test('a nonlinear density is conserved to round-off', async () => {
  const { history } = await run({
    ...BASE,
    ...PERIODIC,
    equation: '(u + u^3)_t = u_xx',
    initial: '1 + sin(x)',
    invariants: { mass: 'u + u^3' },
  });
  expect(relativeError(history.at(-1).invariants.mass, history[0].invariants.mass)).toBeLessThan(1e-13);
});

test('a constraint is made to hold at the start, and an averaged one is left as it was given', async () => {
  const problem = {
    ...HEAT,
    equation: ['u_t = -v', 'v = -u_xx'],
    boundary: { both: ['u = 0'] },
    exact: { u: HEAT.exact, v: `pi^2*${HEAT.exact}` },
    initial: { v: 0 },
  };
  expect((await run(problem)).history[0].errors.v.linf).toBeLessThan(0.1);
  expect(
    (await run({ ...problem, time: { kind: 'crank-nicolson', constraints: 'averaged' } })).history[0].errors.v.linf,
  ).toBeCloseTo(Math.PI ** 2, 6);
});

describe('steady problems', () => {
  const STEADY = { domain: [0, 1], basis: { degree: 5 }, mesh: { cells: 20 } };
  test.each([
    [
      'linear, with primes',
      { equation: "u'' + u = 0", boundary: { left: ['u = 0', "u' = 1"] }, exact: 'sin(x)', weight: 'collocation' },
    ],
    [
      'both conditions at one end',
      { equation: 'u_xx = u', boundary: { right: ['u = exact', 'u_x = exact'] }, exact: 'exp(x)' },
    ],
    [
      'nonlinear, from a poor guess',
      { equation: 'u_xx = 3/2*u^2', boundary: { left: ['u = 4'], right: ['u = 1'] }, exact: '4/(1 + x)^2', initial: 0 },
    ],
    [
      'by Picard',
      { equation: 'u_xx = 2*u*u_x', boundary: both('u'), exact: '1/(2 - x)', initial: 0, linearisation: 'picard' },
    ],
    [
      'a system',
      {
        equation: ['u_xx = v', 'v_xx = u'],
        boundary: both('u', 'v'),
        exact: { u: 'sin(x)', v: '-sin(x)' },
        initial: { u: 0, v: 0 },
      },
    ],
  ])('%s', async (_, problem) => {
    const result = await run({ ...STEADY, ...problem });
    expect(worstError(result)).toBeLessThan(1e-7);
    expect([result.steps, result.warnings]).toEqual([0, []]);
  });

  test.each([
    ['has no solution', { equation: 'u_xx + 4*exp(u) = 0', boundary: { both: ['u = 0'] } }, 'no-convergence'],
    ['has many', { equation: 'u_xx = 0', boundary: { both: ['u_x = 0'] } }, 'singular'],
  ])('one that %s fails', async (_, problem, code) => {
    await expect(run({ ...STEADY, ...problem })).rejects.toMatchObject({ code, status: 3 });
  });
});

test('polynomial terms keep their element arrays and stencils beside terms that need quadrature', async () => {
  const problem = { ...BASE, ...MADE, manufacture: false, equation: 'u_t + u*u_x = u_xx + sin(u)' };
  const { integrals, quadrature } = await derive(problem);
  expect(integrals.map(({ derivatives }) => derivatives.join(''))).toEqual(['00', '02', '001']);
  expect(quadrature).toEqual(['-sin(u)']);
  expect((await emit(problem)).source).toMatch(/I001\[\d\]\[\d\][\s\S]*eliminates: true/);
});

describe('uneven meshes', () => {
  const problem = { ...BASE, ...MADE, equation: 'u_t + u*u_x = u_xx' };
  test.each(['galerkin', 'collocation'])('the general path gives what the stencils give, for %s', async (weight) => {
    for (const kind of ['b-spline', 'trigonometric-b-spline']) {
      const scheme = { ...problem, weight, basis: { kind, degree: 3 } };
      const { fields } = await run({ ...scheme, mesh: { cells: 32 } });
      for (const mesh of [
        { cells: 32, ratio: 1 },
        { cells: 32, map: 's' },
        { nodes: Array.from({ length: 33 }, (_, m) => m / 32) },
      ]) {
        const other = await run({ ...scheme, mesh });
        expect(Math.max(...fields.u.map((value, m) => Math.abs(value - other.fields.u[m])))).toBeLessThan(1e-12);
      }
    }
  });

  test('collocation at Gauss points has order 4 on a graded mesh', async () => {
    const solver = await solverOf({
      ...problem,
      exact: '(1 + t)*sin(3*x)',
      weight: 'collocation',
      basis: { degree: 3, continuity: 1 },
      mesh: { cells: 8, map: '(s + s^2)/2' },
    });
    expect(Math.abs(observedOrder(solver, { mesh: { cells: 16 } }, { mesh: { cells: 32 } }) - 4)).toBeLessThan(0.3);
  });

  test.each(['galerkin', 'collocation'])(
    'Hermite cubics have order 4 by %s, through their stencils',
    async (weight) => {
      const solver = await solverOf({
        ...problem,
        exact: '(1 + t)*sin(3*x)',
        weight,
        basis: { degree: 3, continuity: 1 },
      });
      expect(Math.abs(observedOrder(solver, { mesh: { cells: 16 } }, { mesh: { cells: 32 } }) - 4)).toBeLessThan(0.3);
    },
  );

  test.each([
    [{ cells: 16, map: 's + sin(2*pi*s)/3' }, /folds/],
    [{ nodes: [0, 0.6, 0.4, 1] }, /folds/],
    [{ cells: 16, map: '2*s' }, /runs from 0 to 2/],
    [{ h: 0.3 }, /not a whole number/],
    [{ h: 0.1, ratio: 2 }, /Give h, or cells/],
  ])('the mesh %j is refused', async (mesh, reason) => {
    await expect(run({ ...problem, mesh })).rejects.toMatchObject({
      status: 2,
      message: expect.stringMatching(reason),
    });
  });
});
