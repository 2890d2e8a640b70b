/** The initial data, coefficients, sources and boundary data of a problem, for the test that a run sees them. */

import type { Datum, Variable } from '../../../runtime/contract/checks.js';
import { VARIABLES } from '../../algebra/calculus.js';
import { type Expr, multiply, ownSymbol, sum, T, X } from '../../algebra/expression.js';
import { OPERATORS } from '../../algebra/functions.js';
import { separated } from '../../algebra/lists.js';
import { isKnown, isReadingOfPast } from '../../algebra/past.js';
import { toText } from '../../algebra/print.js';
import { mayJump } from '../../algebra/switches.js';
import {
  childrenOf,
  dependsOn,
  hasJets,
  leavesOf,
  rewrite,
  subexpressions,
  substitute,
} from '../../algebra/traverse.js';
import { OLD_TIME } from '../../declare/functions.js';
import { placeOf } from '../../problem/axes.js';
import { partsOf } from '../../problem/parts.js';
import { tableUseOf } from '../../problem/tables.js';
import type { Spelt } from '../functions/coded.js';
import type { Context } from './context.js';

const MOST_PARTS = 12;
const TABULATED = ownSymbol('tabulated');

/** The largest parts of an expression that hold no field. Those in one sum or one product count as one. */
function dataIn(expr: Expr): Expr[] {
  if (isKnown(expr)) return [expr];
  if (isReadingOfPast(expr)) return [];
  const [plain, others] = separated(childrenOf(expr), isKnown);
  const joined = expr.kind === 'sum' ? [sum(plain)] : expr.kind === 'product' ? [multiply(...plain)] : plain;
  return [...joined, ...others.flatMap(dataIn)];
}

/** The functions and quotients in a formula. A narrow pulse is an extreme of one of them, even where it is not of the whole. */
function functionsIn(expr: Expr): Expr[] {
  const isPart = (node: Expr): boolean =>
    (node.kind === 'call' && !OPERATORS.has(node.name)) || (node.kind === 'power' && node.base.kind !== 'symbol');
  const free = leavesOf(expr);
  return subexpressions(expr)
    .slice(1)
    .filter(
      (node) => isPart(node) && dependsOn(node, ...VARIABLES) && [...leavesOf(node)].every((leaf) => free.has(leaf)),
    )
    .slice(0, MOST_PARTS);
}

/** Nothing if every field has an exact solution, since the error is then known. */
export function sampledData({ coder, problem, run, weight, fit }: Context): Spelt<Datum>[] | undefined {
  const { fields, exact, initial, equations, conditions, isSteady } = problem;
  if (fields.every(({ rate, definition }, k) => rate > 0 || definition || exact[k])) return undefined;
  const names = new Map<Expr, string>();
  const note = (name: string, exprs: readonly Expr[]): void => {
    for (const expr of exprs) if (dependsOn(expr, ...VARIABLES) && !names.has(expr)) names.set(expr, name);
  };
  const starts = (isSteady ? [] : initial).map((value) => value && substitute(value, [[T, run.start]]));
  for (const [k, value] of starts.entries()) note(`the initial data of ${fields[k].declared}`, value ? [value] : []);
  for (const member of equations.flatMap(partsOf)) {
    const [source, ...coefficients] = dataIn(substitute(member, [[OLD_TIME, T]]));
    note(member.kind === 'sum' || !hasJets(member) ? 'a source' : 'a coefficient', source ? [source] : []);
    note('a coefficient', coefficients);
  }
  for (const { residual, face, text } of conditions ?? []) {
    note(
      `the boundary condition ${text}`,
      dataIn(residual).map((expr) => substitute(expr, [placeOf(problem, face)])),
    );
  }
  return [...names].map(([expr, name]): Spelt<Datum> => {
    const varies = VARIABLES.filter((variable) => dependsOn(expr, variable)).map(
      (variable) => toText(variable) as Variable,
    );
    // Integrals are split at a jump, so they miss no piece, however narrow.
    const isIntegrated = starts.includes(expr) ? fit.kind === 'project' : weight.kind === 'integral';
    // The steps land on the corners of a table, and integrals are split at them.
    const untabulated = rewrite(expr, (node) => (tableUseOf(node) ? TABULATED : undefined));
    const isSeen = (axis: Variable): boolean =>
      axis === 't'
        ? !problem.orders && !dependsOn(untabulated, T)
        : axis === 'x' &&
          isIntegrated &&
          (mayJump(expr, X) || (problem.axes.length === 1 && !dependsOn(untabulated, X)));
    const sampled = varies.filter((axis) => !isSeen(axis));
    return { name, varies, sampled, values: coder.dataFunction([expr, ...functionsIn(expr)]) };
  });
}
