import type { BandedForm } from '../../contract/banded.js';
import type { RowLoop, RowWork } from '../../contract/loops.js';
import type { Warning } from '../../contract/result.js';
import type { Stateful } from '../../contract/state.js';
import type { BandSolves } from '../../linear/band-solves.js';
import type { LinearSystem } from '../../linear/system.js';
import type { Sweep } from '../../linear/unit-rows.js';
import type { Correctable, Iteration } from '../../nonlinear/iteration.js';
import { difference } from '../../numbers/vectors.js';
import type { Assembler } from './assembler.js';
import { type Formed, type SolverFlags, SystemSolver } from './system-solver.js';

/** One stage: mass(U - base) + storage(U) + constraint(U) + fluxWeight flux(U) + secondWeight second(U) + known = 0 at time t. */
export class Stage implements Correctable, Formed, Stateful<SolverFlags> {
  readonly correction: Float64Array;
  readonly isLinear: boolean;
  readonly system: LinearSystem;
  readonly band?: BandSolves;
  readonly work: RowWork;
  readonly hasConstantMatrix: boolean;
  readonly rowLoop?: RowLoop;
  base: Float64Array;
  known: Float64Array | undefined;
  t = 0;
  fluxWeight = 0;
  secondWeight = 0;

  private readonly assembler: Assembler;
  private readonly terms: BandedForm;
  private readonly solver: SystemSolver;
  private readonly change: Float64Array;
  private iterate: Float64Array;

  constructor(assembler: Assembler, form: BandedForm, iteration: Iteration, warnings: Warning[]) {
    [this.assembler, this.terms] = [assembler, form];
    [this.system, this.band, this.work] = [assembler.system, assembler.band, assembler.work];
    this.correction = assembler.work.correction;
    this.isLinear = form.isLinear ?? false;
    this.hasConstantMatrix = form.hasConstantMatrix ?? false;
    this.rowLoop = form.eliminates ? form.rowLoop : undefined;
    this.change = assembler.newVector();
    [this.base, this.iterate] = [this.change, this.change];
    this.solver = new SystemSolver(this, iteration, warnings);
  }

  newVector(length: number): Float64Array {
    return this.assembler.newVector(length);
  }

  save(): SolverFlags {
    return this.solver.save();
  }

  restore(flags: SolverFlags): void {
    this.solver.restore(flags);
  }

  correct(u: Float64Array): void {
    const { work } = this;
    work.t = this.t;
    work.massWeight = 1;
    work.fluxWeight = this.fluxWeight;
    work.secondWeight = this.secondWeight;
    this.iterate = u;
    difference(u, this.base, this.change);
    this.solver.solve();
  }

  form(withMatrix: boolean, sweep?: Sweep): void {
    this.assembler.linearise(this.terms, this.iterate, this.change, this.known, withMatrix, sweep);
  }
}
