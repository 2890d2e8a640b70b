/** Cancels what a numerator shares with a sine below it, as cos(h/2) does with sin(h) = 2 sin(h/2) cos(h/2). */

import { closedForm, commonFactors } from '../../algebra/closed-form.js';
import { divideOut } from '../../algebra/division.js';
import {
  call,
  divide,
  type Expr,
  factorsOf,
  isDivisor,
  multiply,
  number,
  splitPower,
  sum,
} from '../../algebra/expression.js';
import { separated } from '../../algebra/lists.js';
import { type Polynomial, toPolynomial, withinBudget } from '../../algebra/polynomial.js';
import { toText } from '../../algebra/print.js';
import { isCall } from '../../algebra/switches.js';

/** sin(z) is sin(z/k) times a polynomial in cos(z/k). These k are tried. */
const PARTS_OF_AN_ANGLE = [2, 3, 5];
/** The pairs of terms that one division may multiply. */
const BUDGET = 2000;

/** The forms of a product in which one factor has been cancelled against one sine. */
function cancellations(product: Expr): Expr[] {
  const [divisors, others] = separated(factorsOf(product), isDivisor);
  const sines = divisors.map((factor) => splitPower(factor)[0]).filter((base) => isCall(base, 'sin', 'sinh'));
  const factors = others
    .map((factor) => splitPower(factor)[0])
    .filter((base) => base.kind === 'sum' || isCall(base, 'cos', 'cosh'));
  return sines.flatMap((sine) =>
    PARTS_OF_AN_ANGLE.flatMap((count) => {
      const smaller = call(sine.name, divide(sine.args[0], number(count)));
      return factors.flatMap((factor) => {
        const division = (): [Polynomial, number] =>
          divideOut(toPolynomial(multiply(factor, smaller)), toPolynomial(sine), 1);
        const [quotient, times] = withinBudget(BUDGET, division) ?? [];
        return quotient && times
          ? multiply(divide(product, multiply(factor, smaller)), sine, ...commonFactors(closedForm(quotient)))
          : [];
      });
    }),
  );
}

export function withSinesCancelled(expr: Expr): Expr {
  if (expr.kind === 'sum') return sum(expr.terms.map(withSinesCancelled));
  const shorter = cancellations(expr).find((form) => toText(form).length < toText(expr).length);
  return shorter ? withSinesCancelled(shorter) : expr;
}
