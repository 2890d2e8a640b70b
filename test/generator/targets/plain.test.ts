/** The plain programs, as far as Node can run them. The other languages are in test/system/plain.test.ts. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { solve } from '../../../generated/plain/rlw-cubic.js';
import { plainProgram } from '../../../generator/code/plain/program.js';
import { emit, run } from '../../../workbench/index.js';
import { discretised, HEAT, scratchFolder } from '../../support.js';

test('the committed program follows a solitary wave as run does, with other inputs than the declared ones', async () => {
  const { x, u, u_error, C2 } = solve({ c: 0.3, h: 0.25, t_end: 2.05 });
  const [height, wavenumber] = [0.9, Math.sqrt(0.3 / 5.2)];
  const errors = x.map((place, m) => Math.abs(u[m] - height / Math.cosh(wavenumber * (place - 1.3 * 2.05)) ** 2));
  expect(Math.max(...errors)).toBeCloseTo(u_error, 12);
  expect(u_error).toBeLessThan(1e-2);
  const result = await run('rlw-cubic', { set: { 'parameters.c': 0.3, 'mesh.h': 0.25, 'run.end': 2.05 } });
  expect(u).toEqual(result.fields.u.map((value) => expect.closeTo(value, 12)));
  expect(C2).toBeCloseTo(result.invariants.C2, 11);
});

test('a bad input stops the program', () => {
  expect(() => solve({ h: 0.3 })).toThrow('not a multiple of h');
  expect(() => solve({ dt: -1 })).toThrow('dt must be positive');
  expect(() => solve({ h: 5, mu: Number.NaN })).toThrow('no longer finite');
});

test.each([
  ['a rule that chooses its own steps', { time: { kind: 'adaptive', tolerance: 1e-5 } }],
  ['a Caputo derivative', { equation: 'caputo(u, 1/2) = u_xx', exact: null, initial: 'sin(pi*x)' }],
  ['a moving mesh', { 'mesh.moving': { kind: 'mmpde5', monitor: 'sqrt(1 + u_x^2)' } }],
  ['a formula that switches in time', { equation: 'u_t = u_xx + if(t < 0.01, 1, 0)' }],
  ['a point source', { equation: 'u_t = u_xx + delta(x - 0.3)' }],
  ['rbf-fd', { basis: 'rbf-fd' }],
  ['too large for doubles', { basis: { kind: 'rbf', kernel: 'gaussian', shape: 0.5 }, mesh: { cells: 12 } }],
])('%s is refused', async (reason, set) => {
  await expect(emit(HEAT, { set, language: 'python' })).rejects.toMatchObject({
    code: 'plain',
    status: 2,
    message: expect.stringContaining(reason),
  });
});

test('a part of a scheme that is not known to the programs is refused too', () => {
  const scheme = discretised(HEAT);
  expect(() => plainProgram({ ...scheme, basis: { ...scheme.basis, limiter: 'minmod' } }, 'heat')).toThrow(
    /do not cover this basis.*limiter/,
  );
});

test('--out names a folder, or a file and its language, and only an emitted file is overwritten', async () => {
  const folder = scratchFolder();
  const written = async (options) => (await emit('heat-cubic', options)).file.slice(folder.length + 1);
  expect(await written({ out: folder, language: 'matlab' })).toBe('heat_cubic.m');
  for (const name of ['solver.py', 'solver.py', 'solver.c'])
    expect(await written({ out: join(folder, name) })).toBe(name);
  expect(readFileSync(join(folder, 'solver.py'), 'utf8')).toContain(
    'def solve(alpha=1, r=0, h=0.0125, dt=0.0001, t_end=0.1):',
  );
  mkdirSync(join(folder, 'old.c'));
  expect(await written({ out: join(folder, 'old.c'), language: 'python' })).toBe(join('old.c', 'heat-cubic.py'));

  writeFileSync(join(folder, 'mine.py'), 'print(1)\n');
  await expect(written({ out: join(folder, 'mine.py') })).rejects.toThrow('is not an emitted solver');
  await expect(written({ out: join(folder, 'a.py'), language: 'c' })).rejects.toThrow('names a file of Python');
  await expect(written({ out: join(folder, 'my-solver.m') })).rejects.toThrow('Name it my_solver.m');
  await expect(written({ language: 'fortran' })).rejects.toThrow('Give one of python');
});

test('the flagship is short in Python and in MATLAB', async () => {
  for (const language of ['python', 'matlab'])
    expect((await emit('rlw', { language })).source.split('\n').length).toBeLessThan(250);
});
