import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../../../../workbench/index.js';
import { FORMAT } from '../../../../workbench/verbs/run/folder/checkpoint.js';
import { decode, encode } from '../../../../workbench/verbs/run/folder/codec.js';
import { command, MAIN } from '../../../command.js';
import { SEEDED, scratchFolder } from '../../../support.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const SCHEME = here('fixtures/multistep.yaml');
const RUN = ['run', SCHEME, '--out', 'out', '--checkpoint-every', '7', '--json'];

function withFault(cwd, fault, args) {
  return command(args, {
    cwd,
    env: { FAULT: fault },
    program: [process.execPath, '--require', here('../../results/faults.cjs'), MAIN],
  });
}

function contents(folder, skipped = []) {
  const names = readdirSync(folder).filter((name) => !skipped.includes(name));
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'base64')]));
}

function copyOfFixture(format = FORMAT, name = 'multistep') {
  const out = join(scratchFolder(), 'out');
  cpSync(here(`fixtures/format-${format}/${name}`), out, { recursive: true });
  return out;
}

test('killed in each kind of writing, and resumed, a process leaves the very files of an unbroken one', async () => {
  const [cwd, other] = [scratchFolder(), scratchFolder()];
  const unbroken = await command(RUN, { cwd: other });
  const notes = [];
  const faults = [
    'writeSync 2', // before the first checkpoint
    'renameSync 2', // with a checkpoint drafted
    'writeFileSync 8', // halfway through one
    'writeSync 14', // with the journal ahead of the checkpoint
    'fsyncSync 4',
    'renameSync 1 transit', // with a checkpoint on its way through the lock
    'renameSync 1 lock\\.', // while it takes the lock
    'renameSync 1 history', // with some of the results in place
  ];
  for (const [k, fault] of faults.entries()) {
    const { signal, stderr } = await withFault(cwd, `SIGKILL ${fault}`, k ? [...RUN, '--resume'] : RUN);
    expect([fault, signal]).toEqual([fault, 'SIGKILL']);
    notes.push(stderr);
  }
  expect(notes.slice(1, 3)).toEqual([expect.stringContaining('no checkpoint'), 'Going on from step 7.\n']);
  expect(['resolved.yaml', 'summary.json'].map((name) => existsSync(join(cwd, 'out', name)))).toEqual([true, false]);
  const resumed = await command([...RUN, '--resume'], { cwd });
  expect({ ...resumed.json, seconds: 0 }).toEqual({ ...unbroken.json, seconds: 0 });
  expect(contents(join(cwd, 'out'), ['summary.json'])).toEqual(contents(join(other, 'out'), ['summary.json']));
  expect(await command([...RUN, '--resume'], { cwd })).toMatchObject({
    json: resumed.json,
    stderr: expect.stringContaining('ended already'),
  });
});

test.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
])('%s saves a checkpoint without --checkpoint-every', async (signal, status) => {
  const cwd = scratchFolder();
  const long = ['run', SCHEME, '--out', 'out', '--set', 'run.dt=1e-8', '--json'];
  const first = await withFault(cwd, `${signal} writeSync 2`, long);
  const step = Number(/checkpoint of step (\d+) is kept in out/.exec(first.json.error.message)[1]);
  expect([first.status, first.json.error.code, step > 0]).toEqual([status, 'interrupted', true]);
  const second = await withFault(cwd, 'SIGKILL renameSync 1', [...long, '--resume', '--checkpoint-every', '1']);
  expect(second.stderr).toBe(`Going on from step ${step}.\n`);
});

test.each(['writeFileSync 12', 'writeSync 30'])(
  'a disk that is full at %s keeps the last good checkpoint',
  async (fault) => {
    const cwd = scratchFolder();
    const { status, json } = await withFault(cwd, `ENOSPC ${fault}`, RUN);
    const [, step] = /^Cannot write out.checkpoint.*: the disk is full\.\nThe checkpoint of step (\d+) is kept/.exec(
      json.error.message,
    );
    expect([status, ...readdirSync(join(cwd, 'out'))]).toEqual([3, 'checkpoint-outputs.bin', 'checkpoint.bin']);
    const notes = [];
    const resumed = await run(SCHEME, { out: join(cwd, 'out'), resume: true, onNote: (note) => notes.push(note) });
    expect([notes, resumed.fields]).toEqual([[`Going on from step ${step}.`], (await run(SCHEME)).fields]);
  },
);

const STORED = Array.from({ length: FORMAT }, (_, k) =>
  ['multistep', 'fractional', 'moving'].map((name) => [k + 1, name]),
).flat();

test.each(STORED)('a stored checkpoint of format %i opens: %s', async (format, name) => {
  const scheme = here(`fixtures/${name}.yaml`);
  const [out, shares] = [copyOfFixture(format, name), []];
  const resumed = await run(scheme, { out, resume: true, onProgress: (share) => shares.push(share) });
  const { fields, history } = await run(scheme);
  expect(shares[0]).toBeCloseTo(7 / 50, 12);
  // Another version may round otherwise.
  expect(resumed.fields.u).toEqual(fields.u.map((value) => expect.closeTo(value, 12)));
  expect(resumed.history.map(({ t }) => t)).toEqual(history.map(({ t }) => t));
  expect(readFileSync(join(out, 'solution.csv'), 'utf8').split('\n')).toHaveLength(
    2 + history.length * fields.u.length,
  );
});

test('one that was written without repeated knots goes on in the basis that it began with', async () => {
  const scheme = here('fixtures/jump.yaml');
  const shares = [];
  const resumed = await run(scheme, {
    out: copyOfFixture(1, 'jump'),
    resume: true,
    onProgress: (share) => shares.push(share),
  });
  const { fields } = await run(scheme);
  expect(shares[0]).toBeCloseTo(7 / 50, 12);
  // The two bases differ by the error of the plainer one.
  expect(resumed.fields.u).toEqual(fields.u.map((value) => expect.closeTo(value, 3)));
});

const changed = (name, change) => (out) => writeFileSync(join(out, name), change(readFileSync(join(out, name))));
const flipped = (bytes) => bytes.map((byte, k) => (k === bytes.length >> 1 ? byte ^ 1 : byte));

test.each([
  ['with one bit changed', changed('checkpoint.bin', flipped), {}, /damaged \(its checksum/],
  ['cut short', changed('checkpoint.bin', (bytes) => bytes.subarray(0, 30)), {}, /damaged/],
  ['that is empty', changed('checkpoint.bin', () => ''), {}, /damaged/],
  ['of a later format', changed('checkpoint.bin', () => 'schemesmith checkpoint 99\n'), {}, /format 99.*\nUpgrade/],
  ['whose outputs have changed', changed('checkpoint-outputs.bin', flipped), {}, /checkpoint-outputs.bin beside it/],
  [
    'whose outputs are gone',
    (out) => rmSync(join(out, 'checkpoint-outputs.bin')),
    {},
    /checkpoint-outputs.bin beside it/,
  ],
  ['of another scheme', () => {}, { set: { 'parameters.nu': 0.2 } }, /parameters.nu was 0.1 and is 0.2/],
  ['without --resume', () => {}, { resume: false }, /Give --resume/],
])('a checkpoint %s is refused, and left as it is', async (_, damage, options, message) => {
  const out = copyOfFixture();
  damage(out);
  const before = contents(out);
  await expect(run(SCHEME, { out, resume: true, ...options })).rejects.toMatchObject({
    status: 2,
    message: expect.stringMatching(message),
  });
  expect(contents(out)).toEqual(before);
});

test('the encoding keeps every value, whatever its keys are', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { depthSize: 'small' },
      fc.oneof(fc.double(), fc.bigInt(), fc.string(), fc.constantFrom(null, true, -0), fc.float64Array()),
      fc.array(fc.double(), { minLength: 14, maxLength: 18 }),
      fc.array(fc.option(tie('value'), { nil: undefined }), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('$', '$vector', '$$list', 'a', '1'), tie('value'), { noNullPrototype: true }),
    ),
  }));
  fc.assert(
    fc.property(value, (saved) => void expect(decode(Buffer.concat(encode(saved)))).toEqual(saved)),
    SEEDED,
  );
});
