/** The Caputo derivative of the piecewise polynomial through the levels. */

import {
  add,
  call,
  DT,
  divide,
  type Expr,
  multiply,
  negate,
  number,
  ONE,
  ownSymbol,
  power,
  subtract,
  sum,
  ZERO,
} from '../../algebra/expression.js';
import { lagrangePolynomials } from '../../algebra/lagrange.js';
import { range } from '../../algebra/lists.js';
import { formula } from '../../declare/schema.js';
import { type RuleText, ruleKind, USUAL_TRAITS } from './rule.js';

const HIGHEST_DEGREE = 3;

/** The number of steps from the end of an interval to the new level. */
export const AGE = ownSymbol('j');

function caputoText(degree: number, orders: readonly Expr[], symbol: (text: string, latex: string) => Expr): RuleText {
  const alpha = orders.length === 1 && orders[0].kind === 'symbol' ? orders[0] : symbol('a', 'a');
  const start = degree > 1 ? '; the first intervals have the degree of their number' : '';
  return {
    intro: [
      'The equation holds at the new level. Its derivative of order ',
      alpha,
      ` is that of the polynomial of degree ${degree} through the end of each interval and the levels before it${start}. The interval that ends `,
      AGE,
      ' steps before the new level gives ',
      divide(power(DT, negate(alpha)), call('gamma', subtract(number(2), alpha))),
      ' times these multiples of its levels, from the newest backwards:',
    ],
    formulas: weightsUpTo(degree, alpha, AGE).flatMap((weights, k) =>
      weights.map((value, level) => [symbol(`w${k + 1}[${level}]`, `w^{(${k + 1})}_{${level}}`), value] as const),
    ),
  };
}

export const caputo = ruleKind({ degree: formula.optional() }, (options, { scope, problem, run }, path) => {
  const degree = scope.integer(options.degree ?? 1, [...path, 'degree'], 1, HIGHEST_DEGREE);
  const { orders = [ONE] } = problem;
  // Rounded, so that 2 - 0.7 is shown as 1.3.
  const order = Number((degree + 1 - scope.numeric(orders[0])).toPrecision(12));
  return {
    ...USUAL_TRAITS,
    description: degree === 1 ? 'the L1 rule for Caputo derivatives' : `the Caputo rule of degree ${degree}`,
    order,
    data: { kind: 'caputo', degree, orders, start: run.start },
    forms: ['implicit', 'second', 'storage', 'explicit'],
    text: (symbol) => caputoText(degree, orders, symbol),
    history: { derivativeOrder: degree + 1 - order, weights: (alpha, age) => weightsUpTo(degree, alpha, age) },
  };
});

function weightsUpTo(degree: number, alpha: Expr, age: Expr): Expr[][] {
  return range(degree).map((k) => caputoWeights(k + 1, alpha, age));
}

/**
 * The multipliers of the levels k, k - 1, ... on the interval that ends at level k, j steps before the new level, in
 * units of dt^-alpha/Gamma(2 - alpha): (1 - alpha) times the integral of (j - s)^-alpha l'(s) from -1 to 0, by parts.
 */
export function caputoWeights(degree: number, alpha: Expr, j: Expr): Expr[] {
  const nodes = range(degree + 1).map((k) => number(-k));
  return lagrangePolynomials(nodes).map((polynomial) => {
    let divisor = ONE;
    return sum(
      nodes.slice(1).map((_, k) => {
        const exponent = subtract(number(k + 1), alpha);
        if (k > 0) divisor = multiply(divisor, exponent);
        const slope = polynomial.derivative(k + 1);
        const end = (s: Expr, distance: Expr): Expr =>
          distance === ZERO ? ZERO : multiply(slope.at(s).toExpr(), power(distance, exponent));
        return divide(subtract(end(nodes[1], add(j, ONE)), end(ZERO, j)), divisor);
      }),
    );
  });
}
