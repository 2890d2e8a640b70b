import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageFile, packagePath } from '../../../templates/index.js';
import { scratchFolder } from '../../support.js';

const manifest = JSON.parse(packageFile('package.json'));

function schemesmith(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [packagePath(manifest.bin.schemesmith), ...args], {
    cwd,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

test('a newcomer can init, run, derive and emit', () => {
  const folder = scratchFolder();
  expect(schemesmith(folder, 'init', 'front').status).toBe(0);
  expect(schemesmith(folder, 'run', 'front.yaml')).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(
      /estimated maximum error of u is \d\.\de-[7-9] at t = 2\.[\s\S]*--set mesh\.cells=\d+/,
    ),
  });
  expect(schemesmith(folder, 'derive', 'front.yaml', '--latex').stdout).toMatch(
    /^\\documentclass[\s\S]*\\end\{document\}\n$/,
  );
  expect(schemesmith(folder, 'emit', 'front.yaml', '--out', 'solvers').status).toBe(0);
  expect(readFileSync(join(folder, 'solvers', 'front.ts'), 'utf8')).toContain('export function solve(');
  expect(schemesmith(folder, 'init', 'front')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('already exists'),
  });
});

test('help, version and the catalogue', () => {
  expect(schemesmith('.', '--version').stdout).toBe(`${manifest.version}\n`);
  expect(schemesmith('.', 'run', '--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('Examples:') });
  expect(JSON.parse(schemesmith('.', 'list', '--json').stdout).schemes.map(({ name }) => name)).toContain('rlw');
});

test('bad input is exit 2 with its line and a marker; a failed run is exit 3; --json is always one object', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'typo.yaml'), 'extends: heat\n\nequation: u_t = kapa*u_xx\n');
  expect(schemesmith(folder, 'run', 'typo.yaml')).toEqual({
    status: 2,
    stdout: '',
    stderr: [
      'error: typo.yaml:3: Unknown name kapa.',
      '    equation: u_t = kapa*u_xx',
      '                    ^^^^',
      'Did you mean kappa? If not, declare it under parameters, definitions or fields.\n',
    ].join('\n'),
  });
  for (const [status, code, ...args] of [
    [3, 'blow-up', 'run', 'heat', '--set', 'time=rk4'],
    [2, 'usage', 'run', 'heat', '--fast'],
    [2, 'not-found', 'run', 'haet'],
  ]) {
    const outcome = schemesmith(folder, ...args, '--json');
    expect([outcome.status, JSON.parse(outcome.stdout).error.code]).toEqual([status, code]);
  }
});

test('reproduce exits with 1 only when a figure misses what the entry expects', () => {
  const folder = scratchFolder();
  const outcomeOf = (row, ...flags) => {
    writeFileSync(
      join(folder, 'own.yaml'),
      `extends: heat\npublished:\n  - { label: "=T|1", of: errors.u.linf, rows: [{ ${row} }] }\n`,
    );
    return schemesmith(folder, 'reproduce', 'own.yaml', ...flags);
  };
  expect(outcomeOf('printed: 2.65e-6', '--format', 'csv')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("'=T|1,,u.linf,,2.65e-6,2.654e-6,,reproduced"),
  });
  expect(outcomeOf('printed: 2.60e-6', '--format', 'markdown')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/=T\\\|1 .*MISSED/),
  });
  expect(outcomeOf('printed: 2.60e-6, independent: 2.654e-6, why: 5% off', '--format', 'latex')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/not reproduced.*5\\% off/),
  });
  expect(outcomeOf('printed: 2.60e-6, why: no reason').status).toBe(2);
});
