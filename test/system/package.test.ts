import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../templates/files.js';
import { started } from '../command.js';

const root = mkdtempSync(join(tmpdir(), 'schemesmith-package-'));

function output(cwd, program, ...args) {
  const env = { ...process.env, SCHEMESMITH_CACHE: join(root, 'cache') };
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 28 });
  expect(status, `${program} ${args.join(' ')}\n${stdout.slice(-3000)}${stderr.slice(-3000)}`).toBe(0);
  return stdout;
}

function packed() {
  output(packagePath(), 'npm', 'pack', '--pack-destination', root);
  return join(
    root,
    readdirSync(root).find((name) => name.endsWith('.tgz')),
  );
}

/** A repository of the files as they are now, with nothing built. */
function gitUrl() {
  const repository = join(root, 'repository');
  const files = output(packagePath(), 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split(
    '\0',
  );
  for (const file of files.filter((name) => name && existsSync(packagePath(name))))
    cpSync(packagePath(file), join(repository, file));
  const git = (...args) =>
    output(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args);
  git('init', '--quiet');
  git('add', '--all');
  git('commit', '--quiet', '--no-gpg-sign', '--message', 'Test');
  return `git+file://${repository}`;
}

const stampsOf = (folder) =>
  readdirSync(folder, { recursive: true }).map((name) => `${name} ${statSync(join(folder, name)).mtimeMs}`);

const PROGRAM = `
import { defineScheme, type Result, run, SchemesmithError } from 'schemesmith';
import { solve } from './solvers/rlw.js';

const scheme = defineScheme({ extends: 'rlw', time: { kind: 'adams-moulton', order: 3 } });
// @ts-expect-error: the options of a choice are typed
defineScheme({ extends: 'rlw', time: { kind: 'bdf', degree: 3 } });
const library: Result = await run(scheme);
const emitted: number = solve().errors.u.linf;
const isRefused = await run('no-such-scheme').catch((error) => error instanceof SchemesmithError);
console.log(JSON.stringify({ library: library.errors.u.linf, emitted, isRefused }));
`;

/** The maximum error of the catalogue's rlw, by an independent computation. */
const expectRlwError = (error) => expect(error / 2.09e-6).toBeCloseTo(1, 2);

afterAll(() => {
  spawnSync('chmod', ['-R', 'u+w', root]);
  rmSync(root, { recursive: true });
});

describe.each([
  ['npm pack', packed],
  ['a git URL', gitUrl],
])('installed from %s, read-only, in a folder with spaces', (name, specifier) => {
  const project = join(root, `my project from ${name}`);
  const installed = join(project, 'node_modules', 'schemesmith');
  const program = join(project, 'node_modules', '.bin', 'schemesmith');
  const schemesmith = (...args) => output(project, program, ...args);
  let stamps = [];

  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
    output(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', specifier());
    output(project, 'chmod', '-R', 'a-w', 'node_modules');
    stamps = stampsOf(installed);
  });

  test('it has its licence and its schema, and none of the tests', () => {
    expect(readFileSync(join(installed, 'LICENSE'), 'utf8')).toContain('MIT License');
    const title = output(
      project,
      process.execPath,
      '--input-type=commonjs',
      '-p',
      "require('schemesmith/schema.json').title",
    );
    expect(title).toContain('declaration');
    expect(stamps.filter((line) => /^(dist\/)?(test|bench)\b/.test(line))).toEqual([]);
  });

  test('it runs rlw, and a declaration with a table in a code page', () => {
    expectRlwError(JSON.parse(schemesmith('run', 'rlw', '--json')).errors.u.linf);
    writeFileSync(join(project, 'my data.csv'), Buffer.from('Wärme\n"x";"U"\n0;0\n0,5;0,25\n1;0\n', 'latin1'));
    writeFileSync(
      join(project, 'my heat.yaml'),
      'extends: heat\nexact: null\ninitial: { file: my data.csv }\nrun: { end: 0 }',
    );
    expect(Math.max(...JSON.parse(schemesmith('run', 'my heat.yaml', '--json')).fields.u)).toBeCloseTo(0.25, 9);
  });

  test('it sweeps on threads, and writes a report', () => {
    const { rows } = JSON.parse(schemesmith('sweep', 'heat', '--vary', 'basis.degree=2,3', '--json'));
    expect(rows.map(({ error }) => error)).toEqual([null, null]);
    schemesmith('report', 'heat', '--levels', '2', '--out', 'my report.html');
    expect(readFileSync(join(project, 'my report.html'), 'utf8')).toMatch(/class="katex"[\s\S]*<img/);
  });

  test('it serves the playground', async () => {
    const { child, ended } = started(['playground', '--port', '0'], { cwd: project, program: [program] });
    onTestFinished(() => child.kill() && ended);
    const [line] = await once(child.stdout, 'data');
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(line);
    for (const file of ['index.html', 'page.js', 'worker.js', 'files.js', 'page.css'])
      expect((await fetch(url + file)).status, file).toBe(200);
  });

  test('its output can be cut short by head', () => {
    const piped = `set -o pipefail; "$0" run rlw --json --set mesh.h=0.02 --set run.end=0.2 2> errors.txt | head -c 5`;
    expect(output(project, 'bash', '-c', piped, program)).toBe('{"t":');
    expect(readFileSync(join(project, 'errors.txt'), 'utf8')).toBe('');
  });

  test('the library and an emitted solver compile, with strict types, and run', () => {
    schemesmith('emit', 'rlw', '--out', 'solvers');
    writeFileSync(join(project, 'main.ts'), PROGRAM);
    const tsc = packagePath('node_modules', 'typescript', 'bin', 'tsc');
    output(project, process.execPath, tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', 'main.ts');
    const { library, emitted, isRefused } = JSON.parse(output(project, process.execPath, 'main.js'));
    expectRlwError(library);
    expect([emitted, isRefused]).toEqual([library, true]);
  });

  test('nothing in it has changed', () => {
    expect(stampsOf(installed)).toEqual(stamps);
  });
});
