/** What a result says of the search that led to it: its estimate, and how far it falls short of the tolerance. */

import { brief } from '../../runtime/contract/errors.js';
import { howToRaise } from '../../runtime/contract/limits.js';
import type { Result, Warning } from '../../runtime/contract/result.js';
import { estimateFrom, inaccuracyOf, unseenWarning } from '../../runtime/estimate/check.js';
import type { Cost, Stepwise } from '../../runtime/estimate/companions.js';
import { peaksOf, Study } from '../../runtime/estimate/study.js';
import type { Found } from './search.js';
import type { Trials } from './trials.js';

export interface Verdict {
  /** Of the fields that have no exact solution; absent if there are none. */
  readonly estimate?: Result['estimate'];
  readonly warnings: Warning[];
  /** If the tolerance is met and a field that has died away is still inaccurate: a tolerance that would cure that. */
  readonly tighter?: number;
}

/** A bound above this share of the solution means that the runs have nothing in common. */
const MEANINGLESS = 1;
/** A field that has died away is cured by a tolerance this many times below its smallest size. */
const TIGHTER_THAN_SMALLEST = 30;
const BELOW_ROUND_OFF = 1e-15;

function shortfallOf({ trial, bound, obstacle }: Found, tolerance: number, trials: Trials): string | undefined {
  const reasons = {
    'round-off': 'Round-off keeps finer runs from doing better.',
    limit: `A finer run would take too long, or have too many cells. ${howToRaise('SOLVE_SECONDS')}`,
    failure: `Finer runs fail. ${trials.failure?.message}`,
  };
  if (tolerance < BELOW_ROUND_OFF) reasons.limit = 'The round-off of doubles forbids such a tolerance.';
  if (obstacle && bound >= MEANINGLESS) return `the runs do not converge. ${reasons[obstacle]}`;
  if (obstacle) return `the best run errs by up to ${brief(bound, 2)} of its largest value. ${reasons[obstacle]}`;
  const peaks = peaksOf(trial, trials.names);
  const known = trial.result.history.slice(-trial.outputs.length + 1).map(({ errors }) => errors);
  const share = Math.max(
    ...known.flatMap((errors) => trials.names.map((name, k) => errors[name]?.linf / peaks[k] || 0)),
  );
  if (share <= tolerance) return undefined;
  return `the runs agree with each other, but differ from exact by ${brief(share, 2)} of its size. Either exact does not solve this very problem, or every run misses a narrow feature of it.`;
}

export function* verdictOn(found: Found, tolerance: number, trials: Trials): Stepwise<Verdict> {
  const { trial, errors, bound, unseen } = found;
  const { names, cost } = trials;
  const shortfall = shortfallOf(found, tolerance, trials);
  const message = `The tolerance of ${brief(tolerance)} is not met: ${shortfall}`;
  const warnings = shortfall ? [{ code: 'tolerance', message }] : [];
  const isKnown = (name: string): boolean => Object.hasOwn(trial.result.errors, name);
  if (names.every(isKnown)) return { warnings };
  if (unseen) return { estimate: {}, warnings: [...warnings, unseenWarning(unseen)] };

  const study = new Study(trials.companionsAt(trial.counts), trial, names, cost as Cost);
  const unknown = errors.map((error, k) => (isKnown(names[k % names.length]) ? 0 : error));
  const finding = yield* inaccuracyOf(study, unknown);
  const cause = 'The mesh and the step could not be made fine enough.';
  const sentence = bound < MEANINGLESS ? finding : 'The runs do not converge, so the error cannot be estimated.';
  if (sentence) warnings.push({ code: 'inaccurate', message: `${sentence} ${cause}` });
  const smallest = Math.min(...study.sizes.map((size, k) => size / study.peaks[k % names.length] || 1));
  const tighter = finding && !shortfall ? smallest / TIGHTER_THAN_SMALLEST : undefined;
  const all = Object.entries(bound < MEANINGLESS ? (estimateFrom(errors, names, study.sizes) ?? {}) : {});
  return { estimate: Object.fromEntries(all.filter(([name]) => !isKnown(name))), warnings, tighter };
}
