/**
 * The whole generator. Each stage is pure, and hands a read-only value to the next:
 *
 *   text -> Declaration -> Problem -> Discretisation -> StepProgram -> code tree -> TypeScript, WebAssembly
 *                                         '-> derive, analyse, audit
 *
 * A plain program takes the same way as far as the code tree, which `plainProgram` builds and `toListing` prints.
 */
import { solverCode } from './code/model/solver.js';
import { readDeclaration } from './declare/schema.js';
import { type Discretisation, discretise } from './discretise/discretisation.js';
import { stepProgram } from './discretise/step-program.js';
import { refuseUnconserved } from './explain/audit/invariant/conserved.js';
import { stateProblem } from './problem/read.js';
import { toJavaScript, toTypeScript } from './targets/typescript/module.js';
import type { Assemble } from './targets/wasm/assemble.js';
import { toWasm } from './targets/wasm/module.js';

export interface SolverText {
  /** What a run executes: the source without its types. */
  readonly javascript: string;
  sourceOf(isStandalone?: boolean): string;
}

export interface PipelineOptions {
  readonly name: string;
  /** Without an assembler the solver has no WebAssembly. */
  readonly assemble?: Assemble;
  /** Given by a caller that has come this far already, as the cache has. */
  readonly discretisation?: Discretisation;
}

export function compile(declared: Record<string, unknown>, options: PipelineOptions): SolverText {
  const { name, assemble } = options;
  const discretisation =
    options.discretisation ?? refuseUnconserved(discretise(stateProblem(readDeclaration(declared))));
  const program = stepProgram(discretisation);
  const hasWasm = assemble && discretisation.run.kernel !== 'typescript';
  const tree = solverCode(discretisation, program, name, hasWasm ? (loops) => toWasm(loops, assemble) : undefined);
  return { javascript: toJavaScript(tree), sourceOf: (isStandalone) => toTypeScript(tree, isStandalone) };
}
