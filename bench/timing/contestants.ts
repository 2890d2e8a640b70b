/** What is timed: emitted solvers, C programs and the FEniCSx script. Each run is a process of its own. */
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import type { SolveOptions } from '../../runtime/contract/result.js';
import { packagePath } from '../../templates/files.js';
import { solverFor } from '../../workbench/cache/solvers.js';
import { load } from '../../workbench/load/load.js';

export const BUILD = packagePath('bench', 'build');
export const CLI = packagePath('dist', 'workbench', 'cli', 'main.js');

export interface Timing {
  /** The maximum nodal error at the end. */
  readonly error: number;
  /** From the first step to the last. */
  readonly seconds: number;
}

export interface Measurement extends Timing {
  /** With the set-up, the initial fit and the error norms. */
  readonly wholeSeconds: number;
  readonly unknowns: number;
  readonly steps: number;
  /** The most bytes that the process has held. */
  readonly peak: number;
  /** What the process has grown by, midway and at the last step; and what its heap grows by in a step near the end. */
  readonly bytes?: { readonly midway: number; readonly last: number; readonly ofStep: number };
}

export interface Job {
  readonly declaration: object;
  readonly options?: SolveOptions;
  /** The best of so many solves in the one process is taken. */
  readonly repeats?: number;
  /** When to measure memory. Doing so throughout spoils the times. */
  readonly weighs?: 'at the end' | 'throughout';
}

/** A contestant that this machine lacks. Its section is skipped with this note. */
export class Unavailable extends Error {}

/** Standard output. Extra certificates are left out, since reading them would flatter every ratio to Node's start. */
export function output(program: string, args: readonly string[], variables: Record<string, string> = {}): string {
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1', NODE_EXTRA_CA_CERTS: undefined, ...variables };
  return execFileSync(program, args, { encoding: 'utf8', env, stdio: 'pipe', cwd: packagePath(), maxBuffer: 2 ** 26 });
}

export async function emitted(declaration: object): Promise<(job?: Omit<Job, 'declaration'>) => Measurement> {
  await solverFor(load(declaration));
  const child = packagePath('dist', 'bench', 'child.js');
  return (job) => JSON.parse(output(process.execPath, ['--expose-gc', child, JSON.stringify({ ...job, declaration })]));
}

function peerTiming(program: string, args: readonly (string | number)[]): Timing {
  const { linf, seconds } = JSON.parse(output(program, args.map(String)).trim().split('\n').at(-1) as string);
  return { error: linf, seconds };
}

/** A file of bench/peers, compiled for this processor. */
export function compiled(name: string, degree?: number): (...args: number[]) => Timing {
  const program = `${BUILD}/${name}${degree ?? ''}`;
  const flags = ['-O3', '-march=native', ...(degree ? [`-DP=${degree}`] : [])];
  mkdirSync(BUILD, { recursive: true });
  try {
    output('cc', [...flags, packagePath('bench', 'peers', `${name}.c`), '-llapack', '-lm', '-o', program]);
  } catch {
    throw new Unavailable('It needs a C compiler and LAPACK; on Debian, install build-essential and libopenblas-dev.');
  }
  return (...args) => peerTiming(program, args);
}

/** A script of bench/peers, which needs this module of Python. */
export function scripted(name: string, module: string): (...args: number[]) => Timing {
  const python = '/usr/bin/python3';
  try {
    output(python, ['-c', `import ${module}`]);
  } catch {
    throw new Unavailable(`It needs ${module} for ${python}; on Debian, install python3-${module}.`);
  }
  return (...args) => peerTiming(python, ['-B', packagePath('bench', 'peers', `${name}.py`), ...args]);
}

export function fenicsx(): (degree: number, h: number, dt: number) => Timing {
  return scripted('rlw_fenicsx', 'dolfinx');
}
