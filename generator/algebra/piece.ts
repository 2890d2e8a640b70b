/** One piece of a spline: a sum of terms q * xi^k * exp(a*xi), a class closed under products and calculus. */

import {
  add,
  call,
  divide,
  type Expr,
  factorsOf,
  I,
  integerOf,
  multiply,
  number,
  ONE,
  ownSymbol,
  power,
  splitPower,
  subtract,
  sum,
  termsOf,
  ZERO,
} from './expression.js';
import { cached } from './lists.js';
import { Polynomial, toPolynomial } from './polynomial.js';
import { Rational } from './rational.js';
import { dependsOn } from './traverse.js';

/** The distance from the left knot of a cell. */
export const XI = ownSymbol('xi');

export interface PieceTerm {
  readonly degree: number;
  readonly rate: Expr;
  readonly coefficient: Polynomial;
}

/** 1/(a + i b) = (a - i b)/(a^2 + b^2) keeps the divisor real. */
function reciprocal(rate: Expr): Polynomial {
  const imaginary = sum(termsOf(rate).filter((term) => dependsOn(term, I)));
  const real = subtract(rate, imaginary);
  if (real === ZERO || imaginary === ZERO) return toPolynomial(power(rate, -1));
  return toPolynomial(divide(subtract(real, imaginary), subtract(power(real, 2), power(imaginary, 2))));
}

function termOf(monomial: Expr, coefficient: Rational): PieceTerm | undefined {
  let [degree, rate]: [number, Expr] = [0, ZERO];
  const constants: Expr[] = [number(coefficient)];
  for (const factor of factorsOf(monomial)) {
    const [base, exponent] = splitPower(factor);
    const slope = base.kind === 'call' && base.name === 'exp' ? divide(multiply(exponent, base.args[0]), XI) : XI;
    if (!dependsOn(factor, XI)) constants.push(factor);
    else if (base === XI && (integerOf(exponent) ?? -1) > 0) degree = integerOf(exponent) as number;
    else if (!dependsOn(slope, XI)) rate = add(rate, slope);
    else return undefined;
  }
  return { degree, rate, coefficient: Polynomial.term(multiply(...constants)) };
}

export class Piece {
  static readonly zero = new Piece([]);

  readonly terms: readonly PieceTerm[];

  constructor(terms: readonly PieceTerm[]) {
    const groups = new Map<string, PieceTerm[]>();
    for (const term of terms) cached(groups, `${term.degree},${term.rate.id}`, () => []).push(term);
    this.terms = [...groups.values()]
      .map((group) => ({ ...group[0], coefficient: Polynomial.sum(group.map((term) => term.coefficient)) }))
      .filter((term) => !term.coefficient.isEmpty);
  }

  /** The piece that an expression in `XI` stands for, if it lies in the class. */
  static from(expr: Expr): Piece | undefined {
    const terms = toPolynomial(expr).terms.map(([monomial, coefficient]) => termOf(monomial, coefficient));
    return terms.every((term) => term !== undefined) ? new Piece(terms) : undefined;
  }

  /** As `from`, for an expression known to lie in the class. */
  static of(expr: Expr): Piece {
    return Piece.from(expr) as Piece;
  }

  static constant(coefficient: Polynomial): Piece {
    return new Piece([{ degree: 0, rate: ZERO, coefficient }]);
  }

  plus(other: Piece): Piece {
    return new Piece([...this.terms, ...other.terms]);
  }

  times(other: Piece): Piece {
    return new Piece(
      this.terms.flatMap((a) =>
        other.terms.map((b) => ({
          degree: a.degree + b.degree,
          rate: add(a.rate, b.rate),
          coefficient: a.coefficient.times(b.coefficient),
        })),
      ),
    );
  }

  scaled(factor: Expr): Piece {
    return this.times(Piece.constant(toPolynomial(factor)));
  }

  derivative(order = 1): Piece {
    if (order === 0) return this;
    const terms = this.terms.flatMap(({ degree, rate, coefficient }) => [
      { degree, rate, coefficient: coefficient.times(toPolynomial(rate)) },
      { degree: degree - 1, rate, coefficient: coefficient.scaled(Rational.of(degree)) },
    ]);
    return new Piece(terms).derivative(order - 1);
  }

  /** The integral from 0 to xi. */
  antiderivative(): Piece {
    const terms = this.terms.flatMap(({ degree, rate, coefficient }): PieceTerm[] => {
      if (rate === ZERO)
        return [{ degree: degree + 1, rate, coefficient: coefficient.scaled(Rational.of(1, degree + 1)) }];
      // By parts: int xi^k e^(a xi) = xi^k e^(a xi)/a - (k/a) int xi^(k-1) e^(a xi).
      const inverse = reciprocal(rate);
      const parts: PieceTerm[] = [];
      for (let k = degree, factor = coefficient.times(inverse); k >= 0; k--) {
        parts.push({ degree: k, rate, coefficient: factor });
        factor = factor.times(inverse).scaled(Rational.of(-k));
      }
      return parts;
    });
    const indefinite = new Piece(terms);
    return indefinite.plus(Piece.constant(indefinite.at(ZERO).negated()));
  }

  at(position: Expr): Polynomial {
    return Polynomial.sum(
      this.terms.map(({ degree, rate, coefficient }) => {
        const monomial = degree === 0 ? ONE : power(position, degree);
        return coefficient.times(toPolynomial(multiply(monomial, call('exp', multiply(rate, position)))));
      }),
    );
  }
}
