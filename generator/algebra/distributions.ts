/**
 * Derivatives in the sense of distributions. The derivative of an expression that jumps holds a point source at the jump, so it
 * is left whole, as `derivative(f, x)`. That and `delta(g)` are the singular terms; an integral against a weight gives them a meaning.
 */
import { differentiateAlong } from './calculus.js';
import {
  add,
  COORDINATES,
  call,
  type Expr,
  multiply,
  negate,
  number,
  type Orders,
  ordersFrom,
  type Sym,
  totalOrder,
  ZERO,
} from './expression.js';
import { isCall, mayJump } from './switches.js';
import { childrenOf, memoised, rewrite } from './traverse.js';

function holding(...names: string[]): (expr: Expr) => boolean {
  return memoised<boolean>((expr, recurse) => isCall(expr, ...names) || childrenOf(expr).some(recurse));
}

export const isSingular: (expr: Expr) => boolean = holding('derivative', 'delta');
export const hasDelta: (expr: Expr) => boolean = holding('delta');
export const hasWholeDerivative: (expr: Expr) => boolean = holding('derivative');

/** The derivative in space, of the given order along each axis, with no jump lost. */
export function weakDerivative(expr: Expr, orders: Orders): Expr {
  return orders
    .flatMap((order, axis) => Array<Expr>(order).fill(COORDINATES[axis]))
    .reduce(
      (value, variable) =>
        isSingular(value) || mayJump(value, variable)
          ? call('derivative', value, variable)
          : differentiateAlong(value, variable),
      expr,
    );
}

/** Works out each derivative that was left whole, unless `keeps` says that its operand does jump. */
export function workedOut(expr: Expr, keeps: (operand: Expr, variable: Expr) => boolean): Expr {
  return rewrite(expr, (node, recurse) => {
    if (!hasWholeDerivative(node)) return node;
    if (!isCall(node, 'derivative')) return undefined;
    const [operand, variable] = [recurse(node.args[0]), node.args[1]];
    return isSingular(operand) || keeps(operand, variable)
      ? call('derivative', operand, variable)
      : differentiateAlong(operand, variable);
  });
}

/** The expression as it is away from its jumps and point sources. */
export function betweenBreaks(expr: Expr): Expr {
  if (!isSingular(expr)) return expr;
  return workedOut(
    rewrite(expr, (node) => (isCall(node, 'delta') ? ZERO : undefined)),
    () => false,
  );
}

/** A derivative of an expression that has no derivative left whole. */
export interface OuterDerivative {
  readonly orders: Orders;
  readonly operand: Expr;
}

function raised({ orders, operand }: OuterDerivative, axis: number, count = 1): OuterDerivative {
  return { orders: orders.with(axis, orders[axis] + count), operand };
}

function allOf(forms: readonly (OuterDerivative[] | undefined)[]): OuterDerivative[] | undefined {
  return forms.every((form) => form !== undefined) ? forms.flat() : undefined;
}

/** c f_x = (c f)_x - c_x f, which holds only if c does not jump. */
function times(factor: Expr, term: OuterDerivative): OuterDerivative[] | undefined {
  const axis = term.orders.findIndex((order) => order > 0);
  if (axis < 0) return [{ ...term, operand: multiply(factor, term.operand) }];
  if (isSingular(factor) || mayJump(factor, COORDINATES[axis])) return undefined;
  const inner = raised(term, axis, -1);
  const whole = times(factor, inner)?.map((part) => raised(part, axis));
  return allOf([whole, times(negate(differentiateAlong(factor, COORDINATES[axis])), inner)]);
}

/** The expression as a sum of these. Nothing if a derivative that was left whole stands in a function, or is multiplied by something that jumps. */
export function outerDerivatives(expr: Expr): OuterDerivative[] | undefined {
  if (!hasWholeDerivative(expr)) return [{ orders: ordersFrom(0), operand: expr }];
  if (expr.kind === 'sum') return allOf(expr.terms.map(outerDerivatives));
  if (expr.kind === 'product') {
    const k = expr.factors.findIndex(hasWholeDerivative);
    const [form, factor] = [
      outerDerivatives(expr.factors[k]),
      multiply(number(expr.coefficient), ...expr.factors.toSpliced(k, 1)),
    ];
    return form && allOf(merged(form).map((term) => times(factor, term)));
  }
  if (!isCall(expr, 'derivative', 'rate', 'caputo', 're', 'im', 'conj')) return undefined;
  const [operand, ...others] = expr.args;
  const form = outerDerivatives(operand);
  if (expr.name === 'derivative') return form?.map((term) => raised(term, COORDINATES.indexOf(others[0] as Sym)));
  return form && merged(form).map((term) => ({ ...term, operand: call(expr.name, term.operand, ...others) }));
}

/** One term for each derivative. */
export function merged(terms: readonly OuterDerivative[]): OuterDerivative[] {
  const byOrders = new Map<string, OuterDerivative>();
  for (const { orders, operand } of terms)
    byOrders.set(String(orders), { orders, operand: add(byOrders.get(String(orders))?.operand ?? ZERO, operand) });
  return [...byOrders.values()];
}

/** f[0] + (f[1])_x + (f[2])_xx + ..., where no f[j] has a derivative left whole. */
export type ConservationForm = readonly Expr[];

/** Nothing if there is none, or if a derivative along another axis is left whole. */
export function conservationForm(expr: Expr): ConservationForm | undefined {
  const terms = outerDerivatives(expr);
  if (!terms?.every((term) => totalOrder(term) === term.orders[0])) return undefined;
  const length = 1 + Math.max(...terms.map(totalOrder));
  return Array.from({ length }, (_, j) =>
    add(...terms.filter(({ orders }) => orders[0] === j).map(({ operand }) => operand)),
  );
}
