/** Tests the exact solution against the equation, and it and the initial data against the boundary conditions. */
import { endProbe, type Spaces } from '../backends/banded/patches.js';
import { brief } from '../contract/errors.js';
import type { Model, TimeData } from '../contract/model.js';
import type { Warning } from '../contract/result.js';
import { widthOf } from '../mesh/mesh.js';
import { outputsAt } from '../nonlinear/point.js';
import { derivativeAt } from '../space/space.js';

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
  return (checks.exactTerms ?? [])
    .flatMap((termsAt) => {
      let worst = { residual: 0, x: 0, t: 0 };
      let size = 0;
      for (const t of times) {
        for (const cell of sampledCells(mesh)) {
          // An irrational fraction of the cell avoids the kinks and poles that data put at simple numbers.
          const x = mesh.nodes[cell] + Math.SQRT1_2 * widthOf(mesh, cell);
          const terms = termsAt(x, t);
          const residual = Math.abs(terms.reduce((a, b) => a + b, 0));
          if (!Number.isFinite(residual)) continue;
          size = Math.max(size, ...terms.map(Math.abs));
          if (residual > worst.residual) worst = { residual, x, t };
        }
      }
      if (worst.residual <= RESIDUAL_SHARE * size) return [];
      const where = `${brief(worst.residual, 2)} at x = ${brief(worst.x, 4)}, t = ${brief(worst.t, 4)}`;
      return [
        {
          code: 'exact',
          message: `exact does not satisfy the equation: it leaves ${where}, where terms reach ${brief(size, 2)}. The errors are not those of the scheme.`,
        },
      ];
    })
    .slice(0, 1);
}

export interface Mismatch {
  /** In the units of the field. */
  readonly size: number;
  readonly what: string;
}

/** The worst miss of a boundary condition, or of periodicity. A miss in derivative k counts times length^k. */
export function boundaryMismatch(model: Model, source: 'initial' | 'exact', t: number, length: number): Mismatch {
  const { fields, checks, domain } = model;
  const [left, right] = domain.map((x) => fields.map((field) => field[source]?.(x, t)));
  const found: Mismatch[] = [];
  for (const [field, { rate }] of checks.conditions ? [] : fields.entries()) {
    const jump = (order: number): number => Math.abs((left[field]?.[order] ?? 0) - (right[field]?.[order] ?? 0));
    if (rate === 0) found.push({ size: Math.max(jump(0), (jump(1) * length) / 8), what: 'periodicity' });
  }
  for (const [side, values, x] of [
    ['left', left, domain[0]],
    ['right', right, domain[1]],
  ] as const) {
    for (const { text, residual } of checks.conditions?.[side].filter(({ evolves }) => !evolves) ?? []) {
      const [miss, ...slopes] = outputsAt(residual, x, t, (field, order) => values[field]?.[order] ?? Number.NaN);
      const sensitivity = slopes.reduce(
        (total, slope, k) => total + Math.abs(slope) / length ** (residual.outputs[k + 1][3] as number),
        0,
      );
      found.push({
        size: Math.abs(miss) / sensitivity,
        what: `the boundary condition ${text} at the ${model.endNames?.[side] ?? side} end`,
      });
    }
  }
  return found.reduce((worst, next) => (next.size > worst.size ? next : worst), { size: 0, what: '' });
}

/** Whether the fitted data miss one of the conditions by more than a negligible share of the fields that it holds. */
export function missesConditions(
  conditions: TimeData['settlesIfMissed'],
  { model, spaces: { mesh, trial }, u }: { model: Model; spaces: Spaces; u: Float64Array },
  t: number,
): boolean {
  const count = model.fields.length;
  const sizeOf = (field: number): number =>
    u.reduce((most, value, i) => (i % count === field ? Math.max(most, Math.abs(value)) : most), 0);
  const length = model.domain[1] - model.domain[0];
  return (['left', 'right'] as const).some((side, end) =>
    conditions?.[side].some((condition) => {
      const probe = endProbe(trial, mesh, side);
      const derivative = (field: number, order: number): number => derivativeAt(probe, order, u, field, count);
      const [miss, ...slopes] = outputsAt(condition, model.domain[end], t, derivative);
      const scale = slopes.reduce((total, slope, k) => {
        const [, , field = 0, order = 0] = condition.outputs[k + 1];
        return total + (Math.abs(slope) * sizeOf(field)) / length ** order;
      }, 0);
      return Math.abs(miss) > NEGLIGIBLE_MISS * scale;
    }),
  );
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
    for (const [field, { initial, exact, rate }] of fields.entries()) {
      const [value, slope] = initial && rate === 0 ? initial(x, t) : [];
      if (!Number.isFinite(value)) continue;
      found.fit = Math.max(
        found.fit,
        Math.abs(value - derivativeAt(trial.at(cell, 1 / 4), 0, u, field, fields.length)),
      );
      found.exact = Math.max(found.exact, Math.abs(value - (exact?.(x, t)[0] ?? value)) || 0);
      found.size = Math.max(found.size, Math.abs(value));
      found.slope = Math.max(found.slope, Math.abs(slope) || 0);
    }
  }
  return found;
}
