/** Tests the exact solution against the equation, and it and the initial data against the boundary conditions. */

import { FACE_NAMES, lengthOf, SIDES } from '../contract/domain.js';
import { brief } from '../contract/errors.js';
import type { Derivative, Pointwise } from '../contract/functions.js';
import type { Model } from '../contract/model.js';
import type { Warning } from '../contract/result.js';
import type { TimeData } from '../contract/time.js';
import { widthOf } from '../mesh/mesh.js';
import { largestCoefficients } from '../nonlinear/field-sizes.js';
import { type Derivatives, derivativesOn, outputsAt } from '../nonlinear/point.js';
import { derivativeAt, endProbe, type Spaces } from '../space/space.js';

const SAMPLED_POINTS = 400;
const NEGLIGIBLE_MISS = 1e-7;
/** The terms of a true solution cancel to far less than this share of their size. */
const RESIDUAL_SHARE = 1e-9;

/** Up to about 400 cells, spread over the mesh. */
function sampledCells({ cells }: Spaces['mesh']): number[] {
  const step = Math.ceil(cells / SAMPLED_POINTS);
  return Array.from({ length: Math.ceil(cells / step) }, (_, k) => k * step);
}

export function checkExactSolution({ checks }: Model, { mesh }: Spaces, times: readonly number[]): Warning[] {
  for (const termsAt of checks.exactTerms ?? []) {
    let worst = { residual: 0, x: 0, t: 0 };
    let size = 0;
    for (const t of times) {
      for (const cell of sampledCells(mesh)) {
        // An irrational fraction of the cell avoids the kinks and poles that data put at simple numbers.
        const x = mesh.nodes[cell] + Math.SQRT1_2 * widthOf(mesh, cell);
        const terms = termsAt([x], t);
        const residual = Math.abs(terms.reduce((a, b) => a + b, 0));
        if (!Number.isFinite(residual)) continue;
        size = Math.max(size, ...terms.map(Math.abs));
        if (residual > worst.residual) worst = { residual, x, t };
      }
    }
    if (worst.residual <= RESIDUAL_SHARE * size) continue;
    const where = `${brief(worst.residual, 2)} at x = ${brief(worst.x, 4)}, t = ${brief(worst.t, 4)}`;
    const message = `exact does not satisfy the equation: it leaves ${where}, where terms reach ${brief(size, 2)}. The errors are not those of the scheme.`;
    return [{ code: 'exact', message }];
  }
  return [];
}

export interface Mismatch {
  /** In the units of the field. */
  readonly size: number;
  readonly what: string;
}

/** How far the residual of a condition moves if each field changes by its size over this length. */
function sensitivityOf({ outputs }: Pointwise, slopes: number[], length: number, sizes?: Float64Array): number {
  return slopes.reduce((total, slope, k) => {
    const { field, orders } = outputs[k + 1].unknown as Derivative;
    return total + (Math.abs(slope) * (sizes?.[field] ?? 1)) / length ** orders[0];
  }, 0);
}

/** The worst miss of a boundary condition, or of periodicity. A miss in derivative k counts times length^k. */
export function boundaryMismatch(model: Model, source: 'initial' | 'exact', t: number, length: number): Mismatch {
  const { fields, checks } = model;
  const [{ name, range, isPeriodic }] = model.axes;
  const [left, right] = SIDES.map((side) => fields.map((field) => field[source]?.along[0]([range[side]], t)));
  const found: Mismatch[] = [];
  for (const [field, { timeOrder }] of isPeriodic ? fields.entries() : []) {
    const jump = (order: number): number => Math.abs((left[field]?.[order] ?? 0) - (right[field]?.[order] ?? 0));
    if (timeOrder === 0) found.push({ size: Math.max(jump(0), (jump(1) * length) / 8), what: 'periodicity' });
  }
  for (const { text, face, residual } of checks.conditions.filter(({ evolves }) => !evolves)) {
    const derivative: Derivatives = (field, order) => ({ left, right })[face.side][field]?.[order] ?? Number.NaN;
    const [miss, ...slopes] = outputsAt(residual, range[face.side], t, derivative);
    found.push({
      size: Math.abs(miss) / sensitivityOf(residual, slopes, length),
      what: `the boundary condition ${text} at the ${FACE_NAMES[name][face.side]} end`,
    });
  }
  return found.reduce((worst, next) => (next.size > worst.size ? next : worst), { size: 0, what: '' });
}

/** Whether the fitted data miss one of the conditions by more than a negligible share of the fields that it holds. */
export function missesConditions(
  conditions: NonNullable<TimeData['settlesIfMissed']>,
  { model: { fields, axes }, spaces: { mesh, trial }, u }: { model: Model; spaces: Spaces; u: Float64Array },
  t: number,
): boolean {
  const sizes = largestCoefficients(u, fields.length);
  return conditions.some(({ face: { side }, residual }) => {
    const derivative = derivativesOn(endProbe(trial, mesh, side), u, fields.length);
    const [miss, ...slopes] = outputsAt(residual, axes[0].range[side], t, derivative);
    return Math.abs(miss) > NEGLIGIBLE_MISS * sensitivityOf(residual, slopes, lengthOf(axes[0]), sizes);
  });
}

/** How far the fitted coefficients are from the data between the knots, and how far the data are from `exact`. */
export function initialErrors(
  { fields }: Model,
  { mesh, trial }: Spaces,
  u: Float64Array,
  t: number,
): { fit: number; exact: number; size: number; slope: number } {
  const found = { fit: 0, exact: 0, size: 0, slope: 0 };
  for (const cell of sampledCells(mesh)) {
    const x = mesh.nodes[cell] + widthOf(mesh, cell) / 4;
    for (const [field, { initial, exact, timeOrder }] of fields.entries()) {
      const [value, slope] = initial && timeOrder === 0 ? initial.along[0]([x], t) : [];
      if (!Number.isFinite(value)) continue;
      const fitted = derivativeAt(trial.at(cell, 1 / 4), 0, u, field, fields.length);
      found.fit = Math.max(found.fit, Math.abs(value - fitted));
      found.exact = Math.max(found.exact, Math.abs(value - (exact?.along[0]([x], t)[0] ?? value)) || 0);
      found.size = Math.max(found.size, Math.abs(value));
      found.slope = Math.max(found.slope, Math.abs(slope) || 0);
    }
  }
  return found;
}
