import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { arrayLimit, sbatchArguments, submit } from '../../../../workbench/verbs/sweep/slurm/commands.js';
import { scratchFolder } from '../../../support.js';

afterEach(() => vi.unstubAllEnvs());

/** Shell scripts in the place of Slurm's commands. */
function mocked(scripts) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(scripts))
    writeFileSync(join(folder, name), `#!/bin/sh\n${text}\n`, { mode: 0o755 });
  vi.stubEnv('PATH', folder);
  return folder;
}

test('every spelling of --quiet is dropped, and of the options that a sweep sets itself is refused', () => {
  const passed = ['--qos=x', '-JQueue', '--wait-all-nodes=1'];
  expect(sbatchArguments(['--quiet -Q', '--qui', '-HQ', '-Qpshort', ...passed])).toEqual(['-H', '-pshort', ...passed]);
  for (const option of ['--arr=1-2', '-HW', '--test', '--chd=x', '-a 1', '--wait', 'time=3'])
    expect(() => sbatchArguments([option])).toThrow(/cannot be passed on/);
});

test('the array limit is the least of those of the clusters that the job may go to', async () => {
  mocked({
    scontrol:
      'case $1 in --clusters=small) n=3;; --clusters=big) n=50;; show) n=1001;; *) exit 1;; esac; echo MaxArraySize = $n',
    squeue: 'echo CLUSTER: big; echo JOBID; echo CLUSTER: small; echo JOBID',
  });
  const limitWith = (option) => arrayLimit(sbatchArguments([option]));
  const small = ['--clusters=small', '--cluster small', '-M small', '-Msmall', '--clusters=big,small', '-M all'];
  expect(await Promise.all(small.map(limitWith))).toEqual(small.map(() => 3));
  expect(await Promise.all(['--cluster-constraint=small', '--mem 5M', '-J Mine'].map(limitWith))).toEqual([
    1001, 1001, 1001,
  ]);
  vi.stubEnv('SBATCH_CLUSTERS', 'big');
  expect([await arrayLimit([]), await limitWith('-Msmall')]).toEqual([50, 3]);
});

test("the user's default array does not replace ours, and a job is tracked though a wrapper ignores --parsable", async () => {
  const folder = mocked({ sbatch: 'echo Submitted batch job 7$SBATCH_ARRAY_INX on cluster big' });
  vi.stubEnv('SBATCH_ARRAY_INX', '1');
  expect(await submit(folder, 'job.sh', [])).toEqual({ id: '7', cluster: 'big' });
});
