import { describe, expect, test } from 'vitest';
import { splitComplex } from '../../../../generator/algebra/complex.js';
import { toDouble } from '../../../../generator/algebra/evaluate.js';
import { subtract } from '../../../../generator/algebra/expression.js';
import { vanishes } from '../../../../generator/algebra/polynomial.js';
import { analyse, audit, converge, run } from '../../../../workbench/index.js';
import { HEAT, parse } from '../../../support.js';

const PERIODIC = {
  domain: [0, '2*pi'],
  boundary: 'periodic',
  initial: 'cos(3*x)',
  mesh: { cells: 24 },
  run: { dt: 0.01, end: 0.01 },
};
const read = (text, ...names) =>
  parse(text.replaceAll('dt', 'k'), { parameters: Object.fromEntries(['k', ...names].map((name) => [name, 1])) });

describe('the emitted solver multiplies a Fourier mode by the factor that analyse gives', () => {
  test.each([
    {},
    { basis: { kind: 'trigonometric-b-spline', degree: 4 }, time: 'rk4' },
    { basis: { degree: 5 }, weight: 'collocation', time: { kind: 'radau', order: 3 } },
    { basis: { degree: 4 }, weight: 'subdomain', time: { kind: 'theta', theta: 0.7 } },
    {
      basis: { degree: 2 },
      weight: { kind: 'petrov-galerkin', basis: { degree: 3 } },
      time: { kind: 'gauss-legendre', order: 4 },
    },
    { basis: { kind: 'finite-difference', points: 7 }, time: 'two-derivative' },
    { equation: 'u_t + explicit(u_x) + frozen(u) = u_xx', linearisation: 'lagged' },
  ])('%j', async (choices) => {
    const scheme = { ...PERIODIC, equation: 'u_t + u_x + u_xxx/5 = u_xx/2', ...choices };
    const { factor } = (await analyse(scheme)).vonNeumann;
    const [re, im] = splitComplex(
      parse(factor.replaceAll('dt', '(1/100)').replaceAll('theta', '(3*h)').replace(/\bh\b/g, '(pi/12)')),
    ).map((part) => toDouble(part));
    const [before, after] = [await run({ ...scheme, run: { dt: 0.01, end: 0 } }), await run(scheme)];
    const amplitude = before.fields.u[0];
    for (const [m, x] of after.x.entries())
      expect(after.fields.u[m]).toBeCloseTo(amplitude * (re * Math.cos(3 * x) - im * Math.sin(3 * x)), 12);
  });

  test.each([
    { equation: 'u_t + u_x = 0', time: { kind: 'adams-moulton', order: 3 }, run: { dt: 0.2, end: 1 } },
    { equation: 'u_tt = u_xx', initial: { u: 0, u_t: 0 }, time: { kind: 'adams-bashforth', order: 2 } },
    { equation: 'i*u_t + u_xx = 0', time: 'rk4', run: { dt: 0.03, end: 1 } },
    { equation: 'u_t = u_xx', basis: { degree: 3, continuity: 1 }, time: { kind: 'theta', theta: 0 } },
  ])('its spectral radius is the largest modulus, for %j', async (choices) => {
    const { vonNeumann, spectralRadius } = await analyse({ ...PERIODIC, ...choices });
    expect(vonNeumann.stable).toBe(false);
    // The mesh has only some of the phases.
    expect((spectralRadius - 1) / (vonNeumann.maxModulus - 1)).toBeGreaterThan(0.9);
    expect(spectralRadius).toBeLessThan(vonNeumann.maxModulus + 1e-9);
  });
});

test('the largest stable step', async () => {
  const limit = async (equation, time) =>
    (await analyse({ ...PERIODIC, equation, time, basis: { kind: 'finite-difference' }, domain: [0, 2.4] })).vonNeumann
      .largestStableStep;
  expect(await limit('u_t = u_xx', { kind: 'theta', theta: 0 })).toBeCloseTo(0.1 ** 2 / 2, 7);
  expect(await limit('u_t + u_x = 0', 'rk4')).toBeCloseTo(0.1 * Math.sqrt(8), 4);
  expect(await limit('u_t + u_x = 0', { kind: 'theta', theta: 0 })).toBe(0);
  expect(await limit('u_t + u_x = 0', { kind: 'adams-moulton', order: 3 })).toBe(0);
  expect(await limit('u_t + u_x = 0', 'crank-nicolson')).toBe(null);
  expect(await limit('u_t = u_xx', { kind: 'bdf', order: 2 })).toBe(null);
});

test("growth that is the equation's is told from growth that is the scheme's", async () => {
  expect((await analyse('oskolkov-gaussian')).vonNeumann).toMatchObject({ stable: true, growth: 'equation' });
  expect((await analyse('rlw')).vonNeumann).toMatchObject({ stable: false, growth: 'scheme' });
  expect((await analyse('fisher', { state: { u: 1 } })).vonNeumann).toMatchObject({
    growth: 'none',
    maxModulus: expect.closeTo(0.99 / 1.01, 10),
  });
  expect((await analyse('fisher', { set: { time: 'rk4' } })).vonNeumann.growth).toBe('scheme');
});

test("both factors of Raslan, El-Danaf and Ali's system have modulus 1", async () => {
  const where = {
    S0: '(4 + 2*cos(theta))/6',
    S1: 'sin(theta)/h',
    S2: '2*(cos(theta) - 1)/h^2',
    w: 'S1/S0*(eps*u + mu*S2/S0)',
  };
  const claims = [-1, '(1 - i*w*dt/2)/(1 + i*w*dt/2)', 1].map((amplification) => ({ amplification, where }));
  expect(
    (await audit('kdv-blended', { set: { basis: 'b-spline', claims } })).claims.map(({ verdict }) => verdict),
  ).toEqual(['right', 'right', 'wrong']);
  expect((await analyse('kdv-blended', { state: { u: 0.9 } })).vonNeumann).toMatchObject({
    stable: true,
    maxModulus: expect.closeTo(1, 6),
  });
});

test.each([
  [['u = 0'], 'replace-rows', [1.16, 2.452], [0.937, 8.857]],
  [['u = 0', 'u_x = 0'], 'replace-rows', [1, 1], [0.957, 4.813]],
  [['u = 0', 'u_xx = 0'], 'replace-rows', [1, 1], [0.939, 1.048]],
  [['u = 0', 'u_x = 0'], 'restrict', [1, 1], [0.95, 0.948]],
])('the spectral radii of the two-derivative schemes with %j and %s', async (both, closure, advection, diffusion) => {
  for (const [name, h, radii] of [
    ['advection-two-derivative', 50, advection],
    ['advection-diffusion-two-derivative', 0.1, diffusion],
  ]) {
    for (const [k, time] of ['crank-nicolson', 'two-derivative'].entries()) {
      const { spectralRadius, warnings } = await analyse(name, {
        set: { boundary: { both }, closure, time, 'mesh.h': h, 'run.dt': h },
      });
      expect(Math.abs(spectralRadius - radii[k])).toBeLessThan(1e-3);
      expect(warnings.map(({ code }) => code)).toEqual(radii[k] > 1 ? ['closure'] : []);
    }
  }
});

test.each([
  [{}, 10, 3],
  [{ 'basis.degree': 2, linearisation: 'rubin-graves' }, 4, 2],
  [{ basis: { degree: 5 }, weight: 'collocation', linearisation: 'lagged' }, 4, 1],
  [
    {
      basis: { kind: 'exponential-b-spline', degree: 3, tension: 'mu' },
      weight: 'collocation',
      time: { kind: 'bdf', order: 4 },
    },
    2,
    4,
  ],
  [{ basis: { degree: 3 }, time: { kind: 'bdf', order: 4, start: 'backward-euler' } }, 6, 2],
])('the orders of rlw with %j are %i and %i', async (set, space, time) => {
  expect((await analyse('rlw', { set })).order).toEqual({ space, time });
});

test('the truncation terms and modified equations of the textbooks', async () => {
  const of = (equation, points, time) =>
    analyse({ ...PERIODIC, equation, parameters: { c: 1 }, basis: { kind: 'finite-difference', points }, time });
  const expectSame = (text, expected) => expect(vanishes(subtract(read(text, 'c'), read(expected, 'c')))).toBe(true);
  const upwind = await of('u_t + c*u_x = 0', 2, { kind: 'theta', theta: 0 });
  expectSame(upwind.truncation, 'dt/2*u_tt - c*h/2*u_xx');
  expectSame(upwind.modifiedEquation.split('=')[1], 'c*(h - c*dt)/2*u_xx');
  expectSame((await of('u_t = u_xx', 3, 'crank-nicolson')).truncation, '-dt^2/12*u_ttt - h^2/12*u_xxxx');
  expectSame(
    (await of('u_t = u_xx', 5, { kind: 'gauss-legendre', order: 4 })).truncation,
    'dt^4/720*u_ttttt + h^4/90*u_xxxxxx',
  );
});

test('dispersion: centred differences move a wave at sin(theta)/h', async () => {
  const { modes } = (
    await analyse({ ...PERIODIC, equation: 'u_t + u_x = 0', basis: 'finite-difference', run: { dt: 1e-6, end: 1 } })
  ).vonNeumann;
  for (const { theta, frequency, exactFrequency } of modes) {
    expect([frequency, exactFrequency]).toEqual(
      [Math.sin(theta), theta].map((value) => expect.closeTo(value / (Math.PI / 12), 8)),
    );
  }
});

test('a steady problem on a graded mesh has a condition number, and says why it has no more', async () => {
  expect(await analyse('layer-graded-galerkin')).toMatchObject({
    vonNeumann: null,
    spectralRadius: null,
    spectrum: { cells: 20 },
    notes: [expect.stringContaining('not uniform')],
  });
});

describe('converge', () => {
  const orders = ({ rows }) => rows.slice(1).map(({ order }) => Math.round(order * 2) / 2);

  test('against exact, and against the next finer run', async () => {
    expect(orders(await converge(HEAT, { set: { weight: 'collocation' } }))).toEqual([2, 2, 2]);
    const own = { ...HEAT, exact: undefined, initial: 'sin(pi*x)', weight: 'collocation', mesh: { cells: 8 } };
    expect(orders(await converge(own, { refine: 'space', levels: 3 }))).toEqual([2, 2]);
    expect(await converge({ ...own, time: 'backward-euler' }, { refine: 'time', levels: 2 })).toMatchObject({
      against: 'finer',
      rows: [
        { dt: 0.005, order: null },
        { h: 0.125, dt: 0.0025 },
      ],
    });
  });

  test('a geometric mesh keeps its shape', async () => {
    expect(
      (await converge('layer-graded-subdomain', { set: { 'mesh.ratio': 0.8 }, levels: 2 })).rows[1].error,
    ).toBeCloseTo(2.467e-3, 6);
  });

  test('rows at round-off are marked', async () => {
    const steady = {
      equation: 'u_xx = u',
      domain: [0, 1],
      boundary: { both: ['u = exact'] },
      exact: 'exp(x)',
      basis: { degree: 7 },
      mesh: { cells: 2 },
    };
    const { rows } = await converge(steady, { levels: 7 });
    expect([rows[0].roundOff, rows[1].roundOff, rows[5].roundOff, rows[6].roundOff]).toEqual([
      false,
      false,
      true,
      true,
    ]);
  });
});
