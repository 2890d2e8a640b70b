import { describe, expect, test } from 'vitest';
import { run } from '../../../../workbench/index.js';
import { discretised, HEAT, observedOrder, solverOf, worstError } from '../../../support.js';

/** The solution is a cubic in x, so that all of its error is the time rule's. The boundary data change with t. */
const PROBLEM = {
  equation: 'u_t + u*u_x - u_xxt = u_xx/4',
  domain: [0, 2],
  boundary: { left: ['u = exact'], right: ['u_x + u = exact'] },
  exact: 'cos(t + 0.3)*(1 + x^2) + sin(2*t)*x^3/4',
  manufacture: true,
  mesh: { cells: 3 },
  run: { dt: 0.1, end: 1 },
};

async function orderOf(set, steps = 40, shortBy = 0) {
  const dt = 1 / (steps - shortBy);
  return observedOrder(await solverOf(PROBLEM, set), { run: { dt } }, { run: { dt: 1 / (2 * steps - shortBy) } });
}

const family = (kind, orders, steps) => orders.map((order) => [{ kind, order }, order, steps]);
const RULES = [
  ['crank-nicolson', 2],
  ['backward-euler', 1],
  [{ kind: 'theta', theta: 0.7 }, 1],
  [{ kind: 'theta', theta: 0 }, 1],
  ['implicit-midpoint', 2],
  ['rk4', 4],
  ...family('adams-moulton', [1, 2, 3, 4, 5, 6]),
  ...family('adams-bashforth', [1, 2, 3, 4, 5, 6], 60),
  ...family('bdf', [1, 2, 3, 4, 5, 6], 60),
  ...family('gauss-legendre', [2, 4, 6], 6),
  ...family('radau', [1], 40),
  ...family('radau', [3, 5], 12),
  [{ kind: 'multistep', alpha: [3, -4, 1], beta: [2] }, 2],
  [{ kind: 'runge-kutta', a: [[], ['1/3'], [0, '2/3']], b: ['1/4', 0, '3/4'] }, 3],
  [{ kind: 'runge-kutta', a: [['1/2 + sqrt(3)/6'], ['-sqrt(3)/3', '1/2 + sqrt(3)/6']], b: ['1/2', '1/2'] }, 3],
  [{ kind: 'runge-kutta', a: [[], ['5/24', '1/3', '-1/24'], ['1/6', '2/3', '1/6']], b: ['1/6', '2/3', '1/6'] }, 4, 10],
];

describe('every time rule has its order, with boundary data that change', () => {
  test.each(RULES)('%j: %i', async (time, order, steps) => {
    expect(discretised(PROBLEM, { time }).time.rules.main.order).toBe(order);
    expect(Math.abs((await orderOf({ time }, steps)) - order)).toBeLessThan(0.3);
  });

  test.each(RULES.filter(([time]) => time === 'rk4' || time.kind === 'bdf'))(
    '%j: %i, with a short last step',
    async (time, order, steps) => {
      expect(Math.abs((await orderOf({ time }, steps, 0.4)) - order)).toBeLessThan(0.3);
    },
  );

  test.each([2, 3, 4])('two-derivative: %i', async (order) => {
    const problem = {
      ...PROBLEM,
      equation: 'u_t + u*u_x = 0',
      boundary: 'periodic',
      domain: [0, '2*pi'],
      exact: '2 + sin(x - t)',
      basis: { degree: 7 },
      mesh: { cells: 32 },
    };
    const solver = await solverOf(problem, { time: { kind: 'two-derivative', order } });
    expect(Math.abs(observedOrder(solver, { run: { dt: 0.1 } }, { run: { dt: 0.05 } }) - order)).toBeLessThan(0.3);
  });

  test('two-derivative, on the heat equation with one condition at each end', async () => {
    const set = {
      exact: 'exp(-t)*cos(x + 1)',
      boundary: { both: ['u = exact'] },
      basis: { degree: 7 },
      time: 'two-derivative',
      'run.end': 2,
    };
    expect(observedOrder(await solverOf(HEAT, set), { run: { dt: 0.1 } }, { run: { dt: 0.05 } })).toBeGreaterThan(3.7);
  });
});

describe('every linearisation has its order', () => {
  const third = { kind: 'adams-moulton', order: 3 };
  test.each([
    ['newton', third, 3],
    ['extrapolated', third, 3],
    ['extrapolated', { kind: 'bdf', order: 4 }, 4],
    ['rubin-graves', third, 2],
    [{ kind: 'rubin-graves', lag: 1 }, 'crank-nicolson', 2],
    ['picard', third, 3],
    [{ kind: 'picard', passes: 2 }, third, 2],
    [{ kind: 'picard', passes: 1, guess: 'extrapolated' }, 'implicit-midpoint', 2],
    ['fixed-point', third, 3],
    ['lagged', third, 1],
  ])('%j with %j: %i', async (linearisation, time, order) => {
    expect(Math.abs((await orderOf({ linearisation, time }, 160)) - order)).toBeLessThan(0.3);
  });

  test('lumped: 2 in space', async () => {
    const solver = await solverOf(PROBLEM, { linearisation: 'lumped', time: { kind: 'radau', order: 5 } });
    expect(Math.abs(observedOrder(solver, { mesh: { cells: 20 } }, { mesh: { cells: 40 } }) - 2)).toBeLessThan(0.3);
  });

  test('explicit(...) makes any rule first order', async () => {
    expect(
      Math.abs((await orderOf({ equation: 'u_t + explicit(u*u_x) - u_xxt = u_xx/4', time: 'rk4' })) - 1),
    ).toBeLessThan(0.3);
  });

  test('frozen(...) changes a lagged step, and not a converged one', async () => {
    const errorOf = async (term, linearisation) =>
      worstError(await run({ ...PROBLEM, equation: `u_t + ${term} = u_xx`, linearisation }));
    expect(await errorOf('frozen(u)*u_x', 'lagged')).toBe(await errorOf('u*u_x', 'lagged'));
    expect(await errorOf('u*frozen(u_x)', 'lagged')).not.toBeCloseTo(await errorOf('u*u_x', 'lagged'), 3);
    expect(await errorOf('u*frozen(u_x)', 'picard')).toBeCloseTo(await errorOf('u*u_x', 'newton'), 11);
  });
});

describe('adaptive rules', () => {
  test.each([false, true])('the error follows the tolerance (stiff: %s)', async (stiff) => {
    const [loose, tight] = await Promise.all(
      [1e-5, 1e-9].map((tolerance) =>
        run({ ...PROBLEM, time: { kind: 'adaptive', tolerance, stiff }, run: { end: 3, output: [0.77] } }),
      ),
    );
    expect(worstError(loose)).toBeLessThan(1e-3);
    expect(worstError(tight)).toBeLessThan(1e-7);
    expect(tight.steps).toBeGreaterThan(2 * loose.steps);
    expect(tight.history.map(({ t }) => t)).toEqual([0, 0.77, 3]);
  });

  test('the implicit pair takes far fewer steps on a stiff problem', async () => {
    const [plain, stiff] = await Promise.all(
      [false, true].map((stiff) => run({ ...HEAT, mesh: { cells: 64 }, time: { kind: 'adaptive', stiff } })),
    );
    expect(worstError(stiff)).toBeLessThan(1e-7);
    expect(stiff.steps).toBeLessThan(plain.steps / 20);
  });

  test.each([
    [false, 5, 4],
    [true, 4, 3],
  ])('the pair (stiff: %s) meets the order conditions of orders %i and %i', (stiff, order, embedded) => {
    const { main } = discretised(HEAT, { time: { kind: 'adaptive', stiff } }).time.rules;
    expect([main.order, main.data.control.order]).toEqual([order, embedded]);
  });
});

test('output between the levels is as accurate as they are, and does not change the run', async () => {
  const solver = await solverOf(PROBLEM, { time: { kind: 'bdf', order: 4 }, run: { start: -0.5, end: 0.5, dt: 0.02 } });
  const [plain, sampled] = [[], [0.123, -0.49]].map((output) => solver.solve({ run: { output } }));
  expect(sampled.fields).toEqual(plain.fields);
  expect(sampled.history.map(({ t }) => t)).toEqual([-0.5, -0.49, 0.123, 0.5]);
  expect(Math.max(...sampled.history.map(worstError))).toBeLessThan(3 * worstError(plain));
});

test.each([
  [{ kind: 'multistep', alpha: [1, 4, -5], beta: [0, 4, 2] }, /not zero-stable/],
  [{ kind: 'multistep', alpha: [1, -1], beta: [0.33, 0.66] }, /not consistent/],
  [{ kind: 'runge-kutta', a: [[], [1]], b: [0.5, 0.5], c: [0, 0.5] }, /sum of its row/],
  [{ kind: 'gauss-legendre', order: 3 }, /even orders/],
  [{ kind: 'bdf', order: 3, start: { kind: 'bdf', order: 2 } }, /one fixed step/],
  ['two-derivative', /give u_t outright/],
])('%j is refused', (time, reason) => {
  expect(() => discretised(PROBLEM, { time })).toThrow(reason);
});
