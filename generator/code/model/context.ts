import type { Expr } from '../../algebra/expression.js';
import { toText } from '../../algebra/print.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import type { StepProgram } from '../../discretise/step-program.js';
import type { Problem } from '../../problem/problem.js';
import { type Coded, coded } from '../functions/coded.js';
import type { Coder } from '../functions/coder.js';
import { TABLES, variableOf } from '../functions/variables.js';
import type { Code, Definition, NamedType, Statement, Variable } from '../tree/nodes.js';
import { freeVariables } from '../tree/queries.js';
import { declare, lambda, returning, unpack } from '../tree/statements.js';
import { call, variable } from '../tree/values.js';

/** The name of a type that `schemesmith/runtime` exports, tied to that type for the type checker. */
export type TypeOf<Meant> = NamedType & { readonly meant?: Meant };

const PART_DOCS = {
  border: 'The point values and the integrals over space, each of which is a field of its own.',
  basis:
    'The basis. Its pieces are the functions on a cell, in the distance xi from its left knot, and their derivatives.',
  kernel: 'The radial function and its derivatives, for any number type.',
  integrals: 'The exact element arrays, which the runtime evaluates in arbitrary precision.',
  fields: 'The unknowns, with their initial and exact values and the derivatives of those.',
  breaks: 'Where the formulas change branch, and where the point sources lie.',
  past: 'The functions of the fields that a run records for its delays and for its integrals over past time.',
  invariants: 'The integrands of the invariants.',
  measures: 'The other quantities that a run reports.',
  checks: 'What a run tests: the count of the conditions, and the data against them and the equation.',
  hazards: 'The times at which a formula switches or has a pulse, and the poles of the equation.',
  wasm: 'The row loops and the substitutions once more, as WebAssembly with 128-bit vectors. The results are the same.',
};

export const CONSTANTS = variable<Record<string, number>>('constants', { name: 'Constants' });

export class Definitions {
  readonly all: Definition[] = [];
  /** The name of each parameter in `CONSTANTS` and in closed forms, where xi has another meaning. */
  readonly keys: ReadonlyMap<Expr, string>;

  constructor({ parameters }: Problem) {
    this.keys = new Map([...parameters.keys()].map((symbol) => [symbol, toText(symbol).replace(/^xi$/, 'xi_')]));
  }

  /** The variable of each parameter, under its key. */
  get parameters(): Record<string, Variable> {
    return Object.fromEntries([...this.keys].map(([symbol, key]) => [key, variableOf(symbol)]));
  }

  /** Adds a function, which takes the constants and the tables if it uses them. Returns a call of it. */
  function<Meant>(name: string, doc: string, returns: TypeOf<Meant>, statements: readonly Statement[]): Code<Meant> {
    const { body } = lambda([], [...unpack(CONSTANTS, this.parameters), ...statements]);
    const used = freeVariables(body);
    const parameters = [CONSTANTS, TABLES].filter((parameter) => used.has(parameter));
    const defined = variable<() => Meant>(name, 'contract');
    this.all.push({ ...declare(defined, { node: 'lambda', parameters, body }), doc, returns });
    return call(defined, ...parameters);
  }

  /** Adds a constant, or a function that returns the value if that depends on the parameters or on the tables. */
  value<Meant>(name: string, doc: string, type: TypeOf<Meant>, value: NoInfer<Coded<Meant>>): Code<Meant> {
    const [code, constant] = [coded<Meant>(value), variable<Meant>(name, type)];
    const used = freeVariables([code]);
    if ([CONSTANTS, TABLES, ...Object.values(this.parameters)].some((input) => used.has(input)))
      return this.function(name, doc, type, [returning(code)]);
    this.all.push({ ...declare(constant, code), doc });
    return constant;
  }

  /** Adds a member of the model under its own name, so that the model itself stays short. */
  part<Own, Key extends keyof Own & keyof typeof PART_DOCS>(
    { name }: TypeOf<Own>,
    key: Key,
    value: NoInfer<Coded<Own[Key]>>,
  ): Code<Own[Key]> {
    return this.value<Own[Key]>(key, PART_DOCS[key], { name, member: key }, value);
  }
}

/** What every part of a model is made from, and where it puts its functions. */
export interface Context extends Discretisation {
  readonly program: StepProgram;
  readonly coder: Coder;
  readonly define: Definitions;
}
