/** The least K with |u - U| <= K h^r max |L u|, where L annihilates the system: Peano's kernel, integrated. */
import { closedForm } from '../../../generator/algebra/closed-form.js';
import { ifAffordable } from '../../../generator/algebra/effort.js';
import { type Expr, H, multiply, number, power, subtract, sum } from '../../../generator/algebra/expression.js';
import { Piece, XI } from '../../../generator/algebra/piece.js';
import { divisorsOf, type Polynomial, timesDivisor, toPolynomial } from '../../../generator/algebra/polynomial.js';
import { Rational } from '../../../generator/algebra/rational.js';
import {
  basisValues,
  type Cardinal,
  cardinalFunctions,
  datumOf,
  derivativeInCell,
} from '../../../generator/choices/bases/cardinal-functions.js';
import type { Numbers } from './numbers.js';

/** Parts of a cell; every position of a datum is a whole number of them. */
const PARTS = 120;
const MIDDLE = Rational.of(1, 2);

/** The v with L v = 1 whose first r derivatives vanish at 0. Its derivative is Green's function. */
function rampOf(cardinal: Cardinal): Expr {
  const atZero = cardinal.data.map((_, order) => ({ order, position: Rational.zero }));
  const green = cardinalFunctions(cardinal, atZero, ['basis']).basis[atZero.length - 1];
  return Piece.of(green.toExpr()).antiderivative().at(XI).toExpr();
}

function overOneDivisor(polynomial: Polynomial): Expr {
  const divisors = divisorsOf(polynomial);
  const numerator = divisors.reduce((top, [divisor, count]) => timesDivisor(top, divisor, count), polynomial);
  return multiply(closedForm(numerator), ...divisors.map(([divisor, count]) => power(divisor, -count)));
}

/** With a closed form if the kernel keeps its sign and the error is largest at the midpoint, and the algebra is not too long. */
export function errorConstant(cardinal: Cardinal, numbers: Numbers): { value: number; exact?: Expr } {
  const { data } = cardinal;
  const ramp = rampOf(cardinal);
  const places = data.map(({ position }) => Math.round(position.toNumber() * PARTS));
  const [from, to] = [Math.min(0, ...places), Math.max(PARTS, ...places)];
  const ramps = Array.from({ length: 1 + Math.max(...data.map(({ order }) => order)) }, (_, order) => {
    const table = numbers.table([closedForm(toPolynomial(derivativeInCell(ramp, order)))]);
    return Array.from({ length: to - from + 1 }, (__, k) => (k ? table(k / PARTS)[0] : 0));
  });
  const basis = numbers.table(basisValues(cardinal, 0));
  // The error at x for the ramp that starts at y is the integral of the kernel from y on.
  const variations = Array.from({ length: PARTS + 1 }, (_, x) => {
    const weights = basis(x / PARTS);
    const errorFrom = (y: number): number =>
      data.reduce((rest, { order }, k) => rest - weights[k] * (ramps[order][places[k] - y] ?? 0), ramps[0][x - y] ?? 0);
    let total = 0;
    for (let y = from; y < to; y++) total += Math.abs(errorFrom(y + 1) - errorFrom(y));
    return total / numbers.h ** data.length;
  });
  const peak = variations.indexOf(Math.max(...variations));
  const [before, top, after] = [-1, 0, 1].map((k) => variations[peak + k] ?? Number.NaN);
  // The vertex of the parabola through the three samples.
  const value = top + ((after - before) ** 2 / (8 * (2 * top - before - after)) || 0);

  const signed = ifAffordable(0.3, () => {
    const middle = basisValues(cardinal, 0, MIDDLE);
    const error = subtract(
      datumOf(ramp, { order: 0, position: MIDDLE }),
      sum(data.map((datum, k) => multiply(middle[k], datumOf(ramp, datum)))),
    );
    return overOneDivisor(toPolynomial(multiply(error, power(H, -data.length))));
  });
  if (!signed) return { value };
  const atMiddle = numbers.value(signed);
  return Math.abs(Math.abs(atMiddle) - value) <= 1e-9 * value
    ? { value: Math.abs(atMiddle), exact: multiply(number(Math.sign(atMiddle)), signed) }
    : { value };
}
