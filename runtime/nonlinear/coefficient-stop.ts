/** The stopping test that many papers use: iterate until no coefficient changes by more than an absolute tolerance. */

import { largestMagnitude } from '../numbers/vectors.js';
import { noConvergence } from './failures.js';
import type { Iteration, IterationMethod } from './iteration.js';

/** A fixed-point iteration may gain as little as one per cent in each pass. */
const MOST_PASSES = 5000;

export function stoppingOnCoefficients(iteration: Iteration, tolerance: number): IterationMethod {
  return {
    allowsDamping: false,
    solve(system, u) {
      for (let pass = 0; pass < MOST_PASSES; pass++) {
        system.correct(u);
        iteration.update(u, system.correction, 1);
        if ((system.coefficientChange?.() ?? largestMagnitude(system.correction)) < tolerance) return;
      }
      throw noConvergence(iteration.time);
    },
  };
}
