/** Sees rows through Slurm: submits those that are missing, waits, and submits again what a task did not finish. */

import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { ResumeOptions } from '../../../results/options.js';
import { SchemesmithError } from '../../../system/errors.js';
import type { Variant } from '../rows/combinations.js';
import { failed, type Solve } from '../rows/outcome.js';
import type { Tally } from '../rows/tally.js';
import { arrayLimit, hasEnded, sbatchArguments, taskStates } from './commands.js';
import { type Submission, submissionsIn, submitRows } from './submission.js';

/** Slurm's controller is shared, so the pause between questions, in milliseconds, keeps growing. */
const [FIRST_PAUSE, LONGEST_PAUSE, PAUSE_GROWTH] = [500, 30_000, 1.2];
const MOST_SILENCES = 8;
/** A network file system may show a file this many milliseconds after another machine wrote it. */
const FILE_LAG = 65_000;

export interface SlurmOptions extends ResumeOptions {
  /** Options for sbatch, such as `--time=30`. */
  readonly sbatch?: readonly string[];
  /** The rows of one task; by default 1. It is raised if the array would be too long for the cluster. */
  readonly chunk?: number;
  /** How often rows are submitted again after their task has failed or timed out; 1 by default. */
  readonly retries?: number;
  /** Returns as soon as nothing is left to submit. `resume` collects the rows later. */
  readonly detach?: boolean;
  /** The threads; by default one for each core. On Slurm, the most tasks that run at once. */
  readonly jobs?: number;
}

/** The task that was last given a row. */
interface Holder {
  readonly submission: Submission;
  readonly task: number;
  /** Absent once Slurm has forgotten it. */
  readonly state?: string;
}

function describe({ submission: { id, folder }, task, state }: Holder): string {
  return `Task ${task} of job ${id} ${state ? `ended as ${state}` : 'has ended'} with rows unfinished; see ${join(folder, `task-${task}.log`)}.`;
}

export class Cluster {
  private readonly out: string;
  private readonly tally: Tally;
  private readonly options: SlurmOptions;
  private readonly sbatch: string[];
  private readonly submissions: Submission[];
  private readonly holders = new Map<string, Holder>();

  constructor(out: string, tally: Tally, options: SlurmOptions) {
    [this.out, this.tally, this.options] = [out, tally, options];
    this.sbatch = sbatchArguments(options.sbatch ?? []);
    this.submissions = options.resume ? submissionsIn(out) : [];
  }

  /** States are read before rows, so that a task which is seen to have ended has written all that it will. */
  private async look(): Promise<void> {
    const wanted = new Set(this.tally.missing().map(({ id }) => id));
    for (const submission of this.submissions.toReversed()) {
      const held = submission.tasks.flatMap((ids, task) =>
        ids.filter((id) => wanted.delete(id)).map((id) => ({ id, task })),
      );
      const states = held.length > 0 ? await taskStates(submission) : undefined;
      for (const { id, task } of held) this.holders.set(id, { submission, task, state: states?.get(task) });
    }
    this.tally.collect();
  }

  private queued(): Variant[] {
    return this.tally.missing().filter(({ id }) => !hasEnded(this.holders.get(id)?.state));
  }

  private async wait(): Promise<void> {
    let [pause, silences, lastBusy] = [FIRST_PAUSE, 0, Date.now()];
    const isLagging = ({ id }: Variant): boolean => this.holders.get(id)?.state === 'COMPLETED';
    while (this.queued().length > 0 || (this.tally.missing().some(isLagging) && Date.now() < lastBusy + FILE_LAG)) {
      if (this.queued().length > 0) lastBusy = Date.now();
      await setTimeout(pause);
      pause = Math.min(LONGEST_PAUSE, PAUSE_GROWTH * pause);
      try {
        await this.look();
        silences = 0;
      } catch (error) {
        if (!(error instanceof SchemesmithError && error.code === 'slurm')) throw error;
        if (++silences < MOST_SILENCES) continue;
        throw new SchemesmithError(
          'slurm',
          `${error.message}\nThe jobs are left to run: collect their rows with --resume.`,
          3,
        );
      }
    }
  }

  private reportLost(variants: readonly Variant[]): void {
    const notes = new Set(variants.flatMap(({ id }) => this.holders.get(id) ?? []).map(describe));
    for (const note of notes) this.options.onNote?.(note);
  }

  /** A row that has been lost before gets a task of its own, so that a slow one does not hold up others again. */
  private async submit(work: readonly (readonly [Variant, Solve])[], limit: number): Promise<void> {
    const { chunk = 1, jobs, onNote } = this.options;
    const isRetry = work.every(([{ id }]) => this.holders.has(id));
    const tasks = Math.min(limit, Math.ceil(work.length / (isRetry ? 1 : chunk)));
    const submission = await submitRows(this.out, work, { tasks, together: jobs, sbatch: this.sbatch });
    this.submissions.push(submission);
    for (const [task, ids] of submission.tasks.entries())
      for (const id of ids) this.holders.set(id, { submission, task, state: 'PENDING' });
    onNote?.(
      `Submitted job ${submission.id}: ${work.length} ${work.length > 1 ? 'rows' : 'row'} in ${tasks} ${tasks > 1 ? 'tasks' : 'task'}, from ${submission.folder}.`,
    );
  }

  /** `solvesOf` generates the solvers here, once; it leaves out the variants that are refused. */
  async run(solvesOf: (variants: readonly Variant[]) => Promise<(readonly [Variant, Solve])[]>): Promise<void> {
    const { retries = 1, detach } = this.options;
    // A sweep that starts again must not reuse the rows of the one that it replaces.
    if (this.submissions.length > 0) await this.look();
    for (let round = 0; round <= retries; round++) {
      const queued = new Set(this.queued());
      const idle = this.tally.missing().filter((variant) => !queued.has(variant));
      // A task that somebody has just cancelled is not wanted again.
      const due = idle.filter(({ id }) => round === 0 || this.holders.get(id)?.state !== 'CANCELLED');
      this.reportLost(due);
      const limit = due.length > 0 ? await arrayLimit(this.sbatch) : 0;
      const work = due.length > 0 ? await solvesOf(due) : [];
      if (work.length > 0) await this.submit(work, limit);
      if (detach) break;
      if (round === 0 && this.queued().length > 0)
        this.options.onNote?.('Waiting. Ctrl-C leaves the jobs running, and --resume collects them.');
      await this.wait();
    }
    for (const variant of this.tally.missing()) {
      const holder = this.holders.get(variant.id) as Holder;
      const pending = {
        code: 'pending',
        message: `Task ${holder.task} of job ${holder.submission.id} is ${holder.state}.`,
      };
      this.tally.add(
        variant,
        failed('missing', hasEnded(holder.state) ? { code: 'slurm', message: describe(holder) } : pending),
      );
    }
  }
}
