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
import { irregular } from '../../linear/condition.js';
import { gmres } from '../../linear/gmres.js';
import { unitsFor } from '../../linear/units.js';
import { Failure, inStepTo, notFinite, singularMatrix } from '../../nonlinear/failures.js';
import type { Iteration } from '../../nonlinear/iteration.js';
import { largestMagnitude } from '../../numbers/vectors.js';
import { warnOfCondition } from '../banded/factors.js';
import type { TensorAssembler } from './assembler.js';
import { type DirectPlan, directPlan } from './direct.js';
import { type Preconditioner, type SeparableSetting, type StageTerm, separableInverse } from './separable.js';
import type { Linearisation, StageSystem } from './system.js';

/** A solve leaves the first share of its correction as an error. Within an iteration to convergence, it may leave the second. */
const [FULL_SOLVE, INEXACT_SOLVE] = [1e-12, 1e-5];
/** A preconditioner is the inverse itself if it gives back an irregular vector to within this. */
const EXACT_INVERSE = 1e-9;
const WEIGHT_JITTER = 1e-11;
/** GMRES may take as many iterations as a factorisation would cost, within these bounds. */
const [FEWEST_ALLOWED, MOST_ALLOWED] = [40, 1000];
/** A factorisation costs as much as one iteration for each so many squares of the bandwidth. */
const SQUARES_TO_AN_ITERATION = 500;
/** A preconditioner is made anew once a solve takes twice the iterations of its first one, and this many more. */
const SPARE_ITERATIONS = { separable: 3, direct: 15 };
/** Beyond this condition number, the system of a mode counts as singular. */
const SINGULAR_MODE = 1e13;
/** A matrix is regular if a solve gives back a known vector to within this. The first try stops at the second number. */
const [RECOVERED_WITHIN, ROUGH_SOLVE] = [1e-4, 1e-7];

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

export interface TensorLinearSolver extends Stateful<Origin | undefined> {
  /** The correction at a point, in blocks. It holds until the next call. */
  solve(point: Linearisation, known: readonly (Float64Array | undefined)[]): Float64Array;
}

export interface SolverSetting extends SeparableSetting {
  readonly assembler: TensorAssembler;
  readonly iteration: Iteration;
  readonly warnings: Warning[];
}

/** A step that is the difference of two times varies by their round-off, which calls for no new preconditioner. */
const isSameWeight = (old: number, weight: number): boolean => Math.abs(weight - old) <= WEIGHT_JITTER * Math.abs(old);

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

export function tensorLinearSolver(setting: SolverSetting, form: TensorForm, system: StageSystem): TensorLinearSolver {
  const { assembler, iteration, warnings, axes, fields } = setting;
  const { model } = assembler;
  const [blocks, length] = [fields * system.stages, assembler.system.size / fields];
  const [residual, rows, right, scaled, solution] = [0, 1, 2, 3, 4].map(() => new Float64Array(blocks * length));
  const krylov = gmres(blocks * length);
  const share = !form.isLinear && model.iteration.passes === undefined ? INEXACT_SOLVE : FULL_SOLVE;
  let [origin, inverse, plan]: [Origin?, Inverse?, DirectPlan?] = [];
  let isChecked = false;

  function direct(): DirectPlan {
    plan ??= directPlan(model, axes, blocks, warnings);
    return plan;
  }
  const hasRoomForBand = (): boolean => direct().bytes <= limitOf('DENSE_MIB') * 2 ** 20;

  function allowedIterations({ kind }: Origin): number {
    if (kind === 'direct') return FEWEST_ALLOWED;
    const worthwhile = Math.max(FEWEST_ALLOWED, direct().bandwidth ** 2 / SQUARES_TO_AN_ITERATION);
    return hasRoomForBand() ? Math.min(MOST_ALLOWED, worthwhile) : MOST_ALLOWED;
  }

  /** Multiplies each block by a power of the unit of its field. */
  function scale(vector: Float64Array, units: ArrayLike<number>, power: 1 | -1): Float64Array {
    for (let block = 0; block < blocks; block++) {
      const factor = units[block % fields] ** power;
      for (let i = block * length; i < (block + 1) * length; i++) vector[i] *= factor;
    }
    return vector;
  }

  /** The product with the preconditioned matrix, on vectors in which each field is measured by its unit. */
  const preconditioned =
    (apply: Preconditioner, units: ArrayLike<number>) =>
    (vector: Float64Array, image: Float64Array): void => {
      scaled.set(vector);
      system.product(scale(scaled, units, 1), rows);
      apply(rows, image);
      scale(image, units, -1);
    };

  /** How far a vector is from an irregular one with this mean. */
  function missOf(vector: Float64Array, mean: number): number {
    let miss = 0;
    for (let i = 0; i < vector.length; i++) miss = Math.max(miss, Math.abs(vector[i] - irregular(i) - mean));
    return miss;
  }

  /** Writes the product with an irregular vector of this mean to `right`. */
  function probe(product: ReturnType<typeof preconditioned>, mean: number): Float64Array {
    for (let i = 0; i < solution.length; i++) solution[i] = irregular(i) + mean;
    product(solution, right);
    return right;
  }

  /**
   * GMRES finds some solution of a singular system too, or a huge vector if there is none. So the first matrix must give back a known
   * vector from its product. If it does not, the verdict is left to the direct solver, if there is room for that.
   */
  function recovers(product: ReturnType<typeof preconditioned>, mostIterations: number): boolean {
    probe(product, 1);
    for (const tolerance of [ROUGH_SOLVE, FULL_SOLVE]) {
      if (krylov(product, right, solution, { share: tolerance, floor: 0, mostIterations }) === undefined) return false;
      if (missOf(solution, 1) <= RECOVERED_WITHIN) return true;
    }
    if (hasRoomForBand()) return false;
    throw singularMatrix(iteration.time);
  }

  /** The system must stand at that origin. Nothing if the separable part will not do. */
  function inverseAt(at: Origin): Inverse | undefined {
    const { kind, sizes } = at;
    const terms = system.averaged(setting.bandedAxis);
    const couplings = couplingsOf(terms, fields);
    const absolute = unitsFor(couplings, sizes.some(Boolean) ? sizes : sizes.map(() => 1));
    const units = new Float64Array(blocks).map((_, block) => absolute[block % fields] / Math.max(...absolute));
    const separable = kind === 'separable' ? separableInverse(setting, terms, blocks, units) : undefined;
    const apply =
      kind === 'direct'
        ? direct().factor(system.product, fields > 1 ? units : undefined, iteration.time)
        : separable?.apply;
    if (!apply) return undefined;
    const product = preconditioned(apply, units);
    const isExact = form.hasConstantMatrix === true && missOf(probe(product, 0), 0) <= EXACT_INVERSE;
    if (separable && !isChecked && !isExact) {
      const condition = separable.condition();
      if (!(condition < SINGULAR_MODE && recovers(product, allowedIterations(at)))) return undefined;
      warnOfCondition(condition, warnings);
    }
    isChecked = true;
    return { apply, isExact, couplings };
  }

  /** Solves with the present preconditioner. */
  function attempt(u: Float64Array, hasSameWeights: boolean): boolean {
    if (!inverse || !origin) return false;
    const present = iteration.sizes.of(u, undefined, system.stages);
    rows.set(residual);
    if (inverse.isExact && hasSameWeights) {
      inverse.apply(rows, solution, present);
      return true;
    }
    inverse.apply(rows, right);
    const sizes = present.slice();
    for (let block = 0; block < blocks; block++)
      sizes[block % fields] = Math.max(
        sizes[block % fields],
        largestMagnitude(right.subarray(block * length, (block + 1) * length)),
      );
    if (!sizes.every(Number.isFinite)) return false;
    const units = unitsFor(inverse.couplings, sizes);
    const isFresh = origin.first === undefined;
    const worn = 2 * (origin.first ?? 0) + SPARE_ITERATIONS[origin.kind];
    const count = krylov(preconditioned(inverse.apply, units), scale(right, units, -1), solution, {
      share,
      floor: Number.EPSILON * Math.sqrt(length) * Math.min(...present.map((size, field) => size / units[field])),
      mostIterations: isFresh ? allowedIterations(origin) : Math.max(FEWEST_ALLOWED, worn),
    });
    if (count === undefined) return false;
    scale(solution, units, 1);
    if (isFresh && count > 0) origin.first = count;
    origin.isWorn = !isFresh && count > worn;
    return true;
  }

  function attemptAnew(point: Linearisation, kind: Origin['kind']): boolean {
    if (kind === 'direct' && !hasRoomForBand()) return false;
    const next = {
      ...point,
      u: point.u.slice(),
      base: point.base.slice(),
      kind,
      sizes: iteration.sizes.latest.slice(),
    };
    // The old factors make room first, and none are left if the new ones fail.
    [origin, inverse] = [undefined, undefined];
    inverse = inverseAt(next);
    origin = inverse && next;
    return attempt(point.u, true);
  }

  function failure(): Failure {
    const start = `The linear iteration did not converge ${inStepTo(iteration.time)}`;
    if (hasRoomForBand())
      return new Failure(
        'no-convergence',
        `${start}, even with the factors of its own matrix.`,
        'Check the boundary conditions.',
      );
    const reason = `${start}, and the direct solver would need ${brief(direct().bytes / 2 ** 20, 2)} MiB. ${howToRaise('DENSE_MIB')}`;
    return new Failure(
      'no-convergence',
      reason,
      'Use a coarser mesh or a smaller step, and check the boundary conditions.',
    );
  }

  return {
    save: () => origin,
    restore(saved) {
      [origin, isChecked] = [saved && { ...saved }, saved !== undefined];
    },
    solve(point, known) {
      const last = origin;
      const hasSameWeights =
        last !== undefined &&
        isSameWeight(last.fluxWeight, point.fluxWeight) &&
        isSameWeight(last.secondWeight, point.secondWeight);
      const serves = last && !last.isWorn && (hasSameWeights || last.kind === 'direct');
      if (serves && !inverse) {
        system.moveTo(last);
        inverse = inverseAt(last);
      }
      system.moveTo(point);
      system.residual(known, residual);
      if (!Number.isFinite(largestMagnitude(residual))) throw notFinite(iteration.time);
      if (serves && attempt(point.u, hasSameWeights)) return solution;
      if ((last?.kind !== 'direct' && attemptAnew(point, 'separable')) || attemptAnew(point, 'direct')) return solution;
      throw failure();
    },
  };
}
