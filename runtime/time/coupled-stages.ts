import type { Assembler } from '../assembly/assembler.js';
import type { Form, TableauData } from '../contract.js';
import { emptySystem, type LinearSystem } from '../linear/system.js';
import type { Warning } from '../result.js';
import { Factors } from './factors.js';
import { type Correctable, FLOOR_SHARE, type Iteration } from './iteration.js';

/**
 * The stages of a fully implicit rule as one banded system. Entry i of stage j is entry i*stages + j of the unknown:
 * mass(Y_j - base) + ... + dt sum_k a_jk flux(Y_k) + known_j = 0.
 */
export class CoupledStages implements Correctable {
  readonly correction: Float64Array;
  readonly isLinear: boolean;
  readonly known: Float64Array[];
  base: Float64Array;
  t = 0;
  dt = 0;

  private readonly assembler: Assembler;
  private readonly form: Form;
  private readonly rule: TableauData;
  private readonly iteration: Iteration;
  private readonly system: LinearSystem;
  private readonly factors: Factors;
  private readonly right: Float64Array;
  private readonly stage: Float64Array;
  private readonly change: Float64Array;

  constructor(assembler: Assembler, rule: TableauData, iteration: Iteration, warnings: Warning[]) {
    const { size, isPeriodic, order, first, last } = assembler.system;
    const stages = rule.b.length;
    [this.assembler, this.rule, this.iteration] = [assembler, rule, iteration];
    this.form = assembler.forms.implicit as Form;
    this.isLinear = this.form.isLinear ?? false;
    this.system = emptySystem(size * stages, isPeriodic, (equation) => {
      const row = order[Math.floor(equation / stages)];
      return [first[row] * stages, (last[row] + 1) * stages - 1];
    });
    this.factors = new Factors(this.system, warnings);
    [this.correction, this.right] = [0, 1].map(() => new Float64Array(size * stages));
    [this.stage, this.change, this.base] = [0, 1, 2].map(() => assembler.newVector());
    this.known = rule.b.map(() => assembler.newRows());
  }

  correct(all: Float64Array): void {
    const { assembler, form, rule, stage, change, dt } = this;
    const { work } = assembler;
    const stages = rule.b.length;
    const isStale = !form.hasConstantMatrix || !this.factors.areFor(dt, 0);
    this.right.fill(0);
    if (isStale) this.system.values.fill(0);
    for (let k = 0; k < stages; k++) {
      for (let i = 0; i < stage.length; i++) {
        stage[i] = all[i * stages + k];
        change[i] = stage[i] - this.base[i];
      }
      work.t = this.t + rule.c[k] * dt;
      work.own = 1;
      work.gamma = 0;
      assembler.linearise(form, stage, change, this.known[k], isStale);
      this.gather(k, k, 1, isStale);
      work.own = 0;
      work.gamma = dt;
      assembler.linearise(form, stage, change, undefined, isStale);
      for (let j = 0; j < stages; j++) this.gather(j, k, rule.a[j][k], isStale);
    }
    if (isStale) this.factors.renew(dt, 0, this.iteration.time);
    this.factors.solver.solve(this.right, this.correction, FLOOR_SHARE * this.iteration.size);
  }

  /** Adds a multiple of the assembler's system to the block of one stage's rows and another's columns. */
  private gather(rowStage: number, columnStage: number, weight: number, withMatrix: boolean): void {
    const { size, order, first, last, width, values } = this.assembler.system;
    const { residual } = this.assembler.work;
    const stages = this.rule.b.length;
    const block = this.system.values;
    for (let i = 0; i < size; i++) {
      const row = order[i];
      const target = (i * stages + rowStage) * this.system.width + columnStage;
      this.right[i * stages + rowStage] += weight * residual[row];
      for (let j = 0; withMatrix && j <= last[row] - first[row]; j++)
        block[target + j * stages] += weight * values[row * width + j];
    }
  }
}
