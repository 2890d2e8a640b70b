/** The folder of a sweep. A row is known by its whole declaration, so a sweep that is resumed may have more values. */
import { existsSync, readFileSync } from 'node:fs';
import { SchemesmithError } from '../errors.js';
import { formatSweepTable } from '../format/sweep.js';
import type { Loaded } from '../load/load.js';
import { sweepPlots } from '../plots/sweep.js';
import { type Layout, OutputFolder } from '../results/folder.js';
import { writeWhole } from '../results/whole-files.js';
import type { Swept } from '../verbs/sweep.js';
import type { Variant } from './combinations.js';
import { SavedRows } from './saved-rows.js';

const PLAN = 'sweep-plan.json';
const TABLES = { txt: 'text', md: 'markdown', csv: 'csv', tex: 'latex' } as const;

const LAYOUT: Layout = {
  summary: 'sweep.json',
  resolved: 'sweep-resolved.yaml',
  others: /^(sweep-plan\.json|sweep\.(txt|md|csv|tex)|(work-precision|sweep-errors)\.(svg|png))$/,
};

export class SweepFolder {
  readonly rows: SavedRows;

  private readonly folder: OutputFolder;

  constructor(out: string, variants: readonly Variant[], { force, resume }: { force?: boolean; resume?: boolean }) {
    const folder = new OutputFolder(out, LAYOUT, force);
    [this.folder, this.rows] = [folder, new SavedRows(out)];
    const ids = new Set(variants.map(({ id }) => id));
    if (!resume)
      folder.refuseToOverwrite('Give --resume to run only what is missing, --force to start again, or another --out.');
    else if (!existsSync(folder.file(PLAN))) folder.refuseToOverwrite();
    else if (!force && !this.earlierIds().every((id) => ids.has(id))) {
      const remedy =
        'To resume it, give the same scheme, --set and --vary; values may be added. Or give --force, or another --out.';
      throw new SchemesmithError('exists', `${out} holds another sweep, with rows that this one lacks.\n${remedy}`);
    }
    folder.replaces = true;
    folder.create();
    if (force && !resume) this.rows.clear();
    writeWhole(folder.file(PLAN), `${JSON.stringify({ format: 1, rows: [...ids] })}\n`);
  }

  /** If the plan is damaged, the rows themselves tell. */
  private earlierIds(): string[] {
    try {
      return [...JSON.parse(readFileSync(this.folder.file(PLAN), 'utf8')).rows];
    } catch {
      return [...this.rows.ids()];
    }
  }

  publish(loaded: Loaded, summary: Swept): Promise<string[]> {
    const data = Object.entries(TABLES).map(
      ([extension, format]) => [`sweep.${extension}`, `${formatSweepTable(summary, format)}\n`] as const,
    );
    return this.folder.publish({ loaded, summary, data, plots: sweepPlots(summary) });
  }
}
