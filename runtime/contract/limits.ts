/** The limits that only guard against a slip. Each is raised by a variable of the environment; see docs/limits.md. */
const USUAL_LIMITS = {
  CELLS: 20_000_000,
  UNKNOWNS: 4_000_000,
  STEPS: 1e9,
  DENSE_MIB: 1024,
  SWEEP_ROWS: 100_000,
  FILE_MIB: 64,
  ALGEBRA: 10_000_000,
  VALUES: 100_000,
  SOLVE_SECONDS: 10,
};

export type Limit = keyof typeof USUAL_LIMITS;

/** A browser has no environment. */
function limitSetting(name: Limit): string | undefined {
  return (globalThis as { process?: { env?: Record<string, string | undefined> } }).process?.env?.[
    `SCHEMESMITH_MAX_${name}`
  ];
}

export function limitOf(name: Limit): number {
  const given = Number(limitSetting(name));
  return given > 0 ? given : USUAL_LIMITS[name];
}

/** The last sentence of a refusal. */
export function howToRaise(name: Limit): string {
  const setting = limitSetting(name);
  return setting && !(Number(setting) > 0)
    ? `SCHEMESMITH_MAX_${name} is "${setting}", which is not a positive number.`
    : `The environment variable SCHEMESMITH_MAX_${name} raises the limit of ${limitOf(name)}.`;
}

/** Whether a stored refusal, which ends as `howToRaise` does, met a limit that is higher by now. */
export function isRaisedSince(refusal: string): boolean {
  const [, name, then] = /SCHEMESMITH_MAX_(\w+) (?:raises the limit of (\S+)\.|is ")/.exec(refusal) ?? [];
  return name in USUAL_LIMITS && limitOf(name as Limit) > Number(then ?? USUAL_LIMITS[name as Limit]);
}
