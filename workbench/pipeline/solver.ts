import { inPresentFormat } from '../../runtime/format-1/adapter.js';
import * as runtime from '../../runtime/index.js';
import type { Scheme } from '../../runtime/run/scheme.js';

export interface Solver {
  readonly scheme: Scheme;
  solve(options?: runtime.SolveOptions): runtime.Result;
}

/** Loads an emitted solver from its text as a CommonJS module. A stored one may be of an earlier format. */
export function solverFrom(javascript: string): Solver {
  const solver = {} as Solver;
  new Function('exports', 'require', javascript)(solver, () => runtime);
  return { ...solver, scheme: inPresentFormat(solver.scheme) };
}
