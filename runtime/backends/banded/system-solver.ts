import type { BandedForm } from '../../contract/banded.js';
import type { RowLoop, RowWork } from '../../contract/loops.js';
import type { Warning } from '../../contract/result.js';
import type { Stateful } from '../../contract/state.js';
import { type BandSolves, factorLengths, sweptCondition } from '../../linear/band-solves.js';
import type { LinearSystem } from '../../linear/system.js';
import type { Sweep } from '../../linear/unit-rows.js';
import { blocksOf, type SavedUnits, Units, unitsFor } from '../../linear/units.js';
import { type Correctable, FLOOR_SHARE, type Iteration } from '../../nonlinear/iteration.js';
import type { Assembler } from './assembler.js';
import { Factors, ILL_CONDITIONED } from './factors.js';

/** The system that a solver works on, with the vectors of its solves. */
export interface SystemParts {
  readonly system: LinearSystem;
  readonly band?: BandSolves;
  readonly work: RowWork;
  /** Forms and eliminates the interior rows in one pass. */
  readonly rowLoop?: RowLoop;
  /** How many stages it holds, interleaved. */
  readonly stages: number;
  readonly bordered?: BorderedSolves;
}

/** The solves of a system in which some fields are scalars or integrals. The assembled rows hold all but their definitions. */
export interface BorderedSolve {
  readonly isLinear: boolean;
  /** Whether its factors last as long as those of a constant band. */
  readonly isConstant: boolean;
  /** `times` are those of the stages, and messages name `t`. The matrix has been formed if the factors are stale. */
  correct(u: Float64Array, times: readonly number[], isStale: boolean, isChecked: boolean, t: number | undefined): void;
}

export type BorderedSolves = (parts: SystemParts) => BorderedSolve;

type SolverFlags = { readonly sweeps: boolean; readonly isChecked: boolean; readonly units?: SavedUnits };

/**
 * The linear solves of one stage, or of several coupled ones. It eliminates without pivoting until the entries grow, and
 * with pivoting from then on. A constant matrix, which depends on the two weights alone, is factored once for each pair.
 */
export abstract class SystemSolver implements Correctable, Stateful<SolverFlags> {
  readonly correction: Float64Array;
  readonly isLinear: boolean;
  readonly stages: number;
  base: Float64Array;
  t = 0;
  fluxWeight = 0;
  secondWeight = 0;

  protected readonly assembler: Assembler;
  protected readonly terms: BandedForm;
  protected readonly parts: SystemParts;
  protected readonly change: Float64Array;
  private readonly iteration: Iteration;
  private readonly warnings: Warning[];
  private readonly upper: Float64Array;
  private readonly lower: Float64Array;
  /** The two weights that the factors of a constant matrix were made for. */
  private readonly factoredFor = new Float64Array(2).fill(Number.NaN);
  /** Absent if there is one field. */
  private readonly units?: Units;
  /** Other solvers write to the same matrix, so the end rows of a constant one are kept here. */
  private readonly endRows: Float64Array[];
  private readonly bordered?: BorderedSolve;
  private pivoted?: Factors;
  private sweeps: boolean;
  private isChecked = false;

  constructor(assembler: Assembler, terms: BandedForm, parts: SystemParts, iteration: Iteration, warnings: Warning[]) {
    const { band, work, stages } = parts;
    [this.assembler, this.terms, this.parts] = [assembler, terms, parts];
    [this.iteration, this.warnings] = [iteration, warnings];
    [this.correction, this.stages] = [work.correction, stages];
    this.bordered = parts.bordered?.(parts);
    this.isLinear = (terms.isLinear ?? false) && (this.bordered?.isLinear ?? true);
    this.change = assembler.newVector();
    this.base = this.change;
    this.sweeps = band !== undefined;
    this.endRows = band?.endRows.map((rows) => rows.slice()) ?? [];
    const fields = iteration.sizes.latest.length;
    if (fields > 1) this.units = new Units(fields, stages);
    const lengths = band ? factorLengths(band, terms.hasConstantMatrix) : [0, 0];
    [this.lower, this.upper] = lengths.map((length) => assembler.newVector(length));
  }

  /** Writes `work.residual` at u and, if asked, the matrix. It leaves out the rows that the row loop takes in this sweep. */
  protected abstract form(u: Float64Array, withMatrix: boolean, sweep?: Sweep): void;

  /** The time of each stage. */
  protected times(): number[] {
    return [this.t];
  }

  save(): SolverFlags {
    return { sweeps: this.sweeps, isChecked: this.isChecked, units: this.units?.chosen };
  }

  restore({ sweeps, isChecked, units }: SolverFlags): void {
    [this.sweeps, this.isChecked] = [sweeps, isChecked];
    if (units) this.units?.use(units);
  }

  correct(u: Float64Array): void {
    const { work, band, rowLoop } = this.parts;
    work.floor = FLOOR_SHARE * this.iteration.sizes.least();
    work.upper = this.upper;
    work.lower = this.lower;
    if (this.bordered) {
      this.solveBordered(u, this.bordered);
      return;
    }
    if (this.units) this.useUnits(u, this.units);
    if (band && this.sweeps) {
      if (!this.isChecked) this.check(u, band);
      const isConstant = this.terms.hasConstantMatrix;
      if (!isConstant) this.form(u, true, rowLoop && band.sweep);
      this.sweeps = isConstant ? this.sweepConstant(u, band) : band.sweep.solve(rowLoop ?? band.stored, work, false);
      if (this.sweeps) return;
    }
    this.pivot(u);
  }

  /** Factors that were made in other units are dropped, so that a result does not depend on when they were made. */
  private useUnits(u: Float64Array, units: Units): void {
    const { system } = this.parts;
    const { latest } = this.iteration.sizes;
    system.units = units.lanes;
    if (!units.areStale(latest, this.fluxWeight)) return;
    this.form(u, true);
    const blocks = blocksOf(system, latest.length, this.stages);
    units.use({ units: unitsFor(blocks, latest), sizes: Array.from(latest), gamma: this.fluxWeight });
    this.factoredFor.fill(Number.NaN);
  }

  /** Estimates the condition of the first matrix. If that is in any doubt, pivoted factors give the verdict. */
  private check(u: Float64Array, band: BandSolves): void {
    const { system, work } = this.parts;
    this.form(u, true);
    if (!(sweptCondition(band, work) < ILL_CONDITIONED / 10))
      new Factors(system, this.warnings).renew(this.iteration.time);
    this.isChecked = true;
  }

  /** Whether the matrix must be factored again. If so, the present weights are noted as those of the factors. */
  private needsFactors(): boolean {
    const { factoredFor, fluxWeight, secondWeight } = this;
    if (this.terms.hasConstantMatrix && factoredFor[0] === fluxWeight && factoredFor[1] === secondWeight) return false;
    factoredFor[0] = fluxWeight;
    factoredFor[1] = secondWeight;
    return true;
  }

  /** The solve that factors is repeated, so that a result does not depend on when the factors were made. */
  private sweepConstant(u: Float64Array, band: BandSolves): boolean {
    const { work } = this.parts;
    const isStale = this.needsFactors();
    this.form(u, isStale);
    for (let end = 0; end < this.endRows.length; end++)
      if (isStale) this.endRows[end].set(band.endRows[end]);
      else band.endRows[end].set(this.endRows[end]);
    if (isStale && !band.sweep.solve(band.stored, work, false)) return false;
    return band.sweep.solve(band.forward, work, true);
  }

  private solveBordered(u: Float64Array, bordered: BorderedSolve): void {
    const isStale = this.needsFactors() || !bordered.isConstant;
    const weight = this.factoredFor[0];
    // A solve that fails leaves no factors.
    this.factoredFor[0] = Number.NaN;
    this.form(u, isStale);
    bordered.correct(u, this.times(), isStale, this.isChecked, this.iteration.time);
    [this.factoredFor[0], this.isChecked] = [weight, true];
  }

  private pivot(u: Float64Array): void {
    const { system, work } = this.parts;
    this.pivoted ??= new Factors(system, this.warnings, this.isChecked);
    const isStale = this.needsFactors() || !this.pivoted.isValid;
    this.form(u, isStale);
    if (isStale) this.pivoted.renew(this.iteration.time);
    this.pivoted.solver.solve(work.residual, work.correction, work.floor);
    this.isChecked = true;
  }
}
