/**
 * Derivatives in the sense of distributions. The derivative of an expression that jumps holds a point source at the jump, so it
 * is left whole, as `derivative(f, x)`. That and `delta(g)` are the singular terms; an integral against a weight gives them a meaning.
 */
import { differentiate, differentiateAlong } from './calculus.js';
import { add, COORDINATES, call, type Expr, multiply, negate, number, type Orders, X, ZERO } from './expression.js';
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

/** f[0] + (f[1])_x + (f[2])_xx + ..., where no f[j] has a derivative left whole. */
export type ConservationForm = readonly Expr[];

function total(forms: readonly ConservationForm[]): Expr[] {
  const length = Math.max(...forms.map((form) => form.length));
  return Array.from({ length }, (_, j) => add(...forms.map((form) => form[j] ?? ZERO)));
}

/** c f_x = (c f)_x - c_x f, which holds only if c does not jump. */
function times(factor: Expr, [first, ...inner]: ConservationForm): ConservationForm | undefined {
  if (inner.length === 0) return [multiply(factor, first)];
  if (isSingular(factor) || mayJump(factor, X)) return undefined;
  const [whole, rest] = [times(factor, inner), times(negate(differentiate(factor, 1)), inner)];
  return whole && rest && total([[multiply(factor, first), ...whole], rest]);
}

/** Nothing if a derivative that was left whole stands in a function, or is multiplied by something that jumps. */
export function conservationForm(expr: Expr): ConservationForm | undefined {
  if (!hasWholeDerivative(expr)) return [expr];
  if (expr.kind === 'sum') {
    const forms = expr.terms.map(conservationForm);
    return forms.every((form) => form !== undefined) ? total(forms) : undefined;
  }
  if (expr.kind === 'product') {
    const k = expr.factors.findIndex(hasWholeDerivative);
    const form = conservationForm(expr.factors[k]);
    return form && times(multiply(number(expr.coefficient), ...expr.factors.toSpliced(k, 1)), form);
  }
  if (!isCall(expr, 'derivative', 'rate', 'caputo', 're', 'im', 'conj')) return undefined;
  const [operand, ...others] = expr.args;
  const form = conservationForm(operand);
  if (expr.name !== 'derivative') return form?.map((part) => call(expr.name, part, ...others));
  return form && others[0] === X ? [ZERO, ...form] : undefined;
}
