/** The stage solvers of a basis whose matrices are banded. */

import type { BandedForm } from '../../contract/banded.js';
import type { Warning } from '../../contract/result.js';
import type { TableauData } from '../../contract/time.js';
import { bandSolves } from '../../linear/band-solves.js';
import { type LinearSystem, newWork } from '../../linear/system.js';
import type { Sweep } from '../../linear/unit-rows.js';
import type { Iteration } from '../../nonlinear/iteration.js';
import { difference, LinearCombination } from '../../numbers/vectors.js';
import type { CoupledSolver, Solvers, StageSolver } from '../../time/solvers.js';
import type { Assembler } from './assembler.js';
import { type BorderedSolves, type SystemParts, SystemSolver } from './system-solver.js';

class Stage extends SystemSolver implements StageSolver {
  known: Float64Array | undefined;

  protected form(u: Float64Array, withMatrix: boolean, sweep?: Sweep): void {
    const { work } = this.parts;
    work.t = this.t;
    work.massWeight = 1;
    work.fluxWeight = this.fluxWeight;
    work.secondWeight = this.secondWeight;
    this.assembler.linearise(this.terms, u, difference(u, this.base, this.change), this.known, withMatrix, sweep);
  }
}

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

function interleavedParts(assembler: Assembler, { coupled }: BandedForm, stages: number): SystemParts {
  const system = interleavedSystem(assembler, stages);
  const emitted = coupled?.stages === stages ? coupled : undefined;
  const twins = emitted && assembler.engine?.substitutions(emitted, 'coupledForward', 'coupledSubstitute');
  let { band } = assembler;
  if (band) {
    const { lower, upper, shift } = band.widths;
    const widths = { lower: (lower + 1) * stages - 1, upper: (upper + 1) * stages - 1, shift: shift * stages };
    const interior = { ...band.interior, rowsPerCell: band.interior.rowsPerCell * stages };
    band = bandSolves({ system, widths, interior, zeros: assembler.newVector(system.first.length) }, twins ?? emitted);
  }
  const correction = assembler.newVector(system.size + (band?.widths.upper ?? 0));
  const work = newWork(system, assembler.newVector(system.first.length), correction);
  // The emitted loop only eliminates stored rows, but it runs in an engine only if all its vectors lie there.
  [work.known, work.u, work.change] = [work.residual, correction, correction];
  return { system, band, work, rowLoop: emitted?.eliminate, stages };
}

/**
 * The stages of a fully implicit rule as one banded system. Entry i of stage j is entry i*stages + j of the unknown:
 * mass(Y_j - base) + ... + dt sum_k a_jk flux(Y_k) + known_j = 0.
 */
export class CoupledStages extends SystemSolver implements CoupledSolver {
  readonly known: Float64Array[];

  private readonly rule: TableauData;
  private readonly stage: Float64Array;

  constructor(
    assembler: Assembler,
    rule: TableauData,
    iteration: Iteration,
    warnings: Warning[],
    bordered?: BorderedSolves,
  ) {
    const terms = assembler.forms.implicit as BandedForm;
    super(assembler, terms, { ...interleavedParts(assembler, terms, rule.b.length), bordered }, iteration, warnings);
    [this.rule, this.stage, this.known] = [rule, assembler.newVector(), rule.b.map(() => assembler.newRows())];
  }

  protected override times(): number[] {
    return this.rule.c.map((share) => this.t + share * this.fluxWeight);
  }

  protected form(iterate: Float64Array, withMatrix: boolean): void {
    const { assembler, terms, rule, stage, stages, change, fluxWeight: dt, base } = this;
    const { work } = assembler;
    this.parts.work.residual.fill(0);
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
    const { residual: right, matrix: block } = this.parts.work;
    const { stages } = this;
    for (let row = 0; row < first.length; row++) right[row * stages + rowStage] += weight * residual[row];
    for (let row = 0; withMatrix && row < first.length; row++) {
      let target = (row * stages + rowStage) * width * stages + columnStage;
      for (let source = row * width, end = source + width; source < end; source++, target += stages)
        block[target] = adds ? block[target] + weight * values[source] : weight * values[source];
    }
  }
}

export type CoupledKind = new (
  assembler: Assembler,
  rule: TableauData,
  iteration: Iteration,
  warnings: Warning[],
  bordered?: BorderedSolves,
) => SystemSolver & CoupledSolver;

export function bandedSolvers(
  assembler: Assembler,
  warnings: Warning[],
  Coupled?: CoupledKind,
  bordered?: BorderedSolves,
): Solvers {
  return {
    assembler,
    sum: new LinearCombination(),
    stage(form: BandedForm, { name, iteration, state }) {
      const { system, band, work } = assembler;
      const parts = { system, band, work, rowLoop: form.eliminates ? form.rowLoop : undefined, stages: 1, bordered };
      const stage = new Stage(assembler, form, parts, iteration, warnings);
      state.add(`${name} stage`, stage);
      return stage;
    },
    coupled(rule, { name, iteration, state }) {
      const stages = new (Coupled as CoupledKind)(assembler, rule, iteration, warnings, bordered);
      state.add(`${name} stages`, stages);
      return stages;
    },
  };
}
