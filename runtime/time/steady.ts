import { SolverError } from '../errors.js';
import { noConvergence } from './failures.js';
import type { Stepping } from './stepping.js';
import { largestMagnitude } from './vectors.js';

const MOST_STEADY_ITERATIONS = 500;
const SMALLEST_DAMPING = 1 / 1024;

/** Solves flux(u) = 0 from the guess in u. A correction is halved while it leaves the equation undefined, or much worse off. */
export function solveSteady(stepping: Stepping, u: Float64Array): void {
  const { iteration } = stepping;
  const stage = stepping.stage(u, undefined, 0, 1, 0);
  const [from, direction] = [u.slice(), u.slice()];
  let before = Number.POSITIVE_INFINITY;
  stage.correct(u);
  for (let count = 0; count < MOST_STEADY_ITERATIONS; count++) {
    from.set(u);
    direction.set(stage.correction.subarray(0, u.length));
    const move = iteration.update(u, direction, 1);
    // The second solve of a linear problem refines away the round-off of the first.
    if (iteration.hasConverged(move, before) || (stage.isLinear && count > 0) || iteration.size < 1e-100) return;
    before = move;
    for (let damping = 1; !improves(); damping /= 2) {
      if (damping < SMALLEST_DAMPING) throw noConvergence(undefined);
      u.set(from);
      iteration.update(u, direction, damping / 2);
      before = Number.POSITIVE_INFINITY;
    }
  }
  throw noConvergence(undefined);

  function improves(): boolean {
    try {
      stage.correct(u);
    } catch (failure) {
      if (failure instanceof SolverError) return false;
      throw failure;
    }
    return largestMagnitude(stage.correction) <= Math.max(2 * largestMagnitude(direction), 1e-6 * iteration.size);
  }
}
