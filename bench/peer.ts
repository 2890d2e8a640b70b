/** Builds and runs the C baseline. */
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { packagePath } from '../templates/index.js';
import type { Timing } from './timing.js';

export function buildPeer(degree: number): (h: number, dt: number) => Timing {
  const program = packagePath('bench', 'build', `rlw_lapack_${degree}`);
  mkdirSync(packagePath('bench', 'build'), { recursive: true });
  try {
    execFileSync('cc', [
      '-O3',
      '-march=native',
      `-DP=${degree}`,
      packagePath('bench', 'peers', 'rlw_lapack.c'),
      '-llapack',
      '-lm',
      '-o',
      program,
    ]);
  } catch {
    throw new Error(
      'The baseline needs a C compiler and LAPACK; on Debian, install build-essential and libopenblas-dev.',
    );
  }
  return (h, dt) => {
    const env = { ...process.env, OPENBLAS_NUM_THREADS: '1' };
    const { linf, nsPerUnknownStep } = JSON.parse(
      execFileSync(program, [String(h), String(dt)], { encoding: 'utf8', env }),
    );
    return { error: linf, nanoseconds: nsPerUnknownStep };
  };
}
