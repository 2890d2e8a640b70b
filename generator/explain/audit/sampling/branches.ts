/** The places where a formula takes another form, each as the zeros of a function. */
import { add, call, type Expr, integerOf, number, ONE, subtract } from '../../../algebra/expression.js';
import { hasTrait, poleFactorOf } from '../../../algebra/functions.js';
import { switchOf } from '../../../algebra/switches.js';
import { childrenOf, dependsOn, memoised } from '../../../algebra/traverse.js';

export interface Border {
  readonly zeroOf: Expr;
  /**
   * A `switch` picks a branch of `if`, `abs` or `sign`. At the `edge` of a root or an inverse function the formula ends, or
   * turns back as sqrt(u^2) does. At a `pole` it is infinite, and the arctangent of that jumps. A `layer` is no change of form,
   * but the place where tanh or exp moves: far from it a wrong formula may be right to any number of digits.
   */
  readonly kind: 'switch' | 'edge' | 'pole' | 'layer';
}

const LAYER = number(7, 10);

function ownBorders(node: Expr): Border[] {
  const of = (kind: Border['kind'], ...zeros: Expr[]): Border[] => zeros.map((zeroOf) => ({ zeroOf, kind }));
  if (node.kind === 'power') {
    const count = integerOf(node.exponent);
    return count === undefined ? of('edge', node.base) : count < 0 ? of('pole', node.base) : [];
  }
  if (node.kind !== 'call') return [];
  const [name, z] = [node.name, node.args[0]];
  const switching = name === 'atan2' ? z : switchOf(node);
  if (switching) return of('switch', switching);
  if (name === 'log') return of('edge', z);
  if (hasTrait(name, 'endsAtOne')) return of('edge', subtract(ONE, z), add(ONE, z));
  const poleFactor = poleFactorOf(name);
  return [
    ...(poleFactor ? of('pole', call(poleFactor, z)) : []),
    ...(hasTrait(name, 'layered') ? of('layer', subtract(z, LAYER), add(z, LAYER)) : []),
  ];
}

/** The subexpressions, each after those that it is made of. */
export function fromInside(exprs: readonly Expr[]): Expr[] {
  const order: Expr[] = [];
  const visit = memoised<void>((node, recurse) => {
    childrenOf(node).forEach(recurse);
    order.push(node);
  });
  for (const expr of exprs) visit(expr);
  return order;
}

const RANK = { layer: 0, pole: 1, edge: 2, switch: 3 };

/** The borders that move with the variables, or all if none are given. One that stands inside another comes before it. */
export function bordersOf(exprs: readonly Expr[], variables?: readonly Expr[]): Border[] {
  const found = new Map<Expr, Border>();
  for (const border of fromInside(exprs).flatMap(ownBorders)) {
    const known = found.get(border.zeroOf);
    if ((!variables || dependsOn(border.zeroOf, ...variables)) && (!known || RANK[border.kind] > RANK[known.kind]))
      found.set(border.zeroOf, border);
  }
  return [...found.values()];
}
