import { describe, expect, test } from 'vitest';
import { tableauOrder } from '../../generator/choices/time/order.js';
import { runScheme } from '../../runtime/index.js';
import { analyse } from '../../workbench/index.js';
import { judged } from '../generator/explain/audit/claims.js';
import { discretised, HEAT, observedOrder, solverOf, worstError } from '../support.js';

const DIFFERENCES = { kind: 'finite-difference', points: 3 };
const numbersOf = ({ scope }, rows) => rows.map((row) => row.map((entry) => scope.numeric(entry)));
const halving = (dt) => [1, 2].map((parts) => ({ run: { dt: dt / parts, check: false } }));

test.each([
  [1, 3, 3],
  [2, 4, 3],
  [3, 3, 1],
  [3, 4, 2],
  [3, 5, 2.6506],
  [3, 9, 6],
  [3, 16, 12],
  [4, 5, 1.5082],
  [4, 10, 6],
])('the SSP rule of order %d with %d stages has that order, and the coefficient %d', (order, stages, coefficient) => {
  const scheme = discretised(HEAT, { basis: DIFFERENCES, time: { kind: 'ssp-runge-kutta', order, stages } });
  const { tables } = scheme.time.rules.main.text();
  const [a, [b], alpha, beta] = ['a', 'b', 'alpha', 'beta'].map((name) => numbersOf(scheme, tables[name]));
  expect(tableauOrder(a, b)).toBe(order);
  expect(Math.min(...alpha.flat())).toBeGreaterThan(-1e-14);
  expect(Math.min(...alpha.flat().map((share, k) => (beta.flat()[k] ? share / beta.flat()[k] : 99)))).toBeCloseTo(
    coefficient,
    3,
  );
});

describe('three-level rules', () => {
  const [cells, dt] = [8, 0.05];
  const TELEGRAPH = {
    equation: 'u_tt + 3*u_t = u_xx',
    domain: [0, 1],
    boundary: { both: ['u = 0'] },
    initial: { u: 'sin(pi*x)', u_t: 'sin(pi*x)' },
    basis: DIFFERENCES,
    mesh: { cells },
    run: { dt, end: 4 * dt, output: [2 * dt, 3 * dt], check: false },
  };
  const rate = -4 * cells ** 2 * Math.sin(Math.PI / cells / 2) ** 2;
  /** The amplitudes of the three last levels, from the newest. */
  async function lastLevels(set) {
    const levels = [];
    (await solverOf(TELEGRAPH, set)).solve({ onOutput: ({ fields }) => levels.unshift(fields.u[cells / 2]) });
    return levels;
  }

  test('satisfy the recurrence that papers print, with a central difference for the damping', async () => {
    const [next, now, before] = await lastLevels({ time: { kind: 'central', theta: 0.1 } });
    const sides = (next - 2 * now + before) / dt ** 2 + (3 * (next - before)) / (2 * dt);
    expect(sides).toBeCloseTo(rate * (0.1 * next + 0.8 * now + 0.1 * before), 10);
  });

  test('take declared weights, and explicit terms at the middle level', async () => {
    const time = { kind: 'multistep', alpha: [1, -2, 1], beta: [0.6, 0.3, 0.1] };
    const [next, now, before] = await lastLevels({ time, equation: 'u_tt = u_xx - explicit(5*u)' });
    expect((next - 2 * now + before) / dt ** 2).toBeCloseTo(
      rate * (0.6 * next + 0.3 * now + 0.1 * before) - 5 * now,
      10,
    );
  });

  test("Numerov's rule keeps order 4 with moving boundary data, and at an end between two levels", async () => {
    const solver = await solverOf({
      ...HEAT,
      equation: 'u_tt - u_xxtt = u_xx + (u^2)_xx',
      boundary: { both: ['u = exact'] },
      exact: 'sin(x + 3*t)/4',
      manufacture: true,
      basis: { kind: 'b-spline', degree: 5 },
      time: { kind: 'central', theta: '1/12' },
      run: { end: 0.99 },
    });
    expect(observedOrder(solver, ...halving(0.05))).toBeGreaterThan(3.8);
  });
});

describe('exponential rules', () => {
  test('solve a linear equation exactly in one step, with boundary data and with a coefficient in x', async () => {
    const set = {
      time: { kind: 'exponential', order: 1 },
      basis: { kind: 'b-spline', degree: 7 },
      run: { dt: 0.1, end: 0.1 },
    };
    const moving = { ...HEAT, boundary: { both: ['u = exact'] }, exact: 'exp(-pi^2*t)*sin(pi*x) + x^2 + 2*t' };
    expect(worstError((await solverOf(moving, set)).solve())).toBeLessThan(1e-9);
    const varying = {
      ...moving,
      equation: 'u_t = (1 + x)^2*u_xx + explicit(u - u_x*(1 + x)/2)',
      exact: '(1 + x)^2*exp(2*t)',
    };
    expect(worstError((await solverOf(varying, set)).solve())).toBeLessThan(1e-7);
  });

  test("give the same steps mode by mode as by Arnoldi's method", async () => {
    const kdv = {
      equation: 'u_t + u*u_x + u_xxx = 0',
      domain: [0, '2*pi'],
      boundary: 'periodic',
      initial: 'cos(x)',
      time: 'exponential',
      mesh: { cells: 16 },
      run: { dt: 0.05, end: 0.2, check: false },
    };
    const solver = await solverOf(kdv, { basis: 'fourier' });
    const withoutModes = (...args) => {
      const setUp = solver.scheme.backend.setUp(...args);
      return { ...setUp, solvers: { ...setUp.solvers, modes: undefined } };
    };
    const general = runScheme({ ...solver.scheme, backend: { ...solver.scheme.backend, setUp: withoutModes } });
    for (const [m, value] of solver.solve().fields.u.entries()) expect(general.fields.u[m]).toBeCloseTo(value, 9);
  });
});

test('a corrected splitting keeps its order where the second part does not vanish at the boundary', async () => {
  const problem = { ...HEAT, equation: 'u_t = u_xx + split(u^2)', boundary: { both: ['u = 1'] }, manufacture: true };
  const set = { exact: '1 + exp(-t)*sin(pi*x)', 'mesh.cells': 64, 'run.end': 0.5 };
  const first = {
    kind: 'runge-kutta',
    a: [['1 - sqrt(1/2)'], ['sqrt(1/2)', '1 - sqrt(1/2)']],
    b: ['sqrt(1/2)', '1 - sqrt(1/2)'],
  };
  const orderOf = async (corrected) =>
    observedOrder(await solverOf(problem, { ...set, time: { kind: 'splitting', first, corrected } }), ...halving(0.02));
  expect(await orderOf(false)).toBeLessThan(1.3);
  expect(await orderOf(true)).toBeGreaterThan(1.8);
});

describe('analyse', () => {
  const PERIODIC = {
    ...HEAT,
    boundary: 'periodic',
    exact: undefined,
    basis: DIFFERENCES,
    mesh: { cells: 20 },
    run: { dt: 0.01, end: 1 },
  };
  const WAVE = { equation: 'u_tt = u_xx', initial: { u: 0, u_t: 0 } };
  const DRIFT = { equation: 'u_t + explicit(u_x) = u_xx/10', initial: 0 };

  test.each([
    ['central differences', WAVE, { kind: 'central', theta: 0.24 }, 0.05 / Math.sqrt(1 - 4 * 0.24)],
    ['explicit drift beside exact diffusion', DRIFT, { kind: 'exponential', order: 1 }, 0.2],
    [
      'a part that rk4 steps',
      { ...DRIFT, equation: 'u_t + split(u_x) = 0' },
      { kind: 'splitting', second: 'rk4' },
      0.05 * Math.sqrt(8),
    ],
  ])('finds the longest stable step of %s', async (_, problem, time, limit) => {
    const { vonNeumann } = await analyse({ ...PERIODIC, ...problem, time });
    expect(vonNeumann.largestStableStep).toBeCloseTo(limit, 4);
  });
});

test.each([
  [
    { kind: 'imex', order: 3, family: 'runge-kutta' },
    { rule: 'q', printed: ['1/4', '7/4', '3/4', '-7/4', 0] },
    'right',
  ],
  [{ kind: 'imex', order: 2 }, { rule: 'epsilon', printed: [0, '4/3', '2/3'] }, 'wrong'],
  [{ kind: 'exponential', order: 2 }, { rule: 'b', printed: [null, '(exp(z) - 1 - z)/z^2'] }, 'right'],
  [{ kind: 'ssp-runge-kutta' }, { rule: 'order', printed: 4 }, 'wrong'],
])('audit judges the coefficients of %j', async (time, claim, verdict) => {
  expect((await judged({ ...HEAT, basis: DIFFERENCES, time }, claim)).verdict).toBe(verdict);
});

test.each([
  [{ time: 'central' }, 'needs an equation with a term u_tt'],
  [{ time: 'splitting' }, 'has no split(...)'],
  [
    { time: { kind: 'splitting', first: { kind: 'bdf', order: 2 } }, equation: 'u_t = u_xx + split(u)' },
    'takes one fixed step',
  ],
  [{ time: { kind: 'ssp-runge-kutta', order: 4, stages: 4 } }, 'Give one of: 5, 10.'],
  [{ time: 'exponential', equation: 'u_t = u*u_xx + explicit(u)' }, 'needs a stiff part that is linear'],
  [{ time: 'exponential', weight: 'least-squares' }, 'those of least squares do'],
  [{ time: { kind: 'bdf', order: 2, start: 'exponential' } }, 'cannot start another rule'],
  [{ time: { kind: 'adaptive', richardson: true } }, 'this rule chooses its own'],
])('%j is refused', (set, words) => {
  expect(() => discretised(HEAT, set)).toThrow(words);
});
