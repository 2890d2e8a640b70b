import * as runtime from '../../runtime/index.js';

export interface Solver {
  readonly scheme: runtime.Scheme;
  solve(options?: runtime.SolveOptions): runtime.Result;
}

/** Loads an emitted solver from its text as a CommonJS module. */
export function solverFrom(javascript: string): Solver {
  const solver = {} as Solver;
  new Function('exports', 'require', javascript)(solver, () => runtime);
  return solver;
}
