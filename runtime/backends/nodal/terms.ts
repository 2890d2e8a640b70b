/** The terms of the equations, or of one boundary condition, evaluated at many points at once. */

import type { Derivative, Pointwise, StageScalars } from '../../contract/functions.js';
import { RealPoint } from '../../space/point.js';
import type { GridMap } from './axes/line-maps.js';
import { type Lattice, latticeSize } from './lattice.js';

/** One vector for each field. */
export type FieldVectors = readonly Float64Array[];

/** The coefficient of a derivative of the increment in one equation. Its values lie in a vector of slopes from `offset` on. */
export interface SlopeTerm extends Derivative {
  readonly equation: number;
  readonly offset: number;
}

export class Terms {
  readonly lattice: Lattice;
  /** The points of the lattice that the terms are taken at. */
  readonly sites: Int32Array;
  readonly slopeTerms: readonly SlopeTerm[];
  /** The number of values of all slope terms. */
  readonly slopeCount: number;
  /** For each equation that has terms, their sum at each point of the lattice. */
  readonly sums: (Float64Array | undefined)[] = [];

  private readonly pointwise: Pointwise;
  private readonly point: RealPoint;
  private readonly out: Float64Array;
  /** The coordinates of each site. */
  private readonly positions: Float64Array;
  private readonly inputMaps: readonly GridMap[];
  private readonly slopeMaps: readonly GridMap[];
  private readonly inputs: Float64Array[] = [];
  /** For each output: the vector that it is a sum in, or else the offset of its slopes. */
  private readonly targets: readonly (Float64Array | undefined)[];
  private readonly offsets: Int32Array;

  /** The slopes of these terms start at `firstSlope` in the vector of a whole form. */
  constructor(pointwise: Pointwise, lattice: Lattice, sites: Int32Array, firstSlope: number) {
    const { inputs, outputs } = pointwise;
    const axes = lattice.points.length;
    [this.pointwise, this.lattice, this.sites] = [pointwise, lattice, sites];
    [this.point, this.out] = [new RealPoint(inputs.length, axes), new Float64Array(outputs.length)];
    this.positions = new Float64Array(sites.length * axes);
    for (let site = 0; site < sites.length; site++)
      for (let axis = 0, rest = sites[site]; axis < axes; axis++) {
        const line = lattice.points[axis];
        this.positions[site * axes + axis] = line[rest % line.length];
        rest = Math.floor(rest / line.length);
      }
    const slopesBefore = (end: number): number =>
      outputs.slice(0, end).filter(({ unknown }) => unknown).length * sites.length;
    this.offsets = Int32Array.from(outputs, (_, k) => firstSlope + slopesBefore(k));
    this.slopeCount = slopesBefore(outputs.length);
    this.slopeTerms = outputs.flatMap(({ equation, unknown }, k) =>
      unknown ? [{ ...unknown, equation, offset: this.offsets[k] }] : [],
    );
    for (const { equation } of outputs) this.sums[equation] ??= new Float64Array(latticeSize(lattice));
    this.targets = outputs.map(({ equation, unknown }) => (unknown ? undefined : this.sums[equation]));
    this.inputMaps = inputs.map(({ orders }) => lattice.sample(orders));
    this.slopeMaps = this.slopeTerms.map(({ orders }) => lattice.sample(orders));
  }

  /** Writes the residuals to `sums`, and the slopes. The fields are given by their coefficients on the lattice. */
  evaluate(values: FieldVectors, changes: FieldVectors, scalars: StageScalars, slopes: Float64Array): void {
    const { pointwise, point, out, sites, positions, inputs, targets, offsets } = this;
    for (const [k, { role, field }] of pointwise.inputs.entries())
      inputs[k] = this.inputMaps[k]((role === 'change' ? changes : values)[field]);
    for (const sum of this.sums) sum?.fill(0);
    point.setStage(scalars);
    const axes = point.position.length;
    for (let site = 0; site < sites.length; site++) {
      const place = sites[site];
      for (let axis = 0; axis < axes; axis++) point.position[axis] = positions[site * axes + axis];
      for (let k = 0; k < inputs.length; k++) point.inputs[k] = inputs[k][place];
      pointwise.evaluate(point, out);
      for (let k = 0; k < out.length; k++) {
        const target = targets[k];
        if (target) target[place] = out[k];
        else slopes[offsets[k] + site] = out[k];
      }
    }
  }

  /** Writes to `sums` what the linearised terms make of an increment. */
  applySlopes(slopes: Float64Array, increments: FieldVectors): void {
    const { sites, sums } = this;
    for (const sum of sums) sum?.fill(0);
    for (const [k, { equation, field, offset }] of this.slopeTerms.entries()) {
      const [sum, derivative] = [sums[equation] as Float64Array, this.slopeMaps[k](increments[field])];
      for (let site = 0; site < sites.length; site++)
        sum[sites[site]] += slopes[offset + site] * derivative[sites[site]];
    }
  }
}
