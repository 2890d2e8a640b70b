/**
 * The linear solves of a stage. The inverse of the separable part is the whole solve if the matrix is constant and has no other
 * part. Otherwise it is the preconditioner of GMRES, and if that converges too slowly, the factors of the whole band take its
 * place. Either is kept for as long as it serves. An iteration that has not converged is a failure.
 */

import { brief } from '../../contract/errors.js';
import { howToRaise, limitOf } from '../../contract/limits.js';
import type { Warning } from '../../contract/result.js';
import type { Stateful } from '../../contract/state.js';
import type { TensorForm } from '../../contract/tensor.js';
import type { TableauData } from '../../contract/time.js';
import { irregular } from '../../linear/condition.js';
import { gmres, type KrylovSolver } from '../../linear/gmres.js';
import { unitsFor } from '../../linear/units.js';
import { Failure, inStepTo, notFinite } from '../../nonlinear/failures.js';
import type { Iteration } from '../../nonlinear/iteration.js';
import { LinearCombination, largestMagnitude } from '../../numbers/vectors.js';
import type { CoupledSolver, Solvers, StageSolver } from '../../time/solvers.js';
import { addFromBlocks, type TensorAssembler } from './assembler.js';
import { type DirectPlan, directPlan } from './direct.js';
import { isCirculant } from './modes.js';
import { type Preconditioner, type SeparableSetting, type StageTerm, separableInverse } from './separable.js';
import { type Linearisation, type StageSystem, stageSystem } from './system.js';

/** A solve leaves the first share of its correction as an error. Within an iteration to convergence, it may leave the second. */
const [FULL_SOLVE, INEXACT_SOLVE] = [1e-12, 1e-5];
/** A preconditioner is the inverse itself if it gives back an irregular vector to within this. */
const EXACT_INVERSE = 1e-9;
/** GMRES may take as many iterations as a factorisation would cost, within these bounds. */
const [FEWEST_ALLOWED, MOST_ALLOWED] = [40, 1000];
/** A factorisation costs as much as one iteration for each so many squares of the bandwidth. */
const SQUARES_TO_AN_ITERATION = 500;
/** A preconditioner is made anew once a solve takes twice the iterations of its first one, and this many more. */
const SPARE_ITERATIONS = { separable: 3, direct: 15 };
/** The modes of a longer axis take so long to find that it is the banded one, if it is the longest. */
const MOST_CHEAP_MODES = 600;

/** What a preconditioner was made from. A resumed run makes the same one again, and so gives the same result to the last bit. */
type Origin = Linearisation & {
  readonly kind: 'separable' | 'direct';
  readonly sizes: Float64Array;
  /** The iterations of its first solve, and whether a later one took too many more. */
  first?: number;
  isWorn?: boolean;
};

interface Inverse {
  readonly apply: Preconditioner;
  readonly isExact: boolean;
  /** The largest coefficient of each field in each equation. */
  readonly couplings: number[][];
}

/** The axis that is solved as a band: the one along which diagonalising would cost most, or leave out most. */
function bandedAxisOf({ axes, model }: TensorAssembler): number {
  const longest = Math.max(...axes.map(({ size }) => size));
  const scores = axes.map((own, axis) => {
    const held = model.fields.map((_, field) =>
      own.conditions.filter((row) => row.field === field).map(({ row, order }) => [row, order]),
    );
    const isOdd = model.checks.symbol.terms.some(({ orders }) => orders[axis] % 2 === 1);
    const reasons = [
      own.size === longest && longest > MOST_CHEAP_MODES,
      own.data.varies === true,
      new Set(held.map(String)).size > 1,
      isOdd && !isCirculant(own),
      !isCirculant(own),
      own.size === longest,
    ];
    return reasons.reduce((score, holds) => 2 * score + Number(holds), 0);
  });
  return scores.indexOf(Math.max(...scores));
}

function couplingsOf(terms: readonly StageTerm[], fields: number): number[][] {
  const couplings = Array.from({ length: fields }, () => Array<number>(fields).fill(0));
  for (const { condition, equation, unknown, testOrders, sites, largest, share } of fields > 1 ? terms : []) {
    if (condition !== undefined) continue;
    const norms = sites.map((own, axis) =>
      largestMagnitude(own.matrix(equation, testOrders[axis], unknown.orders[axis]).values),
    );
    const size = norms.reduce((a, b) => a * b, largest * Math.abs(share));
    couplings[equation][unknown.field] = Math.max(couplings[equation][unknown.field], size);
  }
  return couplings;
}

class TensorSolver implements Stateful<Origin | undefined> {
  readonly correction: Float64Array;
  readonly isLinear: boolean;
  readonly stages: number;
  base: Float64Array;
  t = 0;
  fluxWeight = 0;
  secondWeight = 0;

  private readonly assembler: TensorAssembler;
  private readonly form: TensorForm;
  private readonly setting: SeparableSetting;
  private readonly iteration: Iteration;
  private readonly warnings: Warning[];
  private readonly system: StageSystem;
  private readonly krylov: KrylovSolver;
  private readonly vectors: Record<'residual' | 'rows' | 'right' | 'scaled' | 'solution', Float64Array>;
  private plan?: DirectPlan;
  private origin?: Origin;
  private inverse?: Inverse;
  private isChecked = false;

  constructor(
    assembler: TensorAssembler,
    form: TensorForm,
    setting: SeparableSetting,
    iteration: Iteration,
    warnings: Warning[],
    rule?: TableauData,
  ) {
    [this.assembler, this.form, this.setting, this.iteration, this.warnings] = [
      assembler,
      form,
      setting,
      iteration,
      warnings,
    ];
    [this.stages, this.isLinear, this.base] = [rule?.b.length ?? 1, form.isLinear === true, assembler.work.correction];
    const vector = (): Float64Array => new Float64Array(assembler.system.size * this.stages);
    this.correction = vector();
    this.vectors = { residual: vector(), rows: vector(), right: vector(), scaled: vector(), solution: vector() };
    this.system = stageSystem(assembler, form, rule);
    this.krylov = gmres(this.correction.length);
  }

  save(): Origin | undefined {
    return this.origin;
  }

  restore(origin: Origin | undefined): void {
    [this.origin, this.isChecked] = [origin && { ...origin }, origin !== undefined];
  }

  protected solve(u: Float64Array, known: readonly (Float64Array | undefined)[]): void {
    const { system, vectors, origin, base, t, fluxWeight, secondWeight, stages, iteration } = this;
    const point = { u, base, t, fluxWeight, secondWeight };
    const hasSameWeights = origin?.fluxWeight === fluxWeight && origin.secondWeight === secondWeight;
    const serves = origin && !origin.isWorn && (hasSameWeights || origin.kind === 'direct');
    if (serves && !this.inverse) {
      system.moveTo(origin);
      this.inverse = this.inverseAt(origin);
    }
    system.moveTo(point);
    system.residual(known, vectors.residual);
    if (!Number.isFinite(largestMagnitude(vectors.residual))) throw notFinite(iteration.time);
    const isSolved =
      (serves && this.attempt(u, hasSameWeights)) ||
      (origin?.kind !== 'direct' && this.attemptAnew(point, 'separable')) ||
      this.attemptAnew(point, 'direct');
    if (!isSolved) throw this.failure();
    const size = this.assembler.system.size;
    this.correction.fill(0);
    for (let stage = 0; stage < stages; stage++)
      addFromBlocks(
        vectors.solution.subarray(stage * size, (stage + 1) * size),
        1,
        this.correction,
        this.setting.fields,
        stage,
        stages,
      );
  }

  private get direct(): DirectPlan {
    this.plan ??= directPlan(this.assembler.model, this.setting.axes, this.setting.fields * this.stages, this.warnings);
    return this.plan;
  }

  private get hasRoomForBand(): boolean {
    return this.direct.bytes <= limitOf('DENSE_MIB') * 2 ** 20;
  }

  private attemptAnew(point: Linearisation, kind: Origin['kind']): boolean {
    if (kind === 'direct' && !this.hasRoomForBand) return false;
    const origin = {
      ...point,
      u: point.u.slice(),
      base: point.base.slice(),
      kind,
      sizes: this.iteration.sizes.latest.slice(),
    };
    // If the factorisation fails, no stale origin is left behind.
    [this.origin, this.inverse] = [undefined, undefined];
    this.inverse = this.inverseAt(origin);
    this.origin = this.inverse && origin;
    this.isChecked ||= this.inverse !== undefined;
    return this.attempt(point.u, true);
  }

  /** The system must stand at the origin. */
  private inverseAt({ kind, sizes }: Origin): Inverse | undefined {
    const { system, setting, vectors, iteration } = this;
    const [{ fields }, blocks] = [setting, setting.fields * this.stages];
    const terms = system.averaged(setting.bandedAxis);
    const couplings = couplingsOf(terms, fields);
    const absolute = unitsFor(couplings, sizes.some(Boolean) ? sizes : sizes.map(() => 1));
    const units = new Float64Array(blocks).map((_, block) => absolute[block % fields] / Math.max(...absolute));
    const apply =
      kind === 'direct'
        ? this.direct.factor(system.product, fields > 1 ? units : undefined, iteration.time)
        : separableInverse(setting, terms, blocks, units, this.isChecked);
    if (!apply || !this.form.hasConstantMatrix) return apply && { apply, isExact: false, couplings };
    const { scaled: probe, rows, right: image } = vectors;
    for (let i = 0; i < probe.length; i++) probe[i] = irregular(i);
    this.scale(probe, units, 1);
    system.product(probe, rows);
    apply(rows, image);
    for (let i = 0; i < probe.length; i++) image[i] -= probe[i];
    return { apply, isExact: largestMagnitude(this.scale(image, units, -1)) <= EXACT_INVERSE, couplings };
  }

  /** Multiplies each block by a power of the unit of its field. */
  private scale(vector: Float64Array, units: ArrayLike<number>, power: 1 | -1): Float64Array {
    const { fields } = this.setting;
    const length = vector.length / (fields * this.stages);
    for (let block = 0; block * length < vector.length; block++) {
      const factor = units[block % fields] ** power;
      for (let i = block * length; i < (block + 1) * length; i++) vector[i] *= factor;
    }
    return vector;
  }

  /** Solves with the present preconditioner. GMRES measures the error of each field by the size of that field. */
  private attempt(u: Float64Array, hasSameWeights: boolean): boolean {
    const { inverse, origin, system, iteration, stages } = this;
    const { residual, rows, right, scaled, solution } = this.vectors;
    const { fields } = this.setting;
    if (!inverse || !origin) return false;
    rows.set(residual);
    if (inverse.isExact && hasSameWeights) {
      inverse.apply(rows, solution, iteration.sizes.of(u, undefined, stages));
      return true;
    }
    inverse.apply(rows, right);
    const [present, length] = [iteration.sizes.of(u, undefined, stages), right.length / (fields * stages)];
    const sizes = present.slice();
    for (let block = 0; block < fields * stages; block++)
      sizes[block % fields] = Math.max(
        sizes[block % fields],
        largestMagnitude(right.subarray(block * length, (block + 1) * length)),
      );
    if (!sizes.every(Number.isFinite)) return false;
    const units = unitsFor(inverse.couplings, sizes);
    const product = (vector: Float64Array, image: Float64Array): void => {
      scaled.set(vector);
      system.product(this.scale(scaled, units, 1), rows);
      inverse.apply(rows, image);
      this.scale(image, units, -1);
    };
    const converges = !this.isLinear && this.assembler.model.iteration.passes === undefined;
    const isFresh = origin.first === undefined;
    const worn = 2 * (origin.first ?? 0) + SPARE_ITERATIONS[origin.kind];
    const count = this.krylov(product, this.scale(right, units, -1), solution, {
      share: converges ? INEXACT_SOLVE : FULL_SOLVE,
      floor: Number.EPSILON * Math.sqrt(length) * Math.min(...present.map((size, field) => size / units[field])),
      mostIterations: isFresh ? this.allowedIterations(origin) : Math.max(FEWEST_ALLOWED, worn),
    });
    if (count === undefined) return false;
    this.scale(solution, units, 1);
    if (isFresh && count > 0) origin.first = count;
    origin.isWorn = !isFresh && count > worn;
    return true;
  }

  private allowedIterations({ kind }: Origin): number {
    if (kind === 'direct') return FEWEST_ALLOWED;
    const worthwhile = Math.max(FEWEST_ALLOWED, this.direct.bandwidth ** 2 / SQUARES_TO_AN_ITERATION);
    return this.hasRoomForBand ? Math.min(MOST_ALLOWED, worthwhile) : MOST_ALLOWED;
  }

  private failure(): Failure {
    const why = this.hasRoomForBand
      ? 'even with the factors of its own matrix'
      : `and the direct solver would need ${brief(this.direct.bytes / 2 ** 20, 2)} MiB`;
    const remedy = this.hasRoomForBand ? '' : ` A coarser mesh or a smaller step may help. ${howToRaise('DENSE_MIB')}`;
    return new Failure(
      'no-convergence',
      `The linear iteration did not converge ${inStepTo(this.iteration.time)}, ${why}.${remedy}`,
      'Check the boundary conditions.',
    );
  }
}

class TensorStage extends TensorSolver implements StageSolver {
  known: Float64Array | undefined;

  correct(u: Float64Array): void {
    this.solve(u, [this.known]);
  }
}

class TensorCoupledStages extends TensorSolver implements CoupledSolver {
  readonly known = Array.from({ length: this.stages }, () => new Float64Array(this.base.length));

  correct(u: Float64Array): void {
    this.solve(u, this.known);
  }
}

export function tensorSolvers(assembler: TensorAssembler, warnings: Warning[]): Solvers {
  const { axes, model, forms } = assembler;
  const setting = { axes, bandedAxis: bandedAxisOf(assembler), fields: model.fields.length, modes: new Map() };
  return {
    assembler,
    sum: new LinearCombination(),
    stage(form: TensorForm, { name, iteration, state }) {
      const stage = new TensorStage(assembler, form, setting, iteration, warnings);
      state.add(`tensor ${name}`, stage);
      return stage;
    },
    coupled(rule, { name, iteration, state }) {
      const stages = new TensorCoupledStages(
        assembler,
        forms.implicit as TensorForm,
        setting,
        iteration,
        warnings,
        rule,
      );
      state.add(`tensor ${name}`, stages);
      return stages;
    },
  };
}
