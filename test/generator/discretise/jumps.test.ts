import { describe, expect, test } from 'vitest';
import { derive } from '../../../workbench/index.js';
import { solverOf } from '../../support.js';
import { convergenceOf, errorOf, UNIT, ZERO_ENDS } from './known.js';

const { abs, cos, cosh, exp, min, PI, sin, sinh, sqrt } = Math;

/** Two materials in series, with the same flux through both. */
const LAYERS = {
  ...UNIT,
  equation: '(k*u_x)_x = 0',
  parameters: { a: 0.37 },
  definitions: { k: 'if(x < a, 1, 10)' },
  boundary: { left: ['u = 0'], right: ['u = 1'] },
};
const layered = (a) => (x) => (x < a ? x : a + (x - a) / 10) / (a + (1 - a) / 10);
const bent = (x) => (x < 0.37 ? x ** 2 / 2 : 0.37 * (x - 0.37 / 2) + (x - 0.37) ** 2 / 20);

describe('a coefficient that jumps', () => {
  test.each([
    ['between two nodes', {}, layered(0.37)],
    ['on a node, written with sign', { definitions: { k: '5.5 + 4.5*sign(x - 0.5)' } }, layered(0.5)],
    ['with the derivative multiplied out', { equation: 'k*u_xx + k_x*u_x = 0' }, layered(0.37)],
    ['on a graded mesh', { mesh: { cells: 20, ratio: 1.1 } }, layered(0.37)],
    ['in a declared basis that follows it', { basis: { degree: 5, breaks: true } }, layered(0.37)],
    [
      'in a thin layer',
      { definitions: { k: 'if(abs(x - 0.41) < 5e-7, 1e-6, 1)' } },
      (x) => (x < 0.41 ? x : x + 1 - 1e-6) / (2 - 1e-6),
    ],
    ['outside the derivative', { equation: 'k*u_xx = 1', boundary: { left: ['u = 0', 'u_x = 0'] } }, bent],
    [
      'in a beam',
      { equation: '(k*u_xx)_xx = 0', boundary: { left: ['u = 0', 'u_x = 0'], right: ['k*u_xx = 1', 'u_xxx = 0'] } },
      bent,
    ],
    ['outside the domain, with differences', { parameters: { a: 2 }, basis: 'finite-difference' }, (x) => x],
  ])('%s gives the piecewise polynomial solution', async (_, changes, solution) => {
    expect(await errorOf({ ...LAYERS, ...changes }, solution)).toBeLessThan(1e-10);
  });

  test('follows a parameter that a run changes', async () => {
    expect(await errorOf(LAYERS, layered(0.81), { parameters: { a: 0.81 } })).toBeLessThan(1e-12);
  });

  test('is met at first order by a basis that the user has fixed', async () => {
    const { order } = await convergenceOf({ ...LAYERS, parameters: { a: 0.5 }, basis: { degree: 3 } }, layered(0.5));
    expect(order).toBeGreaterThan(0.9);
  });

  // k g'' = -c g on each side, and g and k g' are continuous at x = 1.
  const mode = (x) => (x < 1 ? sin(x) : sin(1) * cos(2 * (x - 1)) + (cos(1) / 4) * sin(2 * (x - 1)));
  test.each([
    ['c*u_t = (k*u_x)_x', 'exp(-t)', (t) => exp(-t)],
    ['u_t = (k*u_x)_x/c', 'exp(-t)', (t) => exp(-t)],
    ['c*u_t = (k*u_x + k*u_xt)_x', 'exp(-t/2)', (t) => exp(-t / 2)],
    ['c*u_tt = (k*u_x)_x', 'cos(t)', cos],
    ['i*c*u_t = -(k*u_x)_x', 'exp(-i*t)', cos],
  ])('%s keeps the full order', async (equation, factor, inTime) => {
    const declaration = {
      equation,
      definitions: {
        k: 'if(x < 1, 1, 2)',
        c: 'if(x < 1, 1, 8)',
        g: 'if(x < 1, sin(x), sin(1)*cos(2*(x - 1)) + cos(1)/4*sin(2*(x - 1)))',
      },
      domain: [0, 2],
      boundary: { left: ['u = 0'], right: [`u = ${factor}*g`] },
      initial: { u: 'g', ...(equation.includes('u_tt') && { u_t: 0 }) },
      time: { kind: 'radau', order: 5 },
      mesh: { cells: 11 },
      run: { dt: 0.05, end: 1 },
    };
    const { order } = await convergenceOf(declaration, (x, t) => inTime(t) * mode(x), [11, 33]);
    expect(order).toBeGreaterThan(3.7);
  });

  test('with the field itself converges', async () => {
    const declaration = { ...LAYERS, equation: '(if(u < 0.5, 1, 3)*u_x)_x = 0', initial: 'x' };
    const { order } = await convergenceOf(declaration, (x) => (x < 0.25 ? 2 * x : (1 + 2 * x) / 3), [40, 160]);
    expect(order).toBeGreaterThan(0.9);
  });

  test.each([
    ['(if(t < 0.5, 1, 2)*u)_t = u_xx', 0.5, 1e-12],
    ['if(t < 0.5, 1, 2)*u_t = u_xx - u', exp(-0.75), 2e-3],
  ])('in time: %s', async (equation, value, bound) => {
    const declaration = { ...UNIT, equation, boundary: 'periodic', initial: 1, run: { dt: 0.01, end: 1 } };
    expect(await errorOf(declaration, () => value)).toBeLessThan(bound);
  });

  test.each([
    [{ weight: 'collocation' }, /cannot take the derivative of a jump/],
    [{ weight: 'subdomain' }, /cannot take the derivative of a jump/],
    [{ weight: 'least-squares' }, /cannot take the derivative of a jump/],
    [{ basis: 'rbf' }, /cannot take the derivative of a jump/],
    [{ equation: 'k*u_xx = 1', basis: { degree: 1 } }, /cannot be integrated by parts/],
    [{ equation: 'sin((k*u_x)_x) = u' }, /no weak form/],
  ])('is refused with %j', (changes, reason) => expect(solverOf({ ...LAYERS, ...changes })).rejects.toThrow(reason));

  test('a kink whose derivative is continuous needs no weak form', async () => {
    const ends = { left: ['u = 1'], right: ['u = 2'] };
    const declaration = {
      ...UNIT,
      equation: '(abs(u)*u)_xx = 0',
      boundary: ends,
      initial: '1 + x',
      basis: 'finite-difference',
    };
    expect((await convergenceOf(declaration, (x) => sqrt(1 + 3 * x))).order).toBeCloseTo(2, 1);
  });
});

describe('a point source', () => {
  const green = (a) => (x) => min((1 - a) * x, a * (1 - x));
  const CLAMPED = { left: ['u = 0', 'u_x = 0'], right: ['u_xx = 0', 'u_xxx = 0'] };

  test.each([
    ['-u_xx = delta(x - 0.37)', ZERO_ENDS, green(0.37)],
    ['-u_xx = 2*δ(0.74 - 2*x)', ZERO_ENDS, green(0.37)],
    ['-u_xx = (if(x < 0.37, 0, 1))_x', ZERO_ENDS, green(0.37)],
    ['-u_xx = if((x - 0.37)^2 < 1e-12, 5e5, 0)', ZERO_ENDS, green(0.37)],
    ['-u_xx = sum(delta(x - n/3), n, 1, 2)', ZERO_ENDS, (x) => green(1 / 3)(x) + green(2 / 3)(x)],
    ['u_xx = 4*delta(x - 0.5)*u', { both: ['u = 1'] }, (x) => 0.5 + abs(x - 0.5)],
    ['u - u_xx = delta(x)', 'periodic', (x) => cosh(x - 0.5) / 2 / sinh(0.5)],
    ['u_xxxx = -(delta(x - 0.37))_x', CLAMPED, (x) => (x < 0.37 ? x ** 2 / 2 : 0.37 * (x - 0.37 / 2))],
  ])('%s', async (equation, boundary, solution) => {
    expect(await errorOf({ ...UNIT, equation, boundary }, solution)).toBeLessThan(2e-8);
  });

  test.each([
    ['delta(x - 0.37)', { basis: { degree: 1 } }],
    ['if(abs(x - 0.37) < 1e-4, 5e3, 0)', { basis: { degree: 1 } }],
    ['if(abs(x - 0.37) < 1e-4, 5e3, 0)', { weight: 'least-squares' }],
  ])('%s keeps its strength with %j, which is exact at the nodes', async (source, scheme) => {
    const declaration = { ...UNIT, equation: `-u_xx = ${source}`, boundary: ZERO_ENDS, ...scheme };
    expect(await errorOf(declaration, green(0.37))).toBeLessThan(1e-10);
  });

  test.each(['delta(x - t)', 'if(abs(x - t) < 1e-4, 5e3, 0)'])('%s carries a front along', async (source) => {
    const declaration = {
      equation: `u_t = u_xx + ${source}`,
      domain: [-15, 15],
      boundary: { left: ['u = 1'], right: ['u = 0'] },
      initial: 'min(1, exp(-x))',
      mesh: { cells: 100 },
      run: { dt: 0.05, end: 2 },
    };
    const { order, error } = await convergenceOf(declaration, (x, t) => min(1, exp(t - x)), [100, 200]);
    expect(order).toBeGreaterThan(0.9);
    expect(error).toBeLessThan(5e-3);
  });

  test.each(['delta(x - 0.13)', 'if(abs(x - 0.13) < 1e-4, 5e3, 0)', '(if(x < 0.13, 0, 1))_x'])(
    '%s as initial data spreads as the heat kernel does',
    async (initial) => {
      const declaration = {
        equation: 'u_t = u_xx',
        domain: [-6, 6],
        boundary: ZERO_ENDS,
        initial,
        mesh: { cells: 60 },
      };
      const kernel = (x, t) => exp(-((x - 0.13) ** 2) / 4 / t) / sqrt(4 * PI * t);
      expect(await errorOf({ ...declaration, run: { dt: 0.01, end: 0.5 } }, kernel)).toBeLessThan(1e-4);
    },
  );

  test.each([
    [{ weight: 'collocation' }, /cannot take a point source/],
    [{ equation: '-u_xx = if(abs(x - 0.3) < 0.001, 500, 0)', basis: 'finite-difference' }, /narrower than a cell/],
    [{ equation: '-u_xx = delta(x)' }, /not inside the domain/],
    [{ equation: '-u_xx = delta(x - 0.3)^2' }, /has no meaning/],
    [{ equation: '-u_xx = delta(u)' }, /must be linear in x/],
    [{ boundary: { both: ['u = delta(x)'] } }, /belongs in an equation/],
  ])('is refused with %j', (changes, reason) =>
    expect(
      errorOf({ ...UNIT, equation: '-u_xx = delta(x - 0.3)', boundary: ZERO_ENDS, ...changes }, sin),
    ).rejects.toThrow(reason),
  );

  test('is shown in the derivation', async () => {
    const declaration = { ...UNIT, equation: '-u_xx = 3*delta(x - 1/4)', boundary: ZERO_ENDS };
    const { document } = await derive(declaration, { format: 'text' });
    expect(document).toMatch(/\[W\[m\]\*\(-3\)\]\(x = 1\/4\)/);
  });
});

test('an integral that a run reports is split at the break points of its integrand', async () => {
  const measures = {
    above: { integral: 'if(u > 0.333, 1, 0)' },
    window: { integral: 'if(abs(x - 0.51) < 0.001, 500*u, 0)' },
  };
  const result = (await solverOf({ ...LAYERS, equation: 'u_xx = 0', measures })).solve();
  expect(result.measures.above).toBeCloseTo(0.667, 12);
  expect(result.measures.window).toBeCloseTo(0.51, 12);
});
