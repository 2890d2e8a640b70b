// The fixtures were emitted by the first release, and must never be emitted again. Each header states its problem.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { solveScheme } from '../../../runtime/index.js';
import { withInputs } from '../../../workbench/cache/inputs.js';
import { solverFrom } from '../../../workbench/pipeline/solver.js';
import { HEAT, relativeError, solverOf } from '../../support.js';

const fixture = (file) => join(import.meta.dirname, 'fixtures', file);
const released = (name) => import(fixture(`${name}.ts`));

const front = (x, t, nu = 0.25) => (1 - Math.tanh((x - t / 2) / (4 * nu))) / 2;
const burgers = (x) => front(x, 0.2);

/** The solution at the end of the run, and the largest error at the nodes that the release itself reported. */
const PATHS = {
  galerkin: [burgers, 1.1079043821e-7],
  collocation: [burgers, 5.2559176849e-6],
  periodic: [(x) => [Math.cos(x - 0.2), Math.sin(x - 0.2)], 2.8406786164e-4],
  uneven: [burgers, 1.8134925611e-7],
  steady: [(x) => 1 / (1 + x), 2.2154758762e-6],
  'coupled-stages': [burgers, 5.060415835e-6],
  adaptive: [(x) => Math.exp(-0.1 * Math.PI ** 2) * Math.sin(Math.PI * x), 7.6565535156e-7],
  'local-rbf': [burgers, 2.4838005858e-7],
  'global-rbf': [burgers, 8.5531674116e-4],
  'rational-rbf': [burgers, 4.4132941212e-6],
  digits: [burgers, 9.6411661155e-8],
  caputo: [(x) => 0.04 * Math.sin(Math.PI * x), 1.088251564e-4],
  rectangle: [(x, y) => Math.exp(-0.6 - y) * Math.sin(2 * x), 5.769670615e-4],
  moving: [burgers, 1.1942964105e-5],
};

function largestError({ x, y, fields: { u } }, solution) {
  const errors = x.map((node, m) => {
    const [re, im = 0] = [solution(node, y?.[m])].flat();
    return Math.hypot((u.re ?? u)[m] - re, (u.im?.[m] ?? 0) - im);
  });
  return Math.max(...errors);
}

test('no search and replace has changed the fixtures', () => {
  const texts = readdirSync(fixture(''))
    .sort()
    .map((file) => readFileSync(fixture(file), 'utf8').replaceAll('\r', ''));
  expect(createHash('sha256').update(texts.join('')).digest('hex')).toBe(
    '3638b9684a6e2d32796a229105b59448c53752dc323c0c7883350213ba15b2c1',
  );
});

test.each(Object.entries(PATHS))(
  'the released solver %s has the error that it had',
  async (name, [solution, error]) => {
    const result = (await released(name)).solve();
    expect(relativeError(largestError(result, solution), error)).toBeLessThan(1e-6);
    expect(relativeError(result.errors.u.linf, error)).toBeLessThan(1e-6);
    expect(result.warnings).toEqual([]);
  },
);

test.each(['galerkin', 'collocation', 'periodic', 'coupled-stages'])(
  'the WebAssembly of the released solver %s gives the bits of its TypeScript',
  async (name) => {
    const { solve } = await released(name);
    expect(solve({ run: { kernel: 'wasm' } }).fields).toEqual(solve({ run: { kernel: 'typescript' } }).fields);
  },
);

test('a released solver takes other numbers, and reports its measures', async () => {
  const { solve } = await released('galerkin');
  const result = solve({ parameters: { nu: 0.125 }, mesh: { cells: 96 }, run: { dt: 0.002, end: 0.4 } });
  expect(largestError(result, (x) => front(x, 0.4, 0.125))).toBeLessThan(1e-7);
  expect(result.invariants.mass).toBeCloseTo(0.5 - Math.log(Math.cosh(1.6) / Math.cosh(0.4)) / 4, 6);
  expect(result.measures.middle).toBeCloseTo(front(0.5, 0.4, 0.125), 6);
  expect(result.at(0.31).u).toBeCloseTo(front(0.31, 0.4, 0.125), 6);
});

test('the solver in a released sweep folder runs with the inputs of a row', () => {
  const solver = solverFrom(readFileSync(fixture('sweep-solver.cjs'), 'utf8'));
  const result = withInputs(solver, { parameters: { nu: 0.5 }, mesh: { h: 0.025 }, run: { end: 0.1 } }).solve();
  expect(result.x).toHaveLength(41);
  expect(largestError(result, (x) => front(x, 0.1, 0.5))).toBeLessThan(1e-7);
});

test('solveScheme takes a scheme of the present format too', async () => {
  const { scheme, solve } = await solverOf(HEAT);
  expect(solveScheme(scheme).fields).toEqual(solve().fields);
});

test('the released solvers still pass strict tsc', () => {
  const program = ts.createProgram(
    Object.keys(PATHS).map((name) => fixture(`${name}.ts`)),
    {
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      types: [],
      skipLibCheck: true,
      paths: { 'schemesmith/runtime': [join(import.meta.dirname, '../../../runtime/index.ts')] },
    },
  );
  const errors = program
    .getRootFileNames()
    .flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)));
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))).toEqual([]);
});
