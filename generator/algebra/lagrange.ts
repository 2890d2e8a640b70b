import { type Expr, multiply, type Num, number, power, sum } from './expression.js';
import { type Fraction, fraction, solutionsOf } from './mathjs.js';
import { Piece, XI } from './piece.js';

/** The polynomials in `XI` that are 1 at one node and 0 at the others, from Vandermonde's system. The nodes are distinct numbers. */
export function lagrangePolynomials(nodes: readonly Expr[]): Piece[] {
  const values = (nodes as readonly Num[]).map(({ value }) => fraction(value.numerator, value.denominator));
  const vandermonde = values.map((value) => values.map((_, degree) => value.pow(degree)));
  const units = values.map((_, j) => values.map((__, k) => fraction(Number(j === k))));
  const term = ({ s, n, d }: Fraction, degree: number): Expr => multiply(number(s * n, d), power(XI, degree));
  return (solutionsOf(vandermonde, units, fraction) ?? []).map((coefficients) => Piece.of(sum(coefficients.map(term))));
}
