/** node dist/bench/sweep.js: a long sweep on one thread and on two, each from a cold start with no cached solver. */
import { execFileSync } from 'node:child_process';
import { packagePath } from '../templates/files.js';

/** Each thread starts up and derives the bases for itself, which weighs more in the shorter sweep. */
const STEPS = [0.01, 0.0025];
const SWEEP = 'sweep rlw --vary use=KD,KB,KR,KN --vary use=CN1,CN2,CN3,AM1,AM2,AM3 --set mesh.h=0.02';

function seconds(jobs: number, dt: number): number {
  const began = performance.now();
  const args = [
    packagePath('dist', 'workbench', 'cli', 'main.js'),
    ...SWEEP.split(' '),
    '--set',
    `run.dt=${dt}`,
    '--jobs',
    `${jobs}`,
  ];
  execFileSync(process.execPath, args, { env: { ...process.env, SCHEMESMITH_CACHE: 'off' } });
  return (performance.now() - began) / 1000;
}

console.log(`schemesmith ${SWEEP}`);
for (const dt of STEPS) {
  const [one, two] = [1, 2].map((jobs) => seconds(jobs, dt));
  console.log(
    `dt = ${dt}: ${one.toFixed(1)} s on one thread, ${two.toFixed(1)} s on two: ${(one / two).toFixed(2)} times faster`,
  );
}
