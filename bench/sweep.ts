/** node dist/bench/sweep.js: a long sweep on one thread and on two, each from a cold start with no cached solver. */

import { CLI, output } from './timing/contestants.js';
import { timed } from './timing/rounds.js';

/** Each thread starts up and derives the bases for itself, which weighs more in the shorter sweep. */
const STEPS = [0.01, 0.0025];
const SWEEP = 'sweep rlw --vary use=KD,KB,KR,KN --vary use=CN1,CN2,CN3,AM1,AM2,AM3 --set mesh.h=0.02';

function seconds(jobs: number, dt: number): number {
  const args = [CLI, ...`${SWEEP} --set run.dt=${dt} --jobs ${jobs}`.split(' ')];
  return timed(() => output(process.execPath, args, { SCHEMESMITH_CACHE: 'off' })).seconds;
}

console.log(`schemesmith ${SWEEP}`);
for (const dt of STEPS) {
  const [one, two] = [1, 2].map((jobs) => seconds(jobs, dt));
  console.log(
    `dt = ${dt}: ${one.toFixed(1)} s on one thread, ${two.toFixed(1)} s on two: ${(one / two).toFixed(2)} times faster`,
  );
}
