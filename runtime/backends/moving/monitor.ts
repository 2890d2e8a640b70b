import type { BandedModel } from '../../contract/banded.js';
import type { MotionData } from '../../contract/domain.js';
import { brief, SolverError } from '../../contract/errors.js';
import { type Mesh, stencilStart, wrap } from '../../mesh/mesh.js';
import { RealPoint } from '../../space/point.js';
import type { StencilWriter } from './stencils.js';

/** The monitor at the nodes as they stand. The result is overwritten by the next call. */
export type Monitor = (u: Float64Array, t: number) => Float64Array;

/** One pass of the filter (1, 2, 1)/4, which is (2, 1)/3 at an end. */
function smoothOnce(values: Float64Array, { cells, isPeriodic }: Mesh): void {
  const [left, right] = [(2 * values[0] + values[1]) / 3, (2 * values[cells] + values[cells - 1]) / 3];
  const joined = (values[cells - 1] + values[cells] + values[0] + values[1]) / 4;
  for (let m = 1, before = values[0]; m < cells; m++) {
    const middle = values[m];
    values[m] = (before + 2 * middle + values[m + 1]) / 4;
    before = middle;
  }
  values[0] = isPeriodic ? joined : left;
  values[cells] = isPeriodic ? joined : right;
}

export function monitorOf(
  { monitor, smoothing }: MotionData,
  model: BandedModel,
  mesh: Mesh,
  write: StencilWriter,
): Monitor {
  const { inputs, evaluate } = monitor;
  const [fields, degree] = [model.fields.length, model.basis.degree];
  const highest = Math.max(0, ...inputs.map(({ orders }) => orders[0]));
  const rows = Array.from({ length: highest + 1 }, () => new Float64Array(degree + 1));
  const [point, out, values] = [new RealPoint(inputs.length), new Float64Array(1), new Float64Array(mesh.cells + 1)];
  return (u, t) => {
    point.t = t;
    for (let m = 0; m <= mesh.cells; m++) {
      const first = stencilStart(mesh, m, degree);
      const x = mesh.nodes[m];
      point.position[0] = x;
      write(first, x, rows);
      for (let k = 0; k < inputs.length; k++) {
        const { field, orders } = inputs[k];
        let value = 0;
        for (let j = 0; j <= degree; j++)
          value += rows[orders[0]][j] * u[wrap(first + j, u.length / fields) * fields + field];
        point.inputs[k] = value;
      }
      evaluate(point, out);
      if (!(out[0] > 0 && Number.isFinite(out[0])))
        throw new SolverError(
          'monitor',
          `The monitor is ${brief(out[0])} at x = ${brief(x)}, t = ${brief(t)}, and must be positive.`,
          'Give mesh.moving.monitor a floor, as in sqrt(1 + u_x^2).',
        );
      values[m] = out[0];
    }
    for (let pass = 0; pass < smoothing; pass++) smoothOnce(values, mesh);
    return values;
  };
}
