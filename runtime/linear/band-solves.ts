import type { RowLoop, RowWork, Substitutions } from '../contract/loops.js';
import { estimatedCondition } from './condition.js';
import { CyclicSweep } from './cyclic-sweep.js';
import { BoundedSweep } from './sweep.js';
import type { LinearSystem } from './system.js';
import { type Bandwidths, type Interior, StoredRows, type Sweep, type SweepParts } from './unit-rows.js';

/** The solves without pivoting: a sweep, and the loops that take stored rows through its interior. */
export class BandSolves {
  readonly sweep: Sweep;
  readonly widths: Bandwidths;
  /** Eliminates the stored rows, and keeps the multipliers if `work.lower` has room for them. */
  readonly stored: RowLoop;
  /** Takes a new right side through those multipliers. */
  readonly forward: RowLoop;

  private readonly system: LinearSystem;
  private readonly interior: Interior;
  /** The entries of the matrix that belong to the interior of the sweep. */
  private readonly interiorStart: number;
  private readonly interiorEnd: number;

  /** Nothing if the mesh is too short. Without emitted substitutions, general ones serve. */
  static plan(
    shape: Pick<SweepParts, 'system' | 'widths' | 'interior' | 'zeros'>,
    emitted: Substitutions = {},
  ): BandSolves | undefined {
    const rows = new StoredRows(shape.system, shape.widths);
    const { substitute = rows.substitute.bind(rows), forward = rows.forward.bind(rows) } = emitted;
    const parts = { ...shape, rows, forward, substitute };
    const sweep = (shape.system.isPeriodic ? CyclicSweep : BoundedSweep).plan(parts);
    return sweep && new BandSolves(parts, sweep);
  }

  private constructor({ system, widths, interior, rows, forward }: SweepParts, sweep: Sweep) {
    const { rowsPerCell } = interior;
    const rowOf = (cell: number): number => cell * rowsPerCell + widths.shift;
    [this.system, this.sweep, this.widths, this.interior] = [system, sweep, widths, interior];
    [this.interiorStart, this.interiorEnd] = [sweep.from, sweep.to].map((cell) => cell * rowsPerCell * system.width);
    this.stored = (work, from, to) => rows.eliminate(work, rowOf(from), rowOf(to), work.lower.length > 0);
    this.forward = (work, from, to) => {
      forward(work, rowOf(from), rowOf(to));
      return true;
    };
  }

  /** The lengths of `work.lower` and `work.upper`. Multipliers are kept only if they will be used again. */
  lengths(hasConstantMatrix: boolean): [lower: number, upper: number] {
    const { size, isPeriodic } = this.system;
    const { lower, upper } = this.widths;
    return [hasConstantMatrix || isPeriodic ? size * (lower + 1) + this.sweep.keeps : 0, size * (upper + 1)];
  }

  /** The same for a system in which each row and each unknown of this one has become `count` neighbours. */
  interleaved(
    system: LinearSystem,
    count: number,
    zeros: Float64Array,
    emitted?: Substitutions,
  ): BandSolves | undefined {
    const { lower, upper, shift } = this.widths;
    return BandSolves.plan(
      {
        system,
        widths: { lower: (lower + 1) * count - 1, upper: (upper + 1) * count - 1, shift: shift * count },
        interior: { ...this.interior, rowsPerCell: this.interior.rowsPerCell * count },
        zeros,
      },
      emitted,
    );
  }

  /** A copy of the rows that a sweep reads from storage in any case. */
  endRows(into?: Float64Array): Float64Array {
    const { values } = this.system;
    const copy = into ?? new Float64Array(values.length - this.interiorEnd + this.interiorStart);
    for (let k = 0; k < copy.length; k++) copy[k] = values[this.placeOf(k)];
    return copy;
  }

  restoreEndRows(copy: Float64Array): void {
    const { values } = this.system;
    for (let k = 0; k < copy.length; k++) values[this.placeOf(k)] = copy[k];
  }

  private placeOf(k: number): number {
    return k < this.interiorStart ? k : k + this.interiorEnd - this.interiorStart;
  }

  /** An estimate of the condition number of the stored rows, scaled; not finite if they need pivoting. Spoils the residual. */
  condition(work: RowWork): number {
    const { residual, correction, floor } = work;
    let [succeeds, solves] = [true, 0];
    work.floor = 0;
    const estimate = estimatedCondition(this.system, residual, correction, () => {
      const isFactored = solves++ > 0 && work.lower.length > 0;
      succeeds &&= this.sweep.solve(isFactored ? this.forward : this.stored, work, isFactored);
    });
    work.floor = floor;
    return succeeds ? estimate : Number.POSITIVE_INFINITY;
  }
}
