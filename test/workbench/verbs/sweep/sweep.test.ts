import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'csv-parse/sync';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import * as runtime from '../../../../runtime/index.js';
import { run, sweep } from '../../../../workbench/index.js';
import { formatSweep } from '../../../../workbench/verbs/sweep/text.js';
import { command, MAIN } from '../../../command.js';
import { HEAT, scratchFolder } from '../../../support.js';

const FAULTS = fileURLToPath(new URL('../../results/faults.cjs', import.meta.url));

function loadSolver(file) {
  const module = { exports: {} };
  const require = (name) => (name.startsWith('.') ? loadSolver(join(file, '..', name.replace(/js$/, 'ts'))) : runtime);
  const { code } = transformSync(readFileSync(file, 'utf8'), { loader: 'ts', format: 'cjs' });
  new Function('module', 'require', code)(module, require);
  return module.exports;
}

test('each row is the run of its variant, or its reason; a scheme is generated once and kept', async () => {
  const emit = scratchFolder();
  const vary = { time: ['crank-nicolson', 'rk4', '=cmd|x'], 'mesh.cells': [16, 8] };
  const swept = await sweep(HEAT, { vary, emit, jobs: 2 });
  const { rows } = swept;
  expect(rows.map(({ status, rank }) => [status, rank.error])).toEqual([
    ...rows.slice(0, 2).map(({ errors }, k) => ['done', errors.u.linf < rows[1 - k].errors.u.linf ? 1 : 2]),
    ...['failed', 'failed', 'refused', 'refused'].map((status) => [status, null]),
  ]);
  expect([rows[2].error.code, rows[4].error.message]).toEqual(['blow-up', expect.stringMatching(/^time: /)]);
  for (const { settings, errors, solver } of rows.slice(0, 2)) {
    expect(errors).toEqual((await run(HEAT, { set: settings })).errors);
    expect(loadSolver(solver).solve().errors).toEqual(errors);
  }
  expect(loadSolver(rows[1].solver).solve({ mesh: { h: 1 / 16 } }).errors).toEqual(rows[0].errors);
  expect(readdirSync(emit).map((name) => readFileSync(join(emit, name), 'utf8').includes('runScheme'))).toEqual([
    true,
    false,
    true,
    false,
  ]);
  expect(rows[1].seconds.generate).toBe(rows[0].seconds.generate);

  const table = parse(formatSweep(swept, 'csv'), { columns: true });
  expect([Number(table[0]['max error u']), table[4].time]).toEqual([rows[0].errors.u.linf, "'=cmd|x"]);
  expect(formatSweep(swept, 'markdown')).toContain('=cmd\\|x');
  expect(formatSweep(swept, 'latex')).toMatch(/=cmd\\textbar\{\}x[\s\S]*\\end\{tabular\}$/);
  const best = rows.findIndex(({ rank }) => rank.error === 1) + 1;
  expect(formatSweep(swept, 'text', 'error')).toMatch(
    new RegExp(`^row .*\\n${best} [\\s\\S]*Least error, .*: row ${best},`),
  );
});

test('a sweep that is killed has saved its rows, and --resume runs only the others', async () => {
  const cwd = scratchFolder();
  const args = ['sweep', 'layer-graded-galerkin', '--out', 'out', '--jobs', '1', '--json', '--vary'];
  const program = [process.execPath, '--require', FAULTS, MAIN];
  const killed = await command([...args, 'mesh.ratio=0.7..0.85:0.05'], {
    cwd,
    program,
    env: { FAULT: 'SIGKILL renameSync 5' },
  });
  const saved = readdirSync(join(cwd, 'out/sweep-rows'))
    .filter((name) => !name.startsWith('.'))
    .map((name) => join(cwd, 'out/sweep-rows', name));
  expect([killed.signal, saved.length]).toEqual(['SIGKILL', 3]);
  const kept = saved.slice(1).map((file) => JSON.parse(readFileSync(file, 'utf8')));
  writeFileSync(saved[0], '{"format": 1, "outc');

  const options = { out: join(cwd, 'out'), vary: { 'mesh.ratio': [0.7] } };
  await expect(sweep('layer-graded-galerkin', options)).rejects.toThrow(/Give --resume/);
  await expect(sweep('layer-graded-galerkin', { ...options, resume: true })).rejects.toThrow(/another sweep/);
  const { status, json } = await command([...args, 'mesh.ratio=0.7..0.9:0.05', '--resume'], { cwd });
  expect([status, json.rows.length]).toEqual([0, 5]);
  for (const { settings, outcome } of kept)
    expect(json.rows).toContainEqual(expect.objectContaining({ settings, seconds: outcome.seconds }));
  // The figures of an independent solver, which the catalogue entry holds too.
  expect([0, 2, 4].map((k) => json.rows[k].errors.u.linf.toExponential(5))).toEqual([
    '3.60934e-4',
    '9.27857e-5',
    '2.04155e-2',
  ]);
  expect(json.rows.map(({ rank }) => rank.error).indexOf(1)).toBe(2);
  for (const name of ['sweep.csv', 'sweep.tex', 'work-precision.png', 'sweep-errors.svg'])
    expect(existsSync(join(cwd, 'out', name))).toBe(true);
});

test('without an exact solution rows are ranked by their estimates, which follow the withheld errors', async () => {
  const vary = { 'run.dt': [0.005, 0.02, 0.01] };
  const known = await sweep(HEAT, { vary, jobs: 1 });
  const { rankedBy, rows } = await sweep({ ...HEAT, exact: undefined, initial: 'sin(pi*x)' }, { vary, jobs: 1 });
  expect([rankedBy, ...rows.map(({ rank }) => rank.error)]).toEqual(['estimate', 1, 3, 2]);
  for (const [k, { estimate }] of rows.entries())
    expect(estimate.u.linf / known.rows[k].errors.u.linf).toBeCloseTo(1, 0);
});

test('each row with a tolerance has a search of its own', async () => {
  const scheme = { ...HEAT, mesh: undefined, basis: { degree: 3 }, time: 'crank-nicolson', run: { end: 0.1 } };
  const { rows } = await sweep(scheme, { vary: { 'run.tolerance': [1e-4, 1e-6] }, jobs: 1 });
  expect(rows.map(({ errors }, k) => errors.u.linf < [1e-4, 1e-6][k])).toEqual([true, true]);
  expect(rows.map(({ chosen }) => Math.round(0.1 / chosen['run.dt']))).toEqual(rows.map(({ steps }) => steps));
  expect(rows[1].steps).toBeGreaterThan(2 * rows[0].steps);
});

test('unchecked rows without an exact solution are ranked by drift, and their warnings are passed on', async () => {
  const scheme = {
    ...HEAT,
    exact: undefined,
    initial: '1',
    invariants: { heat: 'u' },
    run: { ...HEAT.run, check: false },
  };
  const { rankedBy, rows, warnings } = await sweep(scheme, { vary: { 'run.end': [0.1, 0.01] }, jobs: 1 });
  expect([rankedBy, ...rows.map(({ rank }) => rank.error)]).toEqual(['drift', 2, 1]);
  expect(warnings).toContainEqual({ code: 'initial-boundary', message: expect.stringMatching(/^Row 1 and 1 more: /) });
});

test.each([
  [['--vary', 'basis.degre=2'], /Did you mean degree/],
  [['--vary', 'basis.degree=2', '--on', 'slurm', '--out', 'out'], /scontrol is not on the PATH/],
])('sweep %j is bad input', async (args, message) => {
  const { status, stdout } = await command(['sweep', 'heat', ...args, '--json'], {
    cwd: scratchFolder(),
    env: { PATH: '/nowhere' },
  });
  expect([status, stdout]).toEqual([2, expect.stringMatching(message)]);
});

test('options for Slurm need Slurm, and Slurm needs a folder', async () => {
  const vary = { 'basis.degree': [2] };
  await expect(sweep(HEAT, { vary, detach: true })).rejects.toThrow(/--detach is for Slurm/);
  await expect(sweep(HEAT, { vary, on: 'slurm' })).rejects.toThrow(/--on slurm needs a folder/);
});
