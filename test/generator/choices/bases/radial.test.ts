import { describe, expect, test } from 'vitest';
import { analyse, audit, converge, derive, run } from '../../../../workbench/index.js';
import { observedOrder, relativeError, solverOf, worstError } from '../../../support.js';

const BURGERS = {
  equation: 'u_t + u*u_x = u_xx/4',
  domain: [0, 2],
  boundary: { left: ['u = exact'], right: ['u_x + u = exact'] },
  exact: '(1 + t)*sin(2*x + 1)',
  manufacture: true,
  basis: { kind: 'rbf', kernel: 'gaussian', shape: 1 },
  mesh: { cells: 16 },
  run: { dt: 0.05, end: 0.2 },
};

const failure = (scheme, set) =>
  run(scheme, { set }).then(
    () => undefined,
    (error) => error,
  );

describe('kernels', () => {
  test.each([
    { kernel: 'multiquadric', shape: 0.7 },
    { kernel: 'inverse-multiquadric', shape: 0.6 },
    { kernel: 'inverse-quadratic', shape: 1 },
    { kernel: 'polyharmonic', power: 7, polynomial: 6 },
    { kernel: 'thin-plate', power: 8 },
    { kernel: 'wendland', smoothness: 4, shape: 0.1 },
    { kernel: '(1 + r + 2*r^2/5 + r^3/15)*exp(-r)' },
    { kernel: 'sin(8*r)/r + exp(-r^2)' },
  ])('%j converges, and its derivatives agree with difference quotients', async (basis) => {
    const set = { basis: { kind: 'rbf', ...basis } };
    const solver = await solverOf(BURGERS, set);
    expect(observedOrder(solver, { mesh: { cells: 10 } }, { mesh: { cells: 20 } })).toBeGreaterThan(2);
    expect((await audit(BURGERS, { set })).claims.map(({ verdict }) => verdict)).toEqual(['right', 'right', 'right']);
  });

  test("Wendland's function of smoothness 5 is the one that Ari and Dereli print", async () => {
    const printed = 'if(r < 1, (1 - r)^12*(9 + 108*r + 566*r^2 + 1644*r^3 + 2697*r^4 + 2048*r^5)/9, 0)';
    const claims = [printed, printed.replace('566', '656')].map((text) => ({ kernel: 0, printed: text }));
    const set = { basis: { kind: 'rbf', kernel: 'wendland', smoothness: 5, shape: 1 }, claims };
    expect((await audit(BURGERS, { set })).claims.map(({ verdict }) => verdict)).toEqual(['right', 'wrong']);
  });

  test.each([
    ['exp(-r)', 0],
    ['r^2*log(r)', 1],
    ['r^1.5', 1],
    ['max(0, 1 - r^2)^2', 1],
  ])('%s is too rough for a second derivative', async (kernel, order) => {
    const { message } = await failure(BURGERS, { basis: { kind: 'rbf', kernel } });
    expect(message).toContain(`only up to order ${order}`);
  });

  test('cross-validation finds a far better shape than a narrow guess, and reports it', async () => {
    const withShape = (shape) => run(BURGERS, { set: { basis: { kind: 'rbf', kernel: 'multiquadric', shape } } });
    const [chosen, narrow] = await Promise.all(['cross-validation', 4].map(withShape));
    expect(worstError(chosen)).toBeLessThan(worstError(narrow) / 10);
    expect((await withShape(chosen.conditioning.shape)).fields).toEqual(chosen.fields);
  });

  test('a target condition number is met, and reported', async () => {
    const { conditioning } = await run(BURGERS, { set: { 'basis.shape': { condition: 1e6 } } });
    expect(relativeError(conditioning.kernel, 1e6)).toBeLessThan(0.1);
    expect(conditioning.setUpDigits).toBe(16);
  });
});

describe('a global basis', () => {
  test.each([
    ['crank-nicolson', 2],
    [{ kind: 'bdf', order: 3 }, 3],
    [{ kind: 'radau', order: 3 }, 3],
    ['rk4', 4],
  ])('keeps the order of %j on a periodic system', async (time, order) => {
    const solver = await solverOf({
      equation: 'i*u_t + u_xx/20 + |u|^2*u = 0',
      domain: [0, '2*pi'],
      boundary: 'periodic',
      exact: 'exp(i*(x + 19*t/20))',
      basis: { kind: 'rbf', kernel: 'gaussian', shape: 1 },
      time,
      mesh: { cells: 16 },
      run: { dt: 0.1, end: 1 },
    });
    expect(observedOrder(solver, { run: { dt: 0.05 } }, { run: { dt: 0.025 } })).toBeCloseTo(order, 0.3);
  });

  test('with its factors reused from step to step has the error in time that splines have', async () => {
    const solver = await solverOf(BURGERS, {
      exact: 'exp(-3*t)*(1 + x^2)',
      linearisation: 'rubin-graves',
      basis: { kind: 'rbf', kernel: 'polyharmonic', power: 5, polynomial: 2 },
    });
    const spline = await solverOf(BURGERS, {
      exact: 'exp(-3*t)*(1 + x^2)',
      linearisation: 'rubin-graves',
      basis: 'b-spline',
    });
    const numbers = { mesh: { cells: 200 }, run: { dt: 0.002, end: 0.1 } };
    expect(relativeError(worstError(solver.solve(numbers)), worstError(spline.solve(numbers)))).toBeLessThan(0.02);
  });

  test('says when doubles do not suffice, and more digits then give the answer', async () => {
    const set = { 'basis.kernel': '1/(r^2 + 0.85^2)', linearisation: 'newton', 'run.dt': 0.25, 'mesh.cells': 100 };
    expect(await failure('fractional-kdv-rbf', { ...set, 'run.digits': null })).toMatchObject({
      code: 'round-off',
      status: 3,
    });
    const [fewer, more] = await Promise.all(
      [40, 60].map((digits) => run('fractional-kdv-rbf', { set: { ...set, 'run.digits': digits } })),
    );
    expect(relativeError(worstError(fewer), worstError(more))).toBeLessThan(1e-10);
    expect(worstError(more)).toBeLessThan(0.1);
  });

  test('every function of the notation has the same value in long numbers as in doubles', async () => {
    const initial =
      'sin(x) + tan(x/2) + sech(x) + tanh(x) + asin(x/3) + acos(x/3) + atan(x) + asinh(x) + acosh(x + 2) + atanh(x/3) + erf(x) + erfc(2*x) + log(x + 1) + (x + 1)^0.3 + |x - 1| + if(x < 1.01, x, 1) + sum(x^n/gamma(n + 1), n, 1, 4)';
    const set = { initial, exact: null, manufacture: false, boundary: 'periodic', 'run.end': 0 };
    const [plain, long] = await Promise.all([
      run(BURGERS, { set }),
      run(BURGERS, { set: { ...set, 'run.digits': 30 } }),
    ]);
    for (const [m, value] of plain.fields.u.entries()) expect(long.fields.u[m]).toBeCloseTo(value, 13);
  });

  test('solves a steady problem on a rectangle, with a Neumann side', async () => {
    const poisson = {
      equation: 'u_xx + u_yy = u^2',
      domain: { x: [0, 1], y: [0, 1.5] },
      boundary: { left: ['u = exact'], right: ['u = exact'], bottom: ['u = exact'], top: ['u_y = exact'] },
      exact: 'exp(x)*cos(y)',
      manufacture: true,
      invariants: { total: 'u_y' },
      basis: { kind: 'rbf', kernel: 'gaussian', shape: 0.7 },
      mesh: { h: 0.125 },
    };
    const result = await run(poisson);
    expect([result.x.length, result.x[10], result.y[10]]).toEqual([9 * 13, 0.125, 0.125]);
    expect(worstError(result)).toBeLessThan(worstError(await run(poisson, { set: { 'mesh.h': 0.25 } })) / 100);
    expect(result.invariants.total).toBeCloseTo((Math.E - 1) * (Math.cos(1.5) - 1), 5);
    expect((await failure(poisson, { 'boundary.top': null, 'boundary.bottom': null })).message).toMatch(/bottom/);
  });

  test('too large for memory is refused, pointing to rbf-fd', async () => {
    expect(await failure(BURGERS, { 'mesh.cells': 100_000 })).toMatchObject({
      status: 2,
      message: expect.stringContaining('rbf-fd'),
    });
  });

  test('the spectrum of the abcd system is imaginary, and leaves the region of RK4 at the step that 2 sqrt(2) predicts', async () => {
    const at = async (dt) =>
      (await analyse('boussinesq-system-rbf', { set: { 'run.dt': dt }, cells: 40 })).spectrum.operator;
    const { eigenvalues } = await at(0.02);
    expect(Math.max(...eigenvalues.map(({ re }) => Math.abs(re)))).toBeLessThan(1e-8);
    const limit = (2 * Math.SQRT2) / Math.max(...eigenvalues.map(({ im }) => im));
    expect([(await at(0.99 * limit)).growing > 0, (await at(1.01 * limit)).growing > 0]).toEqual([false, true]);
  });
});

describe('rbf-fd', () => {
  const LOCAL = { kind: 'rbf-fd', points: 5, kernel: 'multiquadric', shape: 0.5 };

  test.each([
    ['a uniform mesh', {}],
    ['a mapped one', { 'mesh.map': '2*s + sin(2*pi*s)/10' }],
  ])('converges on %s', async (_, set) => {
    const solver = await solverOf(BURGERS, { basis: LOCAL, 'boundary.right': ['u = exact'], ...set });
    expect(observedOrder(solver, { mesh: { cells: 40 } }, { mesh: { cells: 80 } })).toBeGreaterThan(3.7);
  });

  test('a nearly flat kernel, hopeless in doubles, gives finite differences', async () => {
    const [flat, plain] = await Promise.all(
      [
        { ...LOCAL, points: 9, shape: 1e-6 },
        { kind: 'finite-difference', points: 9 },
      ].map((basis) => run(BURGERS, { set: { basis } })),
    );
    expect(flat.conditioning.kernel).toBeGreaterThan(1e80);
    expect(relativeError(worstError(flat), worstError(plain))).toBeLessThan(1e-6);
  });

  test('derive gives the weights of the closed form for three nodes', async () => {
    const { knots } = await derive('burgers-local-rbf');
    const [c, h] = [0.025, 0.5];
    expect(
      relativeError(knots.u_x.value[2], (2 * c * c * h * Math.exp(-((c * h) ** 2))) / -Math.expm1(-4 * (c * h) ** 2)),
    ).toBeLessThan(1e-15);
  });

  test('a narrow stencil is refused, and warned of when that is overridden', async () => {
    expect((await failure('kdv-burgers-local-rbf', { 'basis.check': true })).message).toMatch(/3 points cannot carry/);
    expect((await run('kdv-burgers-local-rbf')).warnings.map(({ code }) => code)).toContain('stencil');
  });
});

describe('rational-rbf', () => {
  const basis = { kind: 'rational-rbf', kernel: 'inverse-quadratic', shape: 1.5 };

  test('starts from zero data, under an implicit rule', async () => {
    expect(worstError(await run(BURGERS, { set: { basis, exact: 't*(2 + sin(2*x))' } }))).toBeLessThan(1e-3);
  });

  test('warns when the denominator changes sign', async () => {
    const set = {
      basis: { ...basis, kernel: 'gaussian', shape: 4 },
      exact: null,
      manufacture: false,
      initial: '1/(x - 1.03)',
      boundary: { both: ['u = 1/(x - 1.03)'] },
      time: 'rk4',
      run: { dt: 1e-7, end: 1e-7 },
    };
    expect((await run(BURGERS, { set })).warnings.map(({ code }) => code)).toContain('pole');
  });

  test('refuses a kernel that is not positive definite', async () => {
    expect((await failure(BURGERS, { basis: { ...basis, kernel: 'multiquadric' } })).message).toMatch(
      /positive definite/,
    );
  });
});

test('converge compares a rectangle with the next finer grid, node by node', async () => {
  const plate = {
    equation: 'u_xx + u_yy = 0',
    domain: { x: [0, 1], y: [0, 1.5] },
    boundary: { both: ['u = exp(x)*cos(y)'] },
    basis: { kind: 'rbf', kernel: 'multiquadric', shape: 1 },
    mesh: { h: 0.25 },
  };
  const [own, known] = await Promise.all(
    [{}, { exact: 'exp(x)*cos(y)' }].map((set) =>
      converge(plate, { set: { ...set, 'mesh.h': 0.5 }, levels: 2, refine: 'space' }),
    ),
  );
  expect(own.against).toBe('finer');
  expect(relativeError(own.rows[0].error, known.rows[0].error)).toBeLessThan(0.2);
});
