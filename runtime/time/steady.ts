import { type Barrier, solveDamped } from '../nonlinear/damping.js';
import { atPole, Failure } from '../nonlinear/failures.js';
import type { Stepping } from './stepping.js';

/**
 * Solves flux(u) = 0 from the guess in u. The first attempt is damped, and lets no point cross a pole. The guess may lie on
 * the wrong side of a pole, so the second lets points cross. Damping may stall where full steps succeed, so the third has
 * none. If all of them fail, the failure of the first is thrown.
 */
export function solveSteady(stepping: Stepping, u: Float64Array): void {
  const { iteration, poles } = stepping;
  const guess = u.slice();
  const solution = { u, t: 0 };
  const stage = stepping.stage(0, u, undefined, 1);
  const barrier: Barrier | undefined = poles && ((from, to) => poles.between({ u: from, t: 0 }, { u: to, t: 0 }));
  const others = [...(poles ? [() => solveDamped(iteration, stage, u)] : []), () => iteration.solve(stage, u)];
  const attempts = [() => solveDamped(iteration, stage, u, barrier), ...(stage.isLinear ? [] : others)];
  stepping.origin = solution;
  let first: Failure | undefined;
  for (const attempt of attempts) {
    u.set(guess);
    iteration.sizes.begin(u);
    try {
      attempt();
      const pole = poles?.between(undefined, solution);
      if (!pole) return;
      first ??= atPole(undefined, pole);
    } catch (failure) {
      if (!(first || failure instanceof Failure)) throw failure;
      first ??= failure as Failure;
    }
  }
  throw first;
}
