/** The warnings about data that miss a condition. Each declared field is judged alone, by its own size and error. */

import { lengthOf } from '../contract/domain.js';
import { brief } from '../contract/errors.js';
import type { Model } from '../contract/model.js';
import type { Snapshot, Warning } from '../contract/result.js';
import { widthOf } from '../mesh/mesh.js';
import type { Spaces } from '../space/space.js';
import { boundaryMismatch, initialErrors } from './data.js';

/** A mismatch below the first share of the solution never draws a warning, and one above the second always does. */
const NEGLIGIBLE_MISMATCH = 1e-7;
export const PLAIN_MISMATCH = 1e-3;

/** The model with only the conditions on one declared field. The other fields lose their data, unless `keepsData` is set. */
function conditionsOn(model: Model, name: string, keepsData: boolean): Model {
  const { fields, checks } = model;
  const conditions = checks.conditions.filter(({ residual }) => fields[residual.inputs[0]?.field]?.declared === name);
  return {
    ...model,
    fields: fields.map((field) =>
      keepsData || field.declared === name ? field : { ...field, initial: undefined, exact: undefined },
    ),
    checks: { ...checks, conditions },
  };
}

/** `timeError` is the local error of the time rule summed over the steps, relative to the field. A steady problem has none. */
export type MismatchTest = (history: readonly Snapshot[], finalSize: number, timeError?: number) => Warning[];

/** Measures the fit of one field at the start of a run, for the test at its end. */
export function mismatchTest(name: string, whole: Model, spaces: Spaces, u: Float64Array, start: number): MismatchTest {
  const model = conditionsOn(whole, name, !whole.axes[0].isPeriodic);
  const initial = initialErrors(conditionsOn(whole, name, false), spaces, u, start);
  return (history, finalSize, timeError) => {
    const warnings: Warning[] = [];
    const size = Math.max(initial.size, finalSize);
    const length = Math.min(lengthOf(model.axes[0]), initial.size / initial.slope || Number.POSITIVE_INFINITY);
    const error = history[history.length - 1].errors[name]?.linf ?? 0;
    const shows = (miss: number): boolean => miss > Math.max(1e-10 * size, 0.1 * error);
    const misses = history.map(({ t }) => ({ t, ...boundaryMismatch(model, 'exact', t, length) }));
    const worst = misses.reduce((a, b) => (b.size > a.size ? b : a));
    if (shows(worst.size) || worst.size > PLAIN_MISMATCH * size) {
      const when = timeError === undefined ? '' : ` at t = ${brief(worst.t)}`;
      warnings.push({
        code: 'exact-boundary',
        message: `exact misses ${worst.what} by about ${brief(worst.size, 2)}${when}, enough to show in the errors.`,
      });
    }
    if (timeError === undefined) return warnings;
    if (shows(initial.exact)) {
      warnings.push({
        code: 'exact-initial',
        message: `initial differs from exact at the start by ${brief(initial.exact, 2)}, enough to show in the errors.`,
      });
    }
    // The scheme's own error is that of the fit, or the local error of the time rule summed over the steps.
    const ownError = Math.max(initial.fit, (timeError * size) / 12, NEGLIGIBLE_MISMATCH * size);
    const { mesh } = spaces;
    const miss = boundaryMismatch(model, 'initial', start, Math.max(widthOf(mesh, 0), widthOf(mesh, mesh.cells - 1)));
    if (miss.size > Math.min(PLAIN_MISMATCH * size, ownError)) {
      warnings.push({
        code: 'initial-boundary',
        message: `The initial data miss ${miss.what} by about ${brief(miss.size, 2)}, more than the scheme's own error would hide. Expect a layer or ringing there.`,
      });
    }
    return warnings;
  };
}
