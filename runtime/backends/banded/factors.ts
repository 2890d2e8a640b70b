import { brief, warnOnce } from '../../contract/errors.js';
import type { Warning } from '../../contract/result.js';
import { type BandedSolver, bandedSolver } from '../../linear/banded.js';
import type { LinearSystem } from '../../linear/system.js';
import { notFinite, singularMatrix } from '../../nonlinear/failures.js';

/** At the first condition number a solve keeps one digit, and at the second five. */
const SINGULAR = 0.1 / Number.EPSILON;
export const ILL_CONDITIONED = 1e-5 / Number.EPSILON;

export function warnOfCondition(condition: number, warnings: Warning[]): void {
  if (condition < ILL_CONDITIONED) return;
  const message = `The matrix has a condition number near ${brief(condition, 1)}, so round-off may reach ${brief(condition * Number.EPSILON, 1)} of the solution. A coarser mesh may be more accurate.`;
  warnOnce(warnings, 'round-off', message);
}

/** The pivoted factors of a system. The first ones have their condition checked. */
export class Factors {
  readonly solver: BandedSolver;
  isValid = false;

  private readonly system: LinearSystem;
  private readonly warnings: Warning[];
  private isChecked: boolean;

  constructor(system: LinearSystem, warnings: Warning[], isChecked = false) {
    [this.solver, this.system, this.warnings, this.isChecked] = [bandedSolver(system), system, warnings, isChecked];
  }

  renew(t: number | undefined): void {
    this.isValid = false;
    const { solver, system } = this;
    const condition = !solver.factor() ? Number.NaN : this.isChecked ? 1 : solver.condition();
    if (!(condition < SINGULAR)) throw system.values.every(Number.isFinite) ? singularMatrix(t) : notFinite(t);
    [this.isValid, this.isChecked] = [true, true];
    warnOfCondition(condition, this.warnings);
  }
}
