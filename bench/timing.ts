/** Times an emitted solver in a process of its own, as the C baseline is timed: from the first step to the last. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { toJavaScript } from '../generator/emit/module.js';
import type { SolveOptions } from '../runtime/result.js';
import { packagePath } from '../templates/index.js';
import { emit } from '../workbench/verbs/emit.js';

export interface Timing {
  readonly error: number;
  /** For each unknown and step. */
  readonly nanoseconds: number;
}

export interface Measurement extends Timing {
  /** The live arrays and heap during the steps, for each unknown. */
  readonly bytes: number;
  /** What the heap grows by in a step, once the solver is compiled. */
  readonly bytesPerStep: number;
}

export async function buildSolver(
  label: string,
  set: Record<string, unknown>,
): Promise<(options: SolveOptions) => Measurement> {
  const file = packagePath('bench', 'build', `${label}.cjs`);
  mkdirSync(packagePath('bench', 'build'), { recursive: true });
  writeFileSync(file, toJavaScript((await emit('rlw', { set })).source));
  const child = fileURLToPath(new URL('child.js', import.meta.url));
  return (options) =>
    JSON.parse(
      execFileSync(process.execPath, ['--expose-gc', child, file, JSON.stringify(options)], { encoding: 'utf8' }),
    );
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
