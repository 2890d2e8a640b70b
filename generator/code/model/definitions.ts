/** The top-level constants and functions of a solver, each with the type that it has in the contract. */
import type { BandedForm, BandedModel, BasisData } from '../../../runtime/contract/banded.js';
import type { DenseForm, DenseModel } from '../../../runtime/contract/dense.js';
import type { CellLoop, RowLoop, Substitution } from '../../../runtime/contract/loops.js';
import type { BandedScheme, DenseScheme } from '../../../runtime/run/scheme.js';
import type { Expr } from '../../algebra/expression.js';
import { toText } from '../../algebra/print.js';
import type { Problem } from '../../problem/problem.js';
import { type Coded, coded } from '../functions/coded.js';
import { TABLES, variableOf } from '../functions/variables.js';
import type { Code, Definition, NamedType, Statement, Variable } from '../tree/nodes.js';
import { freeVariables } from '../tree/queries.js';
import { declare, lambda, returning, unpack } from '../tree/statements.js';
import { call, variable } from '../tree/values.js';

/** The types that `schemesmith/runtime` exports for emitted code. */
interface Exported {
  BandedForm: BandedForm;
  BandedModel: BandedModel;
  BandedScheme: BandedScheme;
  BasisData: BasisData;
  CellLoop: CellLoop;
  DenseForm: DenseForm;
  DenseModel: DenseModel;
  DenseScheme: DenseScheme;
  RowLoop: RowLoop;
  Substitution: Substitution;
}

/** The name of a type, tied to that type for the type checker. */
export type TypeOf<Meant> = NamedType & { readonly meant?: Meant };

export function exportedType<Name extends keyof Exported>(name: Name): TypeOf<Exported[Name]> {
  return { name };
}

export function memberType<Owner, Key extends keyof Owner & string>(
  { name }: TypeOf<Owner>,
  member: Key,
): TypeOf<Owner[Key]> {
  return { name, member };
}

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

  /** The value holds no parameter. */
  constant<Meant>(
    name: string,
    doc: string,
    type: TypeOf<Meant>,
    value: Coded<NoInfer<Meant>>,
  ): Variable & Code<Meant> {
    const defined = variable<Meant>(name, type);
    this.all.push({ ...declare(defined, coded<Meant>(value)), doc });
    return defined;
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

  /** A function that only returns this value. */
  value<Meant>(name: string, doc: string, returns: TypeOf<Meant>, value: Coded<NoInfer<Meant>>): Code<Meant> {
    return this.function(name, doc, returns, [returning(coded<Meant>(value))]);
  }
}
