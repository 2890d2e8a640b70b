/** One job array, and its folder: the script, the solvers, the rows of each task, the logs and the job's number. */

import { join, resolve } from 'node:path';
import { packagePath } from '../../../../templates/files.js';
import { render } from '../../../../templates/index.js';
import { namesIn, readRecord } from '../../../files/read.js';
import { writeWhole } from '../../../files/write.js';
import type { Variant } from '../rows/combinations.js';
import type { Solve } from '../rows/outcome.js';
import { type JobId, submit } from './commands.js';

const FOLDER = 'sweep-slurm';
const [SCRIPT, RECORD] = ['job.sh', 'job.json'];

/** An item of tasks.json, which holds a list of them for each task. */
export interface TaskRow extends Pick<Variant, 'id' | 'number' | 'settings'>, Omit<Solve, 'javascript'> {
  /** The name of its file. */
  readonly solver: string;
}

export interface Submission extends JobId {
  readonly folder: string;
  /** The ids of the rows of each task. */
  readonly tasks: readonly (readonly string[])[];
}

export interface ArrayShape {
  readonly tasks: number;
  /** How many may run at once. */
  readonly together?: number;
  readonly sbatch: readonly string[];
}

function quoted(word: string): string {
  return /^[\w./=:,%@+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

function numbersIn(out: string): number[] {
  return namesIn(join(out, FOLDER))
    .filter((name) => /^\d+$/.test(name))
    .map(Number)
    .sort((a, b) => a - b);
}

/** The arrays that were submitted from this folder, the oldest first. */
export function submissionsIn(out: string): Submission[] {
  return numbersIn(out).flatMap((number) => {
    const folder = join(out, FOLDER, String(number));
    const { id = '', cluster, tasks } = readRecord<Submission>(join(folder, RECORD)) ?? {};
    return /^\d+$/.test(id) && Array.isArray(tasks) ? [{ id, cluster, tasks, folder }] : [];
  });
}

/** Rows go to the tasks in turn, which balances the tasks because neighbouring rows cost about the same. */
export async function submitRows(
  out: string,
  work: readonly (readonly [Variant, Solve])[],
  { tasks, together, sbatch }: ArrayShape,
): Promise<Submission> {
  const folder = join(out, FOLDER, String((numbersIn(out).at(-1) ?? 0) + 1));
  const solvers = new Map(
    [...new Set(work.map(([, { javascript }]) => javascript))].map((text, k) => [text, `solver-${k + 1}.cjs`]),
  );
  const dealt = Array.from({ length: tasks }, (): TaskRow[] => []);
  for (const [k, [{ id, number, settings }, { javascript, ...rest }]] of work.entries())
    dealt[k % tasks].push({ id, number, settings, solver: solvers.get(javascript) as string, ...rest });
  const name = `schemesmith-${String(work[0][0].declared.name)
    .replace(/[^\w.-]+/g, '-')
    .slice(0, 40)}`;
  const script = render('slurm', {
    name,
    rows: work.length,
    tasks,
    array: `0-${tasks - 1}${together ? `%${together}` : ''}`,
    submitted: ['sbatch', ...sbatch, SCRIPT]
      .map(quoted)
      .join(' ')
      .replace(/\p{Cc}/gu, ' '),
    node: quoted(process.execPath),
    program: quoted(packagePath('dist', 'workbench', 'sweep', 'slurm', 'task.js')),
    folder: quoted(resolve(folder)),
  });
  for (const [text, file] of solvers) writeWhole(join(folder, file), text);
  writeWhole(join(folder, 'tasks.json'), JSON.stringify(dealt));
  writeWhole(join(folder, SCRIPT), `${script}\n`);
  const job = await submit(folder, SCRIPT, sbatch);
  const record = { ...job, tasks: dealt.map((rows) => rows.map(({ id }) => id)) };
  writeWhole(join(folder, RECORD), `${JSON.stringify(record)}\n`);
  return { ...record, folder };
}
