/** The warnings about data that miss a condition. Each declared field is judged alone, by its own size and error. */

import { lengthOf } from '../contract/domain.js';
import { brief } from '../contract/errors.js';
import type { Model } from '../contract/model.js';
import type { Snapshot, Warning } from '../contract/result.js';
import { widthOf } from '../mesh/mesh.js';
import type { Spaces } from '../space/space.js';
import { boundaryMismatch, initialErrors } from './data.js';

/** A mismatch below the first share of the solution never draws a warning, and one above the second always does. */
const [NEGLIGIBLE_MISMATCH, PLAIN_MISMATCH] = [1e-7, 1e-3];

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

export class Mismatches {
  private readonly name: string;
  private readonly model: Model;
  private readonly spaces: Spaces;
  private readonly start: number;
  private readonly initial: ReturnType<typeof initialErrors>;

  constructor(name: string, model: Model, spaces: Spaces, u: Float64Array, start: number) {
    [this.name, this.spaces, this.start] = [name, spaces, start];
    this.model = conditionsOn(model, name, !model.axes[0].isPeriodic);
    this.initial = initialErrors(conditionsOn(model, name, false), spaces, u, start);
  }

  /** `timeError` is the local error of the time rule summed over the steps, relative to the field. A steady problem has none. */
  warnings(history: readonly Snapshot[], finalSize: number, timeError?: number): Warning[] {
    const { model, initial } = this;
    const warnings: Warning[] = [];
    const size = Math.max(initial.size, finalSize);
    const length = Math.min(lengthOf(model.axes[0]), initial.size / initial.slope || Number.POSITIVE_INFINITY);
    const error = history[history.length - 1].errors[this.name]?.linf ?? 0;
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
    return [...warnings, ...this.initialMismatch(size, timeError)];
  }

  /** The scheme's own error is that of the fit, or the local error of the time rule summed over the steps. */
  private initialMismatch(size: number, timeError: number): Warning[] {
    const { mesh } = this.spaces;
    const hidden = Math.min(
      PLAIN_MISMATCH * size,
      Math.max(this.initial.fit, (timeError * size) / 12, NEGLIGIBLE_MISMATCH * size),
    );
    const miss = boundaryMismatch(
      this.model,
      'initial',
      this.start,
      Math.max(widthOf(mesh, 0), widthOf(mesh, mesh.cells - 1)),
    );
    if (!(miss.size > hidden)) return [];
    return [
      {
        code: 'initial-boundary',
        message: `The initial data miss ${miss.what} by about ${brief(miss.size, 2)}, more than the scheme's own error would hide. Expect a layer or ringing there.`,
      },
    ];
  }
}
