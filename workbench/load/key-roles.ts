/** What the top-level keys of a declaration are for. */
import type { Mapping } from './merge.js';

/** These are about one declaration alone, so neither `extends` nor a sweep passes them on. */
export const NOT_INHERITED = ['published', 'claims'];

/** These hold settings for other verbs, and a run does not read them. */
export const WITH_SETTINGS = ['variants', ...NOT_INHERITED];

/** These have no effect on a solver or its result. */
export const DESCRIPTIVE = ['name', 'title', 'source', ...WITH_SETTINGS];

export function without(declared: Mapping, keys: readonly string[]): Mapping {
  return Object.fromEntries(Object.entries(declared).filter(([key]) => !keys.includes(key)));
}
