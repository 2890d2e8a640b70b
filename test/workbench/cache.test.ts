import { execFile, spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterEach, expect, test, vi } from 'vitest';
import { packagePath } from '../../templates/files.js';
import { solverFor } from '../../workbench/cache/solvers.js';
import { memoised, recall, remember } from '../../workbench/files/store.js';
import { load } from '../../workbench/load/load.js';
import { generate } from '../../workbench/pipeline/generate.js';
import { MAIN } from '../command.js';
import { HEAT, scratchFolder } from '../support.js';

afterEach(() => vi.unstubAllEnvs());

function ownCache() {
  const folder = scratchFolder();
  vi.stubEnv('SCHEMESMITH_CACHE', folder);
  return folder;
}

const solversIn = (folder) =>
  readdirSync(folder).filter((name) => readFileSync(join(folder, name), 'utf8').includes('runScheme')).length;

/** Solves through the cache, and checks that against a solver made for these very settings. */
async function solveChecked(scheme, set) {
  const loaded = load(scheme, Object.entries(set));
  const { seconds: _, ...cached } = (await solverFor(loaded)).solve();
  expect((await generate(loaded)).solver.solve()).toMatchObject(cached);
}

test('the mesh, the step and the parameters are inputs of one cached solver', async () => {
  const folder = ownCache();
  const scheme = {
    ...HEAT,
    equation: 'u_t = ν₀*u_xx - rate*u',
    exact: 'exp(-(ν₀*pi^2 + rate)*t)*sin(pi*x)',
    parameters: { 'ν₀': 1, rate: '2*ν₀' },
    run: { ...HEAT.run, output: [0.05] },
  };
  const changes = [{}, { 'parameters.ν₀': '0.50' }, { 'mesh.h': 0.1, 'run.dt': 0.01 }, { 'mesh.h': '1/8' }];
  for (const set of [...changes, { 'run.end': 0.2, 'run.output': 0.15, name: 'other' }])
    await solveChecked(scheme, set);
  expect(solversIn(folder)).toBe(1);
  await expect(solverFor(load(scheme, [['run.dt', -1]]))).rejects.toThrow(/must be positive/);
});

test('a parameter that shapes the solver, by its value or by its sign, leads to another', async () => {
  const folder = ownCache();
  // A solver that this process has loaded already is not stored again, so no other test may have these equations.
  const power = { ...HEAT, equation: 'u_t = u_xx - u^p/7', parameters: { p: 2 } };
  for (const p of [2, 3, 2]) await solveChecked(power, { 'parameters.p': p });
  expect(solversIn(folder)).toBe(2);
  const wind = { ...HEAT, equation: 'u_t + a*u_x = 0', parameters: { a: 1 }, weight: 'collocation' };
  for (const a of [1, 2, -1]) await solveChecked(wind, { 'parameters.a': a });
  expect(solversIn(folder)).toBe(4);
  const weighted = { ...HEAT, parameters: { w: 0.75 }, time: { kind: 'theta', theta: 'w' } };
  await solveChecked(weighted, {});
  await expect(solverFor(load(weighted, [['parameters.w', 7]]))).rejects.toThrow(/theta/);
});

const FRACTIONAL = { ...HEAT, equation: 'caputo(u, a) + caputo(u, b) = u_xx', exact: undefined, initial: 'sin(pi*x)' };

test.each([
  ['the order of a theta rule', { ...HEAT, time: { kind: 'theta', theta: 'w' } }, 'parameters.w', [0.5, 0.75]],
  ['the order of a Caputo rule', { ...FRACTIONAL, parameters: { b: 0.1 } }, 'parameters.a', [0.3, 0.8]],
  ['which of two Caputo orders leads', { ...FRACTIONAL, parameters: { b: 0.5 } }, 'parameters.a', [0.3, 0.8]],
  ['where a Caputo derivative starts', { ...FRACTIONAL, parameters: { a: 0.5, b: 0.3 } }, 'run.start', [0, 0.05]],
])('no cached solver is used for another value of a number that decides %s', async (_, scheme, key, values) => {
  ownCache();
  for (const value of values) {
    const loaded = load(scheme, [[key, value]]);
    const solvers = [await solverFor(loaded), (await generate(loaded)).solver];
    const [cached, own] = solvers.map((solver) => solver.scheme.define(new Map()).model.time);
    expect(JSON.stringify(cached)).toBe(JSON.stringify(own));
  }
});

test('a damaged entry is a miss, and so is a cache that cannot be written', () => {
  const folder = ownCache();
  remember('key', { value: 1234 });
  expect(recall('key')).toEqual({ value: 1234 });
  const file = join(folder, readdirSync(folder)[0]);
  const whole = readFileSync(file, 'utf8');
  for (const damaged of ['', whole.slice(0, -3), whole.replace('"value":1234', '"value":1235')]) {
    writeFileSync(file, damaged);
    expect(recall('key')).toBeUndefined();
  }
  for (const place of [join(file, 'under a file'), 'off']) {
    vi.stubEnv('SCHEMESMITH_CACHE', place);
    remember('key', 1);
    expect(recall('key')).toBeUndefined();
  }
});

test('only what JSON holds exactly is stored', () => {
  ownCache();
  expect([memoised('a', () => [1]), memoised('a', () => [2])]).toEqual([[1], [1]]);
  expect([memoised('b', () => [1 / 0]), memoised('b', () => [2])]).toEqual([[1 / 0], [2]]);
});

test('two runs at once fill one cache, and a cached run then needs no library that generates', async () => {
  const folder = ownCache();
  const run = ['run', 'heat', '--json'];
  const outputs = await Promise.all([0, 1].map(() => promisify(execFile)(process.execPath, [MAIN, ...run])));
  const [first, second] = outputs.map(({ stdout }) => JSON.parse(stdout).fields);
  expect(first).toEqual(second);
  expect(readdirSync(folder).map((name) => name.slice(64))).toEqual(['.entry', '.entry']);

  // A copy of the build is another build. Its libraries are taken away once it has generated the solver.
  const copy = scratchFolder();
  for (const part of [
    'package.json',
    'schema.json',
    'templates',
    'schemes',
    'dist/bundle',
    'dist/generator',
    'dist/workbench',
  ])
    cpSync(packagePath(part), join(copy, part), { recursive: true });
  const inCopy = (...more) =>
    JSON.parse(spawnSync(process.execPath, [join(copy, 'dist/workbench/cli/main.js'), ...run, ...more]).stdout);
  expect(inCopy().error.message).toMatch(/Cannot find package/);
  symlinkSync(packagePath('node_modules'), join(copy, 'node_modules'), 'junction');
  expect(inCopy().fields).toEqual(first);
  rmSync(join(copy, 'node_modules'));
  expect(inCopy('--set', 'parameters.kappa=2', '--set', 'mesh.h=0.1', '--set', 'run.dt=0.01').x).toHaveLength(11);
});
