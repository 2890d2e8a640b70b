import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { writeWhole } from '../../../workbench/files/write.js';
import { emit, run } from '../../../workbench/index.js';
import { HEAT, relativeError, scratchFolder, solverOf } from '../../support.js';

const OPTIONS = {
  strict: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: [],
  skipLibCheck: true,
};

function typeErrors(files) {
  const program = ts.createProgram(files, {
    ...OPTIONS,
    paths: { 'schemesmith/runtime': [join(import.meta.dirname, '../../../runtime/index.ts')] },
  });
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
}

test('emitted solvers of every shape pass strict tsc', async () => {
  const out = scratchFolder();
  const names = [
    'kdv-blended',
    'kdv-wide-cubic',
    'burgers-cubic-refit',
    'mew-petrov-galerkin',
    'layer-graded-galerkin',
    'schrodinger',
    'sine-gordon',
    'cahn-hilliard',
    'kawahara',
    'rlw-cubic-refit',
  ];
  const own = {
    ...HEAT,
    weight: 'least-squares',
    initial: { table: { x: [0, 0.5, 1], u: [0, 1, 0] } },
    mesh: { cells: 8, map: 's^2' },
  };
  const files = await Promise.all([...names, own].map(async (scheme) => (await emit(scheme, { out })).file));
  expect(typeErrors(files)).toEqual([]);
});

test('a standalone solver imports nothing, passes strict tsc, and runs by itself', async () => {
  const out = scratchFolder();
  const { source, file } = await emit('burgers-cubic', { out, standalone: true });
  expect(source).not.toMatch(/^import |\brequire\(/m);
  expect(typeErrors([file])).toEqual([]);
  writeWhole(join(out, 'solver.mjs'), ts.transpile(source, OPTIONS));
  const { solve } = await import(pathToFileURL(join(out, 'solver.mjs')).href);
  expect(solve().fields).toEqual((await run('burgers-cubic')).fields);
});

test('the committed solver takes its mesh, step and parameters as inputs', async () => {
  const { solve } = await import('../../../generated/rlw.js');
  expect(relativeError(solve().errors.u.linf, 2.09304e-6)).toBeLessThan(1e-5);
  expect(relativeError(solve({ mesh: { h: 0.5 }, run: { dt: 0.5 } }).errors.u.linf, 2.61e-4)).toBeLessThan(4e-4);
  const options = { parameters: { c: 0.2, mu: 0.5 }, mesh: { cells: 440 }, run: { end: 2 } };
  expect(solve(options).fields).toEqual((await run({ extends: 'rlw', ...options })).fields);
  expect(() => solve({ mesh: { h: 0.3 } })).toThrow(/not a whole number/);
  expect(() => solve({ parameters: { epsilon: 2 } })).toThrow(/epsilon/);
  expect(() => solve({ mesh: { ratio: 2 } })).toThrow(/new solver/);
});

test('an exponent is fixed at generation', async () => {
  const solver = await solverOf({ ...HEAT, equation: 'u_t = u_xx - u^p', parameters: { p: 2 } });
  expect(solver.solve({ parameters: { p: 2 } }).t).toBe(0.1);
  expect(() => solver.solve({ parameters: { p: 3 } })).toThrow(/p shapes this solver/);
});

test('no name of the emitted code or of JavaScript is barred to a parameter', async () => {
  const problem = { ...HEAT, exact: null, initial: 'x*(1 - x)*erf(1 + x)', invariants: { mass: 'u' } };
  for (const weight of ['galerkin', 'collocation']) {
    const plain = { ...problem, weight, equation: 'u_t + u*u_x = u_xx + x*u' };
    const words = `${(await emit(plain)).source} ${readFileSync(import.meta.filename, 'utf8')} arguments eval NaN undefined toString valueOf prototype exports require`;
    const used = ['x', 't', 'h', 'dt', 'pi', 'exact', 'u', 'u_x', 'u_t', 'u_xx', 'erf'];
    const names = [...new Set(words.match(/\b[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*\b/g))].filter(
      (name) => !used.includes(name),
    );
    const parameters = Object.fromEntries(names.map((name) => [name, 1]));
    const named = {
      ...plain,
      parameters,
      definitions: { μ: `(${names.join(' + ')})/${names.length}` },
      equation: 'u_t + μ*u*u_x = u_xx + μ*x*u',
    };
    expect(names).toContain('stencil');
    const [expected, got] = [await run(plain), await run(named)];
    expect(got.invariants.mass).toBeCloseTo(expected.invariants.mass, 12);
  }
});

test("users' text stays text in the code", async () => {
  const hostile = '*/ throw 1 /* \n throw 2 \u2028 throw 3 ` "';
  const result = await run({ ...HEAT, name: hostile, source: hostile, invariants: { [hostile]: 'u' } });
  expect(Object.keys(result.invariants)).toEqual([hostile]);
});

test('emit stays in its folder, and overwrites only its own files', async () => {
  const out = scratchFolder();
  expect((await emit({ ...HEAT, name: '../up' }, { out })).file).toBe(join(out, '--up.ts'));
  writeWhole(join(out, 'mine.ts'), 'export const mine = 1;\n');
  await expect(emit({ ...HEAT, name: 'mine' }, { out })).rejects.toThrow(/not an emitted solver/);
  expect(readFileSync(join(out, 'mine.ts'), 'utf8')).toBe('export const mine = 1;\n');
});
