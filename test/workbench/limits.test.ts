import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { stringify } from 'yaml';
import { packagePath } from '../../templates/files.js';
import { converge, run } from '../../workbench/index.js';
import { load } from '../../workbench/load/load.js';
import { parseVary } from '../../workbench/verbs/sweep/rows/vary.js';
import { command } from '../command.js';
import { HEAT, scratchFolder } from '../support.js';

const range = (count, item) => Array.from({ length: count }, (_, k) => item(k));
const named = (count, value) => Object.fromEntries(range(count, (k) => [`a${k}`, value(k)]));
const heat = (changes) => JSON.stringify({ ...HEAT, ...changes });

/** Does each job of a folder in one process, and prints how each ended. */
const JOBS = `
import { readFileSync } from 'node:fs';
const library = await import(process.argv[1]);
const outcomes = {};
for (const [name, verb, options] of JSON.parse(readFileSync('jobs.json', 'utf8'))) {
  const refused = ({ status, message }) => ({ status, message });
  outcomes[name] = await library[verb](name, options).then(() => ({ status: 0 }), refused);
}
console.log(JSON.stringify(outcomes));
`;

/** The kernel ends the process after 40 s of the processor's time, and Node at 400 MB of heap. */
async function capped(cwd, jobs) {
  writeFileSync(join(cwd, 'jobs.json'), JSON.stringify(jobs));
  const node = [process.execPath, '--max-old-space-size=400', '--input-type=module', '--eval', JOBS];
  const program = ['sh', '-c', 'ulimit -t 40; exec "$@"', 'sh', ...node];
  const { status, stdout, stderr } = await command([packagePath('dist', 'workbench', 'index.js')], { cwd, program });
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

const DOUBLING_ALIASES = range(40, (k) => `a${k}: &a${k} [${k ? `*a${k - 1}, *a${k - 1}` : 1}]`).join('\n');
const MANY = range(100, (k) => k + 1);

const BEYOND = {
  'file size': ['', /larger than 64 MiB.\n.*SCHEMESMITH_MAX_FILE_MIB/],
  values: [`a: [${'u, '.repeat(1e6)}]`, /too many values[\s\S]*SCHEMESMITH_MAX_VALUES/],
  'empty lines': ['\n'.repeat(1e7), /too many values/],
  aliases: [DOUBLING_ALIASES, /aliases stand for too many values/],
  'alias of itself': ['a: &a [*a]', /No finished value has the anchor &a/],
  brackets: [`a: ${'['.repeat(1e6)}`, /nested more than 64 deep/],
  dashes: ['- '.repeat(1e6), /nested more than 64 deep/],
  extends: ['extends: link 0', /longer than 32 files/],
  'formula length': [heat({ exact: 'x+'.repeat(1e6) }), /longer than 50000 characters/],
  'formula brackets': [heat({ exact: '('.repeat(1e4) }), /nested more than 100 deep/],
  terms: [heat({ exact: range(2000, (k) => `sin(${k}*x)`).join('+') }), /more than 1000 terms/],
  depth: [heat({ definitions: named(900, (k) => (k ? `sin(a${k - 1})` : 'x')) }), /400 operations deep/],
  names: [heat({ parameters: named(20_000, () => 1) }), /More than 1000 names/],
  'waiting names': [heat({ definitions: named(900, (k) => `a${k + 1} + 1`) }), /More than 100 names each wait/],
  'digits of a number': [heat({ exact: '1'.repeat(2000) }), /at most 1000 digits/],
  squares: [heat({ definitions: named(40, (k) => (k ? `a${k - 1}*a${k - 1}` : 1e300)) }), /more than 40000 digits/],
  sums: [heat({ exact: 'sum(sum(x/(n + m), n, 1, 9999), m, 1, 9999)' }), /sums more than 100000 terms/],
  derivative: [heat({ equation: 'u_t = diff(u, x, 500)' }), /order from 1 to 12/],
  degree: [heat({ basis: { degree: 500 } }), /basis.degree is 500[\s\S]*from 1 to 7/],
  cells: [heat({ mesh: { h: 1e-12 } }), /1e\+12 cells[\s\S]*SCHEMESMITH_MAX_CELLS/],
  steps: [heat({ run: { dt: 1e-12, end: 1 } }), /1e\+12 steps[\s\S]*SCHEMESMITH_MAX_STEPS/],
  centres: [heat({ basis: 'rbf', mesh: { cells: 1e5 } }), /dense matrices[\s\S]*SCHEMESMITH_MAX_DENSE_MIB/],
  digits: [heat({ basis: 'rbf', run: { ...HEAT.run, digits: 1e6 } }), /run.digits is 1000000[\s\S]*from 1 to 250/],
  'printed digits': [heat({}), /digits.* 100\b/, 'derive', { digits: 1e6 }],
  levels: [heat({}), /levels.* 20\b/, 'converge', { levels: 1e6 }],
  sweep: [
    heat({}),
    /1000000 rows[\s\S]*SCHEMESMITH_MAX_SWEEP_ROWS/,
    'sweep',
    { vary: { 'mesh.cells': MANY, 'run.dt': MANY, 'run.end': MANY } },
  ],
};

test('past each limit comes a short refusal, under a cap on memory and time', async () => {
  const folder = scratchFolder();
  for (const [name, [text]] of Object.entries(BEYOND)) writeFileSync(join(folder, name), text);
  for (let k = 0; k < 40; k++) writeFileSync(join(folder, `link ${k}`), `extends: link ${k + 1}`);
  truncateSync(join(folder, 'file size'), 2 ** 30);
  const outcomes = await capped(
    folder,
    Object.entries(BEYOND).map(([name, [, , verb = 'run', options = {}]]) => [name, verb, options]),
  );
  for (const [name, [, message]] of Object.entries(BEYOND)) {
    expect.soft(outcomes[name], name).toEqual({ status: 2, message: expect.stringMatching(message) });
    expect.soft(outcomes[name].message?.length, name).toBeLessThan(1000);
  }
});

test('below the limits, large inputs run under the same cap', async () => {
  const folder = scratchFolder();
  const x = range(100_001, (k) => k / 100_000);
  const texts = {
    'stored table': stringify({ ...HEAT, initial: { table: { x, u: x.map((at) => Math.sin(Math.PI * at)) } } }),
    'parameters that share others': heat({
      parameters: named(80, (k) => (k < 2 ? 1 : `(a${k - 1} + a${k - 2})/2`)),
      run: { dt: 'a79/100', end: 0.1 },
    }),
    terms: heat({ exact: null, initial: range(1000, (k) => `sin(${k}*pi*x)`).join('+') }),
  };
  for (const [name, text] of Object.entries(texts)) writeFileSync(join(folder, name), text);
  const outcomes = await capped(
    folder,
    Object.keys(texts).map((name) => [name, 'run', {}]),
  );
  expect(outcomes).toEqual(Object.fromEntries(Object.keys(texts).map((name) => [name, { status: 0 }])));
});

function withLimit(name, value) {
  vi.stubEnv(`SCHEMESMITH_MAX_${name}`, value);
  onTestFinished(() => vi.unstubAllEnvs());
}

test('the environment moves a limit, and a setting that is no number is named', async () => {
  withLimit('SWEEP_ROWS', '10');
  expect(() => parseVary('mesh.cells=1..11')).toThrow(/within 10 values/);
  withLimit('CELLS', '15');
  await expect(run(HEAT)).rejects.toThrow(/16 cells[\s\S]*limit of 15/);
  withLimit('CELLS', '1.6e1');
  expect((await run(HEAT)).x).toHaveLength(17);
  withLimit('CELLS', 'many');
  await expect(run({ ...HEAT, mesh: { cells: 1e9 } })).rejects.toThrow(/CELLS is "many"/);
});

test('an expansion stops at the limit on algebra', async () => {
  withLimit('ALGEBRA', '1e5');
  const equation = `u_t = u_xx + ${range(40, (k) => `(u + ${k}*u_x + x)`).join('*')}`;
  await expect(run({ ...HEAT, equation })).rejects.toMatchObject({
    code: 'limit',
    message: expect.stringMatching(/grow too large/),
  });
});

test('a declaration that holds itself is refused', () => {
  const basis = { kind: 'blend', of: [] };
  basis.of.push(basis);
  expect(() => load({ ...HEAT, basis })).toThrow(/basis is nested more than 64 deep/);
});

test.each([
  ['CELLS', 'space', /64 cells[\s\S]*give --levels 2 at most/],
  ['STEPS', 'time', /80 steps[\s\S]*give --levels 2 at most/],
])('converge meets the limit of %s before it solves anything', async (name, refine, message) => {
  vi.stubEnv(`SCHEMESMITH_MAX_${name}`, '50');
  const onProgress = vi.fn();
  await expect(converge(HEAT, { refine, onProgress })).rejects.toThrow(message);
  vi.unstubAllEnvs();
  expect(onProgress).not.toHaveBeenCalled();
});

test('converge meets the limit on dense matrices before it solves anything', async () => {
  const onProgress = vi.fn();
  const set = { basis: { kind: 'rbf', kernel: 'gaussian', shape: 8 } };
  await expect(converge(HEAT, { set, refine: 'space', levels: 12, onProgress })).rejects.toThrow(
    /dense matrices[\s\S]*--levels/,
  );
  expect(onProgress).not.toHaveBeenCalled();
});
