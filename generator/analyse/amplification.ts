/** Von Neumann's analysis in symbols: what a step does to the mode exp(i theta m). */
import { Decimal } from 'decimal.js';
import {
  add,
  DT,
  divide,
  type Expr,
  H,
  I,
  multiply,
  negate,
  number,
  ONE,
  ownSymbol,
  power,
  subtract,
  sum,
  ZERO,
} from '../algebra/expression.js';
import { toPolynomial } from '../algebra/polynomial.js';
import { Rational } from '../algebra/rational.js';
import type { Multistep, Tableau } from '../time/rule.js';
import { type FourierRows, type LinearTerm, PHASE } from './linear.js';

export const GROWTH = ownSymbol('g');
export const STEP_RATE = ownSymbol('z');

/** Coefficients from the constant one upwards. */
export type Coefficients = readonly Expr[];

export interface Amplification {
  /** Its roots are the factors g; for a Runge-Kutta rule they are z = dt * rate, and g = top(z)/bottom(z). */
  readonly polynomial: Coefficients;
  readonly rule?: { readonly top: Coefficients; readonly bottom: Coefficients };
  /** The factor itself, where there is just one. */
  readonly factor?: Expr;
}

export function polynomialAt(coefficients: Coefficients, argument: Expr): Expr {
  return sum(coefficients.map((coefficient, k) => multiply(coefficient, power(argument, k))));
}

/** The determinant of sum_k matrices[k] z^k, by minors. */
export function determinant(matrices: readonly Expr[][][]): Coefficients {
  const size = matrices[0].length;
  const known = new Map<number, Expr[]>();
  const minor = (row: number, used: number): Expr[] => {
    if (row === size) return [ONE];
    if (!known.has(used)) {
      const total: Expr[] = [];
      const free = [...matrices[0].keys()].filter((column) => !(used & (1 << column)));
      for (const [position, column] of free.entries()) {
        for (const [k, matrix] of matrices.entries()) {
          const rest = matrix[row][column] === ZERO ? [] : minor(row + 1, used | (1 << column));
          for (const [j, value] of rest.entries())
            total[j + k] = add(total[j + k] ?? ZERO, multiply(number((-1) ** position), matrix[row][column], value));
        }
      }
      known.set(
        used,
        Array.from(total, (value) => value ?? ZERO),
      );
    }
    return known.get(used) as Expr[];
  };
  const coefficients = minor(0, 0);
  return coefficients.slice(0, coefficients.findLastIndex((value) => value !== ZERO) + 1);
}

/** The tableaux of Gauss and Radau hold 40 digits of irrational numbers, but their stability functions are rational. */
export function asFraction(expr: Expr): Expr {
  const value = toPolynomial(expr).toExpr();
  if (value.kind !== 'number' || value.value.size < 120) return value;
  const exact = new (Decimal.clone({ precision: 60 }))(`${value.value.numerator}`).div(`${value.value.denominator}`);
  const [top, bottom] = exact.toFraction(1e15);
  return top.div(bottom).minus(exact).abs().lt(1e-34)
    ? number(Rational.parse(top.toFixed()).over(Rational.parse(bottom.toFixed())))
    : value;
}

/** R(z) = det(1 - z A + z 1 b)/det(1 - z A) */
export function stabilityFunction({ a, b }: Tableau): NonNullable<Amplification['rule']> {
  const identity = a.map((_, i) => b.map((__, j) => (i === j ? ONE : ZERO)));
  const [top, bottom] = [b, b.map(() => ZERO)].map((weights) =>
    determinant([identity, a.map((row) => row.map((entry, j) => subtract(weights[j], entry)))]).map(asFraction),
  );
  return { top, bottom };
}

const scaled = (factor: Expr, terms: readonly LinearTerm[]): LinearTerm[] =>
  terms.map((term) => ({ ...term, coefficient: multiply(factor, term.coefficient) }));

function multistepPolynomial(rows: FourierRows, { alpha, beta, gamma }: Multistep): Coefficients {
  const { hold, passes, guess } = rows.discretisation.linearisation;
  const [density, flux, second, explicit, constraint] = (
    ['density', 'flux', 'second', 'explicit', 'constraint'] as const
  ).map((key) => rows.terms((balance) => balance[key]));
  const levels = alpha.map((_, j) => [
    ...scaled(alpha[j], density),
    ...scaled(multiply(DT, beta[j]), flux),
    ...scaled(multiply(DT, DT, gamma?.[j] ?? ZERO), second),
  ]);
  levels[0].push(...constraint);
  levels[1].push(...scaled(multiply(DT, sum(beta)), explicit));
  // One solve takes what it holds from the guess instead of the new level.
  const held =
    passes === 1
      ? [
          ...flux,
          ...scaled(
            number(-1),
            rows.terms((balance) => hold(balance.flux), false),
          ),
        ]
      : [];
  const heldMatrix = rows.matrix(held);
  if (heldMatrix.flat().some((entry) => entry !== ZERO)) {
    for (const [j, share] of (guess === 'previous' ? [-1, 1] : [-1, 2, -1]).entries())
      levels[j] = [...(levels[j] ?? []), ...scaled(multiply(number(share), DT, beta[0]), held)];
  }
  const polynomial = determinant(levels.toReversed().map((terms) => rows.matrix(terms)));
  // Constraints add the root 0.
  return polynomial.slice(
    Math.max(
      0,
      Math.min(
        polynomial.length - 2,
        polynomial.findIndex((value) => value !== ZERO),
      ),
    ),
  );
}

/** Nothing for a steady problem, or for explicit terms under a Runge-Kutta rule. */
export function amplificationOf(rows: FourierRows): Amplification | undefined {
  const main = rows.discretisation.time.rules?.main;
  if (!main) return undefined;
  const onlyRoot = (polynomial: Coefficients): Expr | undefined =>
    polynomial.length === 2 ? divide(negate(polynomial[0]), polynomial[1]) : undefined;
  if (main.kind === 'caputo') return undefined;
  if (main.kind === 'multistep') {
    const polynomial = multistepPolynomial(rows, main);
    return { polynomial, factor: onlyRoot(polynomial) };
  }
  if (rows.terms(({ explicit }) => explicit).length > 0) return undefined;
  const polynomial = determinant([
    rows.matrix(
      scaled(
        DT,
        rows.terms(({ flux, constraint }) => add(flux, constraint)),
      ),
    ),
    rows.matrix(rows.terms(({ density }) => density)),
  ]);
  const rule = stabilityFunction(main);
  const z = onlyRoot(polynomial);
  return { polynomial, rule, factor: z && divide(polynomialAt(rule.top, z), polynomialAt(rule.bottom, z)) };
}

/** The polynomial whose roots are the rates of the equation itself, on the mode exp(i theta x/h). */
export function dispersionRelation(rows: FourierRows): Coefficients {
  const { fields } = rows.discretisation.problem;
  const wavenumber = divide(multiply(I, PHASE), H);
  const matrix = (terms: LinearTerm[]): Expr[][] =>
    fields.map((_, i) =>
      fields.map((__, j) => {
        const own = terms.filter(({ equation, field }) => equation === i && field === j);
        return sum(
          own.map(({ coefficient, order, weightOrder }) =>
            multiply(coefficient, number((-1) ** weightOrder), power(wavenumber, order + weightOrder)),
          ),
        );
      }),
    );
  return determinant([
    matrix(rows.terms(({ flux, explicit, constraint }) => add(flux, explicit, constraint))),
    matrix(rows.terms(({ density }) => density)),
  ]);
}
