import { readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { run } from '../../../../workbench/index.js';
import { HEAT, scratchFolder } from '../../../support.js';

// Pictures take most of the time of a small run, and are tested elsewhere.
vi.mock('../../../../workbench/plots/svg.js', () => ({ toSvg: async () => '' }));
vi.mock('../../../../workbench/plots/png.js', () => ({ toPng: async () => new Uint8Array(0) }));

const FORCED = {
  ...HEAT,
  equation: 'u_t = u_xx - u^2 + sin(9*t)',
  exact: null,
  initial: 'sin(pi*x)',
  run: { ...HEAT.run, check: false },
};
const BLOW_UP = {
  initial: '30*sin(pi*x)',
  equation: 'u_t = u_xx + u^2',
  'run.output': [0.01, 0.02],
  'run.dt': 1e-4,
  time: 'rk4',
};

async function resumed(scheme, out, set = {}) {
  const notes = [];
  return { ...(await run(scheme, { out, resume: true, set, onNote: (note) => notes.push(note) })), note: notes.join() };
}

/** Leaves a checkpoint of that step. */
async function stopped(scheme, options, step) {
  let calls = 0;
  const onProgress = () => {
    if (calls++ > step) throw new Error('stopped');
  };
  await expect(run(scheme, { ...options, checkpointEvery: step, onProgress })).rejects.toThrow('stopped');
}

const edit = (file, change) => writeFileSync(file, change(readFileSync(file, 'utf8')));
const times = ({ history }) => history.map(({ t }) => t);

test.each([
  ['a rule of several steps', { time: { kind: 'bdf', order: 3 } }, 0.1, /^Going on from step 19\./],
  ['an end between two steps', { time: { kind: 'bdf', order: 3 } }, 0.0123, /^Going on from step 2\./],
  ['an end that is a formula', {}, 'pi/40', /^Going on from step 15\./],
  ['a run of one step', {}, 0.005, /^Going on from step 0\./],
  ['a Caputo rule', { equation: 'caputo(u, 0.5) = u_xx' }, 0.1, /Caputo rule .* from the beginning/],
])('a run that has ended is extended to the very solution of a longer one: %s', async (_, changes, end, note) => {
  const [scheme, out] = [{ ...FORCED, ...changes }, scratchFolder()];
  const first = await run(scheme, { out, set: { 'run.end': end } });
  const [longer, unbroken] = [
    await resumed(scheme, out, { 'run.end': 0.2 }),
    await run(scheme, { set: { 'run.end': 0.2 } }),
  ];
  expect([longer.note, longer.steps, longer.fields]).toEqual([expect.stringMatching(note), 40, unbroken.fields]);
  expect(times(longer)).toEqual([...times(first), ...times(unbroken).filter((t) => t > first.t)]);
  expect(readFileSync(join(out, 'solution.csv'), 'utf8').split('\n')).toHaveLength(2 + 17 * longer.history.length);
  expect((await resumed(scheme, out, { 'run.end': 0.2 })).note).toMatch(/ended already/);
  await expect(resumed(scheme, out, { 'run.end': 0.15 })).rejects.toThrow(/run.end may only grow/);
});

test('a stopped run is extended, stopped again and resumed, and still has its estimate', async () => {
  const [scheme, out, set] = [{ ...FORCED, run: HEAT.run }, scratchFolder(), { 'run.end': 0.2 }];
  await stopped(scheme, { out }, 9);
  await stopped(scheme, { out, resume: true, set }, 11);
  const [last, unbroken] = [await resumed(scheme, out, set), await run(scheme, { set })];
  expect([last.note, last.fields]).toEqual(['Going on from step 11.', unbroken.fields]);
  expect(times(last)).toEqual([0, 0.02, 0.04, 0.08, 0.12, 0.16, 0.2]);
  expect(last.estimate.u.linf / unbroken.estimate.u.linf).toBeCloseTo(1, 1);
});

test('a new output time that has been passed, or a lost restart file, makes an extended run start again', async () => {
  const out = scratchFolder();
  await run(FORCED, { out, set: { 'run.output': [0.05] } });
  const second = await resumed(FORCED, out, { 'run.end': 0.2, 'run.output': [0.01, 0.15] });
  expect([second.note, times(second)]).toEqual([expect.stringContaining('time 0.01'), [0, 0.01, 0.05, 0.1, 0.15, 0.2]]);
  rmSync(join(out, 'restart.bin'));
  expect(await resumed(FORCED, out, { 'run.end': 0.3 })).toMatchObject({
    t: 0.3,
    note: expect.stringContaining('beginning'),
  });
});

test('an edited resolved.yaml is never answered with the old result, also in a folder of version 0.1.0', async () => {
  const out = scratchFolder();
  const [resolved, summary] = ['resolved.yaml', 'summary.json'].map((name) => join(out, name));
  await run(FORCED, { out });
  edit(resolved, (text) => text.replace('end: 0.1', 'end: 0.2'));
  expect((await resumed(resolved, out)).t).toBe(0.2);
  const whole = readFileSync(summary, 'utf8');
  edit(summary, (text) => text.replace(/^ {2}"scheme".*\n/m, ''));
  expect((await resumed(resolved, out)).note).toMatch(/ended already/);
  edit(resolved, (text) => text.replace('cells: 16', 'cells: 8'));
  utimesSync(summary, new Date(2000, 0), new Date(2000, 0));
  await expect(resumed(resolved, out)).rejects.toThrow(/resolved.yaml has been changed/);
  writeFileSync(summary, whole);
  await expect(resumed(resolved, out)).rejects.toThrow(/mesh.cells was 16 and is 8/);
});

test('a forced run that blows up keeps its own outputs as partial, and the earlier checkpoint', async () => {
  const out = scratchFolder();
  await stopped(FORCED, { out }, 9);
  await expect(run(FORCED, { out, force: true, checkpointEvery: 50, set: BLOW_UP })).rejects.toMatchObject({
    status: 3,
    message: expect.stringContaining('The outputs up to t = 0.02 are kept'),
  });
  const partial = JSON.parse(readFileSync(join(out, 'summary.partial.json'), 'utf8'));
  expect([partial.partial, times(partial)]).toEqual([true, [0, 0.01, 0.02]]);
  expect(readFileSync(join(out, 'solution.partial.csv'), 'utf8').split('\n')).toHaveLength(2 + 3 * 17);
  expect(readdirSync(out).filter((name) => !/partial|checkpoint/.test(name))).toEqual([]);
  expect(await resumed(FORCED, out)).toMatchObject({
    note: 'Going on from step 9.',
    fields: (await run(FORCED)).fields,
  });
  expect(readdirSync(out).filter((name) => name.includes('partial'))).toEqual([]);
});

test('a forced run that is stopped goes on from its own checkpoint, and at its end the earlier one goes', async () => {
  const [out, set] = [scratchFolder(), { 'mesh.cells': 8 }];
  await stopped(FORCED, { out }, 9);
  await stopped(FORCED, { out, force: true, set }, 5);
  expect((await resumed(FORCED, out, set)).note).toBe('Going on from step 5.');
  expect(readdirSync(out).filter((name) => name.includes('checkpoint'))).toEqual([]);
});

test('partial outputs do not stand in the way of the next run', async () => {
  const out = scratchFolder();
  await expect(run(FORCED, { out, set: BLOW_UP })).rejects.toMatchObject({ status: 3 });
  expect((await run(FORCED, { out })).t).toBe(0.1);
});

test('with a tolerance, a run is resumed, is printed again once it has ended, and meets it at a later end', async () => {
  const [scheme, out] = [{ ...HEAT, mesh: null, run: { end: 0.1, tolerance: 1e-5 } }, scratchFolder()];
  await stopped(scheme, { out }, 3);
  const [first, unbroken] = [await resumed(scheme, out), await run(scheme)];
  expect(first).toMatchObject({ note: 'Going on from step 3.', fields: unbroken.fields, chosen: unbroken.chosen });
  expect(await resumed(scheme, out)).toMatchObject({ seconds: first.seconds });
  await expect(resumed(scheme, out, { 'run.tolerance': 1e-7 })).rejects.toThrow(/run.tolerance was/);
  const longer = await resumed(scheme, out, { 'run.end': 0.37 });
  expect([longer.t, longer.errors.u.linf < 1e-5]).toEqual([0.37, true]);
  await expect(resumed(scheme, out)).rejects.toThrow(/may only grow/);
});

test('an adaptive run goes on from its end, to its tolerance', async () => {
  const [scheme, out] = [{ ...FORCED, time: { kind: 'adaptive', tolerance: 1e-8 } }, scratchFolder()];
  const first = await run(scheme, { out });
  const [longer, unbroken] = [
    await resumed(scheme, out, { 'run.end': 0.2 }),
    await run(scheme, { set: { 'run.end': 0.2 } }),
  ];
  expect(longer.note).toContain(`Going on from step ${first.steps}.`);
  expect(longer.fields.u).toEqual(unbroken.fields.u.map((value) => expect.closeTo(value, 7)));
  expect(times(longer)).toEqual([...times(first), 0.12, 0.16, 0.2]);
});
