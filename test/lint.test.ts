import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { packageFile, packagePath } from '../templates/files.js';

/** Runs a checker on a small project, and returns its exit status and what it printed. */
function lint(program, files) {
  const cwd = mkdtempSync(join(tmpdir(), 'lint-'));
  try {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), text);
    }
    return spawnSync(process.execPath, [packagePath(program)], { cwd, encoding: 'utf8' });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const values = (path) => `import { a } from '${path}.js';\nexport const b = a;\n`;
const types = (path) => `import type { A } from '${path}.js';\nexport type B = A;\n`;
const LEAF = 'export const a = 1;\nexport type A = number;\n';

const SOUND = {
  'runtime/index.ts': LEAF,
  'runtime/contract/leaf.ts': LEAF,
  'templates/leaf.ts': LEAF,
  'generator/one/types.ts': types('../../runtime/contract/leaf'),
  'generator/one/text.ts': values('../../templates/leaf'),
  'generated/solver.ts': "export * from 'schemesmith/runtime';\n",
  'workbench/index.ts': values('./verbs/run/run'),
  'workbench/load/leaf.ts': LEAF,
  'workbench/verbs/run/run.ts': values('../../load/leaf'),
  'workbench/verbs/run/command.ts': "export const run = () => import('./run.js');\n",
  'workbench/verbs/report/report.ts': values('../run/run'),
};

test('a project that keeps to the layers passes', () => {
  const { status, stdout } = lint('lint/imports.js', SOUND);
  expect(stdout).toBe('7 imports were checked, with 0 faults.\n');
  expect(status).toBe(0);
});

test('each rule of the layers can fail', () => {
  const faults = [
    ['unresolved', 'workbench/load/lost.ts', values('./absent')],
    ['runtime', 'runtime/contract/ours.ts', types('../../templates/leaf')],
    ['runtime', 'runtime/contract/node.ts', "export * from 'node:fs';\n"],
    ['templates', 'templates/up.ts', types('../runtime/contract/leaf')],
    ['generator', 'generator/one/up.ts', types('../../workbench/load/leaf')],
    ['generator-types', 'generator/one/value.ts', values('../../runtime/contract/leaf')],
    ['generated', 'generated/deep.ts', values('../runtime/contract/leaf')],
    ['services', 'workbench/plots/up.ts', types('../verbs/run/run')],
    ['lazy-verbs', 'workbench/verbs/report/command.ts', values('./report')],
  ];
  const files = Object.fromEntries(faults.map(([, file, text]) => [file, text]));
  const { status, stdout } = lint('lint/imports.js', { ...SOUND, ...files });
  for (const [rule, file] of faults) expect(stdout).toContain(`${rule}: ${file} ->`);
  expect(status).toBe(1);
});

test('cycles are found through types, subfolders, loose files and import(), at any length', () => {
  const { status, stdout } = lint('lint/imports.js', {
    'generator/a/x/from.ts': types('../../b/y/leaf'),
    'generator/a/w/leaf.ts': LEAF,
    'generator/b/y/leaf.ts': LEAF,
    'generator/b/z/from.ts': types('../../a/w/leaf'),
    'runtime/from.ts': values('./inner/leaf'),
    'runtime/leaf.ts': LEAF,
    'runtime/inner/leaf.ts': LEAF,
    'runtime/inner/from.ts': values('../leaf'),
    'workbench/p/from.ts': values('../q/leaf'),
    'workbench/q/from.ts': values('../r/leaf'),
    'workbench/r/from.ts': "export const later = () => import('../p/leaf.js');\n",
    ...Object.fromEntries(['p', 'q', 'r'].map((folder) => [`workbench/${folder}/leaf.ts`, LEAF])),
  });
  const cycles = [...stdout.matchAll(/^cycle: (.*), for example/gm)].map(([, way]) =>
    way.split(' -> ').slice(1).sort(),
  );
  expect(cycles.sort()).toEqual([
    ['generator/a', 'generator/b'],
    ['runtime/*', 'runtime/inner'],
    ['workbench/p', 'workbench/q', 'workbench/r'],
  ]);
  expect(status).toBe(1);
});

test('unused files, exports and dependencies are found', () => {
  const { status, stdout } = lint('node_modules/knip/bin/knip.js', {
    'knip.jsonc': packageFile('knip.jsonc'),
    'package.json': JSON.stringify({ name: 'small', type: 'module', dependencies: { idle: '1.0.0' } }),
    'workbench/index.ts': values('./load/leaf'),
    'workbench/load/leaf.ts': `${LEAF}export const spare = 2;\n`,
    'generator/orphan.ts': LEAF,
  });
  expect(stdout).toMatch(/Unused files.*\n.*generator\/orphan\.ts/);
  expect(stdout).toMatch(/Unused dependencies.*\n.*idle/);
  expect(stdout).toMatch(/Unused exports.*\n.*spare/);
  expect(stdout).toMatch(/Unused exported types.*\n.*leaf\.ts/);
  expect(status).toBe(1);
});
