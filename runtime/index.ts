/** `schemesmith/runtime`: what emitted solvers import. */

export { SolverError } from './contract/errors.js';
export type { CellRule, Form, Kernel, Model, Pointwise, Scheme, Tables, Work } from './contract/model.js';
export type { Result, SolveOptions } from './contract/result.js';
export { besselI, erf, erfc, gammaFunction, sumOver } from './numbers/special.js';
export { solveScheme } from './solve/solve.js';
export { tabulated } from './space/lagrange.js';
