import { expect, test, vi } from 'vitest';
import { derive, emit, run } from '../../workbench/index.js';
import { PROBLEMS, trueError } from '../runtime/estimate/problems.js';

const asking = (name, tolerance, more = {}) => {
  const { declared, end } = PROBLEMS[name];
  return { ...declared, ...more, run: { ...(end && { end }), tolerance, ...more.run } };
};

/** The worst true error at any output, over the largest true value at any. */
async function shareOf(name, scheme) {
  const found = [];
  const result = await run(scheme, {
    onOutput: (frame) => found.push(trueError(frame, 'u', PROBLEMS[name].solution.u)),
  });
  const most = (key, list) => Math.max(...list.map((one) => one[key]));
  return { result, share: most('error', found.slice(result.steps > 0 ? 1 : 0)) / most('size', found) };
}

test.each([
  ['burgers', 1e-7],
  ['wave', 1e-9],
  ['layer', 1e-8],
  ['caputo', 1e-6],
])('%s meets a tolerance of %s, and the chosen settings repeat the run', async (name, tolerance) => {
  const scheme = asking(name, tolerance);
  const { result, share } = await shareOf(name, scheme);
  expect([share < tolerance, result.warnings]).toEqual([true, []]);
  const again = await run(scheme, { set: { ...result.chosen, 'run.check': false } });
  expect([again.chosen, again.fields, again.history]).toEqual([undefined, result.fields, result.history]);
});

test('declared choices are kept, and an explicit rule gets stable steps', async () => {
  const declared = { basis: { kind: 'finite-difference', points: 3 }, time: 'rk4' };
  const { result, share } = await shareOf('explicit heat', asking('explicit heat', 1e-5, declared));
  expect(Object.keys(result.chosen)).toEqual(['mesh.cells', 'run.dt', 'run.tolerance']);
  expect([share < 1e-5, share > 1e-7]).toEqual([true, true]);
});

test('a declared mesh and step stay if they are fine enough, and only what falls short is refined', async () => {
  const declared = { basis: { degree: 5 }, time: 'crank-nicolson', mesh: { cells: 30 }, run: { dt: 0.001 } };
  expect((await run(asking('heat', 1e-3, declared))).chosen).toMatchObject({ 'mesh.cells': 30, 'run.dt': 0.001 });
  const { result, share } = await shareOf('heat', asking('heat', 1e-5, declared));
  expect([result.x.length, result.steps > 100, share < 1e-5]).toEqual([31, true, true]);
});

test('the search sees a pulse that its first meshes step over', async () => {
  const equation = 'u_xx + 1000*exp(-((x - 0.5371)/0.001)^2) = 0';
  const { at } = await run({
    equation,
    domain: [0, 1],
    boundary: { both: ['u = 0'] },
    weight: 'collocation',
    run: { tolerance: 1e-6 },
  });
  expect(Math.abs(at(0.25).u - Math.sqrt(Math.PI) * 0.25 * (1 - 0.5371))).toBeLessThan(1e-6);
});

test('a tolerance that round-off or the limits forbid gets the best answer and says how far it came', async () => {
  const { result, share } = await shareOf('liouville', asking('liouville', 1e-18));
  expect(result.warnings).toEqual([
    { code: 'tolerance', message: expect.stringMatching(/up to [\d.]+e-1\d .*ound-off/) },
  ]);
  expect(share).toBeLessThan(1e-12);
  vi.stubEnv('SCHEMESMITH_MAX_STEPS', '200');
  const limited = await shareOf('heat', asking('heat', 1e-8, { time: 'backward-euler' })).finally(() =>
    vi.unstubAllEnvs(),
  );
  const [, bound] = /not met: the best run errs by up to (\S+)/.exec(limited.result.warnings[0].message);
  expect([limited.result.steps <= 200, limited.share < Number(bound), limited.share > bound / 5]).toEqual([
    true,
    true,
    true,
  ]);
});

test('a bad tolerance is refused', async () => {
  await expect(run(asking('heat', 0))).rejects.toThrow(/run.tolerance is 0, and must lie between 0 and 1/);
  await expect(run({ ...PROBLEMS.heat.declared, run: { tolerance: 1e-4 } })).rejects.toThrow(/run.end is missing/);
});

test('the other verbs work on the scheme that the tolerance leads to', async () => {
  const scheme = asking('burgers', 1e-7);
  const { chosen } = await run(scheme);
  expect((await emit(scheme)).source).toBe((await emit(scheme, { set: chosen })).source);
  expect(await derive(scheme)).toEqual(await derive(scheme, { set: chosen }));
});
