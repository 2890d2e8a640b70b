/** Runs one solver once: node --expose-gc child.js SOLVER.cjs OPTIONS */
import { readFileSync } from 'node:fs';
import { getHeapStatistics } from 'node:v8';
import * as runtime from '../runtime/index.js';

const [file, options] = process.argv.slice(2);
const solver = {} as { solve(options: runtime.SolveOptions): runtime.Result };
new Function('exports', 'require', readFileSync(file, 'utf8'))(solver, () => runtime);

function liveBytes(): number {
  // The second collection waits for the first to have freed its arrays.
  gc?.();
  gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const idle = liveBytes();
let [began, ended, live] = [0, 0, 0];
const heap: number[] = [];
const result = solver.solve({
  ...JSON.parse(options),
  onProgress(share) {
    if (share === 0) began = performance.now();
    if (share > 0.95) heap.push(getHeapStatistics().used_heap_size);
    if (share < 1) return;
    ended = performance.now();
    live = liveBytes() - idle;
  },
});
const growth = heap
  .slice(1)
  .map((used, k) => used - heap[k])
  .sort((a, b) => a - b);
const unknowns = result.x.length;
const nanoseconds = ((ended - began) * 1e6) / unknowns / result.steps;
console.log(
  JSON.stringify({
    error: result.errors.u.linf,
    nanoseconds,
    bytes: live / unknowns,
    bytesPerStep: growth[growth.length >> 1],
  }),
);
