/** How a study, such as `converge` or `analyse`, writes its folder. */
import { csvText } from '../display/table.js';
import { requireWritable } from '../files/write.js';
import type { Loaded } from '../load/load.js';
import type { Results } from './folder.js';
import { type OutOptions, requireOut, type Written } from './options.js';

/** A study holds the lock only while it writes, so another one is worth waiting for. */
const PATIENCE_SECONDS = 20;

export interface StudyFiles<Outcome> {
  /** The summary is `<study>.json`, and the declaration `<study>-resolved.yaml`. */
  readonly study: string;
  /** Matches the names of all other files. */
  readonly names: RegExp;
  of(outcome: Outcome, loaded: Loaded): Promise<Pick<Results, 'data' | 'plots'>>;
}

/** A CSV file with a column for each member of the rows; no file if there are no rows. */
export function csvFiles(name: string, rows: readonly object[] = []): [string, string][] {
  return rows.length > 0 ? [[name, csvText([Object.keys(rows[0]), ...rows.map(Object.values)])]] : [];
}

/** Refuses to overwrite before the work is done, and returns what saves its outcome. Without `out`, that does nothing. */
export async function saverFor<Outcome extends Written>(
  { study, names, of }: StudyFiles<Outcome>,
  loaded: Loaded,
  { out, force }: OutOptions,
): Promise<(outcome: Outcome) => Promise<Outcome>> {
  requireOut(out, { '--force': force });
  if (out === undefined) return async (outcome) => outcome;
  const { OutputFolder } = await import('./folder.js');
  const layout = { verb: study, summary: `${study}.json`, resolved: `${study}-resolved.yaml`, others: names };
  const folder = new OutputFolder(out, layout, force);
  folder.refuseToOverwrite();
  requireWritable(out);
  return async (summary) => {
    const files = await of(summary, loaded);
    await folder.lock({ seconds: PATIENCE_SECONDS });
    try {
      // Another process may have got there first.
      folder.refuseToOverwrite();
      return { ...summary, files: await folder.publish({ loaded, summary, ...files }) };
    } finally {
      folder.unlock();
    }
  };
}
