/** Point values and integrals over space. */
import type { Expr } from '../algebra/expression.js';
import { isDelayed, isNonlocal } from '../algebra/nonlocal.js';
import { toText } from '../algebra/print.js';
import { subexpressions } from '../algebra/traverse.js';
import { type Path, Refusal } from '../declare/errors.js';

export function refuseUnsolved(expr: Expr, path: Path): void {
  const refuse = (node: Expr | undefined, what: string): void => {
    if (node) throw new Refusal('nonlocal', path, `${toText(node)} is ${what}, which is not solved.`, 'Remove it.');
  };
  const nodes = subexpressions(expr).filter(isNonlocal);
  refuse(
    nodes.find((node) => isDelayed(node) || node.name === 'memory'),
    'a term in the past of a field',
  );
  refuse(nodes[0], 'a point value or an integral over space');
}
