import type { Assembler } from '../assembly/assembler.js';
import type { Form, Kernel } from '../contract.js';
import type { BandSolves } from '../linear/band-solves.js';
import type { Warning } from '../result.js';
import type { Stateful } from '../state.js';
import { Factors, ILL_CONDITIONED } from './factors.js';
import { type Correctable, FLOOR_SHARE, type Iteration } from './iteration.js';
import { difference } from './vectors.js';

/** The factors of a constant matrix that needed no pivoting, with the scalars that they were made for. */
interface Unpivoted {
  readonly lower: Float64Array;
  endRows?: Float64Array;
  gamma: number;
  gamma2: number;
}

type Flags = { readonly sweeps: boolean; readonly isChecked: boolean };

/**
 * One stage: mass(U - base) + storage(U) + constraint(U) + gamma flux(U) + gamma2 second(U) + known = 0 at time t.
 * Its systems go through the sweep until that reports growth, and are pivoted from then on. A constant matrix is
 * factored once.
 */
export class Stage implements Correctable, Stateful<Flags> {
  readonly correction: Float64Array;
  readonly isLinear: boolean;
  base: Float64Array;
  known: Float64Array | undefined;
  t = 0;
  gamma = 0;
  gamma2 = 0;

  private readonly assembler: Assembler;
  private readonly form: Form;
  private readonly iteration: Iteration;
  private readonly warnings: Warning[];
  private readonly change: Float64Array;
  private readonly upper: Float64Array;
  private readonly unpivoted?: Unpivoted;
  private factors?: Factors;
  private sweeps: boolean;
  private isChecked = false;

  constructor(assembler: Assembler, form: Form, iteration: Iteration, warnings: Warning[]) {
    [this.assembler, this.form, this.iteration, this.warnings] = [assembler, form, iteration, warnings];
    const { band, system } = assembler;
    this.correction = assembler.work.correction;
    this.isLinear = form.isLinear ?? false;
    this.change = assembler.newVector();
    this.base = this.change;
    this.sweeps = band !== undefined;
    this.upper = assembler.newVector(band ? system.size * (band.widths.upper + 1) : 0);
    if (band && form.hasConstantMatrix) {
      const lower = assembler.newVector(system.size * (band.widths.lower + 1));
      this.unpivoted = { lower, gamma: Number.NaN, gamma2: Number.NaN };
    }
  }

  save(): Flags {
    return { sweeps: this.sweeps, isChecked: this.isChecked };
  }

  restore({ sweeps, isChecked }: Flags): void {
    [this.sweeps, this.isChecked] = [sweeps, isChecked];
  }

  correct(u: Float64Array): void {
    const { assembler, unpivoted } = this;
    const { work, band } = assembler;
    work.t = this.t;
    work.own = 1;
    work.gamma = this.gamma;
    work.gamma2 = this.gamma2;
    work.floor = FLOOR_SHARE * this.iteration.size;
    work.upper = this.upper;
    difference(u, this.base, this.change);
    if (band && this.sweeps) {
      if (!this.isChecked) this.check(u, band);
      this.sweeps = unpivoted ? this.sweepConstant(u, band, unpivoted) : this.sweepChanging(u, band);
      if (this.sweeps) return;
    }
    this.pivot(u);
  }

  /** The condition of the first matrix. If there is any doubt, the verdict is that of pivoted factors. */
  private check(u: Float64Array, band: BandSolves): void {
    const { assembler } = this;
    assembler.linearise(this.form, u, this.change, this.known, true);
    if (!(band.condition(assembler.work) < ILL_CONDITIONED / 10))
      new Factors(assembler.system, this.warnings).renew(this.gamma, this.gamma2, this.iteration.time);
    this.isChecked = true;
  }

  private sweepChanging(u: Float64Array, { sweep, stored }: BandSolves): boolean {
    const { assembler, form } = this;
    assembler.linearise(form, u, this.change, this.known, true, form.sweeps ? sweep : undefined);
    return sweep.solve(form.sweeps ? (form.kernel as Kernel) : stored, assembler.work);
  }

  /** The solve that factors is repeated, so that a result does not depend on when the factors were made. */
  private sweepConstant(u: Float64Array, band: BandSolves, kept: Unpivoted): boolean {
    const { assembler } = this;
    const isStale = kept.gamma !== this.gamma || kept.gamma2 !== this.gamma2;
    assembler.work.lower = kept.lower;
    assembler.linearise(this.form, u, this.change, this.known, isStale);
    if (isStale) {
      kept.endRows = band.endRows(kept.endRows);
      kept.gamma = this.gamma;
      kept.gamma2 = this.gamma2;
      if (!band.sweep.solve(band.factor, assembler.work)) return false;
    } else band.restoreEndRows(kept.endRows as Float64Array);
    return band.sweep.solve(band.forward, assembler.work);
  }

  private pivot(u: Float64Array): void {
    const { assembler, form, gamma, gamma2 } = this;
    const { work } = assembler;
    this.factors ??= new Factors(assembler.system, this.warnings, this.isChecked);
    const isStale = !form.hasConstantMatrix || !this.factors.areFor(gamma, gamma2);
    assembler.linearise(form, u, this.change, this.known, isStale);
    if (isStale) this.factors.renew(gamma, gamma2, this.iteration.time);
    this.factors.solver.solve(work.residual, work.correction, work.floor);
    this.isChecked = true;
  }
}
