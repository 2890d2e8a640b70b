import { describe, expect, test } from 'vitest';
import { toDouble } from '../../generator/algebra/evaluate.js';
import { besselI, erf, erfc, gammaFunction } from '../../runtime/index.js';
import { run } from '../../workbench/index.js';
import { HEAT, parse, relativeError } from '../support.js';

const codesOf = async (scheme) => (await run(scheme)).warnings.map(({ code }) => code);
const SOLITON = {
  equation: 'u_t + 6*u*u_x + u_xxx = 0',
  boundary: { both: ['u = 0', 'u_x = 0'] },
  exact: 'sech((x - t)/2)^2/2',
  mesh: { h: 0.25 },
  run: { dt: 0.02, end: 1 },
};
const PIECEWISE = { ...HEAT, exact: null, initial: 'if(0.3 < x <= 0.6, 1, 0)', time: 'backward-euler' };

describe('warnings', () => {
  test.each([
    ['a correct problem', HEAT, []],
    ['a negligible tail', { ...SOLITON, domain: [-20, 20] }, []],
    ['a tail that shows', { ...SOLITON, domain: [-7, 7] }, ['exact-boundary', 'initial-boundary']],
    ['an exact solution that is off by a millionth', { ...HEAT, exact: 'exp(-1.000001*pi^2*t)*sin(pi*x)' }, ['exact']],
    ['initial data that are not those of exact', { ...HEAT, initial: '1.1*sin(pi*x)' }, ['exact-initial']],
    ['a jump at an end', { ...HEAT, exact: null, initial: 1, time: 'backward-euler' }, ['initial-boundary']],
    [
      'data that are not periodic',
      { ...HEAT, exact: null, initial: 'x', boundary: 'periodic', time: 'backward-euler' },
      ['initial-boundary', 'inaccurate'],
    ],
    ['piecewise data', { ...PIECEWISE, run: { dt: 0.001, end: 0.1 } }, []],
    // By the Fourier series, four such steps leave an error of 6 % at the first output.
    ['piecewise data with long steps', PIECEWISE, ['inaccurate']],
    [
      'the backward heat equation',
      { ...HEAT, equation: 'u_t = -u_xx/1000', exact: 'exp(pi^2*t/1000)*sin(pi*x)' },
      ['ill-posed'],
    ],
    [
      'a layer that the mesh misses',
      { equation: 'u_x = u_xx/1000 + 1', domain: [0, 1], boundary: HEAT.boundary, mesh: HEAT.mesh },
      ['unresolved', 'inaccurate'],
    ],
    ['data with an infinite slope', { ...HEAT, exact: null, initial: 'sqrt(x)*(1 - x)' }, ['fit']],
    [
      'a mesh too fine for doubles',
      { equation: 'u_xxxx = 1', domain: [0, 1], boundary: SOLITON.boundary, mesh: { cells: 4000 } },
      ['round-off'],
    ],
    [
      'true growth',
      { ...HEAT, equation: 'u_t = u_xx + 200*u', exact: null, initial: 'sin(pi*x)', run: { dt: 2e-4, end: 0.2 } },
      [],
    ],
  ])('%s: %#', async (_, scheme, codes) => {
    expect(await codesOf(scheme)).toEqual(codes);
  });
});

describe('a run that fails says when, and gives no numbers', () => {
  const POLE = {
    equation: 'u_t = u_xx + u^2',
    domain: [0, 1],
    boundary: 'periodic',
    initial: 1,
    mesh: { cells: 4 },
    run: { dt: 0.013, end: 2 },
  };
  test.each([
    ['a pole, by Newton', POLE, /t = 0\.9|t = 1\.0/],
    ['a pole that one solve would step over', { ...POLE, linearisation: 'rubin-graves' }, /t = 0\.9|t = 1\.0/],
    ['a pole, lagged', { ...POLE, linearisation: 'lagged' }, /t = 0\.9|t = 1\.0/],
    ['a pole, adaptive', { ...POLE, time: 'adaptive' }, /t = 0\.9|t = 1\b/],
    ['an explicit step that is too long', { ...HEAT, time: 'rk4' }, /blew up.*t = 0\.0/],
    ['a root of a negative value', { ...HEAT, equation: 'u_t = u_xx + sqrt(u - 0.5)' }, /no longer finite.*t = 0\.005/],
    [
      'an end knot that repeats a condition',
      { ...HEAT, weight: 'collocation', closure: 'replace-rows', time: { kind: 'theta', theta: 0 } },
      /singular/,
    ],
  ])('%s', async (_, scheme, message) => {
    await expect(run(scheme)).rejects.toMatchObject({ status: 3, message: expect.stringMatching(message) });
  });
});

test('norms, sums and measures of a known function', async () => {
  const measures = {
    between: { value: 'u_x', at: 0.3 },
    trapezoid: { integral: 'u', integration: 'trapezoid' },
    sum: { integral: 'u', integration: 'sum' },
    skipped: { integral: 'u', integration: 'sum', skip: 'right' },
    highest: { maximum: 'u - 2*x^2', report: 'position' },
    crest: { crest: 'sin(4*pi*x) + 2', from: 'right', report: 'position' },
    absent: { crest: 'u' },
  };
  const scheme = {
    ...HEAT,
    boundary: { both: ['u_x = 1'] },
    initial: 'x + 1',
    exact: 'x + 3',
    invariants: { square: 'u^2' },
    measures,
    mesh: { cells: 8 },
  };
  const result = await run(scheme);
  const close = (values) =>
    Object.fromEntries(
      Object.entries(values).map(([key, value]) => [key, value === null ? null : expect.closeTo(value, 12)]),
    );
  expect(result.errors.u).toEqual(
    close({ linf: 2, l2: Math.sqrt(4.5), euclidean: 6, rms: 2, relative: 6 / Math.sqrt(111.1875) }),
  );
  expect(result.invariants).toEqual(close({ square: 7 / 3 }));
  expect(result.measures).toEqual(
    close({ between: 1, trapezoid: 1.5, sum: 1.6875, skipped: 1.4375, highest: 0.25, crest: 0.625, absent: null }),
  );
});

test.each([
  ['erf', erf, [-3, 0.1, 1.5, 2.5]],
  ['erfc', erfc, [-1, 0.5, 1.01, 5]],
  ['gamma', gammaFunction, [-1.5, 0.2, 5, 6.2, 30.5]],
  ['besseli(3,', (x) => besselI(3, x), [0.1, 20]],
  ['besseli(-1/2,', (x) => besselI(-0.5, x), [2]],
])('%s in doubles agrees with 40-digit arithmetic', (name, compute, points) => {
  for (const x of points)
    expect(
      relativeError(compute(x), toDouble(parse(name.includes('(') ? `${name} ${x})` : `${name}(${x})`))),
    ).toBeLessThan(5e-14);
});
