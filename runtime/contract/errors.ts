import type { Warning } from './result.js';

/** Bad numbers given to a solver (`key` names the culprit), or a run that failed. */
export class SolverError extends Error {
  readonly code: string;
  readonly remedy: string;
  readonly key?: string;

  constructor(code: string, reason: string, remedy: string, key?: string) {
    super(`${reason} ${remedy}`);
    this.name = 'SolverError';
    this.code = code;
    this.remedy = remedy;
    this.key = key;
  }
}

export function badInput(key: string, reason: string, remedy: string): SolverError {
  return new SolverError(key.split('.')[0], reason, remedy, key);
}

export function initialNotFinite(where: string): SolverError {
  const remedy = 'Check the divisors, roots and exponentials of initial (or of exact) there.';
  return badInput('initial', `The initial data are not finite at ${where}.`, remedy);
}

export function warnOnce(warnings: Warning[], code: string, message: string): void {
  if (!warnings.some((warning) => warning.code === code)) warnings.push({ code, message });
}

/** A number short enough for a message. */
export function brief(value: number, digits = 6): string {
  const rounded = Number(value.toPrecision(digits));
  return rounded !== 0 && (Math.abs(rounded) < 1e-3 || Math.abs(rounded) >= 1e7)
    ? rounded.toExponential()
    : String(rounded);
}
