/** Linearised terms, split into the numbers that a solver computes at a point. */
import { partial } from '../../algebra/calculus.js';
import { type Expr, type Jet, ZERO } from '../../algebra/expression.js';
import { finiteSlope } from '../../algebra/limits.js';
import { hasJets, jetsOf, subexpressions } from '../../algebra/traverse.js';
import type { Linearised } from '../../choices/linearise/forms.js';
import type { Tested } from '../../discretise/weak-form.js';
import type { Value } from '../tree/nodes.js';
import { operation } from '../tree/values.js';

export interface Quantity {
  readonly value: Expr;
  /** The derivative of the increment that the value is the slope by. A residual has none. */
  readonly unknown?: Jet;
}

export interface Output extends Tested<Expr>, Quantity {}

export function outputsOf(terms: readonly Tested<Linearised>[]): Output[] {
  return terms.flatMap(({ equation, weightOrder, value: { residual, matrix } }) => [
    ...(residual === ZERO ? [] : [{ equation, weightOrder, value: residual }]),
    ...jetsOf(matrix)
      .filter(({ role }) => role === 'increment')
      .map((unknown) => ({ equation, weightOrder, unknown, value: finiteSlope(partial(matrix, unknown)) })),
  ]);
}

/** The slope of |w| w is 0/0 where w vanishes, and any finite value does for Newton's method there. */
export function guarded({ unknown, value }: Quantity, code: Value): Value {
  const divides = (node: Expr): boolean =>
    node.kind === 'power' && hasJets(node.base) && node.exponent.kind === 'number' && node.exponent.value.sign < 0;
  return unknown && subexpressions(value).some(divides) ? operation('zeroIfNaN', code) : code;
}
