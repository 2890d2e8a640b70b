/** `schemesmith/runtime`: what emitted solvers import. */
export type { CellRule, Form, Kernel, Model, Pointwise, Scheme, Tables, Work } from './contract.js';
export { SolverError } from './errors.js';
export type { Result, SolveOptions } from './result.js';
export { solveScheme } from './solve.js';
export { tabulated } from './space/lagrange.js';
export { besselI, erf, erfc, gammaFunction, sumOver } from './special.js';
