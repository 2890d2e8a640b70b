/** The folder of a sweep. A row is known by its whole declaration, so a sweep that is resumed may have more values. */

import { existsSync } from 'node:fs';
import { readRecord } from '../../files/read.js';
import type { Loaded } from '../../load/load.js';
import { type Layout, OutputFolder } from '../../results/folder.js';
import type { ResumeOptions } from '../../results/options.js';
import { SchemesmithError } from '../../system/errors.js';
import { sweepPlots } from './plots.js';
import type { Variant } from './rows/combinations.js';
import type { Outcome } from './rows/outcome.js';
import { SavedRows } from './rows/saved-rows.js';
import type { Swept } from './sweep.js';
import { formatSweepTable } from './text.js';

const PLAN = 'sweep-plan.json';
const TABLES = { txt: 'text', md: 'markdown', csv: 'csv', tex: 'latex' } as const;

const LAYOUT: Layout = {
  verb: 'sweep',
  summary: 'sweep.json',
  resolved: 'sweep-resolved.yaml',
  others: /^(sweep-plan\.json|sweep\.(txt|md|csv|tex)|(work-precision|sweep-errors)\.(svg|png))$/,
};

/** With `force`, an earlier sweep in the folder stays intact until the new one has finished a row. */
export class SweepFolder {
  readonly rows: SavedRows;

  private readonly folder: OutputFolder;
  private readonly ids: Set<string>;
  /** Whether earlier rows are to be replaced, rather than reused. */
  private readonly startsAgain: boolean;
  private hasBegun = false;

  private constructor(folder: OutputFolder, variants: readonly Variant[], { force = false, resume }: ResumeOptions) {
    [this.folder, this.rows, this.startsAgain] = [folder, new SavedRows(folder.path), force && !resume];
    this.ids = new Set(variants.map(({ id }) => id));
    const hasPlan = existsSync(folder.file(PLAN));
    if (!resume)
      folder.refuseToOverwrite('Give --resume to run only what is missing, --force to start again, or another --out.');
    else if (!hasPlan) folder.refuseToOverwrite();
    else if (!force && !this.earlierIds().every((id) => this.ids.has(id))) {
      const remedy =
        'To resume it, give the same scheme, --set and --vary; values may be added. Or give --force, or another --out.';
      throw new SchemesmithError(
        'exists',
        `${folder.path} holds another sweep, with rows that this one lacks.\n${remedy}`,
      );
    }
    if (resume) this.rows.removeWorthRetrying(this.ids);
    if (!(force && hasPlan)) this.begin();
  }

  /** Locks the folder until `close`. */
  static async open(out: string, variants: readonly Variant[], options: ResumeOptions): Promise<SweepFolder> {
    const folder = new OutputFolder(out, LAYOUT, options.force);
    await folder.lock(options);
    try {
      return new SweepFolder(folder, variants, options);
    } catch (error) {
      folder.unlock();
      throw error;
    }
  }

  private begin(): void {
    if (!this.hasBegun) this.folder.write(PLAN, `${JSON.stringify({ format: 1, rows: [...this.ids] })}\n`);
    this.hasBegun = true;
  }

  /** A task of Slurm skips the rows that are saved, so those that are to be computed again must go first. */
  beforeSubmitting(variants: readonly Variant[]): void {
    this.begin();
    if (this.startsAgain) this.rows.remove(variants.map(({ id }) => id));
  }

  save({ id, settings }: Variant, outcome: Outcome): void {
    this.folder.confirmLock();
    if (outcome.status === 'done') this.begin();
    // A row that was done is not lost to a new try that lacked memory, say.
    else if (this.rows.read(id)?.status === 'done') return;
    this.rows.write(id, settings, outcome);
  }

  /** If the plan is damaged, the ids are taken from the saved rows. */
  private earlierIds(): string[] {
    const planned = readRecord(this.folder.file(PLAN))?.rows;
    return Array.isArray(planned) ? planned : [...this.rows.ids()];
  }

  /** Nothing if no row ran to its end and the folder holds the tables of an earlier sweep, which then stay. */
  async publish(loaded: Loaded, summary: Swept): Promise<string[] | undefined> {
    const hasResult = (rows: unknown): boolean => Array.isArray(rows) && rows.some((row) => row?.status === 'done');
    const isEarlierBetter = !hasResult(summary.rows) && hasResult(this.folder.summary()?.rows);
    if (isEarlierBetter) return undefined;
    this.begin();
    const data = Object.entries(TABLES).map(
      ([extension, format]) => [`sweep.${extension}`, `${formatSweepTable(summary, format)}\n`] as const,
    );
    const files = await this.folder.publish({ loaded, summary, data, plots: sweepPlots(summary) });
    if (this.startsAgain && hasResult(summary.rows))
      this.rows.remove([...this.rows.ids()].filter((id) => !this.ids.has(id)));
    return files;
  }

  close(): void {
    this.folder.unlock();
  }
}
