import { brief } from '../../contract/errors.js';
import type { Warning } from '../../contract/result.js';
import { BandedSolver } from '../../linear/banded.js';
import type { LinearSystem } from '../../linear/system.js';
import { notFinite, singularMatrix } from '../../nonlinear/failures.js';

const SINGULAR = 0.1 / Number.EPSILON;
export const ILL_CONDITIONED = 1e-5 / Number.EPSILON;

/** The pivoted factors of a system, with the scalars that they were made for. The first ones have their condition checked. */
export class Factors {
  readonly solver: BandedSolver;
  fluxWeight = Number.NaN;
  secondWeight = Number.NaN;

  private readonly system: LinearSystem;
  private readonly warnings: Warning[];
  private isChecked: boolean;

  constructor(system: LinearSystem, warnings: Warning[], isChecked = false) {
    this.solver = new BandedSolver(system);
    this.system = system;
    this.warnings = warnings;
    this.isChecked = isChecked;
  }

  areFor(fluxWeight: number, secondWeight: number): boolean {
    return fluxWeight === this.fluxWeight && secondWeight === this.secondWeight;
  }

  renew(fluxWeight: number, secondWeight: number, t: number | undefined): void {
    this.fluxWeight = Number.NaN;
    if (!this.solver.factor()) throw this.system.values.every(Number.isFinite) ? singularMatrix(t) : notFinite(t);
    if (!this.isChecked) this.check(t);
    this.fluxWeight = fluxWeight;
    this.secondWeight = secondWeight;
  }

  private check(t: number | undefined): void {
    const condition = this.solver.condition();
    if (!(condition < SINGULAR)) throw this.system.values.every(Number.isFinite) ? singularMatrix(t) : notFinite(t);
    this.isChecked = true;
    if (condition < ILL_CONDITIONED || this.warnings.some(({ code }) => code === 'round-off')) return;
    const message = `The matrix has a condition number near ${brief(condition, 1)}, so round-off may reach ${brief(condition * Number.EPSILON, 1)} of the solution. A coarser mesh may be more accurate.`;
    this.warnings.push({ code: 'round-off', message });
  }
}
