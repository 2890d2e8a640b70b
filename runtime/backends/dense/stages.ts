/** The stages of a time rule on a dense basis: what `Stage` and `CoupledStages` are on a banded one. */

import type { DenseForm } from '../../contract/dense.js';
import { totalOrder } from '../../contract/functions.js';
import type { TableauData } from '../../contract/time.js';
import type { Iteration } from '../../nonlinear/iteration.js';
import { largestOf, type Vector, vectorOf } from '../../numbers/numbers.js';
import type { CoupledSolver, StageSolver } from '../../time/backend.js';
import type { Expansion } from '../radial/expansion.js';
import { type DenseAssembler, type Slope, unweighted } from './assembler.js';
import type { Interpolant } from './interpolation.js';
import type { DenseSystem } from './system.js';

export interface StageParts<N> {
  readonly assembler: DenseAssembler<N>;
  readonly system: DenseSystem<N>;
  readonly iteration: Iteration;
  readonly form: DenseForm;
}

/** The iterate, and its change from the base. Storing the iterate again carries between its limbs. */
function loaded<N>(assembler: DenseAssembler<N>, u: Float64Array, base: Float64Array): [Vector<N>, Vector<N>] {
  const { real } = assembler;
  const [values, from] = [assembler.load(u), assembler.load(base)];
  if (real.limbs > 1) assembler.store(values, u);
  return [values, vectorOf(real, values.length, (k) => real.minus(values[k], from[k]))];
}

function isOneSolve<N>({ assembler, form }: StageParts<N>): boolean {
  const differentiates = [form.sampled, ...(form.faceRows ?? [])].some((pointwise) =>
    pointwise?.inputs.some(({ orders }) => totalOrder(orders) > 0),
  );
  return form.isLinear === true && (assembler.interpolation.isLinear || !differentiates);
}

export class DenseStage<N> implements StageSolver {
  readonly correction: Float64Array;
  readonly isLinear: boolean;
  base: Float64Array;
  known: Float64Array | undefined;
  t = 0;
  readonly massWeight = 1;
  fluxWeight = 0;
  secondWeight = 0;

  private readonly parts: StageParts<N>;
  private readonly expansion: Expansion<unknown>;

  constructor(parts: StageParts<N>, expansion: Expansion<unknown>) {
    [this.parts, this.expansion, this.isLinear] = [parts, expansion, isOneSolve(parts)];
    [this.correction, this.base] = [parts.assembler.newRows(), parts.assembler.newRows()];
  }

  correct(u: Float64Array): void {
    const { assembler, system, iteration, form } = this.parts;
    const { real } = assembler;
    const [values, change] = loaded(assembler, u, this.base);
    const { residual, slopes, fields } = assembler.linearise(form, values, change, this);
    const known = this.known && assembler.load(this.known);
    for (let row = 0; known && row < known.length; row++) residual[row] = real.plus(residual[row], known[row]);
    assembler.store(system.solve(slopes, fields, residual, iteration), this.correction);
  }

  coefficientChange(): number {
    const { assembler } = this.parts;
    const changes = assembler.interpolants(assembler.load(this.correction));
    return Math.max(
      ...changes.map((field) =>
        largestOf(this.expansion.real, this.expansion.coefficients(field.atCentres(0), assembler.real)),
      ),
    );
  }
}

/** Field f of stage k is field k*fields + f of one system. */
export class DenseCoupledStages<N> implements CoupledSolver {
  readonly correction: Float64Array;
  readonly isLinear: boolean;
  readonly known: Float64Array[];
  readonly stages: number;
  base: Float64Array;
  t = 0;
  fluxWeight = 0;

  private readonly parts: StageParts<N>;
  private readonly rule: TableauData;

  constructor(parts: StageParts<N>, rule: TableauData) {
    const { assembler } = parts;
    [this.parts, this.rule, this.isLinear] = [parts, rule, isOneSolve(parts)];
    [this.base, this.known] = [assembler.newRows(), rule.b.map(() => assembler.newRows())];
    this.stages = rule.b.length;
    this.correction = new Float64Array(assembler.system.size * this.stages);
  }

  correct(all: Float64Array): void {
    const { assembler, system, iteration, form } = this.parts;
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
      const [values, change] = loaded(
        assembler,
        this.base.map((_, i) => all[i * c.length + k]),
        this.base,
      );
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
    const solution = system.solve(slopes, fields, right, iteration);
    const stored = assembler.newRows();
    for (const k of c.keys()) {
      assembler.store(
        vectorOf(real, size, (row) => solution[k * size + row]),
        stored,
      );
      for (const [i, value] of stored.entries()) this.correction[i * c.length + k] = value;
    }
  }
}
