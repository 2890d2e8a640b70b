/** What a thread of a sweep does. Each function takes and returns plain data. */
import { type Identity, identityOf } from '../../../cache/identity.js';
import { recall, remember } from '../../../files/store.js';
import { Loaded } from '../../../load/load.js';
import type { Mapping } from '../../../load/merge.js';
import { discretisationOf, generate as generateSolver } from '../../../pipeline/generate.js';
import { settled } from '../../../tolerance/control.js';
import { type Outcome, outcomeOfError, type Solve } from '../rows/outcome.js';

export { solve } from '../rows/outcome.js';

export interface Identified extends Pick<Identity, 'solver' | 'inputs'> {
  /** If the variant has a tolerance: the declaration that meets it, and what the search found. */
  readonly declared?: Mapping;
  readonly found?: Solve['found'];
}

export interface Generated {
  readonly javascript: string;
  readonly source?: string;
  readonly seconds: number;
}

/** Checks the declaration, and meets its tolerance if it has one. */
export async function identify(declared: Mapping): Promise<Identified | Outcome> {
  try {
    const asked = new Loaded(declared, []);
    const { loaded = asked, result } = (await settled(asked)) ?? {};
    const { solver, inputs } = identityOf(discretisationOf(loaded));
    if (!result) return { solver, inputs };
    const { chosen, estimate, warnings } = result;
    return { solver, inputs, declared: loaded.declared, found: { chosen, estimate, warnings } };
  } catch (error) {
    return outcomeOfError(error);
  }
}

/** The cache holds no TypeScript, so a solver whose source is wanted is always emitted. */
export async function generate(task: { declared: Mapping; withSource: boolean }): Promise<Generated | Outcome> {
  try {
    const began = performance.now();
    const loaded = new Loaded(task.declared, []);
    const discretisation = discretisationOf(loaded);
    const key = `solver ${identityOf(discretisation).solver}`;
    const seconds = (): number => (performance.now() - began) / 1000;
    const stored = task.withSource ? undefined : (recall(key) as string | undefined);
    if (stored) return { javascript: stored, seconds: seconds() };
    const { sourceOf, javascript } = await generateSolver(loaded, discretisation);
    remember(key, javascript);
    return { javascript, source: task.withSource ? sourceOf() : undefined, seconds: seconds() };
  } catch (error) {
    return outcomeOfError(error);
  }
}
