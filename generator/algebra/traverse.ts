import {
  COORDINATES,
  call,
  compare,
  type Expr,
  type Jet,
  jet,
  multiply,
  number,
  power,
  type Role,
  sum,
  totalOrder,
  X,
  xOrder,
  ZERO,
} from './expression.js';
import { ELEMENTARY } from './functions.js';

export function childrenOf(expr: Expr): readonly Expr[] {
  switch (expr.kind) {
    case 'sum':
      return expr.terms;
    case 'product':
      return expr.factors;
    case 'power':
      return [expr.base, expr.exponent];
    case 'call':
      return expr.args;
    default:
      return [];
  }
}

export function withChildren(expr: Expr, children: readonly Expr[]): Expr {
  if (childrenOf(expr).every((child, k) => child === children[k])) return expr;
  switch (expr.kind) {
    case 'product':
      return multiply(number(expr.coefficient), ...children);
    case 'power':
      return power(children[0], children[1]);
    case 'call':
      return call(expr.name, ...children);
    default:
      return sum(children);
  }
}

export function mapChildren(expr: Expr, change: (child: Expr) => Expr): Expr {
  return withChildren(expr, childrenOf(expr).map(change));
}

/** A recursive function that visits each shared subexpression once. */
export function memoised<Value>(visit: (expr: Expr, recurse: (child: Expr) => Value) => Value): (expr: Expr) => Value {
  const known = new Map<Expr, Value>();
  const recurse = (expr: Expr): Value => {
    if (!known.has(expr)) known.set(expr, visit(expr, recurse));
    return known.get(expr) as Value;
  };
  return recurse;
}

/** The free symbols and the jets of an expression. The index of a `sum` and the variable of an integral are bound. */
export const leavesOf: (expr: Expr) => ReadonlySet<Expr> = memoised((expr, recurse) => {
  if (expr.kind === 'symbol' || expr.kind === 'jet') return new Set([expr]);
  const leaves = new Set(childrenOf(expr).flatMap((child) => [...recurse(child)]));
  if (expr.kind === 'call' && ['sum', 'integral', 'memory'].includes(expr.name)) leaves.delete(expr.args[1]);
  return leaves;
});

export function dependsOn(expr: Expr, ...leaves: Expr[]): boolean {
  return leaves.some((leaf) => leavesOf(expr).has(leaf));
}

export function jetsOf(...exprs: Expr[]): Jet[] {
  const leaves = new Set(exprs.flatMap((expr) => [...leavesOf(expr)]));
  return [...leaves].filter((leaf) => leaf.kind === 'jet').sort(compare);
}

export const hasJets: (expr: Expr) => boolean = memoised((expr) =>
  [...leavesOf(expr)].some((leaf) => leaf.kind === 'jet'),
);

/** The highest x-derivative of a field, or -1 where there is no field. */
export function spaceOrder(...exprs: Expr[]): number {
  return Math.max(-1, ...jetsOf(...exprs).map(xOrder));
}

/** The same for one field. */
export function orderIn(field: string, ...exprs: Expr[]): number {
  return spaceOrder(...jetsOf(...exprs).filter((node) => node.field === field));
}

/** The highest order of a derivative of a field in all the axes together, or -1 where there is no field. */
export function highestTotalOrder(...exprs: Expr[]): number {
  return Math.max(-1, ...jetsOf(...exprs).map(totalOrder));
}

/** The highest order of a derivative of a field along any one axis, or 0 where there is none. */
export function highestOrderAlongAnAxis(...exprs: Expr[]): number {
  return Math.max(0, ...jetsOf(...exprs).flatMap(({ orders }) => orders));
}

export function subexpressions(...exprs: Expr[]): Expr[] {
  const seen = new Set(exprs);
  for (const expr of seen) for (const child of childrenOf(expr)) seen.add(child);
  return [...seen];
}

/** Replaces, from the top down, each subexpression for which `rule` has an answer. */
export function rewrite(expr: Expr, rule: (node: Expr, recurse: (child: Expr) => Expr) => Expr | undefined): Expr {
  return memoised<Expr>((node, recurse) => rule(node, recurse) ?? mapChildren(node, recurse))(expr);
}

export function substitute(expr: Expr, values: Iterable<readonly [Expr, Expr]>): Expr {
  const lookup = new Map(values);
  return rewrite(expr, (node) => lookup.get(node));
}

/** As `substitute`, for values that are themselves written in other keys. */
export function substituteFully(expr: Expr, values: ReadonlyMap<Expr, Expr>): Expr {
  const next = substitute(expr, values);
  return next === expr ? expr : substituteFully(next, values);
}

export function withZeros(expr: Expr, leaves: readonly Expr[]): Expr {
  return rewrite(expr, (node) => (leaves.includes(node) ? ZERO : undefined));
}

/** With 1/cos(z) in place of sec(z), and so on, since no target language has these functions. */
export function withoutReciprocals(expr: Expr): Expr {
  return rewrite(expr, (node, recurse) => {
    const other = node.kind === 'call' && ELEMENTARY.get(node.name)?.reciprocalOf;
    return other ? power(call(other, recurse(node.args[0])), -1) : undefined;
  });
}

export function mapJets(expr: Expr, rule: (node: Jet) => Expr | undefined): Expr {
  return rewrite(expr, (node) => (node.kind === 'jet' ? rule(node) : hasJets(node) ? undefined : node));
}

/** The expression with x and the coordinate of one axis exchanged. Doing so twice restores it. */
export function withAxisFirst(expr: Expr, axis: number): Expr {
  if (axis === 0) return expr;
  return rewrite(expr, (node) => {
    if (node.kind !== 'jet') return node === X ? COORDINATES[axis] : node === COORDINATES[axis] ? X : undefined;
    return jet(node.field, node.orders.with(0, node.orders[axis]).with(axis, node.orders[0]), node.dt, node.role);
  });
}

export function withRole(node: Jet, role: Role): Jet {
  return jet(node.field, node.orders, node.dt, role);
}

export function changeRole(expr: Expr, from: Role, to: Role): Expr {
  return mapJets(expr, (node) => (node.role === from ? withRole(node, to) : node));
}

export const unfrozen = (expr: Expr): Expr => changeRole(expr, 'frozen', 'value');

/** The indices of the sums among these nodes. */
export function sumIndices(nodes: readonly Expr[]): Expr[] {
  return nodes.flatMap((node) => (node.kind === 'call' && node.name === 'sum' ? [node.args[1]] : []));
}
