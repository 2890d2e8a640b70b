import type { Assembler } from '../assembly/assembler.js';
import type { Form, Kernel } from '../contract.js';
import type { Warning } from '../result.js';
import { Factors } from './factors.js';
import { type Correctable, FLOOR_SHARE, type Iteration } from './iteration.js';
import { difference } from './vectors.js';

/**
 * One stage: mass(U - base) + storage(U) + constraint(U) + gamma flux(U) + gamma2 second(U) + known = 0 at time t.
 * A constant matrix is factored once. A changing one goes through the sweep, until that reports growth.
 */
export class Stage implements Correctable {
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
  private factors?: Factors;
  private sweeps: boolean;
  private isChecked = false;

  constructor(assembler: Assembler, form: Form, iteration: Iteration, warnings: Warning[]) {
    [this.assembler, this.form, this.iteration, this.warnings] = [assembler, form, iteration, warnings];
    this.correction = assembler.work.correction;
    this.isLinear = form.isLinear ?? false;
    this.change = new Float64Array(assembler.system.size);
    this.base = this.change;
    this.sweeps = form.sweeps === true && assembler.sweep !== undefined;
  }

  correct(u: Float64Array): void {
    const { assembler, form, known, gamma, gamma2 } = this;
    const { work, sweep } = assembler;
    work.t = this.t;
    work.own = 1;
    work.gamma = gamma;
    work.gamma2 = gamma2;
    work.floor = FLOOR_SHARE * this.iteration.size;
    const change = difference(u, this.base, this.change);
    if (sweep && this.sweeps) {
      assembler.linearise(form, u, change, known, true, sweep);
      this.sweeps = sweep.solve(form.kernel as Kernel, work);
      // The first matrix is factored with pivoting as well, which checks its condition.
      if (this.sweeps && this.isChecked) return;
    }
    const factors = this.factors ?? new Factors(assembler.system, this.warnings);
    const isStale = !form.hasConstantMatrix || !factors.areFor(gamma, gamma2);
    assembler.linearise(form, u, change, known, isStale);
    if (isStale) factors.renew(gamma, gamma2, this.iteration.time);
    factors.solver.solve(work.residual, work.correction, work.floor);
    this.factors = this.sweeps ? undefined : factors;
    this.isChecked = true;
  }
}
