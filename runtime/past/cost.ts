import type { Model } from '../contract/model.js';

/** The nanoseconds of a nominal machine: for a sample of a delay, of a sum of exponentials, and of one earlier level. */
const [DELAY_COST, MODES_COST, LEVEL_COST] = [150, 600, 2];
/** And those for the quadrature of a kernel: over the recent steps, and over one old step. */
const [RECENT_COST, OLD_STEP_COST] = [40_000, 400];

/** The nanoseconds that one reading of the past takes in a run of so many steps, with so many nodes along each axis. */
export function costOfPast({ past }: Model, nodes: readonly number[], degree: number, steps: number): number {
  if (!past) return 0;
  const samples = nodes.reduce((count, along) => count * along * (past.isAtKnots ? 1 : degree + 2), 1);
  const costs = past.signals.map(({ memory, isUniform }) => {
    const length = isUniform ? 1 : samples;
    if (!memory) return DELAY_COST * length;
    if (memory.decay && !memory.window)
      return RECENT_COST + (memory.decay.power === 0 ? DELAY_COST : MODES_COST) * length;
    return RECENT_COST + DELAY_COST * length + (steps / 2) * (OLD_STEP_COST + LEVEL_COST * length);
  });
  return costs.reduce((a, b) => a + b);
}
