/** npm run bench [-- SECTION...]: prints the tables of docs/performance.md. Every ratio is taken within this one run. */
import { cpus, loadavg } from 'node:os';
import { answer } from './sections/answer.js';
import { baselines } from './sections/baselines.js';
import { estimate, tolerance } from './sections/error-control.js';
import { paths } from './sections/paths.js';
import { boxes, plate } from './sections/plane.js';
import { rlw } from './sections/rlw.js';
import { scale } from './sections/scale.js';
import { startUp } from './sections/start-up.js';
import { BUILD, Unavailable } from './timing/contestants.js';
import { ROUNDS } from './timing/rounds.js';

const SECTIONS = new Map(
  Object.entries({ rlw, baselines, paths, answer, tolerance, estimate, 'start-up': startUp, scale, plate, boxes }),
);

async function main(names: readonly string[]): Promise<void> {
  const stray = names.find((name) => !SECTIONS.has(name));
  if (stray) throw new Error(`There is no section ${stray}. The sections are: ${[...SECTIONS.keys()].join(', ')}.`);
  process.env.SCHEMESMITH_CACHE = `${BUILD}/cache`;
  const machine = `${cpus()[0].model}, ${cpus().length} cores, load ${loadavg()[0].toFixed(1)}, Node ${process.version}`;
  console.log(`${machine}; the best of ${ROUNDS} alternating rounds.`);
  for (const [name, section] of SECTIONS) {
    if (names.length > 0 && !names.includes(name)) continue;
    try {
      await section();
    } catch (error) {
      if (!(error instanceof Unavailable)) throw error;
      console.log(`\nThe section ${name} is skipped. ${error.message}`);
    }
  }
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
