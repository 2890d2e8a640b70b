/** The keys of a declaration that the workbench acts on, and that no solver holds. */
import type { Loaded } from './load/load.js';
import { isMapping } from './load/merge.js';

export function isChecked({ declared: { run } }: Pick<Loaded, 'declared'>): boolean {
  return !(isMapping(run) && run.check === false);
}
