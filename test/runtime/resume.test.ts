import { expect, test } from 'vitest';
import { startRun } from '../../runtime/solve/solve.js';
import { decode, encode } from '../../workbench/verbs/run/folder/codec.js';
import { solverOf } from '../support.js';

const BURGERS = {
  equation: 'u_t + u*u_x = 0.1*u_xx',
  domain: [0, 1],
  boundary: { both: ['u = 0'] },
  initial: 'sin(pi*x)',
  invariants: { mass: 'u' },
  mesh: { cells: 30 },
  // One output falls between two levels and one on a level, and the last step is a short one.
  run: { dt: 0.01, end: 0.085, output: [0.025, 0.04] },
};

const SWITCHED = {
  ...BURGERS,
  equation: ['u_t + u*u_x = 0.1*u_xx + 1e12*v', 'v_t = v_xx + if(t > 0.033, 1e-10, 0)'],
  boundary: { left: ['u = if(t < 0.05, 0, 0.1)', 'v = 0'], right: ['u = 0', 'v = 0'] },
  initial: { u: 'sin(pi*x)', v: 0 },
};

const FRACTIONAL = { equation: 'caputo(u, 0.6) + u*u_x = 0.1*u_xx', time: 'caputo' };
const DENSE = { basis: { kind: 'rbf', kernel: 'inverse-multiquadric', shape: 3 }, 'mesh.cells': 8 };
const PLANE = {
  equation: 'u_t + u*u_x + u*u_y = 0.1*laplacian(u)',
  domain: { x: [0, 1], y: [0, 1] },
  initial: 'sin(pi*x)*sin(pi*y)',
  'mesh.cells': 4,
};

function moving(kind) {
  return { basis: 'finite-difference', 'mesh.moving': { kind, monitor: 'sqrt(1 + u_x^2)', tau: 0.1 } };
}

function untimed(result) {
  return { ...result, seconds: undefined };
}

/** The run is stored as bytes, thrown away and built again after every step. */
function brokenAtEveryStep(scheme) {
  const frames = [];
  const options = { onOutput: (frame) => frames.push(frame) };
  for (let run = startRun(scheme, options); ; run.frame(true)) {
    run = startRun(scheme, options, decode(Buffer.concat(encode(run.save()))));
    if (!run.advance()) return { result: untimed(run.result()), frames };
  }
}

test.each([
  ['Crank-Nicolson', BURGERS, {}],
  ['BDF4, extrapolated', BURGERS, { time: { kind: 'bdf', order: 4 }, linearisation: 'extrapolated' }],
  ['a refit after each step', 'burgers-cubic-refit', { run: BURGERS.run, measures: null }],
  ['a lagged old level', BURGERS, { linearisation: { kind: 'rubin-graves', lag: 0.5 } }],
  [
    'coupled stages, periodic',
    BURGERS,
    { time: { kind: 'radau', order: 3 }, boundary: 'periodic', initial: 'sin(2*pi*x)' },
  ],
  ['SBDF, extrapolated', BURGERS, { time: { kind: 'imex', order: 3, richardson: true } }],
  ['an exponential rule', BURGERS, { time: { kind: 'exponential', order: 2 } }],
  ['a splitting', BURGERS, { time: 'splitting', equation: 'u_t + split(u*u_x) = 0.1*u_xx' }],
  [
    "Numerov's rule, keeping the energy",
    { ...BURGERS, equation: 'u_tt = u_xx - u^3', initial: { u: 'sin(pi*x)', u_t: 0 } },
    { time: { kind: 'central', theta: '1/12', conserve: 'energy' }, 'invariants.energy': 'u_t^2 + u_x^2 + u^4/2' },
  ],
  [
    'three Caputo orders on graded steps',
    { ...BURGERS, equation: 'caputo(u, 0.6) + caputo(u, 0.4) + u*u_x = caputo(u_xx, 0.2)' },
    { time: { kind: 'caputo', degree: 2, grading: 2, theta: 0.8 } },
  ],
  ['an adaptive rule', BURGERS, { time: { kind: 'adaptive', stiff: true, tolerance: 1e-4 } }],
  ['a scalar and a constant matrix', 'stirred-tank', { run: BURGERS.run }],
  [
    'a kernel, with coupled stages',
    BURGERS,
    {
      equation: 'u_t = u_xx + integral(exp(s - x)*u(s, t)^2, s, 0, x)',
      time: { kind: 'radau', order: 3 },
      'mesh.cells': 8,
    },
  ],
  ['a constant matrix', BURGERS, { equation: 'u_t = u_xx' }],
  ['WebAssembly kernels', BURGERS, { 'run.kernel': 'wasm', 'mesh.cells': 80 }],
  ['a Caputo history', BURGERS, { ...FRACTIONAL, time: { kind: 'caputo', degree: 3 }, 'run.end': 0.205 }],
  ['a dense basis, which reuses its factors', BURGERS, { ...DENSE, time: { kind: 'bdf', order: 2 } }],
  ['a Caputo history in 30 digits', BURGERS, { ...FRACTIONAL, ...DENSE, 'run.digits': 30 }],
  [
    'a rational basis',
    BURGERS,
    {
      ...DENSE,
      'basis.kind': 'rational-rbf',
      initial: 'sin(pi*x) + 2',
      'boundary.both': 'u = 2',
      time: 'rk4',
      'run.dt': 0.005,
    },
  ],
  [
    'a rectangle',
    BURGERS,
    {
      ...DENSE,
      equation: 'u_t = u_xx + u_yy - u^2',
      domain: { x: [0, 1], y: [0, 1] },
      initial: 'sin(pi*x)*sin(pi*y)',
      'mesh.cells': 4,
    },
  ],
  ['a tensor product, which keeps its preconditioner', BURGERS, { ...PLANE, time: { kind: 'bdf', order: 4 } }],
  [
    'a tensor product, which keeps the factors of its band',
    BURGERS,
    {
      ...PLANE,
      equation: 'u_t + 400*(y - 0.5)*u_x - 400*(x - 0.5)*u_y = 0.1*laplacian(u) - u^2',
      basis: 'finite-difference',
      'mesh.cells': 12,
    },
  ],
  ['a mesh moved by MMPDE5', BURGERS, { ...moving('mmpde5'), time: { kind: 'bdf', order: 3 } }],
  [
    'a mesh moved by Monge-Ampere, under adaptive steps',
    BURGERS,
    { ...moving('monge-ampere'), time: { kind: 'adaptive', stiff: true, tolerance: 1e-4 } },
  ],
  ['BDF3 across switches', SWITCHED, { time: { kind: 'bdf', order: 3 } }],
  [
    'fields of unequal size, under adaptive steps',
    SWITCHED,
    { time: { kind: 'adaptive', stiff: true, tolerance: 1e-3 } },
  ],
  ['the same on a dense basis', SWITCHED, DENSE],
  ['a Chebyshev series, which keeps its preconditioner', SWITCHED, { basis: 'chebyshev', 'mesh.cells': 10 }],
  [
    'compact differences with a constant matrix',
    BURGERS,
    { basis: 'compact', equation: 'u_t = u_xx', time: { kind: 'bdf', order: 2 } },
  ],
  [
    'a Fourier series',
    BURGERS,
    { basis: 'fourier', boundary: 'periodic', initial: 'sin(2*pi*x)', time: { kind: 'radau', order: 3 } },
  ],
  ['a steady problem', 'layer-graded-galerkin', {}],
])('resumed at every step, %s ends bit for bit as an unbroken run does', async (_, scheme, set) => {
  const solver = await solverOf(scheme, set);
  const frames = [];
  const result = untimed(solver.solve({ onOutput: (frame) => frames.push(frame) }));
  expect(frames.map(({ t }) => t)).toEqual(result.history.map(({ t }) => t));
  expect(frames.at(-1).fields).toEqual(result.fields);
  expect(brokenAtEveryStep(solver.scheme)).toEqual({ result, frames });
});

test('a state that does not fit the run is refused', async () => {
  const { scheme } = await solverOf(BURGERS);
  const saved = startRun(scheme).save();
  expect(() => startRun(scheme, { mesh: { cells: 31 } }, saved)).toThrow(/vector of 33 numbers where this run has 34/);
  expect(() => startRun(scheme, {}, { ...saved, newer: 1 })).toThrow(/named newer/);
});
