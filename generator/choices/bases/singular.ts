import { divide, type Expr } from '../../algebra/expression.js';
import { divisorsOf } from '../../algebra/polynomial.js';
import type { Basis } from './basis.js';

/** What the pieces of a basis are divided by, apart from powers of h and of the parameters. */
export function basisDivisors({ pieces }: Basis): Expr[] {
  const coefficients = pieces.flatMap(({ terms }) => terms.map(({ coefficient }) => coefficient));
  return [...new Set(coefficients.flatMap((coefficient) => divisorsOf(coefficient).map(([divisor]) => divisor)))];
}

/** Expressions of order 1 that vanish where the basis is singular. */
export function singularFactors(basis: Basis): Expr[] {
  return basisDivisors(basis).flatMap((divisor) => {
    if (divisor.kind !== 'call' || !['sin', 'cos'].includes(divisor.name)) return [];
    return [divisor.name === 'sin' ? divide(divisor, divisor.args[0]) : divisor];
  });
}
