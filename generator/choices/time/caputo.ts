/** The Caputo derivative of the piecewise polynomial through the levels. */
import { add, divide, type Expr, multiply, number, ONE, power, subtract, sum, ZERO } from '../../algebra/expression.js';
import { lagrangePolynomials } from '../../algebra/lagrange.js';
import { formula } from '../../declare/schema.js';
import { ruleKind } from './rule.js';

const HIGHEST_DEGREE = 3;

export const caputo = ruleKind({ degree: formula.optional() }, (options, scope, path) => {
  const degree = scope.integer(options.degree ?? 1, [...path, 'degree'], 1, HIGHEST_DEGREE);
  const description = degree === 1 ? 'the L1 rule for Caputo derivatives' : `the Caputo rule of degree ${degree}`;
  return { kind: 'caputo', description, degree, order: degree };
});

/**
 * The multipliers of the levels k, k - 1, ... on the interval that ends at level k, j steps before the new level, in
 * units of dt^-alpha/Gamma(2 - alpha): (1 - alpha) times the integral of (j - s)^-alpha l'(s) from -1 to 0, by parts.
 */
export function caputoWeights(degree: number, alpha: Expr, j: Expr): Expr[] {
  const nodes = Array.from({ length: degree + 1 }, (_, k) => number(-k));
  return lagrangePolynomials(nodes).map((polynomial) => {
    let divisor = ONE;
    return sum(
      nodes.slice(1).map((_, k) => {
        const exponent = subtract(number(k + 1), alpha);
        if (k > 0) divisor = multiply(divisor, exponent);
        const end = (s: Expr, distance: Expr): Expr =>
          distance === ZERO
            ? ZERO
            : multiply(
                polynomial
                  .derivative(k + 1)
                  .at(s)
                  .toExpr(),
                power(distance, exponent),
              );
        return divide(subtract(end(nodes[1], add(j, ONE)), end(ZERO, j)), divisor);
      }),
    );
  });
}
