import type { RowLoop, RowWork } from '../../contract/loops.js';
import type { Warning } from '../../contract/result.js';
import type { Stateful } from '../../contract/state.js';
import type { BandSolves } from '../../linear/band-solves.js';
import type { LinearSystem } from '../../linear/system.js';
import type { Sweep } from '../../linear/unit-rows.js';
import { blocksOf, type SavedUnits, Units } from '../../linear/units.js';
import { FLOOR_SHARE, type Iteration } from '../../nonlinear/iteration.js';
import { Factors, ILL_CONDITIONED } from './factors.js';

/** A system that is formed anew for each solve. */
export interface Formed {
  readonly system: LinearSystem;
  readonly band?: BandSolves;
  readonly work: RowWork;
  /** If so, the matrix depends on the two scalars alone. */
  readonly hasConstantMatrix: boolean;
  readonly fluxWeight: number;
  readonly secondWeight: number;
  /** How many stages it holds, interleaved. By default one. */
  readonly stages?: number;
  /** Forms<BandedForm> and eliminates the interior rows in one pass. */
  readonly rowLoop?: RowLoop;
  /** Writes `work.residual` and, if asked, the matrix, but for the rows that the row loop will take in this sweep. */
  form(withMatrix: boolean, sweep?: Sweep): void;
  /** Zeros that last as long as the run. */
  newVector(length: number): Float64Array;
}

export type SolverFlags = { readonly sweeps: boolean; readonly isChecked: boolean; readonly units?: SavedUnits };

/** Solves by the sweep until that reports growth, and with pivoting from then on. A constant matrix is factored once. */
export class SystemSolver implements Stateful<SolverFlags> {
  private readonly formed: Formed;
  private readonly iteration: Iteration;
  private readonly warnings: Warning[];
  private readonly upper: Float64Array;
  private readonly lower: Float64Array;
  /** The scalars that the unpivoted factors of a constant matrix were made for, and the end rows of that matrix. */
  private readonly factoredFor = new Float64Array(2).fill(Number.NaN);
  /** Absent if there is one field. */
  private readonly units?: Units;
  private endRows?: Float64Array;
  private pivoted?: Factors;
  private sweeps: boolean;
  private isChecked = false;

  constructor(formed: Formed, iteration: Iteration, warnings: Warning[]) {
    const { band, hasConstantMatrix } = formed;
    [this.formed, this.iteration, this.warnings] = [formed, iteration, warnings];
    this.sweeps = band !== undefined;
    const fields = iteration.sizes.latest.length;
    if (fields > 1) this.units = new Units(fields, formed.stages ?? 1);
    [this.lower, this.upper] = (band?.lengths(hasConstantMatrix) ?? [0, 0]).map((length) => formed.newVector(length));
  }

  save(): SolverFlags {
    return { sweeps: this.sweeps, isChecked: this.isChecked, units: this.units?.chosen };
  }

  restore({ sweeps, isChecked, units }: SolverFlags): void {
    [this.sweeps, this.isChecked] = [sweeps, isChecked];
    if (units) this.units?.restore(units);
  }

  /** Writes `work.correction`. */
  solve(): void {
    const { work, band, hasConstantMatrix } = this.formed;
    work.floor = FLOOR_SHARE * this.iteration.sizes.least();
    work.upper = this.upper;
    work.lower = this.lower;
    if (this.units) this.useUnits(this.units);
    if (band && this.sweeps) {
      if (!this.isChecked) this.check(band);
      this.sweeps = hasConstantMatrix ? this.sweepConstant(band) : this.sweepChanging(band);
      if (this.sweeps) return;
    }
    this.pivot();
  }

  /** Factors that were made in other units are dropped, so that a result does not depend on when they were made. */
  private useUnits(units: Units): void {
    const { formed } = this;
    const { latest } = this.iteration.sizes;
    formed.system.units = units.lanes;
    if (!units.areStale(latest, formed.fluxWeight)) return;
    formed.form(true);
    units.choose(blocksOf(formed.system, latest.length, formed.stages ?? 1), latest, formed.fluxWeight);
    this.factoredFor.fill(Number.NaN);
    if (this.pivoted) this.pivoted.fluxWeight = Number.NaN;
  }

  /** The condition of the first matrix. If there is any doubt, the verdict is that of pivoted factors. */
  private check(band: BandSolves): void {
    const { formed } = this;
    formed.form(true);
    if (!(band.condition(formed.work) < ILL_CONDITIONED / 10))
      new Factors(formed.system, this.warnings).renew(formed.fluxWeight, formed.secondWeight, this.iteration.time);
    this.isChecked = true;
  }

  private sweepChanging({ sweep, stored }: BandSolves): boolean {
    const { formed } = this;
    formed.form(true, formed.rowLoop && sweep);
    return sweep.solve(formed.rowLoop ?? stored, formed.work, false);
  }

  /** The solve that factors is repeated, so that a result does not depend on when the factors were made. */
  private sweepConstant(band: BandSolves): boolean {
    const { formed, factoredFor } = this;
    const isStale = factoredFor[0] !== formed.fluxWeight || factoredFor[1] !== formed.secondWeight;
    formed.form(isStale);
    if (isStale) {
      this.endRows = band.endRows(this.endRows);
      factoredFor[0] = formed.fluxWeight;
      factoredFor[1] = formed.secondWeight;
      if (!band.sweep.solve(band.stored, formed.work, false)) return false;
    } else band.restoreEndRows(this.endRows as Float64Array);
    return band.sweep.solve(band.forward, formed.work, true);
  }

  private pivot(): void {
    const { formed } = this;
    const { work, fluxWeight, secondWeight } = formed;
    this.pivoted ??= new Factors(formed.system, this.warnings, this.isChecked);
    const isStale = !formed.hasConstantMatrix || !this.pivoted.areFor(fluxWeight, secondWeight);
    formed.form(isStale);
    if (isStale) this.pivoted.renew(fluxWeight, secondWeight, this.iteration.time);
    this.pivoted.solver.solve(work.residual, work.correction, work.floor);
    this.isChecked = true;
  }
}
