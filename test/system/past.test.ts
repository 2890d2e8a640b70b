import { expect, test } from 'vitest';
import { run } from '../../workbench/index.js';
import { solverOf, worstError } from '../support.js';

const MANUFACTURED = {
  domain: [0, 1],
  boundary: { left: ['u = exact'], right: ['u_x = exact'] },
  exact: 'cos(2*t + x) + 2',
  manufacture: true,
  basis: { kind: 'b-spline', degree: 7 },
  time: { kind: 'radau', order: 3 },
  mesh: { cells: 6 },
  run: { dt: 0.05, end: 1 },
};
const over = (integrand) => `integral(${integrand}, s, 0, t)`;
const BOTH = `u_t = u_xx + u*(1 - u(x, t - 0.31)) + ${over('(t - s)^(-1/2)*u_xx(x, s)')}`;

test.each([
  // Their echoes cut most steps of 0.05, which would make the coarse run too accurate.
  ['two delays', 'u_t = u_xx + u_x(x, t - 0.31)*u(x, t - 0.17)/(1 + u(t - 0.5)^4)', { run: { dt: 0.02, end: 1 } }],
  ['a neutral delay', 'u_t - 0.4*u_t(x, t - 0.23) = u_xx'],
  ['delayed damping', 'u_tt + u_t + u_t(x, t - 0.3)/2 = u_xx'],
  ['a memory in a product', `u_t = u_xx + u*(1 - u - ${over('u(x, s)')})`],
  ['a nonlinear memory', `u_t = u_xx + ${over('exp(2*(s - t))*(u(x, s)*u_x(x, s))_x')}`],
  ['kernels with no exponentials', `u_t = u_xx + ${over('(log(t - s) + sin(t - s)/(t - s))*u(x, s)')}`],
  ['a convolution in t - s', `u_t = u_xx + ${over('s^(-0.7)*exp(-s)*u_xx(x, t - s)')}`],
  ['a distributed delay', 'u_t = u_xx - u*integral(exp(-s)*u(x, t - s)^2/sqrt(s), s, 0, 0.37)'],
  ['the memory of a rate', `u_t + ${over('(t - s)^(-1/2)*u_t(x, s)')} = u_xx`],
  ['a memory under an integral over space', `u_t = u_xx - integral(x*y*${over('u(y, s)')}, y, 0, 1)`],
  [
    'the past in the conditions',
    'u_t = u_xx',
    { boundary: { left: ['u - u(0.5, t - 0.21)/2 = exact'], right: [`u_x + ${over('u(1, s)')} = exact`] } },
  ],
  [
    'a complex field',
    `i*u_t + u_xx + abs(u(x, t - 0.3))^2*u + ${over('exp(i*(t - s))*u(x, s)')} = 0`,
    { exact: 'exp(i*(x - 2*t))' },
  ],
  [
    'a scalar',
    ['u_t = u_xx + v(t - 0.3)', `v_t = u(0.5, t) - ${over('v(s)')}`],
    { scalars: ['v'], exact: { u: 'cos(2*t + x)', v: 'sin(t)' } },
  ],
  ['finite differences', BOTH, { basis: { kind: 'finite-difference', points: 9 }, mesh: { cells: 20 } }],
  ['Chebyshev points', BOTH, { basis: 'chebyshev', mesh: { cells: 14 } }],
  [
    'a rectangle',
    `u_t = laplacian(u) + u*(1 - u(x, y, t - 0.31)) + ${over('exp(s - t)*u_xx(x, y, s)')}`,
    {
      domain: { x: [0, 1], y: [0, 1] },
      boundary: { both: ['u = exact'] },
      exact: 'cos(2*t)*(1 + x^3*y + y^2)',
      basis: 'b-spline',
      mesh: { cells: 4 },
    },
  ],
])('the third order is kept with %s', async (_, equation, others = {}) => {
  const solver = await solverOf({ ...MANUFACTURED, equation, ...others });
  const [coarse, fine] = [1, 4].map((factor) =>
    solver.solve({ run: { dt: (others.run ?? MANUFACTURED.run).dt / factor } }),
  );
  expect(Math.log2(worstError(coarse) / worstError(fine)) / 2).toBeGreaterThan(2.6);
  expect(fine.warnings).toEqual([]);
});

test('the Caputo rule keeps its order with a delay and a memory', async () => {
  const equation = `caputo(u, 0.6) = u_xx - u(x, t - 0.31) + ${over('(t - s)^(-0.3)*u_xx(x, s)')}`;
  const solver = await solverOf({
    ...MANUFACTURED,
    equation,
    exact: '(2 + t^3)*exp(x)',
    time: { kind: 'caputo', degree: 2 },
  });
  const [coarse, fine] = [0.02, 0.01].map((dt) => worstError(solver.solve({ run: { dt } })));
  expect(Math.log2(coarse / fine)).toBeGreaterThan(2.3);
});

test.each([[undefined], [{ kind: 'adaptive', stiff: true }]])(
  'a tolerance is met with a delay, under %j',
  async (time) => {
    const scheme = { equation: 'u_t = u_xx - u(x, t - 1)', domain: [0, 'pi'], boundary: { both: ['u = 0'] } };
    const result = await run({ ...scheme, initial: 'sin(x)', time, run: { end: 2, tolerance: 1e-8 } });
    expect(Math.abs(result.at(Math.PI / 2).u - (1 + 2 * Math.exp(-2) - 4 * Math.exp(-1)))).toBeLessThan(1e-8);
    expect(result.warnings).toEqual([]);
  },
);
