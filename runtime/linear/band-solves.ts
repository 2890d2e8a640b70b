import type { Kernel, Model, Work } from '../contract.js';
import type { Engine } from '../wasm/engine.js';
import { estimatedCondition } from './condition.js';
import { CyclicSweep } from './cyclic-sweep.js';
import { BoundedSweep } from './sweep.js';
import type { LinearSystem } from './system.js';
import { type Bandwidths, bandwidthsOf, type Interior, StoredRows, type Sweep } from './unit-rows.js';

/** The solves without pivoting: a sweep, and the ways through its interior for rows that no kernel eliminates. */
export class BandSolves {
  readonly sweep: Sweep;
  readonly widths: Bandwidths;
  /** Eliminates the stored rows. */
  readonly stored: Kernel;
  /** The same, and keeps the multipliers in `work.lower`. */
  readonly factor: Kernel;
  /** Takes a new right side through those multipliers. */
  readonly forward: Kernel;

  private readonly system: LinearSystem;
  /** The entries of the matrix that belong to the interior of the sweep. */
  private readonly interiorStart: number;
  private readonly interiorEnd: number;

  static plan(system: LinearSystem, model: Model, interior: Interior, engine?: Engine): BandSolves | undefined {
    if (!model.substitute) return undefined;
    const substitute = engine?.substitution('substitute', model.substitute) ?? model.substitute;
    const sweep = (system.isPeriodic ? CyclicSweep : BoundedSweep).plan(
      system,
      bandwidthsOf(model),
      interior,
      substitute,
    );
    return sweep && new BandSolves(system, model, sweep, interior, engine);
  }

  private constructor(system: LinearSystem, model: Model, sweep: Sweep, { rowsPerCell }: Interior, engine?: Engine) {
    [this.system, this.sweep, this.widths] = [system, sweep, bandwidthsOf(model)];
    [this.interiorStart, this.interiorEnd] = [sweep.from, sweep.to].map((cell) => cell * rowsPerCell * system.width);
    const rows = new StoredRows(system, this.widths);
    const forward = model.forward && (engine?.substitution('forward', model.forward) ?? model.forward);
    const { shift } = this.widths;
    this.stored = (work, from, to) => rows.eliminate(work, from * rowsPerCell, to * rowsPerCell, false);
    this.factor = (work, from, to) => rows.eliminate(work, from * rowsPerCell, to * rowsPerCell, true);
    this.forward = (work, from, to) => {
      forward?.(work, from * rowsPerCell + shift, to * rowsPerCell + shift);
      return forward !== undefined;
    };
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
  condition(work: Work): number {
    const { size, order, width, values } = this.system;
    const { residual, correction, floor } = work;
    let succeeds = true;
    work.floor = 0;
    const estimate = estimatedCondition(correction.subarray(0, size), () => {
      for (let i = 0; i < size; i++) {
        let largest = 0;
        for (let k = order[i] * width; k < (order[i] + 1) * width; k++)
          largest = Math.max(largest, Math.abs(values[k]));
        residual[order[i]] = largest * correction[i];
      }
      succeeds &&= this.sweep.solve(this.stored, work);
    });
    work.floor = floor;
    return succeeds ? estimate : Number.POSITIVE_INFINITY;
  }
}
