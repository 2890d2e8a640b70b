/** Runs that are meant to go wrong, and runs that only look as if they had. None declares its solution. */
import { PROBLEMS } from './problems.js';

const { PI, sin, cos, exp, sqrt, abs } = Math;
const ROD = { domain: [0, 1], boundary: { both: ['u = 0'] } };
const RING = { domain: [0, 1], boundary: 'periodic' };
const DIFFERENCES = { basis: { kind: 'finite-difference', points: 3 } };
const EULER = { time: { kind: 'theta', theta: 0 } };
const modes = (term) => Array.from({ length: 200 }, (_, n) => term((n + 1) * PI)).reduce((a, b) => a + b);

/** The sine coefficient of exp(-((x - centre)/width)^2) on the rod. */
const pulseMode = (centre, width, k) => 2 * sqrt(PI) * width * exp(-((k * width) ** 2) / 4) * sin(k * centre);

/** A case is [label, declaration, the true u]. Without the last, the problem has no solution. */
function given(label, declared, cells, steps, end, solution?) {
  const numbers = { mesh: { ...declared.mesh, cells }, ...(end && { run: { ...declared.run, end, dt: end / steps } }) };
  return [`${label}: ${cells} cells${end ? `, ${steps} steps` : ''}`, { ...declared, ...numbers }, solution];
}

function known(name, scheme, cells, steps, end = PROBLEMS[name].end) {
  const { declared, solution } = PROBLEMS[name];
  return given(name, { ...declared, ...scheme }, cells, steps, end, solution.u);
}

const wave = (k) => ({ ...ROD, equation: 'u_tt = u_xx', initial: { u: `sin(${k}*pi*x)`, u_t: 0 } });
const standing = (k) => (x, t) => sin(k * PI * x) * cos(k * PI * t);
const pulse = (width) => ({ ...ROD, equation: 'u_t = u_xx', initial: `exp(-((x - 0.525)/${width})^2)` });
const spread = (width) => (x, t) => modes((k) => pulseMode(0.525, width, k) * sin(k * x) * exp(-k * k * t));
const flash = { ...RING, equation: 'u_t = u_xx + 1000*exp(-((t - 0.3137)/0.0005)^2)', initial: 1 };
const heater = { ...ROD, equation: 'u_xx + 1 + 1000*exp(-((x - 0.5371)/0.001)^2) = 0' };
const heated = (x) => (x * (1 - x)) / 2 + sqrt(PI) * Math.min(x * (1 - 0.5371), 0.5371 * (1 - x));

export const HARD_RUNS = [
  // Coarse meshes.
  known('kdv', {}, 40, 200),
  known('kdv', {}, 61, 400),
  known('burgers', {}, 6, 200),
  known('burgers', DIFFERENCES, 10, 200),
  known('burgers', { mesh: { moving: true } }, 8, 100),
  known('burgers', { basis: { kind: 'rbf-fd', points: 5 } }, 8, 100),
  known('schrodinger', {}, 30, 100),
  known('sine-gordon', {}, 12, 100),
  known('advection', DIFFERENCES, 12, 2000, 10),
  known('advection', DIFFERENCES, 100, 20_000, 100),
  known('layer', {}, 4),
  known('layer', DIFFERENCES, 11),
  known('wave', DIFFERENCES, 8, 2000, 20.2),
  known('plate', { basis: { kind: 'rbf', shape: 8 } }, 4, 20),
  given('Helmholtz', { ...ROD, equation: 'u_xx + 1600*u = 1600*x' }, 12, 0, 0, (x) => x - sin(40 * x) / sin(40)),
  // Large steps.
  known('kdv', {}, 300, 4),
  known('kdv', { time: 'backward-euler' }, 300, 50),
  known('heat', {}, 30, 2, 0.5),
  known('heat', { time: 'backward-euler' }, 30, 10, 1),
  known('rough heat', {}, 200, 5),
  known('burgers', { linearisation: 'lagged' }, 100, 8),
  known('schrodinger', {}, 200, 3),
  known('sine-gordon', {}, 200, 2, 4),
  known('system', {}, 20, 10, 20),
  known('relaxation', {}, 20, 1),
  known('caputo', {}, 20, 1),
  known('advection', { time: 'backward-euler' }, 50, 100, 5),
  known('advection', { time: { kind: 'adaptive', stiff: true, tolerance: 0.03 } }, 50, 10, 20),
  given('a wave that the rule damps away', { ...wave(20), time: 'backward-euler' }, 100, 1000, 10, standing(20)),
  given('a wave that the rule slows down', wave(10), 100, 100, 5, standing(10)),
  // Slow instabilities.
  known('advection', { ...DIFFERENCES, ...EULER }, 20, 100, 2),
  known('advection', { time: { kind: 'adams-bashforth', order: 2 } }, 40, 2000, 10),
  known('advection', { time: { kind: 'bdf', order: 4 } }, 40, 600, 10),
  known('explicit heat', { ...DIFFERENCES, ...EULER }, 50, 460, 10),
  known('wave', { time: { kind: 'theta', theta: 0.45 } }, 10, 400, 10),
  known('schrodinger', { time: { kind: 'adams-moulton', order: 3 } }, 200, 100),
  // Data that the nodes or the time levels step over.
  given('a pulse between nodes', pulse(0.01), 20, 100, 0.1, spread(0.01)),
  given('a pulse between the nodes of finer meshes too', pulse(0.0002), 12, 100, 0.1, spread(0.0002)),
  given('a mode that vanishes at the nodes', wave(32), 8, 100, 1, (x) => Math.max(abs(sin(32 * PI * x)), 0)),
  given('a flash between time levels', flash, 10, 20, 1, () => 1 + sqrt(PI) / 2),
  given('a narrow source', heater, 10, 0, 0, heated),
  given('a narrow source, collocated', { ...heater, ...DIFFERENCES }, 20, 0, 0, heated),
  given(
    'a narrow sink',
    { ...ROD, equation: 'u_xx + 1 = 1e4*exp(-((x - 0.5371)/0.001)^2)*u', weight: 'collocation' },
    10,
    0,
    0,
    (x) => {
      const [mass, green] = [10 * sqrt(PI), (z) => Math.min(z * (1 - 0.5371), 0.5371 * (1 - z))];
      return (x * (1 - x)) / 2 - (mass * green(x) * green(0.5371)) / 2 / (1 + mass * green(0.5371));
    },
  ),
  given(
    'forcing in step with the time levels',
    { ...RING, equation: 'u_t = u_xx + cos(160*pi*t)', initial: 1 },
    8,
    10,
    1,
    () => 1,
  ),
  given(
    'a pulse at the boundary',
    {
      equation: 'u_t = u_xx',
      domain: [0, 1],
      initial: 1,
      boundary: { left: ['u_x = 0'], right: ['u_x = 500*exp(-((t - 0.3137)/0.001)^2)'] },
    },
    20,
    20,
    2,
    () => 1 + sqrt(PI) / 2,
  ),
  // Problems with no solution.
  given('blow-up', { ...RING, equation: 'u_t = u_xx + u^2', initial: 1, linearisation: 'rubin-graves' }, 8, 7, 1.5),
  given(
    'blow-up at the end',
    { ...RING, equation: 'u_t = u_xx + u^2', initial: 1, ...EULER, ...DIFFERENCES },
    4,
    40,
    1.02,
  ),
  given('resonance', { ...ROD, equation: 'u_xx + pi^2*u = 1', ...DIFFERENCES }, 20),
  given('beyond the fold', { ...ROD, equation: 'u_xx + 3.6*exp(u) = 0' }, 10),
  given('a source that is not integrable', { ...ROD, equation: 'u_xx + 1/x^2 = 0', basis: { degree: 1 } }, 20),
  given('a shock', { ...RING, equation: 'u_t + u*u_x = 0', initial: 'sin(2*pi*x)' }, 50, 100, 0.25),
  given('backward heat', { ...ROD, equation: 'u_t = -u_xx', initial: 'x*(1 - x)' }, 6, 20, 0.01),
];

export const SOUND_RUNS = [
  given('a standing wave that ends at zero', wave(1), 20, 100, 0.5, standing(1)),
  given(
    'a wave that is zero at every output',
    { ...wave(1), initial: { u: 0, u_t: 'sin(pi*x)' }, run: { output: [1] } },
    20,
    400,
    2,
    (x, t) => (sin(PI * x) * sin(PI * t)) / PI,
  ),
  given('heat that has died away', { ...ROD, equation: 'u_t = u_xx', initial: 'sin(pi*x)' }, 20, 1000, 10, () => 0),
  given('nothing at all', { ...ROD, equation: 'u_t = u_xx', initial: 0 }, 10, 10, 1, () => 0),
  given('a solution that the basis holds', { ...ROD, equation: 'u_xx = -2' }, 7, 0, 0, (x) => x * (1 - x)),
  given(
    'a second field that is round-off',
    { ...RING, equation: ['u_t = u_xx', 'v_t = v_xx + u_x'], initial: { u: 0.3, v: 0 } },
    10,
    10,
    1,
    () => 0.3,
  ),
  given(
    'a tiny field',
    { ...ROD, equation: 'u_t = u_xx', initial: '1e-20*sin(pi*x)' },
    20,
    50,
    0.1,
    (x, t) => 1e-20 * sin(PI * x) * exp(-PI * PI * t),
  ),
  given(
    'a narrow pulse that does not matter',
    { ...pulse(0.002), initial: 'sin(pi*x) + exp(-((x - 0.525)/0.002)^2)/4' },
    20,
    100,
    0.1,
    (x, t) => sin(PI * x) * exp(-PI * PI * t) + spread(0.002)(x, t) / 4,
  ),
  given('a narrow box, integrated', { ...ROD, equation: 'u_xx + if(0.5 < x < 0.500001, 1e6, 0) = 0' }, 10, 0, 0, (x) =>
    Math.min(x * 0.4999995, 0.5000005 * (1 - x)),
  ),
  given('a point source', { ...ROD, equation: 'u_xx + delta(x - 0.37) = 0' }, 11, 0, 0, (x) =>
    Math.min(0.63 * x, 0.37 * (1 - x)),
  ),
  given(
    'a beam on so many cells that round-off rules',
    { equation: 'u_xxxx = 24', domain: [0, 1], boundary: { both: ['u = 0', 'u_x = 0'] } },
    600,
    0,
    0,
    (x) => (x * (1 - x)) ** 2,
  ),
  known('explicit heat', { ...DIFFERENCES, ...EULER }, 50, 51),
  known('explicit heat', { ...DIFFERENCES, time: { kind: 'theta', theta: 0.25 } }, 70, 52),
  known(
    'kdv',
    {
      basis: { degree: 7 },
      weight: 'collocation',
      time: { kind: 'gauss-legendre', order: 6 },
      linearisation: 'fixed-point',
    },
    401,
    40,
  ),
];
