/** What is asked of Slurm, after the manual pages of sbatch, squeue, scontrol and slurm.conf. No shell is involved. */

import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { SchemesmithError, usageError } from '../../../system/errors.js';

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

/** The user's defaults that would filter or reshape the answer of squeue, replace our array, or make sbatch wait. */
const UNWANTED_DEFAULTS = /^(SQUEUE_.*|SBATCH_(ARRAY_INX|WAIT))$/;
/** The long options that a sweep cannot pass on, each with the shortest start of it that sbatch takes for it. */
const REFUSED = { array: 'ar', chdir: 'ch', wrap: 'wr', wait: 'wait', 'test-only': 'te' };
/** Short options without a value may be joined, as in -Hv. Those that a sweep cannot pass on are a, D and W. */
const JOINED = /^-[HOQsv]*/;

const DEFAULT_MAX_ARRAY_SIZE = 1001;

export interface JobId {
  readonly id: string;
  readonly cluster?: string;
}

export function hasEnded(state: string | undefined): boolean {
  return state === undefined || ENDED.includes(state);
}

async function call(program: string, args: readonly string[], cwd?: string): Promise<string> {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !UNWANTED_DEFAULTS.test(name)));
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

/** Whether an option is this long one, which may be shortened. */
function isLong(option: string, name: string, shortest: string): boolean {
  const [, written = ''] = /^--([\w-]+)/.exec(option) ?? [];
  return name.startsWith(written) && written.startsWith(shortest);
}

/** The clusters that sbatch may choose among; none if it takes its usual one. */
async function clustersOf(args: readonly string[]): Promise<string[]> {
  const given = args.flatMap((option, k) => {
    const isNamed = isLong(option, 'clusters', 'cluster') || option.replace(JOINED, '').startsWith('M');
    if (!(option.startsWith('-') && isNamed)) return [];
    return option.replace(/^--\w+=?|^-[^M]*M/, '') || args[k + 1] || [];
  });
  const list = given.at(-1) ?? process.env.SBATCH_CLUSTERS ?? process.env.SLURM_CLUSTERS ?? '';
  if (list !== 'all') return list.split(',').filter(Boolean);
  const queues = await call('squeue', ['--clusters=all', '--me', '--format=%i']);
  return [...queues.matchAll(/^CLUSTER: (\S+)/gm)].map(([, name]) => name);
}

/** The most tasks of one array, on whichever cluster these options of sbatch may send it to. */
export async function arrayLimit(args: readonly string[] = []): Promise<number> {
  const clusters = await clustersOf(args);
  // scontrol asks one cluster at a time.
  return Math.min(...(await Promise.all((clusters.length > 0 ? clusters : [undefined]).map(arrayLimitOf))));
}

/** The indices are below MaxArraySize, and max_array_tasks may set a lower limit. */
async function arrayLimitOf(cluster: string | undefined): Promise<number> {
  const configuration = await call('scontrol', [...(cluster ? [`--clusters=${cluster}`] : []), 'show', 'config']);
  const limits = [/^MaxArraySize\s*=\s*(\d+)/m, /\bmax_array_tasks=(\d+)/].map(
    (pattern) => pattern.exec(configuration)?.[1],
  );
  const limit = Math.min(Number(limits[0] ?? DEFAULT_MAX_ARRAY_SIZE), Number(limits[1] ?? Number.POSITIVE_INFINITY));
  if (limit > 0) return limit;
  throw new SchemesmithError(
    'slurm',
    `${cluster ? `The cluster ${cluster}` : 'This cluster'} allows no job arrays (MaxArraySize is 0).\nRun the sweep on threads, within one job.`,
  );
}

/** Each item may hold several options, as in `--time=10 -p debug`. */
export function sbatchArguments(items: readonly string[]): string[] {
  const options = items.flatMap((item) => item.trim().split(/\s+(?=-)/));
  const stray = options.find(
    (option) =>
      !option.startsWith('-') ||
      /^[aDW]/.test(option.replace(JOINED, '')) ||
      Object.entries(REFUSED).some(([name, shortest]) => isLong(option, name, shortest)),
  );
  if (stray !== undefined) {
    const remedy =
      'Write, say, --sbatch=--time=30. The sweep sets the array and its folder itself; see --chunk, --jobs and --detach.';
    throw usageError(`"${stray}" cannot be passed on to sbatch.\n${remedy}`);
  }
  // With --quiet, sbatch prints no job number, even with --parsable.
  const spoken = options
    .filter((option) => !isLong(option, 'quiet', 'qu'))
    .map((option) => option.replace(JOINED, (letters) => letters.replaceAll('Q', '')))
    .filter((option) => option !== '-');
  return spoken.flatMap((option) => /^(-[\w-]+)\s+(.*)$/s.exec(option)?.slice(1) ?? option);
}

/** The folder becomes the working directory of the tasks. */
export async function submit(folder: string, script: string, args: readonly string[]): Promise<JobId> {
  const answer = await call('sbatch', ['--parsable', ...args, script], folder);
  // A site's wrapper of sbatch may ignore --parsable.
  const [, id, cluster] =
    /^(\d+)(?:;(\S+))?\s*$/m.exec(answer) ?? /Submitted batch job (\d+)(?: on cluster (\S+))?/.exec(answer) ?? [];
  if (id === undefined) {
    const remedy = 'If squeue shows the job, let it end: --resume then collects its rows.';
    throw new SchemesmithError(
      'slurm',
      `sbatch gave no job number${answer.trim() && `:\n${answer.trim()}`}.\n${remedy}`,
      3,
    );
  }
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
