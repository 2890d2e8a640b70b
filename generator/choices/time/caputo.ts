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
import { toText } from '../../algebra/print.js';
import { Refusal } from '../../declare/errors.js';
import { formula } from '../../declare/schema.js';
import { type RuleText, ruleKind, USUAL_TRAITS } from './rule.js';

const HIGHEST_DEGREE = 3;

/** The number of steps from the end of an interval to the new level. */
export const AGE = ownSymbol('j');

type Settings = { degree: number; orders: readonly Expr[]; theta?: Expr; grading?: Expr };

function caputoText(
  { degree, orders, theta, grading }: Settings,
  symbol: (text: string, latex: string) => Expr,
): RuleText {
  const alpha = orders.length === 1 && orders[0].kind === 'symbol' ? orders[0] : symbol('a', 'a');
  const start = degree > 1 ? '; the first intervals have the degree of their number' : '';
  return {
    intro: [
      ...(theta
        ? [
            'The terms without a time derivative have the weight ',
            theta,
            ' at the new level, and ',
            subtract(ONE, theta),
            ' at the old one. ',
          ]
        : ['The equation holds at the new level. ']),
      ...(grading
        ? [
            'Level n of N lies at the share ',
            power(divide(symbol('n', 'n'), symbol('N', 'N')), grading),
            ' of the run. ',
          ]
        : []),
      `${theta ? 'At the new level, the' : 'Its'} derivative of order `,
      alpha,
      ` is that of the polynomial of degree ${degree} through the end of each interval and the levels before it${start}. ${grading ? 'The solver integrates these polynomials on the graded steps. On equal steps, the' : 'The'} interval that ends `,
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

export const caputo = ruleKind(
  { degree: formula.optional(), theta: formula.optional(), grading: formula.optional() },
  (options, { scope, problem, run }, path) => {
    const degree = scope.integer(options.degree ?? 1, [...path, 'degree'], 1, HIGHEST_DEGREE);
    const { orders = [ONE] } = problem;
    const [theta, grading] = (['theta', 'grading'] as const).map((key) => {
      const value = scope.constant(options[key] ?? 1, [...path, key]);
      return value === ONE ? undefined : value;
    });
    const [weight, exponent] = [theta, grading].map((value) => scope.numeric(value ?? ONE));
    if (!(weight > 0 && weight <= 1))
      throw new Refusal('value', [...path, 'theta'], `theta is ${weight}.`, 'Give a number above 0, and at most 1.');
    if (!(exponent >= 1))
      throw new Refusal(
        'value',
        [...path, 'grading'],
        `grading is ${exponent}.`,
        'Give a number of at least 1, such as (2 - alpha)/alpha.',
      );
    const name = degree === 1 ? 'the L1 rule for Caputo derivatives' : `the Caputo rule of degree ${degree}`;
    // Rounded, so that 2 - 0.7 is shown as 1.3.
    const order = Number((degree + 1 - scope.numeric(orders[0])).toPrecision(12));
    return {
      ...USUAL_TRAITS,
      description: `${name}${theta ? ` with theta = ${toText(theta)}` : ''}${grading ? `, on steps with the grading ${toText(grading)}` : ''}`,
      // The derivative is that at the new level, and an average of the other terms lags behind it.
      order: weight === 1 ? order : 1,
      data: { kind: 'caputo', degree, orders, start: run.start, theta, grading },
      forms: [
        'implicit',
        'second',
        'storage',
        'explicit',
        ...(theta ? (['flux'] as const) : []),
        ...orders.map((_, k) => `operand${k}` as const),
      ],
      text: (symbol) => caputoText({ degree, orders, theta, grading }, symbol),
      history: {
        derivativeOrder: degree + 1 - order,
        theta,
        grading,
        weights: (alpha, age) => weightsUpTo(degree, alpha, age),
      },
    };
  },
);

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
