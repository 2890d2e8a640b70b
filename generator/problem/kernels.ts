/** Finds whether an integrand is a sum of products g(x) h(s). Its integral then takes linear time. */

import { collect, sumOfTerms } from '../algebra/collect.js';
import {
  add,
  call,
  divide,
  type Expr,
  factorsOf,
  type Jet,
  multiply,
  negate,
  number,
  splitPower,
  subtract,
  sum,
  X,
  ZERO,
} from '../algebra/expression.js';
import { separated } from '../algebra/lists.js';
import { localJets } from '../algebra/nonlocal.js';
import { isCall } from '../algebra/switches.js';
import { childrenOf, dependsOn, hasJets, rewrite } from '../algebra/traverse.js';
import type { Integral } from './integrands.js';

/** With more products than this, the kernel is taken as it stands. */
const MOST_PRODUCTS = 40;

/** factor exp(outer) times integrand exp(inner). The first two depend on x, and the others on s. */
export interface KernelProduct {
  readonly factor: Expr;
  readonly outer: Expr;
  readonly integrand: Expr;
  readonly inner: Expr;
}

const pair = (f: string, a: Expr, g: string, b: Expr): Expr => multiply(call(f, a), call(g, b));
const exponentials = (a: Expr, b: Expr): Expr => pair('exp', a, 'exp', b);
const half = (expr: Expr): Expr => divide(expr, number(2));

/** f(a + b). Hyperbolic functions become exponentials, in which nothing cancels when a and b are large and opposite. */
export const ADDITION_FORMULAS: Record<string, (a: Expr, b: Expr) => Expr> = {
  exp: exponentials,
  sin: (a, b) => add(pair('sin', a, 'cos', b), pair('cos', a, 'sin', b)),
  cos: (a, b) => subtract(pair('cos', a, 'cos', b), pair('sin', a, 'sin', b)),
  sinh: (a, b) => half(subtract(exponentials(a, b), exponentials(negate(a), negate(b)))),
  cosh: (a, b) => half(add(exponentials(a, b), exponentials(negate(a), negate(b)))),
};

/** The exponent of the exponentials among some factors that hold no field, and the product of the others. */
function withoutExponentials(factors: readonly Expr[]): [rest: Expr, exponent: Expr] {
  const [known, others] = separated(factors, (factor) => isCall(splitPower(factor)[0], 'exp') && !hasJets(factor));
  const exponents = known.map(splitPower).map(([base, count]) => multiply(count, ...childrenOf(base)));
  return [multiply(...others), sum(exponents)];
}

/** Nothing if the integrand does not separate. `isUniform` tells the fields that are the same at every x. */
export function separatedKernel(
  { body, variable }: Integral,
  isUniform: (node: Jet) => boolean,
): KernelProduct[] | undefined {
  const isInner = (expr: Expr): boolean => dependsOn(expr, variable);
  const isOuter = (expr: Expr): boolean => dependsOn(expr, X) || !localJets(expr).every(isUniform);
  const isMixed = (expr: Expr): boolean => isInner(expr) && isOuter(expr);
  const expanded = rewrite(body, (node) => {
    if (!isMixed(node)) return node;
    if (node.kind !== 'call' || !Object.hasOwn(ADDITION_FORMULAS, node.name)) return undefined;
    const [inner, outer] = separated(collect(node.args[0], isInner), ({ part }) => isInner(part)).map(sumOfTerms);
    return isOuter(inner) ? node : ADDITION_FORMULAS[node.name](outer, inner);
  });
  const terms = collect(expanded, (node) => isInner(node) || isOuter(node));
  if (terms.length > MOST_PRODUCTS || terms.some(({ part }) => factorsOf(part).some(isMixed))) return undefined;
  // Products that differ only in their factor share one integral.
  const products = new Map<string, KernelProduct>();
  for (const { coefficient, part } of terms) {
    const [[integrand, inner], [factor, outer]] = separated(factorsOf(part), isInner).map(withoutExponentials);
    const key = `${integrand.id} ${inner.id} ${outer.id}`;
    const total = add(products.get(key)?.factor ?? ZERO, multiply(coefficient, factor));
    products.set(key, { factor: total, outer, integrand, inner });
  }
  return [...products.values()];
}
