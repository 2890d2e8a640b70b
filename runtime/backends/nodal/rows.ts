/** The rows of one form: the equations at the nodes, and the boundary conditions in the place of some of them. */

import type { FaceRow } from '../../contract/dense.js';
import type { StageScalars } from '../../contract/functions.js';
import type { NodalForm } from '../../contract/nodal.js';
import type { ConditionSites } from '../dense/assembler.js';
import type { Centres } from '../dense/centres.js';
import type { GridMap } from './axes/line-maps.js';
import type { AxisOperator } from './axes/operator.js';
import { type Lattice, latticeSize } from './lattice.js';
import { type FieldVectors, Terms } from './terms.js';

/** Entry node*fields + field of a vector is the value of that field at that node, and likewise for the rows. */
export interface NodalSpace {
  readonly axes: readonly AxisOperator[];
  readonly centres: Centres;
  readonly fields: number;
  readonly nodes: Lattice;
  /** The finer grid of a spectral basis, if aliasing is removed. */
  readonly padded?: Lattice;
  /** Their rows are numbered as those of a vector. */
  readonly conditions: readonly (ConditionSites & { readonly row: FaceRow })[];
  /** 1 for each row that a condition has taken. */
  readonly replaced: Uint8Array;
}

interface FaceTerms {
  readonly row: FaceRow;
  readonly terms: Terms;
  /** The row of each site. */
  readonly rows: readonly number[];
}

/** Parts an interleaved vector into its fields, and takes those to their coefficients on a lattice. */
class FieldReader {
  readonly values: Float64Array[];
  readonly coefficients: Float64Array[] = [];

  private readonly maps: readonly GridMap[];

  constructor({ fields, centres }: NodalSpace, lattice: Lattice) {
    this.values = Array.from({ length: fields }, () => new Float64Array(centres.count));
    this.maps = this.values.map(() => lattice.analyse());
  }

  read(vector: Float64Array, withCoefficients = true): this {
    const fields = this.values.length;
    for (let field = 0; field < fields; field++) {
      const own = this.values[field];
      for (let node = 0; node < own.length; node++) own[node] = vector[node * fields + field];
      if (withCoefficients) this.coefficients[field] = this.maps[field](own);
    }
    return this;
  }
}

export class NodalRows {
  readonly space: NodalSpace;
  readonly interior?: Terms;
  readonly faces: readonly FaceTerms[];
  /** The length of a vector of slopes. */
  readonly slopeCount: number;

  private readonly readsChange: boolean;
  private readonly fields: FieldReader;
  private readonly changes: FieldReader;
  private readonly project: GridMap;
  private readonly synthesise: GridMap;

  constructor(space: NodalSpace, { sampled, faceRows = [], hasProducts }: NodalForm) {
    const { nodes, fields, replaced } = space;
    const lattice = (hasProducts && space.padded) || nodes;
    // The equation need not even be defined at a node that has only conditions.
    const sites = new Int32Array(latticeSize(lattice))
      .map((_, point) => point)
      .filter((point) => lattice !== nodes || replaced.subarray(point * fields, (point + 1) * fields).includes(0));
    this.interior = sampled && new Terms(sampled, lattice, sites, 0);
    let slopeCount = this.interior?.slopeCount ?? 0;
    this.faces = space.conditions.flatMap(({ index, centres, rows, row }) => {
      const pointwise = faceRows[index];
      const terms = pointwise && new Terms(pointwise, nodes, Int32Array.from(centres), slopeCount);
      slopeCount += terms?.slopeCount ?? 0;
      return terms ? [{ terms, rows, row }] : [];
    });
    [this.space, this.slopeCount] = [space, slopeCount];
    this.readsChange = [sampled, ...faceRows].some((own) => own?.inputs.some(({ role }) => role === 'change'));
    [this.fields, this.changes] = [new FieldReader(space, lattice), new FieldReader(space, lattice)];
    [this.project, this.synthesise] = [lattice.project(), lattice.synthesise()];
  }

  /** The coefficients of the sum of one equation's terms, as they were last evaluated. */
  projected(equation: number): Float64Array | undefined {
    const sum = this.interior?.sums[equation];
    return sum && this.project(sum);
  }

  private addFaces(factor: number, out: Float64Array): void {
    for (const { terms, rows } of this.faces) {
      const sum = terms.sums[0] as Float64Array;
      for (let site = 0; site < rows.length; site++) out[rows[site]] += factor * sum[terms.sites[site]];
    }
  }

  private gather(out: Float64Array): void {
    const { fields, replaced } = this.space;
    out.fill(0);
    for (let equation = 0; equation < fields; equation++) {
      const coefficients = this.projected(equation);
      if (!coefficients) continue;
      const values = this.synthesise(coefficients);
      for (let node = 0, row = equation; node < values.length; node++, row += fields)
        if (!replaced[row]) out[row] = values[node];
    }
    this.addFaces(1, out);
  }

  private evaluateFaces(
    values: FieldVectors,
    changes: FieldVectors,
    scalars: StageScalars,
    slopes: Float64Array,
  ): void {
    for (const { terms } of this.faces) terms.evaluate(values, changes, scalars, slopes);
  }

  /** Writes the residual and the slopes at u. `change` is the step that led to u. */
  evaluate(
    u: Float64Array,
    change: Float64Array,
    scalars: StageScalars,
    out: Float64Array,
    slopes: Float64Array,
  ): void {
    const fields = this.fields.read(u);
    const changes = this.readsChange ? this.changes.read(change) : fields;
    this.interior?.evaluate(fields.coefficients, changes.coefficients, scalars, slopes);
    this.evaluateFaces(fields.values, changes.values, scalars, slopes);
    this.gather(out);
  }

  /** Adds a multiple of the rows of the conditions alone. */
  addConditions(u: Float64Array, scalars: StageScalars, factor: number, out: Float64Array, slopes: Float64Array): void {
    const { values } = this.fields.read(u, false);
    this.evaluateFaces(values, values, scalars, slopes);
    this.addFaces(factor, out);
  }

  /** The product of the matrix that some slopes make with an increment. */
  applySlopes(slopes: Float64Array, increment: Float64Array, out: Float64Array): void {
    const { values, coefficients } = this.fields.read(increment);
    this.interior?.applySlopes(slopes, coefficients);
    for (const { terms } of this.faces) terms.applySlopes(slopes, values);
    this.gather(out);
  }
}
