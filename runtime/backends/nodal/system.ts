/** Solves with a Jacobian by GMRES. A preconditioner is kept while it serves, and gives way to a stronger kind if it never does. */

import { howToRaise } from '../../contract/limits.js';
import { euclideanNorm, gmres } from '../../linear/gmres.js';
import { Failure, inStepTo, notFinite } from '../../nonlinear/failures.js';
import type { StageContext } from '../../time/solvers.js';
import { type Jacobian, jacobianTimes, type NearInverse, type PreconditionerKind } from './jacobian.js';
import { fitsInMemory } from './preconditioners.js';

/** A solve ends at this share of its own solution, or at the round-off of the fields if that comes first. */
const SOLVE_TOLERANCE = 1e-14;
const [KRYLOV_RESTART, MOST_KRYLOV_STEPS] = [60, 180];
/** An old preconditioner may take this many times the iterations that it took when it was new, and a few more. */
const [STALE_FACTOR, STALE_ALLOWANCE] = [1.5, 8];
/** A field that is zero so far is given this share of the size of the largest. */
const SHARE_OF_AN_ABSENT_FIELD = 1e-8;

/** What the preconditioner was built from, so that a resumed run builds the same one, and the sum of the last slopes. */
type Built = { kind: number; slopes?: Float64Array[]; units: number[]; iterations: number; lastTotal?: number };

function positiveUnits(sizes: ArrayLike<number>): number[] {
  const largest = Math.max(...Array.from(sizes)) || 1;
  return Array.from(sizes, (size) => size || SHARE_OF_AN_ABSENT_FIELD * largest);
}

function areEqualVectors(a: Float64Array, b: Float64Array): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

function unsolvable(size: number, t: number | undefined): Failure {
  if (fitsInMemory(size ** 2))
    return new Failure(
      'singular',
      `The matrix is singular ${inStepTo(t)}, or so ill-conditioned that round-off would swamp the solution.`,
      'Check the boundary conditions. With a high derivative, use fewer cells.',
    );
  const reason = `The linear system ${inStepTo(t)} is singular or too hard for iteration, and too large to factor.`;
  return new Failure(
    'singular',
    reason,
    `Check the boundary conditions, or use a shorter step. ${howToRaise('DENSE_MIB')}`,
  );
}

/** The slopes of the Jacobian are rewritten before each solve. The kinds are listed from the cheapest. */
export function nodalSystem(
  jacobian: Jacobian,
  kinds: readonly PreconditionerKind[],
  isConstant: boolean,
  { name, iteration, state }: StageContext,
): (right: Float64Array) => Float64Array {
  const { parts, stages } = jacobian;
  const { fields } = jacobian.rows.space;
  let built: Built = { kind: 0, units: [], iterations: 0 };
  let preconditioner: NearInverse | undefined;
  let iterations = 0;
  const krylov = gmres(jacobian.rows.space.replaced.length * stages, KRYLOV_RESTART);
  state.add<Built>(`nodal ${name}`, {
    save: () => built,
    restore(saved) {
      built = saved;
    },
  });

  /** GMRES on the preconditioned system, with each field in units of its own size. */
  function iterated({ solve }: NearInverse, right: Float64Array, mostIterations: number): Float64Array | undefined {
    const start = solve(right);
    const fieldOf = (i: number): number => Math.floor(i / stages) % fields;
    const moves = new Float64Array(fields);
    for (let i = 0; i < start.length; i++) moves[fieldOf(i)] = Math.max(moves[fieldOf(i)], Math.abs(start[i]));
    const units = positiveUnits(moves.map((move, field) => Math.max(move, iteration.sizes.latest[field])));
    const share = Math.max(...moves.map((move, field) => move / units[field]));
    iterations = 0;
    if (share <= Number.EPSILON) return start;
    const scaled = (vector: Float64Array, power: 1 | -1): Float64Array => {
      const factors = units.map((unit) => unit ** power);
      for (let i = 0; fields > 1 && i < vector.length; i++) vector[i] *= factors[fieldOf(i)];
      return vector;
    };
    const apply = (vector: Float64Array, product: Float64Array): void =>
      product.set(scaled(solve(jacobianTimes(jacobian, fields > 1 ? scaled(vector.slice(), 1) : vector)), -1));
    const floor = (Number.EPSILON / share) * euclideanNorm(scaled(start, -1));
    const solution = new Float64Array(start.length);
    const taken = krylov(apply, start, solution, { share: SOLVE_TOLERANCE, floor, mostIterations });
    iterations = taken ?? 0;
    return taken === undefined ? undefined : scaled(solution, 1);
  }

  /** A constant matrix changes with the step alone, so one that has come twice in a row is likely to stay. */
  function comesAgain(): boolean {
    const { lastTotal } = built;
    built.lastTotal = parts.reduce((total, { slopes }) => slopes.reduce((a, b) => a + b, total), 0);
    return built.lastTotal === lastTotal;
  }

  function withKept(slopes: readonly Float64Array[], right: Float64Array): Float64Array | undefined {
    preconditioner ??= kinds[built.kind](
      { ...jacobian, parts: parts.map((part, k) => ({ ...part, slopes: slopes[k] })) },
      built.units,
    );
    if (!preconditioner) return undefined;
    const isFresh = parts.every((part, k) => areEqualVectors(part.slopes, slopes[k]));
    if (isFresh && preconditioner.isExact) return preconditioner.solve(right);
    if (!isFresh && isConstant && comesAgain()) return undefined;
    const most = isFresh ? MOST_KRYLOV_STEPS : Math.ceil(STALE_FACTOR * built.iterations + STALE_ALLOWANCE);
    return iterated(preconditioner, right, most);
  }

  return (right) => {
    const kept = built.slopes && withKept(built.slopes, right);
    if (kept) return kept;
    const t = iteration.time;
    if (![right, ...parts.map(({ slopes }) => slopes)].every((own) => own.every(Number.isFinite))) throw notFinite(t);
    const [slopes, units] = [parts.map((part) => part.slopes.slice()), positiveUnits(iteration.sizes.latest)];
    for (let { kind } = built; kind < kinds.length; kind++) {
      [built, preconditioner, iterations] = [{ kind, slopes, units, iterations: 0 }, undefined, 0];
      const solution = withKept(slopes, right);
      built.iterations = iterations;
      if (solution) return solution;
    }
    [built, preconditioner] = [{ kind: 0, units, iterations: 0 }, undefined];
    throw unsolvable(right.length, t);
  };
}
