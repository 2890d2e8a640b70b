import type { CellData, Role, Work } from '../contract.js';
import type { LinearSystem } from '../linear/system.js';
import { wrap } from '../mesh.js';
import type { Patch } from './patches.js';

/** The entries of a point that come before its inputs: x, t, own, gamma and gamma2. */
export const POINT_HEADER = 5;

/** One cell at a time: its coefficients, and where its rows are stored. */
export class Cell implements CellData {
  readonly fields: number;
  /** The stored row of each local weight, for the first equation. */
  readonly rows: Int32Array;
  /** For each local weight, where the entry of the cell's first column is in the row of the first equation. */
  readonly starts: Int32Array;
  readonly values: Float64Array[];
  readonly changes: Float64Array[];
  readonly x: Float64Array;
  points = 0;
  trial: Patch['trial'] = [];
  test: Patch['test'] = [];
  lumped: Patch['lumped'] = [];

  private readonly system: LinearSystem;
  private readonly stride: number;

  constructor(system: LinearSystem, fields: number, stride: number, patches: readonly Patch[]) {
    const most = (count: (patch: Patch) => number): number =>
      patches.reduce((largest, patch) => Math.max(largest, count(patch)), 0);
    [this.system, this.fields, this.stride] = [system, fields, stride];
    [this.rows, this.starts] = [0, 1].map(() => new Int32Array(most((patch) => patch.rows)));
    this.x = new Float64Array(most((patch) => patch.x.length));
    const columns = most((patch) => patch.columns);
    [this.values, this.changes] = [0, 1].map(() => Array.from({ length: fields }, () => new Float64Array(columns)));
  }

  coefficients(role: Role, field: number): Float64Array {
    return (role === 'change' ? this.changes : this.values)[field];
  }

  /** Moves to cell number `index` of a patch. */
  load(patch: Patch, index: number, { u, change }: Work): void {
    const { fields, system } = this;
    const size = (system.size / fields) | 0;
    const firstColumn = patch.firstColumn + index * this.stride;
    this.points = patch.x.length;
    this.trial = patch.trial;
    this.test = patch.test;
    this.lumped = patch.lumped;
    for (let q = 0; q < this.points; q++) this.x[q] = patch.x[q] + index * patch.h;
    for (let j = 0; j < patch.columns; j++) {
      const from = wrap(firstColumn + j, size) * fields;
      for (let field = 0; field < fields; field++) {
        this.values[field][j] = u[from + field];
        this.changes[field][j] = change[from + field];
      }
    }
    for (let i = 0; i < patch.rows; i++) {
      const weight = patch.firstRow + index * this.stride + i;
      const slot = system.isPeriodic ? wrap(weight, size) : weight;
      this.rows[i] = slot * fields;
      this.starts[i] =
        slot * fields * system.width + (firstColumn + slot - weight) * fields - system.first[slot * fields];
    }
  }
}

export function writeScalars(point: Float64Array, work: Work): void {
  point[1] = work.t;
  point[2] = work.own;
  point[3] = work.gamma;
  point[4] = work.gamma2;
}
