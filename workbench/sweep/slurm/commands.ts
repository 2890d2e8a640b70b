/** What is asked of Slurm, after the manual pages of sbatch, squeue, scontrol and slurm.conf. No shell is involved. */
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { SchemesmithError } from '../../errors.js';

/** A task in any other state may yet run. */
const ENDED = [
  'BOOT_FAIL',
  'CANCELLED',
  'COMPLETED',
  'DEADLINE',
  'FAILED',
  'NODE_FAIL',
  'OUT_OF_MEMORY',
  'PREEMPTED',
  'REVOKED',
  'TIMEOUT',
];

export interface JobId {
  readonly id: string;
  readonly cluster?: string;
}

export function hasEnded(state: string | undefined): boolean {
  return state === undefined || ENDED.includes(state);
}

async function call(program: string, args: readonly string[], cwd?: string): Promise<string> {
  // The user's defaults for squeue would filter or reshape its answer.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('SQUEUE_')));
  try {
    return (await promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 28 })).stdout;
  } catch (error) {
    const { code, stderr, message } = error as NodeJS.ErrnoException & { stderr?: string };
    if (code === 'ENOENT')
      throw new SchemesmithError(
        'slurm',
        `Slurm's ${program} is not on the PATH.\nRun this on a login node of the cluster, or leave out --on slurm.`,
      );
    throw new SchemesmithError('slurm', `${program} failed:\n${stderr?.trim() || message}`, 3);
  }
}

/** The most tasks of one array: its indices are below MaxArraySize, and max_array_tasks may set a lower limit. */
export async function arrayLimit(): Promise<number> {
  const configuration = await call('scontrol', ['show', 'config']);
  const limits = [/^MaxArraySize\s*=\s*(\d+)/m, /\bmax_array_tasks=(\d+)/].map(
    (pattern) => pattern.exec(configuration)?.[1],
  );
  const limit = Math.min(Number(limits[0] ?? 1001), Number(limits[1] ?? Number.POSITIVE_INFINITY));
  if (limit > 0) return limit;
  throw new SchemesmithError(
    'slurm',
    'This cluster allows no job arrays (MaxArraySize is 0).\nRun the sweep on threads, within one job.',
  );
}

/** Each item may hold several options, as in `--time=10 -p debug`. */
export function sbatchArguments(items: readonly string[]): string[] {
  const options = items.flatMap((item) => item.trim().split(/\s+(?=-)/));
  const stray = options.find((option) => /^([^-]|$|-[aDW]|--(array|chdir|wrap|wait|test-only)(=|\s|$))/.test(option));
  if (stray !== undefined) {
    const remedy =
      'Write, say, --sbatch=--time=30. The sweep sets the array and its folder itself; see --chunk, --jobs and --detach.';
    throw new SchemesmithError('usage', `"${stray}" cannot be passed on to sbatch.\n${remedy}`);
  }
  return options.flatMap((option) => /^(-[\w-]+)\s+(.*)$/s.exec(option)?.slice(1) ?? option);
}

/** The folder becomes the working directory of the tasks. */
export async function submit(folder: string, script: string, args: readonly string[]): Promise<JobId> {
  const answer = await call('sbatch', ['--parsable', ...args, script], folder);
  const [, id, cluster] = /^(\d+)(?:;(\S+))?\s*$/m.exec(answer) ?? [];
  if (id === undefined) throw new SchemesmithError('slurm', `sbatch gave no job number:\n${answer.trim()}`, 3);
  return { id, cluster };
}

/** By the index of the task. Slurm forgets a task some minutes after its end (MinJobAge), and then the job itself. */
export async function taskStates({ id, cluster }: JobId): Promise<Map<number, string>> {
  const args = ['--noheader', '--array', '--states=all', `--jobs=${id}`, '--format=%K %T'];
  try {
    const answer = await call('squeue', cluster ? [...args, `--clusters=${cluster}`] : args);
    return new Map([...answer.matchAll(/^(\d+) (\w+)/gm)].map(([, task, state]) => [Number(task), state]));
  } catch (error) {
    if (/Invalid job id/i.test((error as Error).message)) return new Map();
    throw error;
  }
}
