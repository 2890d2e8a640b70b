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

/** A number short enough for a message. */
export function brief(value: number, digits = 6): string {
  const rounded = Number(value.toPrecision(digits));
  return rounded !== 0 && (Math.abs(rounded) < 1e-3 || Math.abs(rounded) >= 1e7)
    ? rounded.toExponential()
    : String(rounded);
}
