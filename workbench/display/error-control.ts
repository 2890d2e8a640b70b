/** What error control found, in words. */

import type { Result } from '../../runtime/contract/result.js';
import { scientific } from './numbers.js';

/** Nothing if the run was not checked. A warning says why there is no estimate. */
export function estimateSentences({ estimate, scalars = {}, steps, t }: Result, name: string): string[] {
  if (!estimate) return [];
  if (!Object.hasOwn(estimate, name)) return [`The error of ${name} could not be estimated.`];
  const when = steps > 0 ? ` at t = ${t}` : '';
  const error = Object.hasOwn(scalars, name) ? 'error' : 'maximum error';
  return [`The estimated ${error} of ${name} is ${scientific(estimate[name].linf, 2)}${when}.`];
}

/** The settings as flags of the command line. */
export function chosenFlags(chosen: Record<string, unknown>): string {
  const flag = ([key, value]: [string, unknown]): string =>
    Array.isArray(value) ? `--set '${key}=[${value.join(', ')}]'` : `--set ${key}=${value}`;
  return Object.entries(chosen).map(flag).join(' ');
}
