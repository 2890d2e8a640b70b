import { closeSync, openSync } from 'node:fs';

/** Opens a file for the work, and closes it whatever happens. */
export function withOpen<Value>(file: string, flags: 'r' | 'wx', work: (descriptor: number) => Value): Value {
  const descriptor = openSync(file, flags);
  try {
    return work(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
