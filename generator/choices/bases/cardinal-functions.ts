/** The functions w_k with sum_k l_k(phi) w_k = phi for each phi of a system, by Cramer's rule. */

import { partial } from '../../algebra/calculus.js';
import { closedForm } from '../../algebra/closed-form.js';
import {
  add,
  type Expr,
  H,
  jet,
  multiply,
  number,
  ONE,
  ownSymbol,
  power,
  subtract,
  X,
  ZERO,
} from '../../algebra/expression.js';
import { minorsOf } from '../../algebra/minors.js';
import { Piece, XI } from '../../algebra/piece.js';
import { Polynomial, toPolynomial, vanishes } from '../../algebra/polynomial.js';
import { jetName } from '../../algebra/print.js';
import { Rational } from '../../algebra/rational.js';
import { substitute } from '../../algebra/traverse.js';
import { type Path, Refusal } from '../../declare/errors.js';

/** The left knot of the cell, where the functions depend on it. */
export const LEFT_KNOT = ownSymbol('x_j');

/** A derivative at a position, in cells from the left knot. */
export interface Datum {
  readonly order: number;
  readonly position: Rational;
}

export interface FunctionSystem {
  /** In the distance from the left knot. */
  readonly functions: readonly Expr[];
  /** If shifts keep the span: the multipliers of u, u', ... in the operator that annihilates it. */
  readonly operator?: readonly Expr[];
}

export interface Cardinal extends FunctionSystem {
  readonly data: readonly Datum[];
  readonly determinant: Expr;
  /** One function for each datum. */
  readonly basis: readonly Polynomial[];
}

export function datumName({ order, position }: Datum): string {
  return `${jetName(jet('u', order))}(${position})`;
}

export function derivativeInCell(expr: Expr, order: number): Expr {
  return order === 0 ? expr : derivativeInCell(partial(expr, XI), order - 1);
}

export function datumOf(expr: Expr, { order, position }: Datum): Expr {
  return substitute(derivativeInCell(expr, order), [[XI, multiply(number(position), H)]]);
}

/** The product of D - a over the terms xi^k exp(a xi) of the functions and their derivatives, if they span no more. */
function annihilator(functions: readonly Expr[]): Expr[] | undefined {
  const pieces = functions.map(Piece.from);
  if (!pieces.every((piece) => piece !== undefined)) return undefined;
  const counts = new Map<Expr, number>();
  for (const { rate, degree } of pieces.flatMap(({ terms }) => terms))
    counts.set(rate, Math.max(degree + 1, counts.get(rate) ?? 0));
  const rates = [...counts].flatMap(([rate, count]) => Array<Expr>(count).fill(rate));
  if (rates.length > functions.length) return undefined;
  let product = [ONE];
  for (const rate of rates)
    product = product
      .concat(ZERO)
      .map((own, k, all) => toPolynomial(subtract(all[k - 1] ?? ZERO, multiply(rate, own))).toExpr());
  return product;
}

/** The functions are in x, or in the distance from the left knot. One solve serves all cells if shifts keep their span. */
export function functionSystem(written: readonly Expr[]): FunctionSystem {
  const functions = written.map((own) => substitute(own, [[X, XI]]));
  const operator = annihilator(functions);
  return operator
    ? { functions, operator }
    : { functions: written.map((own) => substitute(own, [[X, add(LEFT_KNOT, XI)]])) };
}

export function cardinalFunctions(system: FunctionSystem, data: readonly Datum[], path: Path): Cardinal {
  const { functions } = system;
  const entries = functions.map((own) => data.map((datum) => toPolynomial(datumOf(own, datum))));
  const minor = minorsOf<Polynomial, Polynomial>(entries, {
    one: Polynomial.term(ONE),
    isZero: ({ isEmpty }) => isEmpty,
    sum: (terms) => Polynomial.sum(terms.map(([sign, entry, rest]) => entry.times(rest).scaled(Rational.of(sign)))),
  });
  const all = [...functions.keys()];
  if (vanishes(minor()))
    throw new Refusal(
      'basis',
      path,
      `The determinant of this system vanishes for every h: the data ${data.map(datumName).join(', ')} do not tell its functions apart.`,
      'Check that the functions are independent, and that the data hold a value of u.',
    );
  const determinant = closedForm(minor());
  const inverse = toPolynomial(power(determinant, -1));
  const cofactorTerm = (i: number, k: number): Polynomial =>
    minor(all.toSpliced(i, 1), all.toSpliced(k, 1)).times(
      toPolynomial(multiply(number((-1) ** (i + k)), functions[i])),
    );
  const basis = all.map((k) => Polynomial.sum(all.map((i) => cofactorTerm(i, k))).times(inverse));
  return { ...system, data, determinant, basis };
}

/** A derivative of each function of the basis, at a position or, without one, in xi. */
export function basisValues({ basis }: Cardinal, order: number, position?: Rational): Expr[] {
  const taken = (own: Expr): Expr => (position ? datumOf(own, { order, position }) : derivativeInCell(own, order));
  return basis.map((own) => closedForm(toPolynomial(taken(own.toExpr()))));
}
