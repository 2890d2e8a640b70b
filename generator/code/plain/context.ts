import type { Expr } from '../../algebra/expression.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import type { SchemeNames } from '../../discretise/names.js';
import type { StepProgram } from '../../discretise/step-program.js';
import type { Statement, Value, Variable } from '../tree/nodes.js';
import { named } from './arrays.js';
import type { Formulas } from './formulas.js';
import type { Mesh } from './inputs.js';

/** What every part of a plain program is made from. */
export interface Context extends Omit<Discretisation, 'mesh'> {
  /** Its forms hold a symbol for each of the `sources`. */
  readonly program: StepProgram;
  readonly sources: ReadonlyMap<Expr, Expr>;
  /** The most basis functions in a product that Gauss's rule must integrate. */
  readonly productDegree: number;
  readonly names: SchemeNames;
  readonly formulas: Formulas;
  readonly mesh: Mesh;
  /** The declared width of a cell. */
  readonly width: number;
}

/** Adds a declaration to the statements. A variable needs no other name. */
export function declared(statements: Statement[], name: string, value: Value): Variable {
  if (value.node === 'variable') return value;
  const declaration = named(name, value);
  statements.push(declaration);
  return declaration.variable;
}
