/** The command as a process among others: with a rival, with signals, and short of addresses, memory or disk. */
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../templates/files.js';
import { command, MAIN, started } from '../command.js';
import { scratchFolder } from '../support.js';

const FAULTY = [process.execPath, '--require', packagePath('test', 'workbench', 'results', 'faults.cjs'), MAIN];
const limited = (limit) => ['bash', '-c', `ulimit ${limit}; exec "$@"`, '', process.execPath, MAIN];
const words = (line) => line.split(' ');

async function until(holds) {
  while (!holds()) await setTimeout(20);
}

test.each([
  ['run heat', 'summary.json'],
  ['sweep heat --vary mesh.cells=4,5 --jobs 1', 'sweep.json'],
  ['derive heat', 'derivation.json'],
])('of two processes of %s in one folder, one leaves its whole results', async (line, summary) => {
  const cwd = scratchFolder();
  const [out, args] = [join(cwd, 'out'), words(`${line} --out out --force --json`)];
  const paused = started(args, { cwd, program: FAULTY, env: { FAULT: 'SIGSTOP fsyncSync 1 svg' } });
  onTestFinished(() => paused.child.kill('SIGKILL'));
  await until(() => /\) T /.test(readFileSync(`/proc/${paused.child.pid}/stat`, 'utf8')));
  expect(await command(args, { cwd })).toMatchObject({ status: 2, json: { error: { code: 'busy' } } });
  paused.child.kill('SIGCONT');
  expect((await paused.ended).status).toBe(0);
  expect(readdirSync(out).filter((name) => name !== 'sweep-plan.json' && name !== 'sweep-rows')).toEqual(
    JSON.parse(readFileSync(join(out, summary), 'utf8')).files.sort(),
  );
});

test.each(['SIGINT', 'SIGTERM'])(
  '%s ends a long set-up at once, and the folder can be used afterwards',
  async (signal) => {
    const cwd = scratchFolder();
    const slow =
      'extends: heat\nbasis: { kind: rbf, kernel: sqrt(r^2 + 0.01) }\nmesh: { cells: 600 }\nrun: { digits: 60 }';
    writeFileSync(join(cwd, 'slow.yaml'), slow);
    const { child, ended } = started(words('run slow.yaml --out out'), { cwd });
    await until(() => existsSync(join(cwd, 'out', '.run.lock')));
    await setTimeout(3000);
    child.kill(signal);
    expect((await ended).signal).toBe(signal);
    expect((await command(words('run heat --out out'), { cwd })).status).toBe(0);
  },
);

test('without room for WebAssembly a run has the same result, and its solver is not served to others', async () => {
  const cwd = scratchFolder();
  const env = { SCHEMESMITH_CACHE: join(cwd, 'cache') };
  const narrow = { cwd, env, program: limited('-v 8000000') };
  const first = await command(words('run heat --out out --json'), narrow);
  const second = await command(words('run heat --json'), { env });
  expect([first.status, first.stderr, first.json.fields]).toEqual([0, '', second.json.fields]);
  const entries = readdirSync(env.SCHEMESMITH_CACHE).map((name) =>
    readFileSync(join(env.SCHEMESMITH_CACHE, name), 'utf8'),
  );
  expect(entries.filter((text) => text.includes('AGFzbQ'))).toHaveLength(1);
  expect((await command(words('emit heat --json'), narrow)).json.warnings).toMatchObject([{ code: 'no-wasm' }]);
  const swept = await command(words('sweep heat --vary mesh.cells=4..19 --jobs 16 --json'), narrow);
  expect(swept.json.rows.map(({ status }) => status)).toEqual(Array(16).fill('done'));
});

test('a lack of memory is a failed run', async () => {
  const args = words('run heat --set mesh.cells=19000000 --set run.dt=1 --json');
  expect(await command(args, { program: limited('-v 3000000') })).toMatchObject({
    status: 3,
    json: { error: { code: 'memory' } },
  });
});

const WRITERS = [
  'run heat --out out',
  'sweep heat --vary mesh.cells=4 --jobs 1 --out out',
  'sweep heat --vary mesh.cells=4 --jobs 1 --emit out',
  'converge heat --levels 2 --out out',
  'analyse heat --cells 4 --out out',
  'derive heat --out out',
  'emit heat --out out',
  'report heat --without stability,convergence,published --out out/a.html',
  'waves kdv --shoot 0.5 --out out/a.csv',
  'approximate hermite-splines --out out/a.csv',
];

test.each([...WRITERS, 'init out/a.yaml'])('a full disk ends %s with status 3', async (line) => {
  const options = { cwd: scratchFolder(), program: FAULTY, env: { FAULT: 'ENOSPC writeFileSync 1' } };
  expect(await command(words(line), options)).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('the disk is full'),
  });
});

test.each(WRITERS)('%s finds that it cannot write before it looks at the equation', async (line) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'out'), '');
  const { status, stderr } = await command([...words(line), '--set', 'equation=)'], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^error: Cannot (read|write) out.*not a folder/)]);
});
