/** `run.check` and `run.tolerance`, which the workbench acts on before there is a solver. */
import type { SchemeOptions, SchemeSource } from '../load/declaration.js';
import { type Loaded, loadWith } from '../load/load.js';
import { isMapping } from '../load/merge.js';
import type { Settled, SettleOptions } from './settle.js';

export function isChecked({ declared: { run } }: Pick<Loaded, 'declared'>): boolean {
  return !(isMapping(run) && run.check === false);
}

export function hasTolerance({ declared: { run } }: Loaded): boolean {
  return isMapping(run) && run.tolerance !== undefined;
}

/** Meets `run.tolerance`. Nothing if there is none. */
export async function settled(loaded: Loaded, options?: SettleOptions): Promise<Settled | undefined> {
  return hasTolerance(loaded) ? (await import('./settle.js')).settle(loaded, options) : undefined;
}

/** The choices for the last declaration, since a report or a page asks several verbs about one. */
let last: { readonly declared: string; readonly chosen: object } | undefined;

/** The declaration with a scheme, a mesh and a step: its own, or those that its tolerance leads to. */
export async function withChosen(loaded: Loaded): Promise<Loaded> {
  if (!hasTolerance(loaded)) return loaded;
  const declared = JSON.stringify(loaded.declared);
  const chosen = last?.declared === declared ? last.chosen : ((await settled(loaded))?.result.chosen as object);
  last = { declared, chosen };
  return loaded.with(Object.entries(chosen));
}

export function loadChosen(scheme: SchemeSource, options: SchemeOptions = {}): Promise<Loaded> {
  return withChosen(loadWith(scheme, options));
}
