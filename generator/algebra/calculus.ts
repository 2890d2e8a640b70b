import {
  add,
  type Call,
  COORDINATES,
  call,
  divide,
  type Expr,
  HALF,
  type Jet,
  jet,
  LINEAR_CALLS,
  multiply,
  number,
  ONE,
  type Orders,
  ordersFrom,
  PI,
  power,
  type Sym,
  subtract,
  sum,
  T,
  X,
  xOrder,
  ZERO,
} from './expression.js';
import { ELEMENTARY } from './functions.js';
import { isNonlocal } from './nonlocal.js';
import { dependsOn, hasJets, jetsOf, memoised, rewrite, substitute } from './traverse.js';

/** A derivative that has no closed form among our functions. */
export class NoDerivative extends RangeError {}

function differentiateCall(name: string, args: readonly Expr[], d: (expr: Expr) => Expr): Expr {
  const [first, second, third] = args;
  if (name === 'if') return call('if', first, d(second), d(third));
  // Of caputo only in space: the reader refuses a time derivative of it.
  if ([...LINEAR_CALLS, 're', 'im', 'conj'].includes(name)) return call(name, d(first), ...args.slice(1));
  if (name === 'atan2')
    return divide(subtract(multiply(second, d(first)), multiply(first, d(second))), sum(args.map((z) => power(z, 2))));
  // table(column, order, x): a derivative of tabulated data.
  if (name === 'table' || name === 'interpolant') return multiply(call(name, first, add(second, ONE), third), d(third));
  // Each argument of a reading of the past stands just after the order of the derivative by it.
  if (name === 'delayed' || (name === 'remembered' && d(third) === ZERO)) {
    const along = (k: number): Expr => multiply(call(name, ...args.with(k - 1, add(args[k - 1], ONE))), d(args[k]));
    return sum([...args.keys()].filter((k) => k > 0 && k % 2 === 0).map(along));
  }
  if (name === 'besseli' && d(first) === ZERO) {
    const neighbours = [subtract(first, ONE), add(first, ONE)].map((order) => call('besseli', order, second));
    return multiply(HALF, sum(neighbours), d(second));
  }
  // |z|' = re(conj(z) z')/|z|, which holds for complex z too.
  if (name === 'modulus') return divide(call('re', multiply(call('conj', first), d(first))), call(name, first));
  const derivative = ELEMENTARY.get(name)?.derivative;
  if (!derivative) throw new NoDerivative(`${name} cannot be differentiated in this argument`);
  return multiply(derivative(first, { PI, add, call, multiply, number, power }), d(first));
}

/** By the chain rule for a field at another point, and by Leibniz's rule for an integral over time. */
function differentiateNonlocal(node: Call, variable: Expr): Expr {
  const d = (expr: Expr): Expr => differentiateAlong(expr, variable);
  const [operand, ...rest] = node.args;
  if (node.name === 'at') {
    const along = (axis: Expr): Expr => call('at', differentiateAlong(operand, axis), ...rest);
    const across = variable === X || variable === T ? ZERO : along(variable);
    return add(across, ...[X, T].map((axis, k) => (d(rest[k]) === ZERO ? ZERO : multiply(along(axis), d(rest[k])))));
  }
  if (node.name !== 'memory') return call('along', node, variable);
  const [s, from, to] = rest;
  const flux = (limit: Expr): Expr =>
    d(limit) === ZERO ? ZERO : multiply(substitute(operand, [[s, limit]]), d(limit));
  return add(call('memory', d(operand), ...rest), subtract(flux(to), flux(from)));
}

/** `ofLeaf` also takes each term that reads a field at another point. */
function derivation(isConstant: (expr: Expr) => boolean, ofLeaf: (leaf: Expr) => Expr): (expr: Expr) => Expr {
  return memoised<Expr>((expr, d) => {
    if (isConstant(expr)) return ZERO;
    switch (expr.kind) {
      case 'sum':
        return sum(expr.terms.map(d));
      case 'product':
        return sum(
          expr.factors.map((factor, k) => multiply(number(expr.coefficient), ...expr.factors.with(k, d(factor)))),
        );
      case 'power': {
        const { base, exponent } = expr;
        const byBase = multiply(exponent, power(base, subtract(exponent, ONE)), d(base));
        return isConstant(exponent) ? byBase : add(byBase, multiply(expr, call('log', base), d(exponent)));
      }
      case 'call':
        return isNonlocal(expr) ? ofLeaf(expr) : differentiateCall(expr.name, expr.args, d);
      default:
        return ofLeaf(expr);
    }
  });
}

/** The derivative in one symbol or jet, all others held fixed. */
export function partial(expr: Expr, leaf: Expr): Expr {
  const ofLeaf = (node: Expr): Expr => {
    if (isNonlocal(node)) throw new NoDerivative('a term that reads another point has no partial derivative');
    return ONE;
  };
  return derivation((node) => !dependsOn(node, leaf), ofLeaf)(expr);
}

function totalDerivative(variable: Expr): (expr: Expr) => Expr {
  return derivation(
    (node) => !dependsOn(node, variable) && !hasJets(node),
    (leaf) =>
      leaf.kind === 'jet'
        ? withHigherOrder(leaf, variable)
        : isNonlocal(leaf)
          ? differentiateNonlocal(leaf, variable)
          : ONE,
  );
}

/** The variables that a field depends on, in the order in which `differentiate` takes them. */
export const VARIABLES: readonly Expr[] = COORDINATES.toSpliced(1, 0, T);

/** Whether an expression changes in space or in time. */
export const varies = (expr: Expr): boolean => hasJets(expr) || dependsOn(expr, ...VARIABLES);

const TOTAL_DERIVATIVES = new Map(VARIABLES.map((variable) => [variable, totalDerivative(variable)]));

/** The order of a derivative in t or in one coordinate. */
export function orderAlong({ orders, dt }: Pick<Jet, 'orders' | 'dt'>, variable: Expr): number {
  return variable === T ? dt : orders[COORDINATES.indexOf(variable as Sym)];
}

/** The jet whose order in one variable is higher by `count`. */
export function withHigherOrder({ field, orders, dt, role }: Jet, variable: Expr, count = 1): Jet {
  const gain = (other: Expr): number => (other === variable ? count : 0);
  const raised = orders.map((order, axis) => order + gain(COORDINATES[axis]));
  return jet(field, raised, dt + gain(T), role);
}

/** The total derivative in t or in one coordinate, taken `count` times. */
export function differentiateAlong(expr: Expr, variable: Expr, count = 1): Expr {
  const once = TOTAL_DERIVATIVES.get(variable) as (expr: Expr) => Expr;
  return count <= 0 ? expr : differentiateAlong(once(expr), variable, count - 1);
}

/** The total derivative of these orders in space and in t. A single order in space is that in x. */
export function differentiate(expr: Expr, inSpace: Orders | number, dt = 0): Expr {
  const counts = ordersFrom(inSpace).toSpliced(1, 0, dt);
  return VARIABLES.reduce((value, variable, k) => differentiateAlong(value, variable, counts[k]), expr);
}

/** `rate(m)` is the time derivative of m, left whole so that a scheme can conserve m. This applies the chain rule. */
export function expandRates(expr: Expr): Expr {
  return rewrite(expr, (node, recurse) =>
    node.kind === 'call' && node.name === 'rate' ? differentiate(recurse(node.args[0]), 0, 1) : undefined,
  );
}

/** The sum over k of (-D)^k of the slope in derivative `from` + k of the field. From 0 it is Euler's operator. */
export function variation(expr: Expr, field: string, from = 0): Expr {
  const jets = jetsOf(expr).filter((node) => node.field === field && xOrder(node) >= from);
  const term = (node: Jet, k: number): Expr => multiply(number((-1) ** k), differentiate(partial(expr, node), k));
  return sum(jets.map((node) => term(node, xOrder(node) - from)));
}
