/** The stages of a time rule on a dense basis: what `Stage` and `CoupledStages` are on a banded one. */

import type { DenseForm } from '../../contract/dense.js';
import { totalOrder } from '../../contract/functions.js';
import type { Warning } from '../../contract/result.js';
import type { TableauData } from '../../contract/time.js';
import { largestOf, type Vector, vectorOf } from '../../numbers/numbers.js';
import type { CoupledSolver, StageContext, StageSolver } from '../../time/solvers.js';
import { type DenseAssembler, type Slope, unweighted } from './assembler.js';
import type { Interpolant } from './interpolation.js';
import { type DenseSystem, denseSystem } from './system.js';

/** The iterate, and its change from the base. Storing the iterate again carries between its limbs. */
function loaded<N>(assembler: DenseAssembler<N>, u: Float64Array, base: Float64Array): [Vector<N>, Vector<N>] {
  const { real } = assembler;
  const [values, from] = [assembler.load(u), assembler.load(base)];
  if (real.limbs > 1) assembler.store(values, u);
  return [values, vectorOf(real, values.length, (k) => real.minus(values[k], from[k]))];
}

/** What the solvers of one stage and of coupled stages share. */
abstract class DenseSolver<N> {
  readonly correction: Float64Array;
  readonly isLinear: boolean;
  base: Float64Array;
  t = 0;
  fluxWeight = 0;

  protected readonly assembler: DenseAssembler<N>;
  protected readonly form: DenseForm;
  protected readonly solve: DenseSystem<N>;

  constructor(assembler: DenseAssembler<N>, form: DenseForm, context: StageContext, warnings: Warning[], stages = 1) {
    const differentiates = [form.sampled, ...(form.faceRows ?? [])].some((pointwise) =>
      pointwise?.inputs.some(({ orders }) => totalOrder(orders) > 0),
    );
    this.isLinear = form.isLinear === true && (assembler.interpolation.isLinear || !differentiates);
    [this.assembler, this.form, this.base] = [assembler, form, assembler.newRows()];
    this.correction = new Float64Array(assembler.system.size * stages);
    this.solve = denseSystem(assembler, form.hasConstantMatrix === true, context, warnings);
  }
}

export class DenseStage<N> extends DenseSolver<N> implements StageSolver {
  readonly massWeight = 1;
  secondWeight = 0;
  known: Float64Array | undefined;

  correct(u: Float64Array): void {
    const { assembler, solve, form } = this;
    const { real } = assembler;
    const [values, change] = loaded(assembler, u, this.base);
    const { residual, slopes, fields } = assembler.linearise(form, values, change, this);
    const known = this.known && assembler.load(this.known);
    for (let row = 0; known && row < known.length; row++) residual[row] = real.plus(residual[row], known[row]);
    assembler.store(solve(slopes, fields, residual), this.correction);
  }

  coefficientChange(): number {
    const { real, interpolation } = this.assembler;
    const { expansion } = interpolation;
    const changes = this.assembler.interpolants(this.assembler.load(this.correction));
    return Math.max(
      ...changes.map((field) => largestOf(expansion.real, expansion.coefficients(field.atCentres(0), real))),
    );
  }
}

/** Field f of stage k is field k*fields + f of one system. */
export class DenseCoupledStages<N> extends DenseSolver<N> implements CoupledSolver {
  readonly known: Float64Array[];
  readonly stages: number;

  private readonly rule: TableauData;

  constructor(assembler: DenseAssembler<N>, rule: TableauData, context: StageContext, warnings: Warning[]) {
    super(assembler, assembler.forms.implicit as DenseForm, context, warnings, rule.b.length);
    [this.rule, this.stages, this.known] = [rule, rule.b.length, rule.b.map(() => assembler.newRows())];
  }

  correct(all: Float64Array): void {
    const { assembler, solve, form } = this;
    const { real, fields: fieldCount } = assembler;
    const { a, c } = this.rule;
    const size = assembler.centres.count * fieldCount;
    const right = real.vector(size * c.length);
    const [slopes, fields]: [Slope<N>[], Interpolant<N>[]] = [[], []];
    const addRows = (stage: number, weight: N, rows: Vector<N>): void => {
      for (let row = 0; row < size; row++)
        right[stage * size + row] = real.plus(right[stage * size + row], real.times(weight, rows[row]));
    };
    for (const [k, share] of c.entries()) {
      const iterate = this.base.map((_, i) => all[i * c.length + k]);
      const [values, change] = loaded(assembler, iterate, this.base);
      const t = this.t + share * this.fluxWeight;
      const [mass, flux] = [
        assembler.linearise(form, values, change, unweighted(t)),
        assembler.linearise(form, values, change, { t, massWeight: 0, fluxWeight: this.fluxWeight, secondWeight: 0 }),
      ];
      fields.push(...mass.fields);
      addRows(k, real.one, assembler.load(this.known[k]));
      for (const [stage, weight, part] of [[k, 1, mass] as const, ...a.map((row, j) => [j, row[k], flux] as const)]) {
        const factor = real.from(weight);
        addRows(stage, factor, part.residual);
        for (const slope of part.slopes)
          slopes.push({
            ...slope,
            row: stage * size + slope.row,
            field: k * fieldCount + slope.field,
            value: real.times(factor, slope.value),
          });
      }
    }
    const solution = solve(slopes, fields, right);
    const stored = assembler.newRows();
    for (const k of c.keys()) {
      assembler.store(solution.slice(k * size, (k + 1) * size), stored);
      for (const [i, value] of stored.entries()) this.correction[i * c.length + k] = value;
    }
  }
}
