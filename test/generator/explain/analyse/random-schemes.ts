/** Properties of random schemes: what analyse says of their stable steps and their orders is what runs of them show. */
import fc from 'fast-check';
import { expect } from 'vitest';
import { solverOf } from '../../../support.js';
import { fourierOf } from './schemes.js';

const RING = {
  domain: [0, '2*pi'],
  boundary: 'periodic',
  run: { dt: 0.01, end: 1, check: false, kernel: 'typescript' },
};

const SPACES = [
  { basis: { kind: 'finite-difference', points: 3 } },
  { basis: { kind: 'finite-difference', points: 5 } },
  { basis: { degree: 1 } },
  { basis: { degree: 2 } },
  { basis: { degree: 3 }, weight: 'collocation' },
  { basis: { degree: 2 }, weight: 'subdomain' },
];

const LIMITED_RULES = [
  { kind: 'theta', theta: 0 },
  { kind: 'theta', theta: 0.3 },
  { kind: 'adams-bashforth', order: 2 },
  { kind: 'adams-bashforth', order: 3 },
  { kind: 'adams-moulton', order: 3 },
  'rk4',
];
const OTHER_RULES = [
  'crank-nicolson',
  'backward-euler',
  'implicit-midpoint',
  { kind: 'bdf', order: 2 },
  { kind: 'bdf', order: 3 },
  { kind: 'gauss-legendre', order: 4 },
  { kind: 'radau', order: 3 },
];

const size = ({ fields }) => Math.max(...Object.values(fields).flatMap((values) => Array.from(values, Math.abs)));
const tenths = (min, max) => fc.integer({ min, max }).map((n) => n / 10);

const linearEquations = fc.tuple(tenths(0, 20), tenths(1, 10), fc.nat(2)).map(([c, nu, kind]) => {
  // These data hold every mode of the mesh.
  const rough = 'sin(1000*x^2)';
  return [
    { equation: `u_t + ${c}*u_x = ${nu}*u_xx`, initial: rough },
    { equation: [`u_t + v_x = ${nu}*u_xx`, `v_t + ${c}*u_x = ${nu}*v_xx`], initial: { u: rough, v: 0 } },
    {
      equation: [`u_t + ${c}*u_x = ${nu}*u_xx - u`, `v_t + ${c}*v_x = ${nu}*v_xx - v`],
      initial: { u: rough, v: rough },
    },
  ][kind];
});

export const limitProperty = fc.asyncProperty(
  linearEquations,
  fc.constantFrom(...SPACES),
  fc.constantFrom(...LIMITED_RULES, ...OTHER_RULES.slice(0, 4)),
  async (problem, space, time) => {
    const scheme = { ...RING, ...problem, ...space, time, mesh: { cells: 64 } };
    const limit = fourierOf(scheme).vonNeumann.largestStableStep;
    const solver = await solverOf(scheme);
    const sizeAfter = (dt) => {
      try {
        return size(solver.solve({ run: { dt, end: 3000 * dt } }));
      } catch (error) {
        expect(error.message).toMatch(/blow|blew|finite|grow/i);
        return Number.POSITIVE_INFINITY;
      }
    };
    expect(sizeAfter(limit === null ? 100 : 0.99 * limit)).toBeLessThan(10);
    if (limit !== null) expect(sizeAfter(1.03 * limit)).toBeGreaterThan(100);
  },
);

const LINEARISATIONS = [
  'newton',
  'rubin-graves',
  'extrapolated',
  'lagged',
  { kind: 'newton', passes: 2 },
  { kind: 'picard', passes: 2 },
  { kind: 'picard', passes: 1, guess: 'extrapolated' },
];
const NONLINEAR = [
  'u_t + u*u_x = u_xx/50 - u^3',
  '(u + u^3)_t + u_x = u_xx/50 + 1',
  '(u + u^3)_t + u*u_x = u_xx/50 - u^3',
];

/** From the differences of three runs, each twice as fine as the one before, at the nodes of the coarsest. */
function observedOrder(runs) {
  const nodes = runs[0].x.length - (runs[0].x.length % 2);
  const stride = (run) => Math.round((run.x.length - (run.x.length % 2)) / nodes);
  const difference = (a, b) =>
    Math.max(
      ...Array.from({ length: nodes }, (_, m) => Math.abs(a.fields.u[m * stride(a)] - b.fields.u[m * stride(b)])),
    );
  return Math.log2(difference(runs[0], runs[1]) / difference(runs[1], runs[2]));
}

export const timeOrderProperty = fc.asyncProperty(
  fc.constantFrom(...NONLINEAR),
  fc.constantFrom(...LIMITED_RULES, ...OTHER_RULES),
  fc.constantFrom(...LINEARISATIONS),
  async (equation, time, linearisation) => {
    const scheme = {
      ...RING,
      equation,
      initial: '1 + sin(x)/3',
      ...SPACES[0],
      time,
      linearisation,
      mesh: { cells: 8 },
    };
    const { order } = fourierOf(scheme, { u: 1 });
    const solver = await solverOf(scheme);
    const steps = order.time < 3 ? 512 : order.time < 4 ? 128 : 32;
    const runs = [1, 2, 4].map((times) => solver.solve({ run: { dt: 1 / (steps * times), end: 1 } }));
    expect(observedOrder(runs)).toBeCloseTo(order.time, 0);
  },
);

export const spaceOrderProperty = fc.asyncProperty(
  tenths(0, 20),
  tenths(0, 3),
  fc.constantFrom(...SPACES),
  async (c, nu, space) => {
    fc.pre(c + nu > 0);
    const scheme = {
      ...RING,
      equation: `u_t + ${c}*u_x = ${nu}*u_xx`,
      initial: 'sin(x)',
      ...space,
      time: { kind: 'gauss-legendre', order: 6 },
      mesh: { cells: 16 },
    };
    const solver = await solverOf(scheme);
    // The order is that of the symbol, which the change of one mode over the run shows, whatever the fit of the data.
    const errorAt = (cells) => {
      const [before, after] = [0, 1].map((end) => solver.solve({ mesh: { cells }, run: { dt: 0.02, end } }));
      const mode = ({ x, fields }, shift) =>
        [Math.sin, Math.cos].map((wave) =>
          Array.from({ length: cells }, (_, m) => fields.u[m] * wave(x[m] - shift)).reduce((a, b) => a + b),
        );
      const [from, to] = [mode(before, 0), mode(after, c)];
      return Math.hypot(...to.map((value, k) => value * Math.exp(nu) - from[k])) / cells;
    };
    expect(Math.log2(errorAt(16) / errorAt(32))).toBeCloseTo(fourierOf(scheme).order.space, 0);
  },
);
