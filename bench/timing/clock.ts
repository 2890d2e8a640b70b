import { existsSync, readFileSync } from 'node:fs';

const THREAD_TIME = '/proc/thread-self/schedstat';

/** The processor time of this thread in seconds, as C's clock() gives its own; where Linux does not tell it, the clock's. */
function now(): number {
  if (!existsSync(THREAD_TIME)) return performance.now() / 1e3;
  // This makes the kernel bring the count up to date.
  process.cpuUsage();
  return Number.parseInt(readFileSync(THREAD_TIME, 'utf8'), 10) / 1e9 || performance.now() / 1e3;
}

export function stopwatch(): () => number {
  const began = now();
  return () => now() - began;
}
