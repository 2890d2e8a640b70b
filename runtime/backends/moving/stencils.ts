import type { MotionData } from '../../contract/domain.js';
import { type Mesh, nodeAt } from '../../mesh/mesh.js';
import { writeLagrangeRows } from '../../space/lagrange.js';

/** Finite differences on nodes that keep changing. Their weights are written in place. */
export class Stencils {
  private readonly mesh: Mesh;
  private readonly offsets: Float64Array;
  private readonly data: MotionData;

  constructor(mesh: Mesh, points: number, data: MotionData) {
    [this.mesh, this.offsets, this.data] = [mesh, new Float64Array(points), data];
  }

  /** The weights at x of the nodes from `first` on, for each derivative that has a row. */
  write(first: number, x: number, rows: readonly Float64Array[]): void {
    const { offsets } = this;
    for (let j = 0; j < offsets.length; j++) offsets[j] = nodeAt(this.mesh, first + j) - x;
    writeLagrangeRows(offsets, rows);
    if (this.data.slope === 'chord' && offsets[1] === 0) this.takeChord(rows);
    if (this.data.ends === 'mirror' && offsets[1] !== 0) this.mirror(rows);
  }

  private takeChord([, slopes]: readonly Float64Array[]): void {
    if (!slopes) return;
    slopes[2] = 1 / (this.offsets[2] - this.offsets[0]);
    slopes[1] = 0;
    slopes[0] = -slopes[2];
  }

  /** At an end node, with a ghost that is the image of its neighbour. */
  private mirror([, slopes, curvatures]: readonly Float64Array[]): void {
    const weight = 2 / this.offsets[1] ** 2;
    slopes?.fill(0);
    curvatures?.set(this.offsets[0] === 0 ? [-weight, weight, 0] : [0, weight, -weight]);
  }
}
