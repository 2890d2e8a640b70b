import type { Jet, Orders, Sym } from './expression.js';
import {
  add,
  COORDINATES,
  call,
  divide,
  type Expr,
  HALF,
  jet,
  multiply,
  negate,
  number,
  ONE,
  ordersFrom,
  PI,
  power,
  subtract,
  sum,
  T,
  ZERO,
} from './expression.js';
import { dependsOn, hasJets, memoised, rewrite } from './traverse.js';

/** A derivative that has no closed form among our functions. */
export class NoDerivative extends RangeError {}

const square = (z: Expr): Expr => power(z, 2);
const inverseRoot = (z: Expr): Expr => power(z, number(-1, 2));
const bell = (z: Expr): Expr => multiply(number(2), inverseRoot(PI), call('exp', negate(square(z))));

const DERIVATIVES: Record<string, (z: Expr) => Expr> = {
  exp: (z) => call('exp', z),
  log: (z) => power(z, -1),
  sin: (z) => call('cos', z),
  cos: (z) => negate(call('sin', z)),
  tan: (z) => square(call('sec', z)),
  cot: (z) => negate(square(call('csc', z))),
  sec: (z) => multiply(call('sec', z), call('tan', z)),
  csc: (z) => negate(multiply(call('csc', z), call('cot', z))),
  sinh: (z) => call('cosh', z),
  cosh: (z) => call('sinh', z),
  tanh: (z) => square(call('sech', z)),
  coth: (z) => negate(square(call('csch', z))),
  sech: (z) => negate(multiply(call('sech', z), call('tanh', z))),
  csch: (z) => negate(multiply(call('csch', z), call('coth', z))),
  asin: (z) => inverseRoot(subtract(ONE, square(z))),
  acos: (z) => negate(inverseRoot(subtract(ONE, square(z)))),
  atan: (z) => power(add(ONE, square(z)), -1),
  asinh: (z) => inverseRoot(add(ONE, square(z))),
  acosh: (z) => inverseRoot(subtract(square(z), ONE)),
  atanh: (z) => power(subtract(ONE, square(z)), -1),
  erf: bell,
  erfc: (z) => negate(bell(z)),
  abs: (z) => call('sign', z),
  sign: () => ZERO,
};

/** The functions that are 1 over another. */
export const RECIPROCALS: Readonly<Record<string, string>> = {
  sec: 'cos',
  csc: 'sin',
  cot: 'tan',
  sech: 'cosh',
  csch: 'sinh',
  coth: 'tanh',
};

/** The functions of one real argument. */
export const UNARY_FUNCTIONS: readonly string[] = [...Object.keys(DERIVATIVES), 'gamma'];

function differentiateCall(name: string, args: readonly Expr[], d: (expr: Expr) => Expr): Expr {
  const [first, second, third] = args;
  if (name === 'if') return call('if', first, d(second), d(third));
  if (name === 'sum') return call('sum', d(first), ...args.slice(1));
  if (name === 'rate') return call('rate', d(first));
  if (name === 'derivative') return call('derivative', d(first), second);
  // Only in space: the reader refuses a time derivative of it.
  if (name === 'caputo') return call('caputo', d(first), second);
  if (name === 'atan2') {
    return divide(subtract(multiply(second, d(first)), multiply(first, d(second))), add(square(first), square(second)));
  }
  // table(column, order, x): a derivative of tabulated data.
  if (name === 'table') return multiply(call('table', first, add(second, ONE), third), d(third));
  if (name === 'besseli' && d(first) === ZERO) {
    const neighbours = [subtract(first, ONE), add(first, ONE)].map((order) => call('besseli', order, second));
    return multiply(HALF, sum(neighbours), d(second));
  }
  if (name === 're' || name === 'im' || name === 'conj') return call(name, d(first));
  // |z|' = re(conj(z) z')/|z|, which holds for complex z too.
  if (name === 'modulus') return divide(call('re', multiply(call('conj', first), d(first))), call(name, first));
  if (!(name in DERIVATIVES)) throw new NoDerivative(`${name} cannot be differentiated in this argument`);
  return multiply(DERIVATIVES[name](first), d(first));
}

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
        return differentiateCall(expr.name, expr.args, d);
      default:
        return ofLeaf(expr);
    }
  });
}

/** The derivative in one symbol or jet, all others held fixed. */
export function partial(expr: Expr, leaf: Expr): Expr {
  return derivation(
    (node) => !dependsOn(node, leaf),
    () => ONE,
  )(expr);
}

function totalDerivative(variable: Expr): (expr: Expr) => Expr {
  return derivation(
    (node) => !dependsOn(node, variable) && !hasJets(node),
    (leaf) => (leaf.kind === 'jet' ? withHigherOrder(leaf, variable) : ONE),
  );
}

/** The variables that a field depends on, in the order in which `differentiate` takes them. */
export const VARIABLES: readonly Expr[] = COORDINATES.toSpliced(1, 0, T);

const TOTAL_DERIVATIVES = new Map(VARIABLES.map((variable) => [variable, totalDerivative(variable)]));

/** The order of a derivative in t or in one coordinate. */
export function orderAlong({ orders, dt }: Pick<Jet, 'orders' | 'dt'>, variable: Expr): number {
  return variable === T ? dt : orders[COORDINATES.indexOf(variable as Sym)];
}

/** The jet whose order in one variable is higher by `count`. */
export function withHigherOrder({ field, orders, dt, role }: Jet, variable: Expr, count = 1): Jet {
  const gain = (other: Expr): number => (other === variable ? count : 0);
  return jet(
    field,
    orders.map((order, axis) => order + gain(COORDINATES[axis])),
    dt + gain(T),
    role,
  );
}

/** The total derivative in t or in one coordinate, taken `count` times. */
export function differentiateAlong(expr: Expr, variable: Expr, count = 1): Expr {
  const once = TOTAL_DERIVATIVES.get(variable) as (expr: Expr) => Expr;
  return count <= 0 ? expr : differentiateAlong(once(expr), variable, count - 1);
}

/** The total derivative of these orders in space and in t. A single order in space is that in x. */
export function differentiate(expr: Expr, inSpace: Orders | number, dt = 0): Expr {
  const derivative = { orders: ordersFrom(inSpace), dt };
  return VARIABLES.reduce(
    (value, variable) => differentiateAlong(value, variable, orderAlong(derivative, variable)),
    expr,
  );
}

/** `rate(m)` is the time derivative of m, left whole so that a scheme can conserve m. This applies the chain rule. */
export function expandRates(expr: Expr): Expr {
  return rewrite(expr, (node, recurse) =>
    node.kind === 'call' && node.name === 'rate' ? differentiate(recurse(node.args[0]), 0, 1) : undefined,
  );
}
