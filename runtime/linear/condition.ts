import type { LinearSystem } from './system.js';
import { rowSize } from './units.js';

/** 2^32 over the golden ratio. */
const SCRAMBLER = 0x9e3779b1;

/** A fixed sequence in [-1, 1) that looks random. */
export const irregular = (i: number): number => (Math.imul(i + 1, Math.imul(i + 7, SCRAMBLER)) >> 8) / 2 ** 23;

/**
 * An estimate of the condition number, on rows scaled to a largest entry of 1: the growth of an irregular vector in a
 * solve, and the geometric mean of that in two more. `solve` reads `right`, by stored row, and writes `solution`.
 */
export function estimatedCondition(
  system: LinearSystem,
  right: Float64Array,
  solution: Float64Array,
  solve: () => void,
): number {
  const { size, order } = system;
  const units = system.units?.slice();
  const growth = (entry: (i: number) => number): number => {
    for (let i = 0; i < size; i++) right[order[i]] = rowSize(system, order[i], units) * entry(i);
    solve();
    let norm = 0;
    for (let i = 0; i < size; i++) {
      if (units) solution[i] /= units[i % units.length];
      norm = Math.max(norm, Math.abs(solution[i]));
    }
    for (let i = 0; i < size; i++) solution[i] /= norm;
    return norm;
  };
  if (units) {
    // A field that responds strongly to another is large, and not ill-determined, so that response becomes its unit.
    growth(irregular);
    const responses = units.map(() => 1e-150);
    for (let i = 0; i < size; i++)
      responses[i % units.length] = Math.max(responses[i % units.length], Math.abs(solution[i]));
    units.set(units.map((unit, lane) => unit * responses[lane]));
  }
  const again = (): number => growth((i) => solution[i]);
  return Math.max(growth(irregular), Math.sqrt(again() * again()));
}
