import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { inlinedRuntime } from '../../../generator/targets/typescript/standalone.js';
import * as runtime from '../../../runtime/index.js';
import { packageFile } from '../../../templates/files.js';
import { writeWhole } from '../../../workbench/files/write.js';
import { emit, run } from '../../../workbench/index.js';
import { HEAT, scratchFolder, solverOf } from '../../support.js';

const OPTIONS = {
  strict: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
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
    'burgers-local-rbf',
    'fractional-zk-rbf',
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

const SHORT = { 'run.end': 0.002, 'run.dt': 0.001, 'run.output': null };
const OPTIONAL_PARTS = [
  'bandedBackendOf',
  'cutCells',
  'withRepeatedKnots',
  'LeastSquaresSampler',
  'CoupledStages',
  'movingBackend',
  'denseBackend',
  'localRadialSpace',
  'rationalInterpolation',
  'arbitraryPrecision',
  'wasmEngine',
  'MultistepStepper',
  'RungeKuttaStepper',
  'CaputoStepper',
  'AdaptiveLoop',
];

test('a standalone solver holds only the runtime that it uses, passes strict tsc, and runs by itself', async () => {
  const out = scratchFolder();
  const adaptive = { ...SHORT, time: { kind: 'adaptive', tolerance: 1e-6 }, linearisation: 'newton', 'mesh.h': 5 };
  const solvers = [
    ['burgers-cubic', {}, ['bandedBackendOf', 'wasmEngine', 'MultistepStepper']],
    ['layer-graded-galerkin', { 'run.kernel': 'typescript' }, ['bandedBackendOf']],
    ['burgers-moving-front', SHORT, [...OPTIONAL_PARTS.slice(0, 5), 'movingBackend', 'wasmEngine', 'MultistepStepper']],
    ['fractional-kdv-rbf', { ...SHORT, 'mesh.cells': 8 }, ['denseBackend', 'arbitraryPrecision', 'CaputoStepper']],
    ['boussinesq-good-rbf', adaptive, ['denseBackend', 'RungeKuttaStepper', 'AdaptiveLoop']],
  ];
  const files = [];
  for (const [name, set, parts] of solvers) {
    const { source, file } = await emit(name, { out, set, standalone: true });
    expect(source).not.toMatch(/^import |\brequire\(/m);
    expect(OPTIONAL_PARTS.filter((part) => new RegExp(`^(function|class|const) ${part}\\b`, 'm').test(source))).toEqual(
      parts,
    );
    files.push(file);
    writeWhole(join(out, `${name}.mjs`), ts.transpile(source, OPTIONS));
    const { solve } = await import(pathToFileURL(join(out, `${name}.mjs`)).href);
    expect(solve().fields).toEqual((await run(name, { set: { ...set, 'run.check': false } })).fields);
  }
  expect(typeErrors(files)).toEqual([]);
});

test('any parts of the runtime can stand in one scope, beside the exports of a solver', () => {
  const onlyForEarlierSolvers = ['solveScheme', 'AdaptiveMarch'];
  const { names } = inlinedRuntime(Object.keys(runtime).filter((name) => !onlyForEarlierSolvers.includes(name)));
  const all = [...names, 'scheme', 'solve', 'Constants', 'SolverParameters'];
  expect(all.filter((name, k) => all.indexOf(name) !== k)).toEqual([]);
});

test('the header states the version, and describes only its own scheme', async () => {
  const { version } = JSON.parse(packageFile('package.json'));
  const headerOf = async (name) => (await emit(name)).source.split('\nimport ')[0];
  const [galerkin, collocation, steady] = await Promise.all(
    [HEAT, 'heat-cubic', 'layer-graded-galerkin'].map(headerOf),
  );
  expect(steady).toContain(`Schemesmith ${version}`);
  expect([galerkin, collocation].map((header) => header.includes('integral over a cell'))).toEqual([true, false]);
  expect([galerkin, steady].map((header) => header.includes('Each stage of a step'))).toEqual([true, false]);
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
    expect(names).toContain('mergeTerms');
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
