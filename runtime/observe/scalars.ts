/** What a run reports of its scalar unknowns. */

import type { Model } from '../contract/model.js';
import type { ErrorNorms, Scalars } from '../contract/result.js';
import type { Solution } from '../nonlinear/frozen-equations.js';
import type { Grid } from '../space/grid.js';
import { declaredFields } from './fields.js';

/** The values, if there are any scalars, and the errors of those that have an exact one. Every norm of such an error is its size. */
export function scalarsOf(
  model: Model,
  grid: Grid,
  { u, t }: Solution,
  isStart = false,
): { scalars?: Scalars; errors: Record<string, ErrorNorms> } {
  const { fields, time } = model;
  const declared = declaredFields(model).filter(([, [field]]) => fields[field].kind);
  const [scalars, errors]: [[string, Scalars[string]][], [string, ErrorNorms][]] = [[], []];
  for (const [name, parts] of declared) {
    const [{ nodes, cells }] = grid.meshes;
    const values = parts.map((field) => grid.valueAt([[cells >> 1, 0]], u, field));
    const isUnknown = isStart && time && !time.settlesStart && !fields[parts[0]].initial;
    scalars.push([name, isUnknown ? null : values.length > 1 ? { re: values[0], im: values[1] } : values[0]]);
    const exact = parts.flatMap((field) => fields[field].exact?.along[0]([nodes[0]], t)[0] ?? []);
    if (exact.length === 0) continue;
    const [error, size] = [Math.hypot(...values.map((value, k) => value - exact[k])), Math.hypot(...exact)];
    errors.push([
      name,
      { linf: error, l2: error, euclidean: error, rms: error, ...(size > 0 && { relative: error / size }) },
    ]);
  }
  return { scalars: scalars.length > 0 ? Object.fromEntries(scalars) : undefined, errors: Object.fromEntries(errors) };
}
