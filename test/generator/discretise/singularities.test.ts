import { expect, test } from 'vitest';
import { solverOf } from '../../support.js';
import { convergenceOf, errorOf, UNIT, ZERO_ENDS } from './known.js';

const { abs, cosh, exp, log, max, sin, sqrt } = Math;
const sinc = (x) => (abs(x) > 1e-9 ? sin(x) / x : 1);

test.each([
  [{}, 4],
  [{ weight: 'collocation' }, 2],
  [{ weight: 'collocation', closure: 'replace-rows' }, 2],
  [{ basis: 'finite-difference' }, 2],
])('the Lane-Emden equation takes the limit of u_x/x at the centre with %j', async (scheme, expected) => {
  const boundary = { left: ['u_x = 0'], right: ['u = sqrt(3)/2'] };
  const declaration = { ...UNIT, equation: 'u_xx + 2/x*u_x + u^5 = 0', boundary, initial: 1, ...scheme };
  expect((await convergenceOf(declaration, (x) => 1 / sqrt(1 + x ** 2 / 3))).order).toBeGreaterThan(expected - 0.1);
});

const RUN = { dt: 0.05, end: 1 };
test.each([
  [
    'u_x/x at an inner node, and sin(x)/x as data',
    {
      equation: 'u_t = u_xx + 2*u_x/x',
      domain: [-1, 1],
      boundary: { both: ['u = exp(-t)*sin(1)'] },
      initial: 'sin(x)/x',
      basis: 'finite-difference',
      run: RUN,
    },
    (x, t) => exp(-t) * sinc(x),
  ],
  [
    'coth(x) u_x',
    {
      equation: 'u_xx + coth(x)*u_x = 2*u',
      boundary: { left: ['u_x = 0'], right: ['u = cosh(1)'] },
      weight: 'collocation',
    },
    cosh,
  ],
  [
    'sin(t)/t at the start',
    { equation: 'u_t = u_xx + (sin(t)/t)_t', boundary: { both: ['u = sin(t)/t'] }, initial: 1, run: RUN },
    (_, t) => sinc(t),
  ],
  [
    'a singular point that moves',
    {
      equation: 'u_t + u_x = 0',
      domain: [-2, 2],
      boundary: { left: ['u = exact'] },
      exact: 'sin(x - t)/(x - t)',
      run: RUN,
    },
    (x, t) => sinc(x - t),
  ],
  [
    'x log(x)',
    { equation: 'u_t = -u', boundary: {}, initial: 'x*log(x)', basis: 'finite-difference', run: RUN },
    (x, t) => x && exp(-t) * x * log(x),
  ],
])('%s', async (_, declaration, solution) => {
  expect((await convergenceOf({ ...UNIT, ...declaration }, solution)).order).toBeGreaterThan(1.9);
});

test('a quotient of the field takes its limit where the field vanishes', async () => {
  // u' = u/(exp(u) - 1) with u(0) = 0 has t = u + u^2/4 + u^3/18 + ..., the integral of (exp(u) - 1)/u.
  const declaration = {
    ...UNIT,
    equation: 'u_t = u_xx + u/(exp(u) - 1)',
    boundary: 'periodic',
    initial: 0,
    run: { dt: 0.005, end: 0.1 },
  };
  const [u] = (await solverOf(declaration)).solve().fields.u;
  expect(u + u ** 2 / 4 + u ** 3 / 18 + u ** 4 / 96 + u ** 5 / 600).toBeCloseTo(0.1, 6);
});

test("a porous medium with the power 5/2 follows Barenblatt's solution", async () => {
  const declaration = {
    equation: 'u_t = (abs(u)^1.5*u)_xx',
    domain: [-6, 6],
    boundary: ZERO_ENDS,
    initial: 'max(1 - 3*x^2/35, 0)^(2/3)',
    mesh: { cells: 120 },
    run: { start: 1, dt: 0.01, end: 2 },
  };
  const barenblatt = (x, t) => max(1 - (3 * x * x) / 35 / t ** (4 / 7), 0) ** (2 / 3) / t ** (2 / 7);
  expect(await errorOf(declaration, barenblatt)).toBeLessThan(0.014);
});

test('a true pole in the data is still refused', () =>
  expect(
    errorOf({ ...UNIT, equation: 'u_t = u_xx', boundary: ZERO_ENDS, initial: '1/x', run: RUN }, sin),
  ).rejects.toThrow(/not finite at x = 0/));
