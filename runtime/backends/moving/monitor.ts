import type { BandedModel } from '../../contract/banded.js';
import type { MotionData } from '../../contract/domain.js';
import { brief, SolverError } from '../../contract/errors.js';
import { type Mesh, wrap } from '../../mesh/mesh.js';
import { RealPoint } from '../../space/point.js';
import { Stencils } from './stencils.js';

/** The monitor at the nodes, smoothed. */
export class Monitor {
  private readonly data: MotionData;
  private readonly mesh: Mesh;
  private readonly fields: number;
  private readonly rows: Float64Array[];
  private readonly stencils: Stencils;
  private readonly point: RealPoint;
  private readonly out = new Float64Array(1);
  private readonly values: Float64Array;

  constructor(data: MotionData, { fields, basis }: BandedModel, mesh: Mesh) {
    const { inputs } = data.monitor;
    [this.data, this.mesh, this.fields] = [data, mesh, fields.length];
    this.stencils = new Stencils(mesh, basis.degree + 1, data);
    this.rows = Array.from(
      { length: 1 + Math.max(0, ...inputs.map(({ orders }) => orders[0])) },
      () => new Float64Array(basis.degree + 1),
    );
    this.point = new RealPoint(inputs.length);
    this.values = new Float64Array(mesh.cells + 1);
  }

  /** On the nodes as they stand. The result is overwritten by the next call. */
  of(u: Float64Array, t: number): Float64Array {
    const { mesh, fields, rows, point, values, out } = this;
    const { monitor, smoothing } = this.data;
    const degree = rows[0].length - 1;
    point.t = t;
    for (let m = 0; m <= mesh.cells; m++) {
      const centred = m - Math.ceil(degree / 2);
      const first = mesh.isPeriodic ? centred : Math.max(0, Math.min(centred, mesh.cells - degree));
      const x = mesh.nodes[m];
      point.position[0] = x;
      this.stencils.write(first, x, rows);
      for (let k = 0; k < monitor.inputs.length; k++) {
        const { field, orders } = monitor.inputs[k];
        let value = 0;
        for (let j = 0; j <= degree; j++)
          value += rows[orders[0]][j] * u[wrap(first + j, u.length / fields) * fields + field];
        point.inputs[k] = value;
      }
      monitor.evaluate(point, out);
      if (!(out[0] > 0 && Number.isFinite(out[0])))
        throw new SolverError(
          'monitor',
          `The monitor is ${brief(out[0])} at x = ${brief(x)}, t = ${brief(t)}, and must be positive.`,
          'Give mesh.moving.monitor a floor, as in sqrt(1 + u_x^2).',
        );
      values[m] = out[0];
    }
    for (let pass = 0; pass < smoothing; pass++) this.smooth();
    return values;
  }

  /** (1, 2, 1)/4 inside, and (2, 1)/3 at an end. */
  private smooth(): void {
    const { values } = this;
    const { cells, isPeriodic } = this.mesh;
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
}
