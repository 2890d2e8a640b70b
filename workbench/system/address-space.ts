import { existsSync, readFileSync } from 'node:fs';

const LIMITS = '/proc/self/limits';

/** The bytes that `ulimit -v` allows on Linux. Without a limit, or on another system, it is infinite. */
export function addressSpace(): number {
  const [, bytes] = /^Max address space\s+(\d+)/m.exec(existsSync(LIMITS) ? readFileSync(LIMITS, 'utf8') : '') ?? [];
  return Number(bytes ?? Number.POSITIVE_INFINITY);
}
