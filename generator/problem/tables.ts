/** Where the formulas of a problem read a table. */

import { VARIABLES, varies } from '../algebra/calculus.js';
import { type Call, type Expr, subtract, T } from '../algebra/expression.js';
import { argumentOf, isTabulated } from '../algebra/tables.js';
import { leavesOf, subexpressions } from '../algebra/traverse.js';

/** The table of a node is read at variable + shift. */
export interface TableUse {
  readonly node: Call;
  readonly variable: Expr;
  readonly shift: Expr;
}

/** Nothing if the node reads no table, or if its argument is of another form. */
export function tableUseOf(node: Expr): TableUse | undefined {
  if (!isTabulated(node)) return undefined;
  const variable = VARIABLES.find((other) => !varies(subtract(argumentOf(node), other)));
  const shift = variable && subtract(argumentOf(node), variable);
  const holdsIndex = shift && [...leavesOf(shift)].some((leaf) => leaf.kind === 'symbol' && leaf.name.startsWith('#'));
  return variable && shift && !holdsIndex ? { node, variable, shift } : undefined;
}

/** One use for each table and argument. The initial data are not read at the times of the run. */
export function tableUsesIn(formulas: readonly Expr[], initial: readonly Expr[]): TableUse[] {
  const usesIn = (exprs: readonly Expr[]): TableUse[] =>
    subexpressions(...exprs).flatMap((node) => tableUseOf(node) ?? []);
  const uses = [...usesIn(formulas), ...usesIn(initial).filter(({ variable }) => variable !== T)];
  return [...new Map(uses.map((use) => [`${use.node.args[0].id} ${argumentOf(use.node).id}`, use])).values()];
}
