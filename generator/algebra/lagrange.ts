import { type Expr, type Num, number, ZERO } from './expression.js';
import { fraction, solutionsOf } from './mathjs.js';
import { Piece } from './piece.js';
import { Polynomial } from './polynomial.js';

/** The polynomials in `XI` that are 1 at one node and 0 at the others, from Vandermonde's system. The nodes are distinct numbers. */
export function lagrangePolynomials(nodes: readonly Expr[]): Piece[] {
  const values = (nodes as readonly Num[]).map(({ value }) => fraction(value.numerator, value.denominator));
  const vandermonde = values.map((value) => values.map((_, degree) => value.pow(degree)));
  const units = values.map((_, j) => values.map((__, k) => fraction(Number(j === k))));
  return (solutionsOf(vandermonde, units, fraction) ?? []).map(
    (coefficients) =>
      new Piece(
        coefficients.map(({ s, n, d }, degree) => ({
          degree,
          rate: ZERO,
          coefficient: Polynomial.term(number(s * n, d)),
        })),
      ),
  );
}
