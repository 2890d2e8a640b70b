/** Newton's method with damping, for a steady problem and for a stage on which the plain iteration fails. */

import { SolverError } from '../contract/errors.js';
import { atPole, noConvergence } from './failures.js';
import type { Correctable, Iteration } from './iteration.js';
import type { Pole } from './poles.js';

const MOST_DAMPED_ITERATIONS = 1000;
/** The smallest share of a correction that is tried. Near a pole it may have to be far smaller. */
const [SMALLEST_DAMPING, SMALLEST_AT_POLE] = [2 ** -20, 2 ** -44];

/** The pole, if any, between one iterate and the next. */
export type Barrier = (from: Float64Array, to: Float64Array) => Pole | undefined;

/**
 * Whether the correction at the new iterate shows progress: it is not much longer than the last, and if it turns back it
 * is clearly shorter. Each field is measured by its own size.
 */
function makesProgress(iteration: Iteration, stages: number, last: Float64Array, next: Float64Array): boolean {
  const { sizes, floors } = iteration;
  const [before, after] = [last, next].map((correction) => sizes.of(correction, undefined, stages));
  const units = before.map((move, f) => Math.max(move, after[f], sizes.latest[f], floors[f]) || 1);
  const [was, is] = [before, after].map((moves) => Math.max(...moves.map((move, f) => move / units[f])));
  let agreement = 0;
  for (let i = 0; i < last.length; i++) {
    const unit = units[Math.floor(i / stages) % units.length];
    agreement += (last[i] / unit) * (next[i] / unit);
  }
  return is <= Math.max((agreement < 0 ? 0.9 : 2) * was, 1e-6);
}

/** Solves from the guess in u. A correction is halved while it crosses a pole, leaves the equation undefined, or overshoots. */
export function solveDamped(iteration: Iteration, system: Correctable, u: Float64Array, barrier?: Barrier): void {
  const { stages = 1 } = system;
  const [from, direction] = [u.slice(), u.slice()];
  let before = Number.POSITIVE_INFINITY;
  let pole: Pole | undefined;
  const failure = (): SolverError => (pole ? atPole(iteration.time, pole) : noConvergence(iteration.time));
  iteration.restart(u, stages);
  system.correct(u);
  for (let count = 0; count < MOST_DAMPED_ITERATIONS; count++) {
    from.set(u);
    direction.set(system.correction.subarray(0, u.length));
    const move = iteration.advance(u, direction, stages, before);
    pole = barrier?.(from, u);
    // The second solve of a linear problem refines away the round-off of the first.
    if (!pole && (iteration.hasConverged(move, before) || (system.isLinear && count > 0))) return;
    before = move;
    for (let damping = 1, met = pole; met || !improves(); met = barrier?.(from, u)) {
      damping /= 2;
      if (damping < (pole ? SMALLEST_AT_POLE : SMALLEST_DAMPING)) throw failure();
      u.set(from);
      iteration.update(u, direction, damping, stages);
      before = Number.POSITIVE_INFINITY;
    }
  }
  throw failure();

  function improves(): boolean {
    try {
      system.correct(u);
    } catch (error) {
      if (error instanceof SolverError) return false;
      throw error;
    }
    return system.isLinear || makesProgress(iteration, stages, direction, system.correction.subarray(0, u.length));
  }
}
