import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { packagePath } from '../../../../templates/files.js';
import { writeWhole } from '../../../../workbench/files/write.js';
import { sweep } from '../../../../workbench/index.js';
import { explained } from '../../../../workbench/load/explain.js';
import { load } from '../../../../workbench/load/load.js';
import { generate } from '../../../../workbench/pipeline/generate.js';
import { failed, outcomeOfError } from '../../../../workbench/verbs/sweep/rows/outcome.js';
import { SavedRows } from '../../../../workbench/verbs/sweep/rows/saved-rows.js';
import { command } from '../../../command.js';
import { HEAT, scratchFolder } from '../../../support.js';

afterEach(() => vi.unstubAllEnvs());

test('a row is tried again if it lacked memory or its limit has been raised, and not otherwise', async () => {
  const rows = new SavedRows(scratchFolder());
  const lack = await (async () => explained(load(HEAT), () => new Float64Array(2 ** 50)))().catch(outcomeOfError);
  expect(lack).toMatchObject({ status: 'failed', error: { code: 'memory' } });
  const refused = (code, message) => failed('refused', { code, message });
  const limit = (name, value) =>
    refused('mesh', `The environment variable SCHEMESMITH_MAX_${name} raises the limit of ${value}.`);
  const again = [
    lack,
    refused('formula', 'The scheme cannot be built: Array buffer allocation failed.'),
    limit('CELLS', 20),
  ];
  const final = [
    limit('CELLS', 50),
    limit('STEPS', 1e9),
    refused('formula', 'No.'),
    failed('failed', { code: 'blow-up', message: '' }),
  ];
  const ids = [...again, ...final].map((outcome, k) => {
    rows.write(String(k).repeat(24), {}, outcome);
    return String(k).repeat(24);
  });
  vi.stubEnv('SCHEMESMITH_MAX_CELLS', '50');
  rows.removeWorthRetrying(new Set(ids));
  expect(rows.ids()).toEqual(new Set(ids.slice(again.length)));
});

test('a forced sweep in which no row runs leaves the earlier one whole, and one that runs replaces it', async () => {
  const out = scratchFolder();
  const swept = (cells, options) => sweep(HEAT, { out, jobs: 1, vary: { 'mesh.cells': cells }, ...options });
  const first = await swept([4, 5]);
  const table = readFileSync(join(out, 'sweep.json'), 'utf8');
  expect((await swept([-1], { force: true })).warnings).toMatchObject([{ code: 'not-written' }]);
  expect(readFileSync(join(out, 'sweep.json'), 'utf8')).toBe(table);
  expect((await swept([4, 5], { resume: true })).rows).toEqual(first.rows);
  await swept([6], { force: true });
  expect(new SavedRows(out).ids().size).toBe(1);
});

test('the program of a Slurm task is where the job scripts in existing folders name it', async () => {
  const out = scratchFolder();
  const [folder, id] = [join(out, 'sweep-slurm', '1'), 'a'.repeat(24)];
  const row = {
    id,
    number: 1,
    settings: {},
    solver: 'solver-1.cjs',
    inputs: { parameters: {}, mesh: {}, run: {} },
    generate: 0,
  };
  const { javascript, solver } = await generate(load(HEAT));
  writeWhole(join(folder, row.solver), javascript);
  writeWhole(join(folder, 'tasks.json'), JSON.stringify([[row]]));
  const program = [process.execPath, packagePath('dist/workbench/sweep/slurm/task.js')];
  expect((await command([folder, '0'], { program })).status).toBe(0);
  expect(new SavedRows(out).read(id).errors).toEqual(solver.solve().errors);
});
