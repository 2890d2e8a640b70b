import { describe, expect, test } from 'vitest';
import { reproduce } from '../../workbench/index.js';
import { solverOf } from '../support.js';

const ROD = { domain: [0, 1], boundary: { both: ['u = 0'] }, mesh: { cells: 20 } };
const INSULATED = { ...ROD, boundary: { both: ['u_x = 0'] } };
const HEATED = { ...ROD, initial: 'sin(pi*x)', run: { dt: 0.01, end: 1 } };
const RING = { domain: [0, 1], boundary: 'periodic', initial: 1, mesh: { cells: 8 }, run: { dt: 0.03, end: 2 } };
const MONOD = { ...ROD, boundary: { left: ['u = 1'], right: ['u_x = 0'] }, mesh: { cells: 100 } };

const solved = async (problem, set) => (await solverOf(problem, set)).solve();
const codesOf = async (problem) => (await solved(problem)).warnings.map(({ code }) => code);

describe('a failure names its cause, and suggests nothing that is already set', () => {
  test.each([
    [{ ...HEATED, equation: 'u_t + u*u_x = -0.1*u_xx' }, /ill-posed/, /dt|implicit|newton/],
    [{ ...HEATED, equation: 'u_t = ((x - 0.5)^2 - 0.05)*u_xx' }, /ill-posed near x = 0\.3/, /dt/],
    [{ ...HEATED, equation: 'u_t = u_xx + 1', initial: 0, time: 'rk4' }, /too long.*an implicit rule/, /newton/],
    [{ ...HEATED, equation: 'u_t = u_xx - 1000*u^3', linearisation: 'fixed-point' }, /newton/, /implicit/],
    [{ ...RING, equation: 'u_t = u_xx + u^2', time: { kind: 'two-derivative', order: 4 } }, /blows up/, /newton/],
    [{ ...RING, equation: 'u_t = u_xx + 1/(2 - u)' }, /pole.*t = 0\.(48|51)/, /newton|implicit/],
    [{ ...ROD, equation: 'u_xx + pi^2*u = 1' }, /no solution/, /guess/],
    [{ ...INSULATED, equation: 'u_xx = 1', basis: { kind: 'rbf-fd', points: 5 } }, /no solution/, /guess/],
    [{ ...INSULATED, equation: 'u_xx = 1' }, /singular.*do not fix/, /restrict|guess/],
    [{ extends: 'kdv-blended', time: { constraints: 'new-level' } }, /constraints: averaged/, /dt/],
  ])('%#', async (problem, named, unnamed) => {
    const { message } = await solved(problem).catch((error) => error);
    expect(message).toMatch(named);
    expect(message).not.toMatch(unnamed);
  });
});

describe('the watch', () => {
  const SWING = { ...RING, initial: { u: 1, u_t: 0 }, run: { dt: 0.01, end: 20 } };
  test.each([
    [
      'a smooth instability',
      { ...SWING, equation: 'u_tt = u_xx/100 - 100*u', time: { kind: 'theta', theta: 0 } },
      ['growth'],
    ],
    [
      'growth that the step damps',
      { ...HEATED, equation: 'u_t = u_xx + 1000*u', time: 'backward-euler' },
      ['fast-growth'],
    ],
    ['a pole in time', { ...RING, equation: 'u_t = u_xx + 1/(1 - t)^2' }, ['pole']],
    ['a removable one', { ...RING, equation: 'u_t = u_xx + sin(t - 1)/(t - 1)' }, []],
    [
      'a shock from rough data',
      {
        ...HEATED,
        equation: 'u_t + u*u_x = 0',
        boundary: { left: ['u = 1'] },
        initial: 'if(x < 0.25, 1, 0)',
        mesh: { cells: 50 },
      },
      ['unresolved'],
    ],
    ['parametric resonance', { ...SWING, equation: 'u_tt = u_xx - 100*(1 + cos(20*t)/2)*u' }, []],
    [
      'growth from a tiny seed',
      { ...RING, equation: 'u_t = u_xx + 20*u*(1 - u)', initial: 1e-12, run: { dt: 0.01, end: 3 } },
      [],
    ],
    ['a late source', { ...HEATED, equation: 'u_t = u_xx + if(t > 0.5, 1, 0)', initial: '1e-15*sin(pi*x)' }, []],
    [
      'a falling cantilever',
      {
        ...HEATED,
        equation: 'u_tt = -u_xxxx - 9.81',
        domain: [0, 10],
        boundary: { left: ['u = 0', 'u_x = 0'], right: ['u_xx = 0', 'u_xxx = 0'] },
        initial: { u: 0, u_t: 0 },
      },
      [],
    ],
  ])('%s', async (_, problem, codes) => {
    expect(await codesOf(problem)).toEqual(codes);
  });

  test('lets a problem near a resonance be solved', async () => {
    const k = Math.sqrt(9.87);
    const { fields } = await solved({ ...ROD, equation: 'u_xx + 9.87*u = 1' });
    expect((fields.u[10] * k * k) / (1 - 1 / Math.cos(k / 2))).toBeCloseTo(1, 3);
  });
});

describe("Newton's method", () => {
  test('keeps to its side of a pole, in a steady problem and in a long step', async () => {
    const steady = await solved({ ...MONOD, equation: 'u_xx = 10*u/(0.01 + u)', initial: '1 - x' });
    const run = { dt: 0.5, end: 20 };
    const late = await solved({
      ...MONOD,
      equation: 'u_t = u_xx - 10*u/(0.01 + u)',
      initial: 1,
      time: 'backward-euler',
      run,
    });
    // From the first integral u_x^2 = 20 (u - 0.01 log(1 + 100 u)).
    for (const { fields } of [steady, late]) expect(fields.u[20]).toBeCloseTo(0.3236294, 6);
  });

  test('crosses a divisor that is no pole', async () => {
    const problem = { ...ROD, equation: 'u_xx = sin(u)/u - sin(x - 0.4)/(x - 0.4)', initial: 0.5 };
    const { fields } = await solved({ ...problem, boundary: { left: ['u = -0.4'], right: ['u = 0.6'] } });
    expect(fields.u[4]).toBeCloseTo(-0.2, 10);
  });

  test('is damped where full steps would swing ever wider', async () => {
    const { fields } = await solved({ ...INSULATED, equation: 'u_xx = atan(u - 1)', initial: 10 });
    expect(fields.u[7]).toBeCloseTo(1, 10);
  });
});

describe('the default shape of a global basis', () => {
  test('converges on an insulated rod', async () => {
    const solver = await solverOf({
      ...INSULATED,
      equation: 'u_t = u_xx',
      exact: '1 + exp(-pi^2*t)*cos(pi*x)',
      basis: 'rbf',
      run: { dt: 0.01, end: 1 },
    });
    const [coarse, fine] = [10, 40].map((cells) => solver.solve({ mesh: { cells } }));
    expect(fine.errors.u.linf).toBeLessThan(coarse.errors.u.linf / 10);
    expect(fine.warnings).toEqual([]);
  });

  test('says that it does not on a string, where flatter kernels are unstable', async () => {
    const problem = {
      ...ROD,
      equation: 'u_tt = u_xx',
      exact: 'cos(pi*t)*sin(pi*x)',
      basis: 'rbf',
      mesh: { cells: 40 },
    };
    const { errors, warnings } = await solved({ ...problem, run: { dt: 0.01, end: 1 } });
    expect(errors.u.linf).toBeLessThan(1e-3);
    expect(warnings.map(({ code }) => code)).toEqual(['shape']);
  });
});

test('reproduce takes only a blow-up for diverges', async () => {
  const rows = [
    { label: 'blows up', set: { time: 'rk4' } },
    { label: 'undefined', set: { equation: 'u_t = u_xx + sqrt(u - 0.5)' } },
    { label: 'singular', set: { weight: 'collocation', closure: 'replace-rows', time: { kind: 'theta', theta: 0 } } },
  ].map((row) => ({ ...row, independent: 'diverges' }));
  const published = [{ label: 'failures', of: 'invariants.mass', rows }];
  const { figures, warnings } = await reproduce({
    ...HEATED,
    equation: 'u_t = u_xx',
    invariants: { mass: 'u' },
    published,
  });
  expect(figures.map(({ verdict }) => verdict)).toEqual(['independent', 'missed', 'missed']);
  expect(warnings.map(({ code }) => code)).toEqual(['failed', 'failed']);
});
