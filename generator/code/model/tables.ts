/** The tables among the definitions, as constants of a solver and as members of its model. */

import type { TableData, TableUseData } from '../../../runtime/contract/tables.js';
import { COORDINATES, type Expr, type Sym, T } from '../../algebra/expression.js';
import { tableUseOf } from '../../problem/tables.js';
import { coded, type Spelt, unlessEmpty } from '../functions/coded.js';
import { lowered } from '../functions/formulas.js';
import { imported, TABLE_VARIABLES, tableVariable } from '../functions/variables.js';
import type { Code, Definition } from '../tree/nodes.js';
import { freeVariables } from '../tree/queries.js';
import { declare } from '../tree/statements.js';
import { call, literal } from '../tree/values.js';
import type { Context } from './context.js';

export function tableUsesData({ problem }: Context): readonly Spelt<TableUseData>[] | undefined {
  return unlessEmpty(problem.tables ?? [])?.map(({ node, variable, shift }) => ({
    table: tableVariable(node),
    axis: variable === T ? undefined : COORDINATES.indexOf(variable as Sym),
    shift,
  }));
}

/** Where a switch changes sign, if it is that of a table. */
export function cornersData(switchValue: Expr): Code<readonly number[]> | undefined {
  const use = tableUseOf(switchValue);
  return use && call(imported('cornerPlaces'), tableVariable(use.node), lowered(use.shift));
}

/** A constant for each table that these definitions read. */
export function tableDefinitions(definitions: readonly Definition[]): Definition[] {
  const used = TABLE_VARIABLES.size > 0 ? freeVariables(definitions) : new Map();
  return [...TABLE_VARIABLES]
    .filter(([, variable]) => used.has(variable))
    .sort(([a], [b]) => (a.name < b.name ? -1 : 1))
    .map(([{ name, variable, joining, knots, pieces }, constant]) => ({
      ...declare(constant, coded<TableData>({ name, variable, knots: literal(knots), pieces: literal(pieces) })),
      doc: `The rows of a table, ${joining}.`,
    }));
}
