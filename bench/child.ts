/** Runs a cached solver in a process of its own, and prints what it cost: node --expose-gc child.js JOB */
import { getHeapStatistics } from 'node:v8';
import { solverFor } from '../workbench/cache/solvers.js';
import { load } from '../workbench/load/load.js';
import { stopwatch } from './timing/clock.js';
import type { Job, Measurement } from './timing/contestants.js';

const { declaration, options, repeats = 1, weighs }: Job = JSON.parse(process.argv[2]);
const solver = await solverFor(load(declaration));

/** All that the process holds, the memory of WebAssembly included. */
function residentBytes(): number {
  // The second collection waits for the first to have freed its arrays.
  gc?.();
  gc?.();
  return process.memoryUsage.rss();
}

function measure(): Measurement {
  const idle = weighs ? residentBytes() : 0;
  const marks = { seconds: 0, midway: 0, last: 0, heap: 0, heapSteps: 0 };
  const whole = stopwatch();
  let [steps, stepping] = [0, whole];
  const result = solver.solve({
    ...options,
    onProgress(share) {
      if (steps++ === 0) stepping = stopwatch();
      if (share === 1) marks.seconds = stepping();
      if (weighs === 'throughout' && share >= 0.5) {
        marks.midway ||= residentBytes();
        if (share >= 0.999 && !marks.heap) {
          // So few steps after a collection do not bring on another.
          gc?.();
          [marks.heap, marks.heapSteps] = [getHeapStatistics().used_heap_size, steps];
        }
        if (share === 1) marks.heap = (getHeapStatistics().used_heap_size - marks.heap) / (steps - marks.heapSteps);
      }
      if (weighs && share === 1) marks.last = residentBytes();
    },
  });
  return {
    error: Object.values(result.errors)[0]?.linf,
    seconds: marks.seconds,
    wholeSeconds: whole(),
    unknowns: result.x.length * Object.keys(result.fields).length,
    steps: result.steps,
    peak: 1024 * process.resourceUsage().maxRSS,
    bytes: weighs ? { midway: marks.midway - idle, last: marks.last - idle, ofStep: marks.heap } : undefined,
  };
}

const runs = Array.from({ length: repeats }, measure);
const least = (key: 'seconds' | 'wholeSeconds'): number => Math.min(...runs.map((run) => run[key]));
console.log(JSON.stringify({ ...runs[0], seconds: least('seconds'), wholeSeconds: least('wholeSeconds') }));
