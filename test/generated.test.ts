/** The solvers in generated/, imported as a user would, against values from independent programs and exact solutions. */
import { expect, test } from 'vitest';
import { solve as boussinesq } from '../generated/boussinesq-good-rbf.js';
import { solve as burgers } from '../generated/burgers-moving-front.js';
import { solve as fractional } from '../generated/fractional-kdv-rbf.js';
import { solve as heat } from '../generated/heat-cubic.js';
import { solve as layer } from '../generated/layer-graded-galerkin.js';
import { solve as rlw } from '../generated/rlw.js';
import { run } from '../workbench/index.js';
import { relativeError } from './support.js';

test.each([
  ['Galerkin in WebAssembly', rlw, { run: { kernel: 'wasm' } }, 2.09641e-6],
  ['Galerkin in TypeScript', rlw, { run: { kernel: 'typescript' } }, 2.09641e-6],
  ['a steady problem on an uneven mesh', layer, {}, 9.27857e-5],
  ['another ratio of that mesh', layer, { mesh: { ratio: 0.7 } }, 3.60934e-4],
  ['a Caputo rule in 50 digits', fractional, {}, 3.0250581e-3],
])('%s has the error that an independent program finds', (_, solve, options, error) => {
  expect(relativeError(solve(options).errors.u.linf, error)).toBeLessThan(1e-5);
});

test('collocation has the value that an independent program finds', () => {
  const { measures } = heat({ mesh: { h: 0.1 }, run: { dt: 1e-5, end: 0.09999 } });
  expect(measures.middle).toBeCloseTo(0.369722, 6);
});

test('global radial functions carry a solitary wave', () => {
  const { x, fields } = boussinesq({ run: { dt: 0.05, end: 1 } });
  const [height, wavenumber, speed] = [0.369, Math.sqrt(0.369 / 6), Math.sqrt(1 - (2 * 0.369) / 3)];
  const errors = x.map((place, k) => Math.abs(fields.u[k] + height / Math.cosh(wavenumber * (place - speed)) ** 2));
  expect(Math.max(...errors)).toBeLessThan(1e-5);
});

test('a moving mesh follows a front', () => {
  const { x, fields } = burgers({ run: { end: 0.2 } });
  const errors = x.map((place, k) => Math.abs(fields.u[k] - (1 - Math.tanh((place - 0.35) / 0.008)) / 2));
  expect(Math.max(...errors)).toBeLessThan(1e-2);
  expect(x.filter((place) => Math.abs(place - 0.35) < 0.05).length).toBeGreaterThan(x.length / 2);
});

test('a solver takes its mesh, step and parameters as inputs', async () => {
  const options = { parameters: { c: 0.2, mu: 0.5 }, mesh: { cells: 440 }, run: { end: 2 } };
  expect(rlw(options).fields).toEqual(
    (await run({ extends: 'rlw', ...options }, { set: { 'basis.degree': 2 } })).fields,
  );
  expect(() => rlw({ mesh: { h: 0.3 } })).toThrow(/not a whole number/);
  expect(() => rlw({ parameters: { epsilon: 2 } })).toThrow(/epsilon/);
  expect(() => rlw({ mesh: { ratio: 2 } })).toThrow(/new solver/);
});
