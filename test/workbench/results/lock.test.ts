import { cpSync, existsSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { run, sweep } from '../../../workbench/index.js';
import { FolderLock } from '../../../workbench/results/lock.js';
import { HEAT, scratchFolder } from '../../support.js';

/** A lock of this process, whose record is then changed. */
async function held(folder, changes = {}, verb = 'run') {
  const lock = await FolderLock.acquire(folder, verb);
  onTestFinished(() => lock.release());
  const path = join(folder, `.${verb}.lock`);
  const record = join(path, readdirSync(path)[0], 'owner.json');
  writeFileSync(record, JSON.stringify({ ...JSON.parse(readFileSync(record, 'utf8')), ...changes }));
  return { lock, record };
}

test('a living owner keeps out its own verb, but not another, nor the user of a copy', async () => {
  const [out, copy] = [scratchFolder(), scratchFolder()];
  await held(out);
  await held(out, {}, 'sweep');
  const busy = { code: 'busy', status: 2, message: expect.stringContaining(`process ${process.pid}`) };
  await expect(run(HEAT, { out, force: true })).rejects.toMatchObject(busy);
  await expect(sweep(HEAT, { out, resume: true, vary: { 'mesh.cells': [4] } })).rejects.toMatchObject(busy);
  cpSync(out, copy, { recursive: true });
  (await FolderLock.acquire(copy, 'run')).release();
  expect(readdirSync(copy)).toEqual(['.sweep.lock']);
});

test('an owner on another machine is known to live by its heartbeat, which needs no turn of the event loop', async () => {
  const out = scratchFolder();
  const { record } = await held(out, { host: 'node17' });
  const notes = [];
  const refused = FolderLock.acquire(out, 'run', { onNote: (note) => notes.push(note) });
  const [before, sleeper] = [statSync(record).mtimeMs, new Int32Array(new SharedArrayBuffer(4))];
  for (let k = 0; k < 200 && statSync(record).mtimeMs === before; k++) Atomics.wait(sleeper, 0, 0, 100);
  expect(statSync(record).mtimeMs).toBeGreaterThan(before);
  await expect(refused).rejects.toThrow(/in use by process \d+ on node17/);
  expect(notes).toEqual([expect.stringContaining('Waiting up to 20 s')]);
});

test('a silent owner loses the lock, and can change nothing when it wakes', async () => {
  const out = scratchFolder();
  const { lock, record } = await held(out, { host: 'node17' });
  utimesSync(record, new Date(2000, 0), new Date(2000, 0));
  const next = await FolderLock.acquire(out, 'run');
  const [result, draft] = ['result', 'draft'].map((name) => join(out, name));
  for (const file of [result, draft]) writeFileSync(file, file);
  expect(() => lock.rename(draft, result)).toThrow(/lost its lock/);
  expect(() => lock.remove(result)).toThrow(/lost its lock/);
  lock.release();
  expect([readFileSync(result, 'utf8'), next.isHeld]).toEqual([result, true]);
  next.release();
  expect(existsSync(join(out, '.run.lock'))).toBe(false);
});
