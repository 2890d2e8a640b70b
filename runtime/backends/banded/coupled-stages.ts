import type { BandedForm } from '../../contract/banded.js';
import type { RowLoop, RowWork } from '../../contract/loops.js';
import type { Warning } from '../../contract/result.js';
import type { Stateful } from '../../contract/state.js';
import type { TableauData } from '../../contract/time.js';
import type { BandSolves } from '../../linear/band-solves.js';
import { type LinearSystem, newWork } from '../../linear/system.js';
import type { Correctable, Iteration } from '../../nonlinear/iteration.js';
import type { Assembler } from './assembler.js';
import { type Formed, type SolverFlags, SystemSolver } from './system-solver.js';

/** Each row and each unknown becomes `count` neighbours. */
function interleavedSystem(assembler: Assembler, count: number): LinearSystem {
  const { size, isPeriodic, order, first, last, width } = assembler.system;
  const spread = (source: Int32Array, offset: (k: number) => number): Int32Array =>
    new Int32Array(source.length * count).map((_, k) => source[Math.floor(k / count)] * count + offset(k % count));
  return {
    size: size * count,
    isPeriodic,
    order: spread(order, (stage) => stage),
    first: spread(first, () => 0),
    last: spread(last, () => count - 1),
    width: width * count,
    values: assembler.newVector(first.length * width * count * count),
  };
}

/**
 * The stages of a fully implicit rule as one banded system. Entry i of stage j is entry i*stages + j of the unknown:
 * mass(Y_j - base) + ... + dt sum_k a_jk flux(Y_k) + known_j = 0.
 */
export class CoupledStages implements Correctable, Formed, Stateful<SolverFlags> {
  readonly correction: Float64Array;
  readonly isLinear: boolean;
  readonly known: Float64Array[];
  readonly system: LinearSystem;
  readonly band?: BandSolves;
  readonly work: RowWork;
  readonly hasConstantMatrix: boolean;
  readonly rowLoop?: RowLoop;
  readonly secondWeight = 0;
  readonly stages: number;
  base: Float64Array;
  t = 0;
  dt = 0;

  private readonly assembler: Assembler;
  private readonly terms: BandedForm;
  private readonly rule: TableauData;
  private readonly solver: SystemSolver;
  private readonly stage: Float64Array;
  private readonly change: Float64Array;
  private iterate: Float64Array;

  constructor(assembler: Assembler, rule: TableauData, iteration: Iteration, warnings: Warning[]) {
    const stages = rule.b.length;
    [this.assembler, this.rule, this.stages] = [assembler, rule, stages];
    this.terms = assembler.forms.implicit as BandedForm;
    this.isLinear = this.terms.isLinear ?? false;
    this.hasConstantMatrix = this.terms.hasConstantMatrix ?? false;
    this.system = interleavedSystem(assembler, stages);
    const emitted = this.terms.coupled?.stages === stages ? this.terms.coupled : undefined;
    this.band = assembler.interleaved(this.system, stages, emitted);
    this.rowLoop = emitted?.eliminate;
    this.correction = this.newVector(this.system.size + (this.band?.widths.upper ?? 0));
    this.work = newWork(this.system, this.newVector(this.system.first.length), this.correction);
    [this.stage, this.change, this.base] = [0, 1, 2].map(() => assembler.newVector());
    this.work.known = this.work.residual;
    [this.iterate, this.work.u, this.work.change] = [0, 1, 2].map(() => this.correction);
    this.known = rule.b.map(() => assembler.newRows());
    this.solver = new SystemSolver(this, iteration, warnings);
  }

  get fluxWeight(): number {
    return this.dt;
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

  correct(all: Float64Array): void {
    this.iterate = all;
    this.solver.solve();
  }

  form(withMatrix: boolean): void {
    const { assembler, terms, rule, stage, change, dt, iterate, base } = this;
    const { work } = assembler;
    const stages = rule.b.length;
    this.work.residual.fill(0);
    for (let k = 0; k < stages; k++) {
      for (let i = 0; i < stage.length; i++) {
        stage[i] = iterate[i * stages + k];
        change[i] = stage[i] - base[i];
      }
      work.t = this.t + rule.c[k] * dt;
      work.massWeight = 0;
      work.fluxWeight = dt;
      assembler.linearise(terms, stage, change, undefined, withMatrix);
      for (let j = 0; j < stages; j++) this.gather(j, k, rule.a[j][k], withMatrix, false);
      work.massWeight = 1;
      work.fluxWeight = 0;
      assembler.linearise(terms, stage, change, this.known[k], withMatrix);
      this.gather(k, k, 1, withMatrix, true);
    }
  }

  /** Writes or adds a multiple of the assembler's system to the block of one stage's rows and another's columns. */
  private gather(rowStage: number, columnStage: number, weight: number, withMatrix: boolean, adds: boolean): void {
    const { first, width, values } = this.assembler.system;
    const { residual } = this.assembler.work;
    const { residual: right, matrix: block } = this.work;
    const stages = this.rule.b.length;
    for (let row = 0; row < first.length; row++) right[row * stages + rowStage] += weight * residual[row];
    for (let row = 0; withMatrix && row < first.length; row++) {
      let target = (row * stages + rowStage) * width * stages + columnStage;
      for (let source = row * width, end = source + width; source < end; source++, target += stages)
        block[target] = adds ? block[target] + weight * values[source] : weight * values[source];
    }
  }
}
