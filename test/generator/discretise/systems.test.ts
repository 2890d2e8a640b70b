import { describe, expect, test } from 'vitest';
import { discretised, solverOf } from '../../support.js';
import { convergenceOf, errorAgainst, errorOf, UNIT, ZERO_ENDS } from './known.js';

const { cos, exp, PI, sin } = Math;
const GAUSS = { kind: 'gauss-legendre', order: 4 };
const SCHEMES = {
  galerkin: {},
  hermite: { basis: { degree: 3, continuity: 1 } },
  collocation: { weight: 'collocation' },
  subdomain: { weight: 'subdomain' },
  differences: { basis: { kind: 'finite-difference', points: 5 } },
};
const ACOUSTICS = {
  equation: ['u_t + v_x = 0', 'v_t + u_x = 0'],
  boundary: ZERO_ENDS,
  initial: { u: 'sin(pi*x)', v: 0 },
};
const FLOW = {
  equation: ['u_t + u_x + 2*v_x = 0', 'v_t + 2*u_x + v_x = 0'],
  boundary: { both: ['u = sin(x - 3*t) + cos(2*(x + t))'] },
  initial: { u: 'sin(x) + cos(2*x)', v: 'sin(x) - cos(2*x)' },
};

/** Each with its solution, the schemes that it is tried with, and the least order among those. */
const EVOLVING = [
  ['acoustics between walls', ACOUSTICS, (x, t) => cos(PI * t) * sin(PI * x), ['subdomain', 'differences'], 3.7],
  ['acoustics in a mean flow', FLOW, (x, t) => sin(x - 3 * t) + cos(2 * (x + t)), ['galerkin', 'hermite'], 3.7],
  [
    'u_xt with both conditions at one end',
    { equation: 'u_xt + u_xx = 0', boundary: { left: ['u = -sin(3*t)', 'u_x = 3*cos(3*t)'] }, initial: 'sin(3*x)' },
    (x, t) => sin(3 * (x - t)),
    ['galerkin', 'collocation', 'differences'],
    1.9,
  ],
  [
    'u_xt beside u_t',
    { equation: 'u_t + u_xt = u_xx', boundary: { both: ['u = exp(x/2 + t/6)'] }, initial: 'exp(x/2)' },
    (x, t) => exp(x / 2 + t / 6),
    ['collocation'],
    1.9,
  ],
  [
    'two rods that are joined at one end',
    {
      equation: ['u_t = u_xx', 'v_t = v_xx'],
      boundary: {
        left: ['u = v', 'u_x + v_x = 0'],
        right: ['u = exp(-t)*(cos(1) + sin(1))', 'v = exp(-t)*(cos(1) - sin(1))'],
      },
      initial: { u: 'cos(x) + sin(x)', v: 'cos(x) - sin(x)' },
    },
    (x, t) => exp(-t) * (cos(x) + sin(x)),
    ['collocation'],
    1.8,
  ],
  [
    'conditions on u_t',
    {
      equation: 'u_t = u_xx',
      boundary: { left: ['u_t = 2*u_x - 2*exp(-t)'], right: ['u_t = -exp(-t)*sin(1)'] },
      initial: 'sin(x)',
    },
    (x, t) => exp(-t) * sin(x),
    ['galerkin', 'collocation', 'differences'],
    1.9,
  ],
  [
    'a string with a mass at its end',
    {
      equation: 'u_tt = u_xx',
      boundary: { left: ['u = 0'], right: ['u_tt = -tan(1)*u_x'] },
      initial: { u: 'sin(x)', u_t: 0 },
    },
    (x, t) => cos(t) * sin(x),
    ['galerkin'],
    2.8,
  ],
];

describe('end rows', () => {
  test.each(
    EVOLVING.flatMap(([name, problem, solution, schemes, order]) =>
      schemes.map((scheme) => [name, scheme, problem, solution, order]),
    ),
  )('%s, by %s, stays accurate over a long run', async (_, scheme, problem, solution, expected) => {
    const declaration = { ...UNIT, ...problem, ...SCHEMES[scheme], time: GAUSS, run: { dt: 0.02, end: 4 } };
    const { order, error } = await convergenceOf(declaration, solution, [16, 48]);
    expect(order).toBeGreaterThan(expected);
    expect(error).toBeLessThan(1e-3);
  });

  test.each([
    [['u_x = p', 'p_x = -u'], { left: ['u = 0'], right: ['u = sin(1)'] }, sin],
    [['u_x = p', 'p_x = -u'], { left: ['u = 0'], right: ['p = cos(1)'] }, sin],
    [['w_x = 0', 'v_x = cos(x)'], { left: ['v = 0'], right: ['w = v'] }, () => sin(1)],
    [['u_xx = v', 'v_xx = u'], { both: ['u = sin(x)', 'u_x = cos(x)'] }, sin],
  ])('the steady system %j takes %j', async (equation, boundary, solution) => {
    for (const scheme of Object.values(SCHEMES))
      expect(await errorOf({ ...UNIT, equation, boundary, ...scheme }, solution)).toBeLessThan(2e-6);
  });

  test("Blasius's boundary layer, as a system of first order, has its known wall shear", async () => {
    const solver = await solverOf({
      equation: ['f_x = g', 'g_x = w', 'w_x = -f*w/2'],
      domain: [0, 14],
      boundary: { left: ['f = 0', 'g = 0'], right: ['g = 1'] },
      initial: { f: 'x', g: 1, w: 0 },
      mesh: { cells: 140 },
    });
    expect(solver.solve().fields.w[0]).toBeCloseTo(0.332057336, 7);
  });

  test('a field that starts from zero may be driven through a condition alone', async () => {
    const declaration = {
      ...UNIT,
      equation: ['v_t = v_xx', 'u_t = u_xx'],
      boundary: { left: ['u = 1', 'v = u'], right: ['u = 1', 'v = 0'] },
      initial: { v: 0, u: 1 },
      time: 'backward-euler',
      run: { dt: 0.1, end: 5 },
    };
    expect(await errorOf(declaration, (x) => 1 - x)).toBeLessThan(1e-10);
  });

  test.each([
    ['p_x = -50*p', (x) => 1 - exp(-50 * x)],
    ['p_x = 50*p', (x) => exp(50 * (x - 1))],
  ])('a layer of %s is found at its own end', async (second, solution) => {
    const boundary = { left: ['u = 0'], right: ['u = 1'] };
    expect(
      await errorOf({ ...UNIT, equation: ['u_x = p', second], boundary, mesh: { cells: 200 } }, solution),
    ).toBeLessThan(1e-4);
  });

  test.each([
    [['u_xx = 1', 'v_xx = u'], { both: ['u = 0', 'u_x = 0'] }],
    [['u_t = u_xx + v', 'v_t = v_xx + u'], { both: ['u = 0', 'u_x = 0'] }],
  ])('in %j, nothing fixes v', (equation, boundary) =>
    expect(
      errorOf({ ...UNIT, equation, boundary, initial: { u: 0, v: 0 }, run: { dt: 0.1, end: 1 } }, sin),
    ).rejects.toThrow(/for v needs/),
  );

  test.each([
    ['u_tt + u_xxxx = 0', ['u = 0', 'u_xx = 0'], PI ** 2],
    ['u_tt = u_xx', ['u = 0'], PI],
  ])('a two-derivative rule takes %s', async (equation, both, frequency) => {
    const time = { kind: 'two-derivative', order: 4 };
    const declaration = {
      ...UNIT,
      equation,
      boundary: { both },
      initial: { u: 'sin(pi*x)', u_t: 0 },
      time,
      run: { dt: 0.01, end: 0.7 },
    };
    expect((await convergenceOf(declaration, (x, t) => cos(frequency * t) * sin(PI * x))).order).toBeGreaterThan(3.7);
  });

  test('where none are stable, a short run is made and a long one is refused', async () => {
    const basis = { kind: 'finite-difference', points: 7 };
    const solver = await solverOf({ ...UNIT, ...FLOW, basis, time: GAUSS, run: { dt: 0.01, end: 0.2 } });
    expect(errorAgainst(solver.solve(), (x, t) => sin(x - 3 * t) + cos(2 * (x + t)))).toBeLessThan(1e-5);
    expect(() => solver.solve({ run: { end: 100 } })).toThrow(/No stable end rows/);
  });

  test('the conditions are counted alike in any units', async () => {
    const declaration = (c) => ({
      equation: `u_t + ${c}*u_xxx = 0`,
      domain: [0, 1e-9],
      initial: 0,
      mesh: { cells: 10 },
      run: { dt: 1, end: 1 },
    });
    for (const c of [1e-60, 1e20]) {
      const boundary = { left: ['u = 0', 'u_x = 0'], right: ['u = 0'] };
      await expect(errorOf({ ...declaration(c), boundary }, sin)).rejects.toThrow(
        /needs 2 boundary conditions at the right/,
      );
    }
  });
});

describe('data that miss a condition at the start', () => {
  const heated = (x, t) => t + x ** 2 / 2 - x + 1 / 3 - (2 / PI ** 2) * cos(PI * x) * exp(-(PI ** 2) * t);
  const ROD = { ...UNIT, equation: 'u_t = u_xx', initial: 0, run: { dt: 0.005, end: 0.5 } };
  const FLUX = { left: ['u_x = -1'], right: ['u_x = 0'] };

  test.each(['galerkin', 'collocation', 'subdomain'])('keep the order of the rule with %s', async (scheme) => {
    expect((await convergenceOf({ ...ROD, boundary: FLUX, ...SCHEMES[scheme] }, heated)).order).toBeGreaterThan(1.9);
  });

  test('lose none of the heat that enters', async () => {
    const { invariants } = (await solverOf({ ...ROD, boundary: FLUX, invariants: { heat: 'u' } })).solve();
    expect(invariants.heat).toBeCloseTo(0.5, 12);
  });

  test.each([['u = 1'], ['u_x = -1'], ['u_x = u - 1']])('are reported as given, though they miss %s', async (left) => {
    const solver = await solverOf({ ...ROD, boundary: { ...FLUX, left: [left] }, initial: 'x*(1 - x)' });
    const frames = [];
    solver.solve({ onOutput: (frame) => frames.push(frame) });
    for (const { x, fields } of [frames[0], solver.solve({ run: { end: 0 } })])
      for (const [m, node] of x.entries()) expect(fields.u[m]).toBeCloseTo(node * (1 - node), 12);
  });

  test('keep the order with a jump in the value too', async () => {
    const solution = (x, t) =>
      1 - x - [1, 2].reduce((sum, n) => sum + (2 / n / PI) * sin(n * PI * x) * exp(-((n * PI) ** 2) * t), 0);
    const declaration = { ...ROD, boundary: { left: ['u = 1'], right: ['u = 0'] }, run: { dt: 0.002, end: 0.3 } };
    expect((await convergenceOf(declaration, solution)).order).toBeGreaterThan(1.9);
  });
});

describe('collocation with reduced continuity on a periodic mesh', () => {
  const declaration = {
    equation: 'u - u_xx = 2*cos(x)',
    domain: [0, '2*pi'],
    boundary: 'periodic',
    weight: 'collocation',
    mesh: { cells: 32 },
  };

  test('has the error of a separate dense solve of the Hermite scheme', async () => {
    expect(await errorOf({ ...declaration, basis: { degree: 3, continuity: 1 } }, cos)).toBeCloseTo(1.4e-6, 7);
  });

  // With k Gauss points in a cell, the order at the knots is 2 k.
  test.each([
    [5, 3, 4],
    [4, 1, 6],
  ])('of degree %i and continuity %i has the order %i', async (degree, continuity, expected) => {
    const { order } = await convergenceOf({ ...declaration, basis: { degree, continuity } }, cos, [16, 32]);
    expect(order).toBeGreaterThan(expected - 0.2);
  });
});

describe('a fourth-order equation in mixed form, with slopes at its ends', () => {
  const declaration = {
    ...UNIT,
    equation: ['u_t = v_xx', 'v = -u_xx'],
    boundary: { both: ['u_x = 0', 'v_x = 0'] },
    initial: { u: 'cos(pi*x)' },
    time: { kind: 'radau', order: 5 },
    run: { dt: 0.0005, end: 0.01 },
  };
  const solution = (x, t) => cos(PI * x) * exp(-(PI ** 4) * t);

  test.each([2, 3, 4, 5])('gets no end rows but its conditions from Galerkin splines of degree %i', (degree) => {
    const { left, right } = discretised({ ...declaration, basis: { degree } }).weak.ends;
    expect([...left.rows, ...right.rows].map(({ kind }) => kind)).toEqual(Array(4).fill('condition'));
  });

  test.each([
    [2, 'galerkin', 3, 10],
    [4, 'galerkin', 5, 10],
    // Weights of a higher degree than the basis lose an order in their end rows.
    [3, { kind: 'petrov-galerkin', basis: { degree: 4 } }, 3, 20],
    [4, { kind: 'petrov-galerkin', basis: { degree: 3 } }, 5, 10],
    [5, 'collocation', 4, 40],
  ])('converges with degree %i and the weight %j', async (degree, weight, least, cells) => {
    const { order } = await convergenceOf({ ...declaration, basis: { degree }, weight }, solution, [cells, 2 * cells]);
    expect(order).toBeGreaterThan(least - 0.2);
  });
});
