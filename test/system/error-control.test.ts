/** The estimate and the tolerance on many runs whose solutions are withheld from them. */
import { expect, test } from 'vitest';
import { ACCURACY_PROBLEMS, errorOf } from '../../bench/sections/accuracy-problems.js';
import { run } from '../../workbench/verbs/run/run.js';
import { ALL_SCHEMES, drawnRuns } from '../runtime/estimate/draws.js';
import { HARD_RUNS, SOUND_RUNS } from '../runtime/estimate/hard-runs.js';
import { trueError } from '../runtime/estimate/problems.js';

test('of over 200 random runs, nine in ten have an estimate within a factor 3, and none misleads', async () => {
  const runs = [];
  for (const scheme of ALL_SCHEMES) runs.push(...(await drawnRuns(scheme, 6)));
  const close = runs.filter(({ ratio }) => ratio > 1 / 3 && ratio < 3);
  console.log(`${close.length} of ${runs.length} estimates are within a factor 3.`);
  expect(runs.length).toBeGreaterThanOrEqual(200);
  expect(close.length).toBeGreaterThanOrEqual(0.9 * runs.length);
  expect(runs.filter(({ ratio, isWarned }) => !(ratio > 0.1) && !isWarned)).toEqual([]);
  expect(runs.filter(({ share, isWarned }) => share < 0.01 && isWarned)).toEqual([]);
});

test('each of over 40 hard runs is right to 10 %, warned of as inaccurate, or stopped', async () => {
  const endings = [];
  for (const [label, declared, solution] of HARD_RUNS) {
    const result = await run(declared).catch((failure) => void expect([label, failure.status]).toEqual([label, 3]));
    const { error = 1, size = 0 } = (result && solution && trueError(result, 'u', solution)) ?? {};
    const isWarned = result?.warnings.some(({ code }) => code === 'inaccurate');
    endings.push([label, !result ? 'stopped' : isWarned ? 'warned' : error < 0.1 * size ? 'right' : 'wrong']);
  }
  const count = (kind) => endings.filter(([, ending]) => ending === kind).length;
  console.log(`${count('warned')} hard runs are warned of, ${count('stopped')} stopped and ${count('right')} right.`);
  expect(endings.filter(([, ending]) => ending === 'wrong')).toEqual([]);
  expect(count('warned') + count('stopped')).toBeGreaterThanOrEqual(40);
});

test.each(SOUND_RUNS)('a sound run is right, and is not warned of: %s', async (_, declared, solution) => {
  const result = await run(declared);
  const { error } = trueError(result, 'u', solution);
  expect(result.warnings).toEqual([]);
  expect(error).toBeLessThanOrEqual(Math.min(1e-3, 10 * result.estimate.u.linf));
});

test.each(Object.keys(ACCURACY_PROBLEMS).flatMap((name) => [1e-4, 1e-6, 1e-8].map((tolerance) => [name, tolerance])))(
  '%s meets a tolerance of %s',
  async (name, tolerance) => {
    const problem = ACCURACY_PROBLEMS[name];
    const result = await run({ ...problem.declared, run: { end: problem.end, tolerance } });
    expect(result.warnings).toEqual([]);
    expect(errorOf(problem, result)).toBeLessThan(tolerance * problem.peak);
  },
);

test('no tolerance is met on a solution that blows up', async () => {
  const blowUp = { equation: 'u_t = u_xx + u^2', domain: [0, 1], boundary: 'periodic', initial: 1 };
  await expect(run({ ...blowUp, run: { end: 2, tolerance: 1e-4 } })).rejects.toMatchObject({ status: 3 });
});
