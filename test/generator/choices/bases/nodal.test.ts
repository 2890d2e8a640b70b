import { expect, test } from 'vitest';
import { toText } from '../../../../generator/algebra/print.js';
import { analyse, audit, run } from '../../../../workbench/index.js';
import { discretised, HEAT, relativeError, solverOf, worstError } from '../../../support.js';

const texts = ({ entries }) => entries.map((entry) => toText(entry));
const CIRCLE = { domain: [0, '2*pi'], boundary: 'periodic', basis: 'fourier' };
const SQUARE = { domain: { x: [0, 1], y: [0, 2] }, basis: 'chebyshev', manufacture: true };

test("the compact relations are Lele's", () => {
  const left = (options, order) =>
    texts(
      discretised(HEAT, { basis: { kind: 'compact', ...options } }).basis.differentiation.relation(order).derivatives
        .interior,
    );
  expect(left({ order: 4 }, 2)).toEqual(['1/10', '1', '1/10']);
  expect(left({ order: 8 }, 1)).toEqual(['3/8', '1', '3/8']);
  expect(left({ order: 10, diagonals: 5 }, 1)).toEqual(['1/20', '1/2', '1', '1/2', '1/20']);
  expect(left({ order: 4 }, 3)).toEqual(['7/16', '1', '7/16']);
  expect(left({ order: 6 }, 4)).toEqual(['7/26', '1', '7/26']);
});

test('the corrections of a cubic are those of the literature', () => {
  const { weights } = discretised(HEAT, { basis: { degree: 3, corrected: true } }).basis.correction(2);
  expect(texts(weights.interior)).toEqual(['1/12', '5/6', '1/12']);
  expect(weights.left.map(texts)).toEqual([['7/6', '-5/12', '1/3', '-1/12']]);
});

test.each([
  ['recurrence', 7.766e-6],
  ['repeated', 1.6523e-5],
])('quadrature by modified cubics with %s weights has the error of a separate solver', async (higher, error) => {
  const solver = await solverOf({
    equation: 'u_t + u*u_x = 0.005*u_xx',
    domain: [0, 1.2],
    boundary: { both: ['u = 0'] },
    exact: 'x/t/(1 + sqrt(t)*exp((4*x^2/t - 1)/0.08))',
    basis: { kind: 'differential-quadrature', basis: { degree: 3, modified: true }, higher },
    time: { kind: 'ssp-runge-kutta', order: 3, stages: 4 },
    mesh: { h: 0.01 },
    run: { start: 1, dt: 0.01, end: 1.7 },
  });
  expect(relativeError(worstError(solver.solve()), error)).toBeLessThan(0.002);
});

test('quadrature by a radial stencil converges', async () => {
  const basis = { kind: 'differential-quadrature', basis: { kind: 'rbf-fd', points: 5 }, higher: 'recurrence' };
  expect(worstError((await solverOf(HEAT, { basis, 'run.dt': 0.001 })).solve())).toBeLessThan(1e-4);
});

test("without aliasing, a Fourier series keeps the energy of Burgers' equation up to the shock", async () => {
  const burgers = {
    ...CIRCLE,
    equation: 'u_t + u*u_x = 0',
    initial: 'sin(x) + cos(2*x)/2',
    time: 'implicit-midpoint',
    mesh: { cells: 15 },
    run: { dt: 0.05, end: 0.6 },
  };
  const energy = async (dealias) => {
    const { fields } = (await solverOf(burgers, { 'basis.dealias': dealias })).solve();
    return fields.u.slice(1).reduce((sum, u) => sum + u * u, 0) / 15;
  };
  expect(await energy(true)).toBeCloseTo(5 / 8, 11);
  expect(Math.abs((await energy(false)) - 5 / 8)).toBeGreaterThan(1e-3);
});

test.each([
  ['given values', { boundary: { both: ['u = exact'] } }],
  [
    'mixed conditions',
    { boundary: { left: ['u_x = exact'], right: ['u = exact'], bottom: ['u_y + u = exact'], top: ['u_y = exact'] } },
  ],
  [
    'a periodic axis',
    { domain: { x: [0, 'pi'], y: [0, 2] }, boundary: { x: 'periodic', bottom: ['u = exact'], top: ['u_y = exact'] } },
  ],
  ['a mixed derivative', { equation: 'u_t + u*u_y = (2 + x)*u_xx + u_xy + u_yy', boundary: { both: ['u = exact'] } }],
])('a Chebyshev series on a rectangle is accurate with %s', async (_, set) => {
  const heat = { equation: 'u_t = laplacian(u)', exact: '(1 + t)*sin(2*x + y)', time: { kind: 'radau', order: 3 } };
  const solver = await solverOf({ ...SQUARE, ...heat, ...set, mesh: { cells: [14, 13] }, run: { dt: 0.1, end: 0.2 } });
  expect(worstError(solver.solve())).toBeLessThan(1e-10);
});

test('integrals and point values are those of the interpolant', async () => {
  const still = { equation: 'u_t = 0*u + u_x', run: { dt: 1e-12, end: 1e-12 }, mesh: { cells: 64 } };
  const measures = { energy: { integral: 'u_x^2' }, slope: { value: 'u_x', at: 0.3 } };
  for (const set of [CIRCLE, { domain: [0, '2*pi'], boundary: { right: ['u = 0'] }, basis: 'chebyshev' }]) {
    const result = (await solverOf({ ...still, ...set, initial: 'sin(3*x)', measures })).solve();
    expect(result.measures.energy).toBeCloseTo(9 * Math.PI, 8);
    expect(result.measures.slope).toBeCloseTo(3 * Math.cos(0.9), 8);
  }
});

test('the estimate counts the error of a multiquadric of fixed width', async () => {
  const { exact, ...heat } = HEAT;
  const basis = { kind: 'quasi-interpolation', basis: { kind: 'multiquadric', shape: 50 } };
  const { x, fields, estimate } = await run({ ...heat, initial: 'sin(pi*x)', basis, mesh: { cells: 40 } });
  const error = Math.max(
    ...x.map((node, m) => Math.abs(fields.u[m] - Math.exp(-0.1 * Math.PI ** 2) * Math.sin(Math.PI * node))),
  );
  expect(relativeError(estimate.u.linf, error)).toBeLessThan(0.5);
});

test.each([
  ['fourier', 2 / Math.PI ** 2],
  ['compact', 2 / 6],
  [{ kind: 'differential-quadrature', higher: 'direct' }, 2 / 12],
  [{ kind: 'differential-quadrature', higher: 'repeated' }, 2 / 3],
])("the largest stable step of Euler's rule with %j follows from its symbol", async (basis, limit) => {
  const heat = {
    ...CIRCLE,
    domain: [0, 16],
    equation: 'u_t = u_xx',
    initial: 1,
    mesh: { h: 1 },
    run: { dt: 0.1, end: 1 },
  };
  const { vonNeumann } = await analyse({ ...heat, basis, time: { kind: 'theta', theta: 0 } });
  expect(relativeError(vonNeumann.largestStableStep, limit)).toBeLessThan(1e-4);
});

test('claims about compact rows are judged', async () => {
  const pade = { stencil: 'u_x', derivatives: [1, 4, 1], factor: '3/h', printed: [-1, 0, 1] };
  const claims = [
    { ...pade, order: 4 },
    { ...pade, order: 5 },
    { stencil: 'u_x', derivatives: [1, 2], first: 0, factor: '1/(2*h)', printed: [-5, 4, 1], order: 3 },
    { relation: 'uxx_l + 10*uxx_c + uxx_r - 12*(u_l - 2*u_c + u_r)/h^2' },
    { relation: 'uxx_l + 4*uxx_c + uxx_r - 6*(u_l - 2*u_c + u_r)/h^2' },
  ];
  const judged = await audit({ ...HEAT, basis: 'compact', claims });
  expect(judged.claims.map(({ verdict }) => verdict)).toEqual(['right', 'wrong', 'right', 'right', 'wrong']);
  const own = await audit({ ...HEAT, basis: 'compact' });
  expect(own.claims.map(({ hint }) => hint)).toEqual(
    Array(2).fill('It has order 4, and its end rows order 4 or more.'),
  );
});

test('schemes that converge to another equation are warned of', () => {
  const codes = (basis, weight) => discretised({ ...HEAT, basis, weight }).warnings.map(({ code }) => code);
  const extended = { kind: 'extended-b-spline', lambda: 0.3 };
  const relation = (alpha) => ({
    kind: 'compact',
    relations: { u_xx: { derivatives: [alpha, '5/6', alpha], values: [1, -2, 1] } },
  });
  expect(codes(extended, 'collocation')).toEqual(['inconsistent']);
  expect(codes(extended, 'galerkin')).toEqual([]);
  expect(codes({ ...extended, corrected: true }, 'collocation')).toEqual([]);
  expect(codes(relation('1/6'), 'collocation')).toEqual(['stencil']);
  expect(codes(relation('1/12'), 'collocation')).toEqual([]);
});

test.each([
  [{ basis: 'fourier' }, /A Fourier series is periodic/],
  [{ basis: 'chebyshev', 'mesh.ratio': 1.1 }, /chooses its own nodes/],
  [{ basis: 'compact', weight: 'galerkin' }, /collocated at the knots only/],
  [{ basis: { kind: 'compact', order: 5 } }, /even order/],
  [{ basis: { degree: 4, modified: true } }, /sawtooth/],
  [{ basis: 'compact', 'run.digits': 30 }, /extended precision/],
])('%j is refused', (set, reason) => expect(() => discretised(HEAT, set)).toThrow(reason));
