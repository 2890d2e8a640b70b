import type { Role } from '../../contract/functions.js';
import type { CellLoop, RowWork } from '../../contract/loops.js';
import type { LinearSystem } from '../../linear/system.js';
import { wrap } from '../../mesh/mesh.js';
import type { Patch } from './patches.js';

/** One cell at a time: its coefficients, and where its rows are stored. */
export class Cell {
  readonly fields: number;
  /** The stored row of each local test function, for the first equation. */
  readonly rows: Int32Array;
  /** For each local test function, where the entry of the cell's first column is in the row of the first equation. */
  readonly starts: Int32Array;

  private readonly system: LinearSystem;
  private readonly stride: number;
  private readonly values: Float64Array[];
  private readonly changes: Float64Array[];

  constructor(system: LinearSystem, fields: number, stride: number, patches: readonly Patch[]) {
    const most = (count: (patch: Patch) => number): number =>
      patches.reduce((largest, patch) => Math.max(largest, count(patch)), 0);
    [this.system, this.fields, this.stride] = [system, fields, stride];
    [this.rows, this.starts] = [0, 1].map(() => new Int32Array(most((patch) => patch.rows)));
    const columns = most((patch) => patch.columns);
    [this.values, this.changes] = [0, 1].map(() => Array.from({ length: fields }, () => new Float64Array(columns)));
  }

  coefficients(role: Role, field: number): Float64Array {
    return (role === 'change' ? this.changes : this.values)[field];
  }

  /** Adds the cells of a patch from `from` up to `to` by a loop. False if it does not fit them, or if one wraps round. */
  integrate(loop: CellLoop, patch: Patch, from: number, to: number, work: RowWork, withMatrix: boolean): boolean {
    const { system, stride, fields } = this;
    const reach = Math.max(patch.firstColumn + patch.columns, system.isPeriodic ? patch.firstRow + patch.rows : 0);
    const fits = loop.rows === patch.rows && loop.columns === patch.columns;
    if (!fits || patch.firstColumn + from * stride < 0 || (reach + (to - 1) * stride) * fields > system.size)
      return false;
    loop.integrate(patch, from, to, work, system.first, withMatrix);
    return true;
  }

  /** Moves to cell number `index` of a patch. */
  load(patch: Patch, index: number, { u, change }: RowWork): void {
    const { fields, system } = this;
    const size = system.size / fields;
    const firstColumn = patch.firstColumn + index * this.stride;
    for (let j = 0; j < patch.columns; j++) {
      const from = wrap(firstColumn + j, size) * fields;
      for (let field = 0; field < fields; field++) {
        this.values[field][j] = u[from + field];
        this.changes[field][j] = change[from + field];
      }
    }
    for (let i = 0; i < patch.rows; i++) {
      const weight = patch.firstRow + index * this.stride + i;
      const slot = system.isPeriodic ? weight % size : weight;
      this.rows[i] = slot * fields;
      this.starts[i] =
        slot * fields * system.width + (firstColumn + slot - weight) * fields - system.first[slot * fields];
    }
  }
}
