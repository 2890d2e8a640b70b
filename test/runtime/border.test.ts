import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { analyse, audit, derive, run } from '../../workbench/index.js';
import { discretised, observedOrder, scratchFolder, solverOf, worstError } from '../support.js';
import {
  EIGENVALUE,
  EVOLVING,
  expectOrderInSpace,
  GROWTH,
  INSULATED,
  K,
  MULTIPLIER,
  NO_ENDS,
  STEADY,
  TANK,
  UNKNOWN_TANK,
} from './bordered-problems.js';

const { PI, abs, cos, exp, log } = Math;

test.each([
  // The slope of a cubic at a point has one order less than its value.
  ['an ODE at a boundary', TANK, 3],
  ['a Stefan problem', { extends: 'stefan', time: EVOLVING.time, run: { end: 0.6, output: [] } }, 3],
  ['an eigenvalue', EIGENVALUE, 4],
  [
    'a zero mean',
    {
      ...EIGENVALUE,
      boundary: INSULATED,
      equation: ['-u_xx + E = pi^2*cos(pi*x) + 1', 'integral(u, x, 0, 1) = 0'],
      exact: { u: 'cos(pi*x)', E: 1 },
    },
    4,
  ],
  ['an integral in a condition', { extends: 'heat-given-mass', time: EVOLVING.time, run: EVOLVING.run }, 4],
  ['an integral up to x', { extends: 'volterra' }, 4],
  [
    'a kernel with a kink',
    {
      ...NO_ENDS,
      equation: 'u = integral(exp(-abs(x - s))*u(s), s, 0, 1) + exp(x)*(x - 1/2) + exp(-x)/2',
      exact: 'exp(x)',
    },
    4,
  ],
  ['a kernel that does not separate', { extends: 'nonlocal-dispersal', time: EVOLVING.time, run: EVOLVING.run }, 4],
])('the order in space of %s', expectOrderInSpace);

describe('the order in time', () => {
  const FINE = { basis: { kind: 'b-spline', degree: 5 }, 'mesh.cells': 16 };
  test.each([
    ['Crank-Nicolson with one Newton step', GROWTH, { time: 'crank-nicolson', linearisation: 'rubin-graves' }, 2],
    ['Gauss-Legendre', GROWTH, { time: { kind: 'gauss-legendre', order: 4 } }, 4],
    ['BDF3 with a scalar', TANK, { time: { kind: 'bdf', order: 3 } }, 3],
    ['BDF2 with a Lagrange multiplier', MULTIPLIER, { time: { kind: 'bdf', order: 2 } }, 2],
  ])('of %s', async (_, declaration, set, order) => {
    const solver = await solverOf(declaration, { ...FINE, ...set });
    const [coarse, fine] = [0.02, 0.01].map((dt) => ({ run: { dt, end: 0.4 } }));
    expect(observedOrder(solver, coarse, fine)).toBeGreaterThan(order - 0.3);
  });
});

test('a delayed integral reads the prehistory at the earlier time', async () => {
  const solver = await solverOf({
    ...EVOLVING,
    definitions: { M: 'integral(u, x, 0, 1)' },
    equation: 'u_t = u_xx + exp(0.25)*M(t - 0.25)',
    boundary: INSULATED,
    exact: 'exp(t)',
    run: { dt: 0.05, end: 0.5, output: [] },
  });
  expect(worstError(solver.solve())).toBeLessThan(1e-6);
});

test('a kernel separates where it can, and its exponentials do not overflow', async () => {
  const equation = 'u = 1 - (2 - exp(-5*x) - exp(5*(x - 400)))/5 + integral(exp(-5*abs(x - s))*u(s), s, 0, 400)';
  const declaration = {
    ...NO_ENDS,
    domain: [0, 400],
    equation,
    exact: 1,
    weight: 'collocation',
    mesh: { cells: 4000 },
  };
  expect(discretised(declaration).border[0].terms.map(({ separated }) => !!separated)).toEqual([true, true]);
  expect(worstError((await solverOf(declaration)).solve())).toBeLessThan(1e-3);
});

test('a kernel whose products would cancel is left whole', async () => {
  const equation = 'u = 1 - 2*0.5^9/9 + integral((x - s)^8*u(s), s, x - 0.5, x + 0.5)';
  const solver = await solverOf({ ...STEADY, domain: [0, 100], boundary: 'periodic', equation, exact: 1 });
  expect(worstError(solver.solve())).toBeLessThan(1e-12);
});

test('the cuts of a kernel follow the parameters of a run', async () => {
  const equation = 'u = x + integral(if(k*(s - c) < 0, u(s), 0), s, 0, 1/2)';
  const solver = await solverOf({ ...NO_ENDS, equation, parameters: { k: 1, c: 0.25 } });
  // Over a range from a to b, the integral is (b^2 - a^2)/2/(1 - (b - a)), which is u(0).
  for (const [k, c, a, b] of [
    [1, 0.25, 0, 0.25],
    [1, 0.75, 0, 0.5],
    [-1, 0.25, 0.25, 0.5],
  ])
    expect(solver.solve({ parameters: { k, c } }).fields.u[0]).toBeCloseTo((b * b - a * a) / 2 / (1 - b + a), 12);
});

test('the estimate covers a scalar, and a tolerance is met for it', async () => {
  const exact = exp(-K * K * 0.05) * cos(K);
  const { scalars, estimate, fields } = await run(UNKNOWN_TANK);
  expect(Object.keys(fields)).toEqual(['u']);
  expect(abs(log(estimate.v.linf / abs(scalars.v - exact)))).toBeLessThan(log(1.5));
  const controlled = await run({ ...EIGENVALUE, exact: null, mesh: null, run: { tolerance: 1e-9 } });
  expect(abs(controlled.scalars.E / PI ** 2 - 1)).toBeLessThan(1e-9);
});

test('a multiplier that is only round-off draws no warning, and has no value before the first step', async () => {
  const equation = ['u_t = u_xx + u - u^3 - p', 'integral(u, x, 0, 1) = 0'];
  const declaration = { ...MULTIPLIER, equation, boundary: INSULATED, exact: null, initial: 'cos(pi*x)', time: null };
  const { history, scalars, warnings } = await run(declaration);
  expect([history[0].scalars.p, warnings]).toEqual([null, []]);
  expect(abs(scalars.p)).toBeLessThan(1e-12);
});

test('a run stops on a scalar, and its last lines start another', async () => {
  const out = join(scratchFolder(), 'tank');
  const first = await run(UNKNOWN_TANK, { set: { 'run.end': 1, 'run.stop': 'v > -0.3' }, out });
  expect(first.t).toBeCloseTo(log(cos(K) / -0.3) / K ** 2, 4);
  expect(readFileSync(join(out, 'history.csv'), 'utf8')).toMatch(/^t,v\r?\n/);
  const set = { initial: { file: join(out, 'solution.csv') }, 'run.start': first.t, 'run.end': 0.2 };
  expect((await run(UNKNOWN_TANK, { set })).scalars.v).toBeCloseTo(exp(-K * K * 0.2) * cos(K), 4);
});

test('analyse and audit give no verdict that the integrals could overturn', async () => {
  const analysed = await analyse(GROWTH);
  expect([analysed.vonNeumann, analysed.spectralRadius, analysed.order.space]).toEqual([null, null, null]);
  const { claims } = await audit({ ...GROWTH, claims: [{ label: 'mass', invariant: 'u' }] });
  expect(claims.find(({ label }) => label === 'mass').verdict).toBe('undecided');
});

test('derive defines each point value, and prints no row for it', async () => {
  const { document: text } = await derive('stirred-tank', { format: 'text' });
  expect(text).toMatch(/z1 = U_x\(1, t\)[\s\S]*v_t \+ z1 = 0/);
  expect(text).not.toContain('integral(W[m]*z1');
});

const evolving = (term) => ({ ...EVOLVING, equation: `u_t = u_xx + ${term}`, initial: 'sin(pi*x)' });

test.each([
  ['a point outside the domain', evolving('u(2, t)'), /reaches x = 2/],
  ['a principal value', evolving('integral(u(s, t)/(x - s), s, 0, 1)'), /too singular/],
  ['a place that holds a field', evolving('u(u, t)'), /holds the field u/],
  ['an equation of the first kind', { ...NO_ENDS, equation: 'integral(exp(x*s)*u(s), s, 0, 1) = x' }, /first kind/],
  ['an integral equation with no solution', { ...NO_ENDS, equation: 'u = x + integral(u(s), s, 0, 1)' }, /singular/],
  ['a scalar whose equation varies in x', { ...TANK, equation: ['u_t = u_xx', 'v_t = -u_x'] }, /does not depend on x/],
  ['a multiplier under Crank-Nicolson', { ...MULTIPLIER, time: 'crank-nicolson' }, /Lagrange multiplier/],
  [
    'a two-derivative rule',
    { ...TANK, time: { kind: 'two-derivative', order: 4 } },
    /two-derivative|second derivative/i,
  ],
  [
    'a projection onto an invariant',
    { ...TANK, invariants: { m: 'u + v' }, time: { kind: 'crank-nicolson', conserve: ['m'] } },
    /after the projection/,
  ],
  ['least squares', { ...TANK, weight: 'least-squares' }, /least squares mixes/],
  ['a moving mesh', { ...TANK, mesh: { cells: 8, moving: true } }, /fixed mesh/],
])('%s is refused', async (_, declaration, reason) => {
  await expect(run(declaration)).rejects.toThrow(reason);
});
