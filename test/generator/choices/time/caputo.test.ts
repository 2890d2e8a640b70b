import { expect, test } from 'vitest';
import { toDouble } from '../../../../generator/algebra/evaluate.js';
import { number } from '../../../../generator/algebra/expression.js';
import { caputoWeights } from '../../../../generator/choices/time/caputo.js';
import { gammaFunction } from '../../../../runtime/numbers/special.js';
import { LinearCombination } from '../../../../runtime/numbers/vectors.js';
import { CaputoHistory } from '../../../../runtime/time/caputo-history.js';
import { CaputoWeights } from '../../../../runtime/time/caputo-weights.js';
import { audit, run } from '../../../../workbench/index.js';
import { observedOrder, solverOf, worstError } from '../../../support.js';

/** The cubic splines hold the solution, so all error is that of the rule. */
const DIFFUSION = {
  equation: 'caputo(u, alpha) + u*u_x = u_xx',
  parameters: { alpha: 0.4 },
  domain: [0, 1],
  boundary: { both: ['u = exact'] },
  exact: 't^5*(1 + x^2)',
  manufacture: true,
  mesh: { cells: 4 },
  run: { dt: 0.1, end: 1 },
};

const orderOf = (solver, options = {}, steps = 320) =>
  observedOrder(solver, ...[1, 2].map((k) => ({ ...options, run: { ...options.run, dt: 1 / (k * steps) } })));

test.each([1, 2, 3])('degree %i has the order degree + 1 - alpha', async (degree) => {
  const solver = await solverOf(DIFFUSION, { time: { kind: 'caputo', degree } });
  for (const alpha of [0.3, 0.8])
    expect(Math.abs(orderOf(solver, { parameters: { alpha } }) - (degree + 1 - alpha))).toBeLessThan(0.1);
});

test.each([
  ['beside u_t', { equation: 'u_t + caputo(u, alpha) = u_xx' }, 2],
  ['of two orders', { equation: 'caputo(u, 0.7) + 2*caputo(u, alpha) = u_xx' }, 2.3],
  ['of an order above 1', { equation: 'caputo(u, 1.5) = u_xx' }, 2],
  ['as the damping of a wave', { equation: 'u_tt + caputo(u, alpha) = u_xx' }, 2],
  ['of a nonlinear term', { equation: 'caputo(u + u^3, alpha) = u_xx' }, 2.6],
  ['of a solution that is no power of t', { exact: 't^5*exp(t)*(1 + x^2)', equation: 'caputo(u, alpha) = u_xx' }, 2.6],
  [
    'with collocation and a later start',
    { weight: 'collocation', exact: '(t - 1)^5*(1 + x^2)', run: { start: 1, end: 2, dt: 0.1 } },
    2.6,
  ],
])('a derivative %s keeps its order', async (_, set, order) => {
  const solver = await solverOf(DIFFUSION, { time: { kind: 'caputo', degree: 2 }, ...set });
  expect(Math.abs(orderOf(solver, {}, 160) - order)).toBeLessThan(0.15);
});

test('a start like t^alpha leaves order 1 at a fixed time, whatever the degree', async () => {
  // The Mittag-Leffler function E_1/2(-sqrt(t)) is exp(t) erfc(sqrt(t)).
  const set = {
    equation: 'caputo(u, 1/2) + u = u_xx',
    parameters: null,
    exact: 'exp(t)*erfc(sqrt(t))',
    manufacture: false,
    boundary: 'periodic',
  };
  for (const degree of [1, 3]) {
    const solver = await solverOf(DIFFUSION, { ...set, time: { kind: 'caputo', degree } });
    expect(Math.abs(orderOf(solver) - 1)).toBeLessThan(0.1);
    expect(solver.solve().warnings).toEqual([]);
  }
});

test('outputs between levels and a short last step are as accurate as the levels, and change nothing', async () => {
  const solver = await solverOf(DIFFUSION, { time: { kind: 'caputo', degree: 3 }, 'run.dt': 0.01 });
  const [plain, watched, short] = [{}, { output: [0.503, 0.997] }, { end: 0.993 }].map((own) =>
    solver.solve({ run: own }),
  );
  expect(watched.fields).toEqual(plain.fields);
  for (const snapshot of [watched.history[2], short])
    expect(worstError(snapshot)).toBeLessThan(1.1 * worstError(plain));
});

test("the weights are those of Sepehrian and Shamohammadi's table", () => {
  const printed = [
    [1.13943355, -1.33006536, 0.24183007, -0.05119826],
    [0.64070531, -0.66241193, 0.02721272, -0.0055061],
  ];
  for (const [j, row] of printed.entries())
    for (const [level, weight] of caputoWeights(3, number(3, 10), number(j)).entries())
      expect(toDouble(weight)).toBeCloseTo(row[level], 8);
  expect(new CaputoWeights(0.3, 3).of(9, 8, 1) * gammaFunction(1.7)).toBeCloseTo(printed[0][0], 8);
});

test.each([0.02, 0.5, 0.98])(
  'at alpha = %f the sum of exponentials is the whole history to round-off, in few vectors',
  (alpha) => {
    const [steps, weights] = [3000, new CaputoWeights(alpha, 3)];
    const values = Array.from({ length: steps + 1 }, (_, n) => n / 100 + Math.sin(n * n));
    const memory = new CaputoHistory(weights, steps, new LinearCombination(), 1);
    for (const value of values) memory.push(Float64Array.of(value));
    for (const part of [1, 0.3]) {
      const whole = values
        .slice(1)
        .reduce((total, value, k) => total + weights.of(k + 1, steps, part) * (value - values[k]), 0);
      expect(Math.abs(memory.past(part)[0] / whole - 1)).toBeLessThan(1e-13);
    }
    expect(memory.save().vectors.length).toBeLessThan(100);
  },
);

test('a wrong exact solution is warned of, and our weights pass their audit', async () => {
  const set = { equation: 'caputo(u, alpha) = u_xx', manufacture: false };
  expect((await run(DIFFUSION, { set })).warnings.map(({ code }) => code)).toContain('exact');
  const { claims } = await audit(DIFFUSION, { set: { time: { kind: 'caputo', degree: 3 } } });
  expect(claims.filter(({ label, verdict }) => label.startsWith('Caputo') && verdict === 'right')).toHaveLength(3);
});

test.each([
  [{ time: 'rk4' }, /cannot take/],
  [{ equation: 'u_t = u_xx', time: 'caputo' }, /no caputo/],
  [{ equation: 'u*caputo(u, alpha) = u_xx' }, /term of its own/],
  [{ equation: 't*caputo(u, alpha) = u_xx' }, /term of its own/],
  [{ equation: '(caputo(u, alpha))_t = u_xx' }, /time derivative of caputo/],
  [{ 'parameters.alpha': 0 }, /order of caputo/],
  [{ invariants: { I: 'caputo(u, alpha)' } }, /belongs in an equation/],
  [{ 'run.digits': 30 }, /global radial basis/],
])('%j is refused', (set, reason) => expect(run(DIFFUSION, { set })).rejects.toThrow(reason));

const SUBDIFFUSION = {
  equation: 'caputo(u, 0.4) = u_xx',
  domain: [0, 1],
  boundary: { both: ['u = exact'] },
  exact: 't^3*(1 + x^2)',
  manufacture: true,
  basis: { kind: 'finite-difference', points: 3 },
  mesh: { cells: 4 },
  run: { end: 1 },
};
const STEPS = [64, 128].map((steps) => ({ run: { dt: 1 / steps, check: false } }));

test.each([
  [
    'three orders, on different terms',
    { equation: 'caputo(u, 0.7) + x*caputo(u, 0.5) + u^2 = caputo(u_xx, 0.2)' },
    {},
    1.3,
  ],
  [
    'orders on both sides of 1',
    { equation: 'caputo(u, 1.6) + u_t + caputo(u, 0.3) = u_xx', exact: 't^5*(1 + x^2)' },
    { degree: 2 },
    2,
  ],
  [
    'an order for each of three fields',
    {
      equation: ['caputo(u, 0.6) = u_xx - v', 'caputo(v, 0.5) = v_xx - w', 'caputo(w, 0.3) = w_xx - u'],
      boundary: { both: ['u = exact', 'v = exact', 'w = exact'] },
      exact: { u: 't^5*x', v: 't^4*x^2', w: 't^5' },
    },
    { degree: 2 },
    2.4,
  ],
  ['a solution like t^alpha, on graded steps', { exact: '(t^0.4 + t^3)*(1 + x^2)' }, { grading: 4 }, 1.6],
  ['the same with degree 2', { exact: '(t^0.4 + t^3)*(1 + x^2)' }, { degree: 2, grading: 4 }, 2.6],
  ['an average of the other terms', {}, { theta: 0.5 }, 1],
])('the Caputo rule has its order for %s', async (_, problem, options, order) => {
  const solver = await solverOf({ ...SUBDIFFUSION, ...problem, time: { kind: 'caputo', ...options } });
  expect(Math.abs(observedOrder(solver, ...STEPS) - order)).toBeLessThan(0.2);
});

test('graded steps with the grading 1 are the equal ones', async () => {
  const declared = { ...SUBDIFFUSION, parameters: { r: 1 } };
  const solve = async (time) => (await solverOf({ ...declared, time })).solve(STEPS[0]).fields.u;
  const [equal, graded] = [
    await solve({ kind: 'caputo', degree: 3 }),
    await solve({ kind: 'caputo', degree: 3, grading: 'r' }),
  ];
  for (const [m, value] of equal.entries()) expect(graded[m]).toBeCloseTo(value, 12);
});
