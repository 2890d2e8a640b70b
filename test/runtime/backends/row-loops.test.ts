import { afterEach, expect, test, vi } from 'vitest';
import { Factors } from '../../../runtime/backends/banded/factors.js';
import { runScheme } from '../../../runtime/index.js';
import { withModel } from '../../../runtime/run/scheme.js';
import { HEAT, solverOf } from '../../support.js';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const edited = (scheme, edit) => withModel(scheme, (model) => ({ ...model, ...edit(model) }));

/** The nodal values, with how often a TypeScript kernel ran and a matrix was pivoted. */
function observed(scheme, kernel) {
  const pivoting = vi.spyOn(Factors.prototype, 'renew').mockClear();
  let calls = 0;
  const counted = (tables) => ({
    ...tables,
    rowLoop: (stencil) =>
      tables.rowLoop({
        ...stencil,
        rowLoop(...args) {
          calls++;
          return stencil.rowLoop(...args);
        },
      }),
  });
  const watched = edited(scheme, (model) => ({ forms: (tables) => model.forms(counted(tables)) }));
  const values = Object.values(runScheme(watched, { run: { kernel } }).fields).flatMap((field) =>
    field.re ? [...field.re, ...field.im] : field,
  );
  return { values, calls, pivoted: pivoting.mock.calls.length };
}

/** A solver without its substitution has no sweep. */
const pivoted = (scheme) =>
  observed(
    edited(scheme, () => ({ substitute: undefined })),
    'typescript',
  );
const distance = (a, b) => Math.max(...a.values.map((value, m) => Math.abs(value - b.values[m])));

const RING = {
  equation: 'u_t + u*u_x + u_xxx/50 = 0',
  domain: [0, '2*pi'],
  boundary: 'periodic',
  initial: 'sin(x) + cos(2*x)/2',
  basis: { kind: 'b-spline', degree: 3 },
  mesh: { cells: 61 },
  run: { dt: 0.01, end: 0.1 },
};
const BAR = { ...HEAT, exact: null, initial: 'sin(pi*x)', mesh: { cells: 41 }, run: { dt: 0.005, end: 0.03 } };
const HERMITE = { kind: 'b-spline', degree: 3, continuity: 1 };

test.each([
  ['Galerkin', 'rlw', { 'basis.degree': 3, 'run.end': 2 }],
  ['collocation', 'rlw-cubic', { 'run.end': 2 }],
  ['a system', 'coupled-mkdv-quintic', { 'run.end': 0.1 }],
  ['end rows of its own', 'kdv-wide-cubic-outflow', { 'run.end': 0.02 }],
  ['a constant matrix', BAR, {}],
  ['two constant matrices in turn', BAR, { time: { kind: 'adaptive', stiff: true, tolerance: 1e-4 } }],
  ['two functions to a cell', BAR, { basis: HERMITE, equation: 'u_t + u*u_x = u_xx' }],
  ['quadrature beside stencils', BAR, { equation: 'u_t = u_xx + t*u*u_x - x*sin(u)' }],
  ['coupled stages', BAR, { equation: 'u_t + u*u_x = u_xx', time: { kind: 'radau', order: 3 } }],
  [
    'functions, branches and a slope that is 0/0',
    BAR,
    { weight: 'collocation', equation: 'u_t = u_xx + if(x < 1/2, exp(-t*u), sqrt(1 + x*u^2)) - (u^2)^(3/4)*u' },
  ],
  ['a periodic mesh', RING, {}],
  ['a periodic constant matrix', RING, { time: 'rk4', 'run.dt': 0.002, 'run.end': 0.02 }],
  ['periodic coupled stages', RING, { time: { kind: 'gauss-legendre', order: 4 } }],
  ['a periodic complex field', RING, { equation: 'i*u_t + u_xx + |u|^2*u = 0', weight: 'collocation' }],
  ['rows of even length', RING, { equation: 'u_t + u*u_x + u_x = u_xx', weight: 'subdomain' }],
])('with %s, both kernels agree with each other and with pivoting', async (_, declaration, set) => {
  const { scheme } = await solverOf(declaration, set);
  const [wasm, typescript, reference] = [observed(scheme, 'wasm'), observed(scheme, 'typescript'), pivoted(scheme)];
  expect([wasm.calls, wasm.pivoted, typescript.pivoted]).toEqual([0, 0, 0]);
  expect(Math.min(typescript.calls, reference.pivoted)).toBeGreaterThan(0);
  expect(distance(wasm, typescript)).toBeLessThan(1e-14);
  expect(distance(wasm, reference)).toBeLessThan(1e-11);
});

test.each(['galerkin', 'collocation'])('an uneven mesh is swept too, by %s', async (weight) => {
  const { scheme } = await solverOf({
    ...BAR,
    weight,
    equation: 'u_t + u*u_x = u_xx',
    mesh: { cells: 40, ratio: 1.02 },
  });
  const withoutRules = edited(scheme, (model) => ({
    substitute: undefined,
    forms: (tables) =>
      Object.fromEntries(
        Object.entries(model.forms(tables)).map(([name, form]) => [name, { ...form, cellLoop: undefined }]),
      ),
  }));
  const fast = observed(scheme);
  expect(fast.pivoted).toBe(0);
  expect(distance(fast, observed(withoutRules))).toBeLessThan(1e-12);
});

test.each([
  // The rows are (1, -2 cos(pi/40), 1), so the leading block of order 39 is singular.
  ['a vanishing pivot', { domain: [0, 101], boundary: { left: ['u = 0'], right: ['u = 1'] } }],
  ['a circle that is singular when it is cut open', { domain: [0, 40], boundary: 'periodic' }],
])('a sweep that meets %s hands over to pivoting', async (_, ends) => {
  const { scheme } = await solverOf({
    equation: 'u_xx + (2 - 2*cos(pi/40))*u = 1e-30*u^2 + sin(pi*x/10)/100',
    ...ends,
    basis: { kind: 'finite-difference', points: 3 },
    mesh: { h: 1 },
  });
  for (const kernel of ['wasm', 'typescript']) {
    const run = observed(scheme, kernel);
    expect(run.pivoted).toBeGreaterThan(0);
    expect(distance(run, pivoted(scheme))).toBe(0);
  }
});

test('a kernel with a special function stays in TypeScript, beside the others', async () => {
  const { scheme } = await solverOf({ ...BAR, weight: 'collocation', equation: 'u_t = u_xx - erf(u)' });
  const wasm = observed(scheme, 'wasm');
  expect(wasm.calls).toBeGreaterThan(0);
  expect(distance(wasm, pivoted(scheme))).toBeLessThan(1e-12);
});

test('WebAssembly is the default, TypeScript its fallback, and a kernel that is asked for is never swapped', async () => {
  const { scheme } = await solverOf(BAR);
  const usual = observed(scheme);
  expect(usual.calls).toBe(0);
  expect(() => observed(scheme, 'native')).toThrow(/not a kind of kernel/);
  const plain = await solverOf(BAR, { 'run.kernel': 'typescript' });
  expect(plain.scheme.define(new Map()).model.wasm).toBeUndefined();
  expect(() => observed(plain.scheme, 'wasm')).toThrow(/emitted without WebAssembly/);

  vi.stubGlobal('WebAssembly', undefined);
  const fallback = observed(scheme);
  expect(fallback.calls).toBeGreaterThan(0);
  expect(distance(fallback, usual)).toBeLessThan(1e-14);
  expect(() => observed(scheme, 'wasm')).toThrow(/not available here/);
});
