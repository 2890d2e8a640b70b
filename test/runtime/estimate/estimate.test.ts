import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { Companions } from '../../../runtime/estimate/companions.js';
import { run } from '../../../workbench/verbs/run/run.js';
import { formatRun } from '../../../workbench/verbs/run/text.js';
import { HEAT, scratchFolder, solverOf } from '../../support.js';
import { ALL_SCHEMES, drawnRuns } from './draws.js';
import { HARD_RUNS, SOUND_RUNS } from './hard-runs.js';
import { PROBLEMS, trueError } from './problems.js';

const UNKNOWN = { ...HEAT, exact: undefined, initial: 'sin(pi*x)' };
const decayed = (x, t) => Math.exp(-(Math.PI ** 2) * t) * Math.sin(Math.PI * x);
const named = (runs, start) => runs.find(([label]) => label.startsWith(start))[1];
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

test.each(['burgers 4', 'system 1', 'wave 1', 'layer 3', 'relaxation 1', 'liouville 2'])(
  'the estimate is within a factor 2 of the withheld error: %s',
  async (name) => {
    const drawn = await drawnRuns(
      ALL_SCHEMES.find(({ label }) => label === name),
      3,
    );
    for (const { ratio } of drawn) expect(Math.abs(Math.log2(ratio))).toBeLessThan(1);
  },
);

test('the check changes nothing else, is printed, and is off in an emitted solve unless asked for', async () => {
  const { estimate, seconds, ...checked } = await run(UNKNOWN);
  const { seconds: plainSeconds, ...plain } = await run(UNKNOWN, { set: { 'run.check': false } });
  expect(checked).toEqual(plain);
  expect([seconds.check > 0, plainSeconds.check]).toEqual([true, undefined]);
  expect(formatRun({ ...checked, estimate, seconds })).toMatch(
    /The estimated maximum error of u is 7\.\de-5 at t = 0\.1\./,
  );
  const solver = await solverOf(UNKNOWN);
  expect([solver.solve().estimate, solver.solve({ run: { check: true } }).estimate]).toEqual([undefined, estimate]);
  expect((await run(HEAT)).estimate).toBeUndefined();
});

test('only the fields without an exact solution get an estimate', async () => {
  const { declared, solution } = PROBLEMS.system;
  const exact = { u: 'cos(t)*(1 + exp(-4*t)*cos(2*x))' };
  const result = await run({ ...declared, exact, mesh: { cells: 12 }, run: { dt: 0.05, end: 1 } });
  expect([Object.keys(result.errors), Object.keys(result.estimate)]).toEqual([['u'], ['v']]);
  expect(result.estimate.v.linf / trueError(result, 'v', solution.v).error).toBeCloseTo(1, 0);
});

test('a long run, here on an odd number of cells, is checked with less than half of its own work', async () => {
  const solve = vi.spyOn(Companions.prototype, 'solve');
  const result = await run(UNKNOWN, { set: { 'mesh.cells': 1001, 'run.dt': 0.1 / 8000 } });
  const work = solve.mock.calls.reduce((total, [[space, time]]) => total + space * time, 0);
  solve.mockRestore();
  expect([work > 0, work < 0.5]).toEqual([true, true]);
  expect(Math.abs(Math.log(result.estimate.u.linf / trueError(result, 'u', decayed).error))).toBeLessThan(Math.log(3));
});

test.each([
  ['layer: 4 cells', /The mesh is the cause/],
  ['heat: 30 cells, 10 steps', /The step is the cause/],
  ['a pulse between nodes', /The mesh is the cause/],
  ['a flash between time levels', /The step is the cause/],
  ['a shock', /do not converge/],
])('a wrong run is called inaccurate, with its cause: %s', async (label, cause) => {
  const { warnings, estimate } = await run(named(HARD_RUNS, label));
  expect(warnings).toContainEqual({ code: 'inaccurate', message: expect.stringMatching(cause) });
  expect(Object.keys(estimate)).toEqual(label === 'a shock' ? [] : ['u']);
});

test('data that no affordable run would see give a warning and no number', async () => {
  const result = await run(UNKNOWN, { set: { initial: 'sin(pi*x) + exp(-((x - 0.52)/0.00002)^2)', 'run.dt': 1e-4 } });
  expect(result.warnings).toEqual([
    { code: 'inaccurate', message: expect.stringMatching(/initial data of u near x = 0\.52,/) },
  ]);
  expect(formatRun(result)).toContain('The error of u could not be estimated.');
});

test.each(['a standing wave', 'heat that has died away', 'a tiny field'])(
  'a sound run draws no warning: %s',
  async (label) => {
    expect(codesOf(await run(named(SOUND_RUNS, label)))).toEqual([]);
  },
);

test('a resumed run is judged at the outputs before its checkpoint too', async () => {
  // The error is large only at the first output.
  const scheme = { ...UNKNOWN, initial: 'sin(pi*x) + sin(7*pi*x)', run: { dt: 0.005, end: 0.1, output: [0.005] } };
  const unbroken = await run(scheme);
  expect(unbroken.warnings).toEqual([{ code: 'inaccurate', message: expect.stringContaining('at t = 0.005') }]);
  const out = join(scratchFolder(), 'out');
  const stop = (share) => {
    if (share > 0.6) throw new Error('stopped');
  };
  await expect(run(scheme, { out, checkpointEvery: 2, onProgress: stop })).rejects.toThrow('stopped');
  const shares = [];
  const { estimate, warnings } = await run(scheme, { out, resume: true, onProgress: (share) => shares.push(share) });
  expect([shares[0] > 0.4, estimate, warnings]).toEqual([true, unbroken.estimate, unbroken.warnings]);
});

test('a result gives the solution between its nodes, and refuses a point outside', async () => {
  const frames = [];
  const result = await run(HEAT, { set: { 'run.dt': 0.0005 }, onOutput: (frame) => frames.push(frame) });
  for (const x of [0, 0.123, 0.5, 0.987, 1]) {
    expect(Math.abs(result.at(x).u - decayed(x, 0.1))).toBeLessThan(2e-6);
    expect(Math.abs(frames[2].at(x).u - decayed(x, frames[2].t))).toBeLessThan(4e-6);
  }
  expect(result.at(result.x[3]).u).toBe(result.fields.u[3]);
  expect(() => result.at(1.5)).toThrow(/x = 1.5 is not in the domain/);
  expect(Object.keys(result)).not.toContain('at');
});

test('the solution between the nodes of a complex field, and on a rectangle', async () => {
  const between = async (name, scheme, cells) => {
    const { declared, end } = PROBLEMS[name];
    return (await run({ ...declared, ...scheme, mesh: { cells }, run: { end, dt: end / 100, check: false } })).at;
  };
  const { re, im } = (await between('schrodinger', { basis: { kind: 'finite-difference', points: 7 } }, 300))(0.71).u;
  const [trueRe, trueIm] = PROBLEMS.schrodinger.solution.u(0.71, 1);
  expect(Math.hypot(re - trueRe, im - trueIm)).toBeLessThan(1e-3);
  const onPlate = await between('plate', PROBLEMS.plate.schemes[0], 9);
  expect(Math.abs(onPlate(0.3, 0.62).u - PROBLEMS.plate.solution.u(0.3, 0.05, 0.62))).toBeLessThan(2e-3);
});
