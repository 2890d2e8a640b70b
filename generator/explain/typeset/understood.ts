/** The equations as they were understood and the scheme with its defaults, in plain text. `run` shows these first. */

import { COORDINATES, type Expr, type Jet, type Sym, T, ZERO } from '../../algebra/expression.js';
import { printer, TEXT } from '../../algebra/print.js';
import { listed } from '../../declare/schema.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import { summaryOf } from '../../discretise/summary.js';
import { Written } from './written.js';

export type Summary = readonly (readonly [label: string, lines: readonly string[]])[];

const SHOWN = ['Boundary', 'Basis', 'Weight', 'Time rule', 'Linearisation'];

/** `names` are those of the axes, and then that of time. */
function printerIn(names: readonly string[]): (expr: Expr) => string {
  const variables = [...COORDINATES.slice(0, names.length - 1), T];
  const subscriptOf = ({ orders, dt }: Jet): string =>
    names.map((name, k) => name.repeat(k === names.length - 1 ? dt : orders[k])).join('');
  const leaf = (node: Sym | Jet): string =>
    node.kind === 'symbol'
      ? (names[variables.indexOf(node)] ?? TEXT.leaf(node))
      : TEXT.leaf(node).replace(/_[xyzt]+(?=\)?$)/, (own) => (subscriptOf(node) ? `_${subscriptOf(node)}` : own));
  return printer({ ...TEXT, leaf });
}

export function understoodIn(discretisation: Discretisation): Summary {
  const { declaration, scope, problem } = discretisation;
  const [written, print] = [new Written(declaration, scope), printerIn(scope.subscripts.names)];
  const equations = listed(declaration.equation, []).map(([text]) => {
    const [left, right = ZERO] = written.sidesOf(text) ?? [];
    return left && right !== 'exact' ? `${print(left)} = ${print(right)}` : text;
  });
  const source = problem.isManufactured ? ['with the source that makes the exact solution hold'] : [];
  return [
    ['Equation', [...equations, ...source]],
    ...summaryOf(discretisation).filter(([label]) => SHOWN.includes(label)),
  ];
}
