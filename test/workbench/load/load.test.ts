import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../../workbench/index.js';
import { load, parseSetting } from '../../../workbench/load/load.js';
import { HEAT, scratchFolder } from '../../support.js';

test('extends merges mappings, and replaces a choice whose kind changes', () => {
  const { declared } = load({
    extends: 'rlw',
    parameters: { c: 0.3 },
    basis: { degree: 3 },
    time: 'rk4',
    closure: { check: false },
    mesh: { cells: 10 },
    linearization: 'picard',
  });
  expect(declared).toMatchObject({
    parameters: { eps: 1, mu: 1, c: 0.3 },
    basis: { kind: 'trigonometric-b-spline', degree: 3 },
    linearisation: 'picard',
  });
  expect([declared.time, declared.closure, declared.mesh, declared.published]).toEqual([
    'rk4',
    { kind: 'replace-rows', check: false },
    { cells: 10 },
    undefined,
  ]);
});

test('settings replace the whole value at their path, from left to right', () => {
  const settings = [
    'time={kind: bdf}',
    'time.order=2',
    'parameters={a: 1}',
    'mesh.cells=5',
    'linearisation.passes=3',
    'exact=null',
    'initial=|x|',
  ];
  const { declared } = load('rlw', settings.map(parseSetting));
  expect([declared.time, declared.parameters, declared.mesh]).toEqual([
    { kind: 'bdf', order: 2 },
    { a: 1 },
    { cells: 5 },
  ]);
  expect([declared.linearisation, declared.exact, declared.initial]).toEqual([
    { kind: 'extrapolated', passes: 3 },
    undefined,
    '|x|',
  ]);
});

test('initial data come from a table beside the file that names it', async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'base'));
  const rows = Array.from({ length: 51 }, (_, k) => `${1 - k / 50},${Math.sin((Math.PI * k) / 50)}`);
  writeFileSync(join(folder, 'base', 'data.csv'), ['x,u', ...rows].join('\r\n'));
  writeFileSync(join(folder, 'base', 'heat.json'), JSON.stringify({ ...HEAT, initial: { file: 'data.csv' } }));
  writeFileSync(join(folder, 'top.yaml'), 'extends: base/heat.json');
  expect((await run(join(folder, 'top.yaml'))).errors.u.linf).toBeCloseTo((await run(HEAT)).errors.u.linf, 9);
  await expect(run(join(folder, 'top.yaml'), { set: { domain: [0, 2] } })).rejects.toThrow(/does not cover the domain/);
  writeFileSync(join(folder, 'base', 'data.csv'), 'x,u\n0,0\n1,none\n');
  await expect(run(join(folder, 'top.yaml'))).rejects.toThrow(/data.csv:3: "none" is not a number/);
});

test.each([
  ['extends: bad.yaml', /bad.yaml:1: The chain of extends comes back/],
  [
    'extends: heat\nlinearsation: newton',
    /bad.yaml:2: Unknown key linearsation.\n.*\n +\^+\nDid you mean linearisation\?/,
  ],
  ['extends: heat\nbasis:\n  kind: b-spline\n  degre: 3', /bad.yaml:4: Unknown key basis.degre[\s\S]*degree\?/],
  ['extends: heat\ntime: crank-nicholson', /bad.yaml:2: .*not a kind of time[\s\S]*crank-nicolson\?/],
  ['extends: heat\nboundary:\n  lft: [u = 0]', /bad.yaml:3: Unknown key boundary.lft[\s\S]*left\?/],
  ['extends: heat\nmesh: { h: 0.3 }', /bad.yaml:2: .*not a whole number/],
  ['extends: heat\nparameters: { h: 1 }', /bad.yaml:2: The name h is reserved/],
  ['extends: heat\nrun: { dt: x }', /bad.yaml:2: This value cannot depend on the position/],
  ['extends: heat\nequation: u_tt = u_xx\nexact: null\ninitial: x', /no initial value of u_t/],
  ['equation: u_t = u_xx', /domain is missing/],
  ['equation: [u_t\nmesh: 3', /bad.yaml:2: /],
  ['', /not a declaration/],
])('%j is refused at its place', async (text, message) => {
  const file = join(scratchFolder(), 'bad.yaml');
  writeFileSync(file, text);
  await expect(run(file)).rejects.toMatchObject({ status: 2, message: expect.stringMatching(message) });
});
