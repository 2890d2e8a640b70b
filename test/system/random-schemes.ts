/** Random one-dimensional schemes: a problem, a mesh and the four choices. Some combinations are refused by every verb. */
import fc from 'fast-check';

const DIRICHLET = { both: ['u = exact'] };
const WAVE = 'exp(-t)*sin(2*x + 0.3) + x/2';
const made = (problem) => ({ domain: [0, 1.5], manufacture: true, ...problem });

const PROBLEMS = [
  made({
    equation: 'u_t + u*u_x = nu*u_xx',
    parameters: { nu: 0.1 },
    exact: WAVE,
    boundary: DIRICHLET,
    invariants: { mass: 'u', slope: 'u_x^2' },
  }),
  made({
    equation: 'u_t = ((1 + x)*u_x)_x/20 - u^3',
    exact: WAVE,
    boundary: { left: ['u_x = exact'], right: ['u_x + 2*u = exp(-t)'] },
  }),
  made({ equation: 'u_t - u_xxt + u_x + u*u_x = 0', exact: WAVE, boundary: DIRICHLET }),
  made({ equation: '(exp(u))_t = u_xx/10', exact: WAVE, boundary: DIRICHLET }),
  {
    equation: 'u_t + u*u_x + u_xxx/100 = 0',
    domain: [0, 2],
    boundary: 'periodic',
    initial: 'cos(pi*x)',
    invariants: { energy: 'u^2' },
  },
  {
    equation: 'i*w_t + w_xx/10 + abs(w)^2*w = 0',
    domain: [0, 3],
    boundary: 'periodic',
    initial: '1 + exp(2*i*pi*x/3)/2',
  },
  {
    equation: 'u_tt = u_xx - sin(u)',
    domain: [0, 3],
    boundary: { both: ['u = 0'] },
    initial: { u: 'x*(3 - x)', u_t: 'sin(pi*x/3)' },
  },
  {
    equation: ['u_t = u_xx/10 - u*v', 'v_t = v_xx/20 + u*v - v_x'],
    domain: [0, 2],
    boundary: { left: ['u = 1', 'v_x = 0'], right: ['u_x = 0', 'v = 1 + t'] },
    initial: { u: '1 + sin(pi*x/4)', v: 'cos(pi*x)' },
  },
  made({ equation: 'u_t + u_xxxx/100 + u^2 = 0', exact: WAVE, boundary: { both: ['u = exact', 'u_x = exact'] } }),
  made({ equation: '-u_xx + x*u_x + exp(u) = 0', exact: 'sin(2*x)', boundary: DIRICHLET }),
];

const spline = (kind, degrees, options = {}) =>
  fc.constantFrom(...degrees.map((degree) => ({ kind, degree, ...options })));
const SPLINES = fc.oneof(
  spline('b-spline', [2, 3, 4, 5, 6]),
  spline('b-spline', [3, 5], { continuity: 1 }),
  spline('trigonometric-b-spline', [2, 3, 4, 5]),
  spline('exponential-b-spline', [2, 3, 4], { tension: 0.7 }),
);
const WEIGHTS = [
  'galerkin',
  { kind: 'galerkin', parts: true },
  'collocation',
  'collocation',
  'subdomain',
  'least-squares',
  { kind: 'petrov-galerkin', basis: { kind: 'b-spline', degree: 2 } },
];
const SPACE = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({
      basis: SPLINES,
      weight: fc.constantFrom(...WEIGHTS),
      closure: fc.constantFrom('restrict', 'replace-rows'),
    }),
  },
  {
    weight: 1,
    arbitrary: fc.record({
      basis: fc.record({ kind: fc.constant('finite-difference'), points: fc.constantFrom(3, 4, 5, 7) }),
    }),
  },
);
const RULES = [
  'crank-nicolson',
  'backward-euler',
  'implicit-midpoint',
  'rk4',
  { kind: 'theta', theta: 0.6, start: 'backward-euler' },
  { kind: 'bdf', order: 2, start: 'backward-euler' },
  { kind: 'bdf', order: 4 },
  { kind: 'adams-moulton', order: 3 },
  { kind: 'adams-bashforth', order: 2 },
  { kind: 'gauss-legendre', order: 4 },
  { kind: 'radau', order: 3 },
  { kind: 'two-derivative', order: 4 },
  { kind: 'imex', order: 2 },
];
const LINEARISATIONS = [
  'newton',
  'rubin-graves',
  'extrapolated',
  'lagged',
  'fixed-point',
  { kind: 'picard', passes: 2, first: 4 },
  { kind: 'lumped', passes: 2, guess: 'extrapolated' },
];
const MESHES = [{ cells: 13 }, { cells: 15 }, { cells: 13, ratio: 1.05 }];

const SCHEME = fc
  .tuple(
    fc.constantFrom(...PROBLEMS),
    SPACE,
    fc.constantFrom(...RULES),
    fc.constantFrom(...LINEARISATIONS),
    fc.constantFrom(...MESHES),
    fc.constantFrom('gauss', 'trapezoid', 'sum'),
  )
  .map(([problem, space, time, linearisation, mesh, integration]) => {
    // The last step is a short one.
    const stepping = { time, linearisation, run: { dt: 0.002, end: 0.011, integration } };
    return { name: 'random', ...problem, ...space, mesh, ...(/_t/.test(problem.equation) && stepping) };
  });

export const randomSchemes = (seed, count) => fc.sample(SCHEME, { seed, numRuns: count, unbiased: true });
