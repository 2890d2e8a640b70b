import type { PartTableau, TableauData } from '../contract/time.js';
import { DenseBlock } from '../linear/dense-block.js';
import type { LinearCombination } from '../numbers/vectors.js';
import { Level, type TermName } from './levels.js';
import { traitsOf } from './rule-traits.js';
import type { CoupledSolver } from './solvers.js';
import { Stepper } from './steppers.js';

/** Larger weights mean that A is singular. */
const LARGEST_WEIGHT = 1e6;

/** The weights d with d A = b, so that u^(n+1) - u^n = sum d_i (Y_i - u^n). There are none if A is singular. */
function stageWeights({ a, b }: TableauData): Float64Array | undefined {
  const block = new DenseBlock(b.length, b.length);
  for (const [j, row] of block.entries.entries()) row.set([...a.map((entries) => entries[j]), b[j]]);
  const weights = new Float64Array(b.length);
  block.eliminate(0, b.length);
  block.substitute(0, weights, 0);
  return weights.every((weight) => Math.abs(weight) < LARGEST_WEIGHT) ? weights : undefined;
}

/**
 * density(Y_i) - density(u^n) + dt sum_j a_ij flux(Y_j) = 0, with the constraints held at each stage. An additive rule has
 * such a sum for each part of the equation.
 */
export class RungeKuttaStepper extends Stepper<TableauData> {
  private readonly stages = this.rule.b.map(() => new Level(this.stepping.assembler));
  /** The level of each stage: that of an explicit first stage is u^n itself. */
  private readonly values = [...this.stages];
  private readonly base = this.stepping.assembler.newVector();
  private readonly coupled = traitsOf(this.rule).coupledStages > 1 ? this.stepping.coupled(this.rule) : undefined;
  /** The unknown of the coupled stages. */
  private readonly allStages = new Float64Array(
    this.coupled ? this.stepping.assembler.system.size * this.stages.length : 0,
  );
  private readonly parts = Object.entries({ flux: this.rule, ...this.rule.parts }).filter(([, part]) => part) as [
    TermName,
    PartTableau,
  ][];
  private readonly endsOnLastStage = this.parts.every(([, { a, b }]) =>
    b.every((weight, j) => weight === a.at(-1)?.[j]),
  );
  private readonly weights = stageWeights(this.rule);

  advance(next: Level, dt: number, passes: number | undefined): void {
    const now = next.before as Level;
    const { a, c, parts } = this.rule;
    for (let i = 0; i < c.length; i++) this.stages[i].reset(c[i] === 1 ? next.t : now.t + c[i] * dt, undefined);
    if (this.coupled) this.solveTogether(this.coupled, now, dt, passes);
    for (let i = 0; i < c.length && !this.coupled; i++) {
      const stage = this.stages[i];
      const [fluxWeight, secondWeight] = [dt * a[i][i], dt * (parts?.second?.a[i][i] ?? 0)];
      this.values[i] = i === 0 && a[0][0] === 0 && secondWeight === 0 ? now : stage;
      if (this.values[i] === now) continue;
      this.knownTerms(now, a[i], i, c[i], dt);
      for (let k = 1; k < this.parts.length; k++) {
        const [name, { a: rows }] = this.parts[k];
        for (let j = 0; j < i; j++) this.values[j].addTerm(this.stepping.sum, dt * rows[i][j], name);
      }
      this.stepping.sum.into(this.known);
      this.addBoundaryOffsets(now, i, dt, this.known);
      this.stepping.guess(now, stage.t, stage.u);
      this.stepping.solve(this.stepping.stage(stage.t, now.u, this.known, fluxWeight, secondWeight), stage.u, passes);
    }
    if (parts && !this.endsOnLastStage) this.finishFromLastStage(next, dt);
    else this.finish(next, dt);
  }

  /** The difference from the embedded rule, damped in the stiff modes by the matrix of the last stage. */
  errorEstimate(next: Level, dt: number, embedded: readonly number[]): Float64Array {
    const { stepping, known } = this;
    const { a, b } = this.rule;
    const now = next.before as Level;
    const fluxWeight = dt * a[b.length - 1][b.length - 1];
    next.addTerm(stepping.sum, -fluxWeight, 'flux');
    this.knownTerms(now, embedded, b.length, 1, dt).into(known);
    const stage = stepping.stage(next.t, now.u, known, fluxWeight);
    stage.correct(next.u);
    return stage.correction;
  }

  /** Sums the known terms of a stage at t + time * dt, whose row of the tableau has `count` known fluxes. */
  private knownTerms(now: Level, row: readonly number[], count: number, time: number, dt: number): LinearCombination {
    const { sum } = this.stepping;
    for (let j = 0; j < count; j++) this.values[j].addTerm(sum, dt * row[j], 'flux');
    now.addTerm(sum, -1, 'storage');
    if (!this.rule.parts) now.addTerm(sum, time * dt, 'explicit');
    return sum;
  }

  /**
   * A stage is less accurate than the step, and exact boundary data there would cost order. So the rule integrates the
   * rate of the data, as it does the rate of u, and what that misses at the new level is spread evenly over the step.
   */
  private addBoundaryOffsets(now: Level, i: number, dt: number, known: Float64Array): void {
    const { assembler } = this.stepping;
    const { conditions, data, dataRate } = assembler.forms;
    const { a, b, c } = this.rule;
    if (conditions) assembler.addEndRows(conditions, now.u, now.t, c[i] - 1, known);
    if (!data || !dataRate) return;
    assembler.addEndRows(data, now.u, now.t, 1 - c[i], known);
    assembler.addEndRows(data, now.u, now.t + dt, c[i], known);
    assembler.addEndRows(data, now.u, this.stages[i].t, -1, known);
    for (let j = 0; j < b.length; j++)
      assembler.addEndRows(dataRate, now.u, this.stages[j].t, dt * (a[i][j] - c[i] * b[j]), known);
  }

  private solveTogether(system: CoupledSolver, now: Level, dt: number, passes: number | undefined): void {
    const { stages, rule, stepping, allStages: unknown } = this;
    system.base = now.u;
    system.t = now.t;
    system.fluxWeight = dt;
    for (let k = 0; k < stages.length; k++) {
      const { u, t } = stages[k];
      this.knownTerms(now, rule.b, 0, rule.c[k], dt).into(system.known[k]);
      this.addBoundaryOffsets(now, k, dt, system.known[k]);
      stepping.guess(now, t, u);
      for (let i = 0; i < u.length; i++) unknown[i * stages.length + k] = u[i];
    }
    stepping.solve(system, unknown, passes);
    for (let k = 0; k < stages.length; k++) {
      const { u } = stages[k];
      for (let i = 0; i < u.length; i++) u[i] = unknown[i * stages.length + k];
    }
  }

  /** Adds what the last stage lacks. That is none of the stiff part if its rule is stiffly accurate. */
  private finishFromLastStage(next: Level, dt: number): void {
    const { stepping, values, known } = this;
    const last = values.length - 1;
    for (const [name, { a, b }] of this.parts)
      for (let j = 0; j <= last; j++) values[j].addTerm(stepping.sum, dt * (b[j] - a[last][j]), name);
    values[last].addTerm(stepping.sum, -1, 'storage');
    next.u.set(values[last].u);
    stepping.solve(stepping.stage(next.t, values[last].u, stepping.sum.into(known)), next.u);
  }

  /** Where A is invertible the stages give the new level without the flux, whose stiff modes would magnify their error. */
  private finish(next: Level, dt: number): void {
    const { stepping, stages, weights, known, base } = this;
    const { sum } = stepping;
    const now = next.before as Level;
    if (this.endsOnLastStage || !weights) {
      next.u.set(stages[stages.length - 1].u);
      if (this.endsOnLastStage) return;
      this.knownTerms(now, this.rule.b, stages.length, 1, dt).into(known);
      stepping.solve(stepping.stage(next.t, now.u, known), next.u);
      return;
    }
    let rest = 1;
    for (let i = 0; i < stages.length; i++) {
      sum.add(weights[i], stages[i].u);
      rest -= weights[i];
    }
    next.u.set(sum.add(rest, now.u).into(base));
    if (stepping.model.time?.combinesLevels) return;
    for (let i = 0; i < stages.length; i++) stages[i].addTerm(sum, -weights[i], 'storage');
    now.addTerm(sum, -rest, 'storage');
    stepping.solve(stepping.stage(next.t, base, sum.into(known)), next.u);
  }
}
