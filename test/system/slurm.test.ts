import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { command, started, untimed } from '../command.js';
import { scratchFolder } from '../support.js';
import { startSlurm } from './slurm-cluster.js';

/** Of its 12 rows, 4 are refused, and the 4 of rk4 that are not blow up. */
const SWEEP =
  'sweep heat --vary basis.degree=0,2,3 --vary time=crank-nicolson,rk4 --vary mesh.cells=40,80 --json'.split(' ');
const SMALL = 'sweep heat --vary mesh.cells=8,16,32 --json'.split(' ');
const ON_SLURM = ['--on', 'slurm', '--out', "it's 100 $rows"];

let cluster: Awaited<ReturnType<typeof startSlurm>>;
beforeAll(async () => {
  cluster = await startSlurm({ MaxArraySize: 3 });
});
afterAll(() => cluster?.stop());

function place() {
  const cwd = scratchFolder();
  return { cwd, env: cluster.env, out: join(cwd, ON_SLURM[3]) };
}

/** The option that has Node run some code before each task. There, `first` is false if the same code has run before. */
function beforeTask(cwd, index, code) {
  const [file, mark] = [join(cwd, 'fault.cjs'), JSON.stringify(join(cwd, 'mark'))];
  const once = `const fs = require('fs'), first = !fs.existsSync(${mark}); fs.writeFileSync(${mark}, '');`;
  writeFileSync(file, `if (process.env.SLURM_ARRAY_TASK_ID === '${index}') { ${once} ${code} }`);
  return '--sbatch=--export=ALL,NODE_OPTIONS=--require=../../../fault.cjs';
}

const HANG = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200_000);';

test('a sweep longer than the array limit gives the local table, and options reach sbatch', async () => {
  const { out, ...where } = place();
  const local = await command(SWEEP, where);
  const remote = await command([...SWEEP, ...ON_SLURM, '--sbatch', '--time=7 -J mine', '--jobs', '2'], where);
  expect(remote).toMatchObject({ status: 0, stderr: expect.stringMatching(/Submitted job \d+: 8 rows in 3 tasks/) });
  expect(untimed(remote.json.rows)).toEqual(untimed(local.json.rows));
  expect(new Set(remote.json.rows.map(({ status }) => status))).toEqual(new Set(['refused', 'done', 'failed']));
  const { id } = JSON.parse(readFileSync(join(out, 'sweep-slurm/1/job.json'), 'utf8'));
  expect(cluster.slurm('squeue', '-h', '-t', 'all', `--jobs=${id}_0`, '--format=%j %l')).toBe('mine 7:00\n');
  expect(readFileSync(join(out, 'sweep-slurm/1/job.sh'), 'utf8')).toContain('#SBATCH --array=0-2%2\n');
  expect(existsSync(join(out, 'work-precision.png'))).toBe(true);
});

test('a detached sweep is collected later, and is not submitted twice while it waits', async () => {
  const { out, cwd, env } = place();
  const where = { cwd, env: { ...env, SQUEUE_NAMES: 'another' } };
  const first = await command([...SMALL, ...ON_SLURM, '--detach', '--sbatch=--hold', '--chunk', '2'], where);
  expect(first).toMatchObject({ status: 0, stderr: expect.stringContaining('3 rows in 2 tasks') });
  const again = await command([...SMALL, ...ON_SLURM, '--detach', '--resume'], where);
  expect(again.json.rows.map(({ error }) => error.code)).toEqual(['pending', 'pending', 'pending']);
  expect(existsSync(join(out, 'sweep.json'))).toBe(false);

  cluster.slurm('scontrol', 'release', /job (\d+)/.exec(first.stderr)[1]);
  await cluster.drained();
  const collected = await command([...SMALL, ...ON_SLURM, '--resume'], where);
  expect(untimed(collected.json.rows)).toEqual(untimed((await command(SMALL, where)).json.rows));
  expect(existsSync(join(out, 'sweep-slurm/2'))).toBe(false);
});

test('a task that fails is reported, and only its row is submitted again', async () => {
  const where = place();
  const { status, stderr, json } = await command(
    [...SMALL, ...ON_SLURM, beforeTask(where.cwd, 1, 'if (first) process.exit(9);')],
    where,
  );
  expect(stderr).toMatch(/Task 1 of job \d+ ended as FAILED.*task-1\.log\.\nSubmitted job \d+: 1 row in 1 task/);
  expect([status, ...json.rows.map((row) => row.status)]).toEqual([0, 'done', 'done', 'done']);
});

// Slurm counts time limits in whole minutes.
test('a task that times out is a row with its reason, which --resume runs', async () => {
  const where = place();
  const lost = await command(
    [...SMALL, ...ON_SLURM, beforeTask(where.cwd, 2, HANG), '--sbatch=--time=1', '--retries', '0'],
    where,
  );
  expect([lost.status, ...lost.json.rows.map((row) => row.status)]).toEqual([3, 'done', 'done', 'missing']);
  expect(lost.json.rows[2].error.message).toMatch(/Task 2 of job \d+ ended as TIMEOUT/);
  const resumed = await command([...SMALL, ...ON_SLURM, '--resume'], where);
  expect(resumed).toMatchObject({ status: 0, stderr: expect.stringContaining('1 row in 1 task') });
  expect(resumed.json.rows[0].seconds).toEqual(lost.json.rows[0].seconds);
});

test('a task that is cancelled stays cancelled', async () => {
  const { out, ...where } = place();
  const { ended } = started([...SMALL, ...ON_SLURM, '--sbatch=--hold'], where);
  const record = () => JSON.parse(readFileSync(join(out, 'sweep-slurm/1/job.json'), 'utf8'));
  cluster.slurm('scancel', (await vi.waitFor(record, 60_000)).id);
  const { status, json } = await ended;
  expect([status, json.rows[2].error.message]).toEqual([3, expect.stringContaining('CANCELLED')]);
  expect(existsSync(join(out, 'sweep-slurm/2'))).toBe(false);
});

test('a job that Slurm has forgotten is submitted again, and what sbatch refuses is passed on', async () => {
  const { out, ...where } = place();
  const refused = await command([...SMALL, ...ON_SLURM, '--sbatch=--partition=nowhere'], where);
  expect(refused).toMatchObject({
    status: 3,
    json: { error: { code: 'slurm', message: expect.stringMatching(/invalid partition/i) } },
  });
  const { rows } = JSON.parse(readFileSync(join(out, 'sweep-plan.json'), 'utf8'));
  writeFileSync(join(out, 'sweep-slurm/1/job.json'), JSON.stringify({ id: '9999', tasks: [rows] }));
  const resumed = await command([...SMALL, ...ON_SLURM, '--resume'], where);
  expect(resumed).toMatchObject({ status: 0, stderr: expect.stringContaining('Task 0 of job 9999 has ended') });
});
