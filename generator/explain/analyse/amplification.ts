/** Von Neumann's analysis in symbols: what a step does to the mode exp(i theta m). */

import { evaluator, nearFraction } from '../../algebra/evaluate.js';
import {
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
import { type Expansion, minorsOf } from '../../algebra/minors.js';
import { toPolynomial } from '../../algebra/polynomial.js';
import type { Tableau } from '../../choices/time/rule.js';
import type { FourierRows } from './linear.js';
import { linearStep, scaled } from './step.js';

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

const IN_POLYNOMIALS: Expansion<Coefficients, Coefficients> = {
  one: [ONE],
  isZero: (entry) => entry.every((value) => value === ZERO),
  sum(terms) {
    const parts: Expr[][] = [];
    for (const [sign, entry, minor] of terms)
      for (const [k, factor] of entry.entries())
        for (const [j, value] of factor === ZERO ? [] : minor.entries())
          parts[j + k] = [...(parts[j + k] ?? []), multiply(number(sign), factor, value)];
    return Array.from(parts, (products) => sum(products ?? []));
  },
};

/** The determinant of sum_k matrices[k] z^k. */
function determinant(matrices: readonly Expr[][][]): Coefficients {
  const entries = matrices[0].map((row, i) => row.map((_, j) => matrices.map((matrix) => matrix[i][j])));
  const coefficients = minorsOf(entries, IN_POLYNOMIALS)();
  return coefficients.slice(0, coefficients.findLastIndex((value) => value !== ZERO) + 1);
}

/** The tableaux of Gauss and Radau hold 40 digits of irrational numbers, but their stability functions are rational. */
export function asFraction(expr: Expr): Expr {
  const value = toPolynomial(expr).toExpr();
  if (value.kind !== 'number' || value.value.size < 120) return value;
  return number(nearFraction(evaluator(60, new Map())(value), 1e15, 1e-34) ?? value.value);
}

/** R(z) = det(1 - z A + z 1 b)/det(1 - z A) */
export function stabilityFunction({ a, b }: Tableau): NonNullable<Amplification['rule']> {
  const identity = a.map((_, i) => b.map((__, j) => (i === j ? ONE : ZERO)));
  const [top, bottom] = [b, b.map(() => ZERO)].map((weights) =>
    determinant([identity, a.map((row) => row.map((entry, j) => subtract(weights[j], entry)))]).map(asFraction),
  );
  return { top, bottom };
}

/** The minors of a larger matrix are too many to list. */
const LARGEST_MATRIX = 30;

/** Nothing where the step has no linear model, or its matrix is too large. */
export function amplificationOf(rows: FourierRows, mostPasses: number): Amplification | undefined {
  const step = linearStep(rows, mostPasses);
  if (!step || step.unknowns * rows.discretisation.basis.stride > LARGEST_MATRIX) return undefined;
  const { rule, levels = [], unknowns, flux, density } = step;
  const onlyRoot = (polynomial: Coefficients): Expr | undefined =>
    polynomial.length === 2 ? divide(negate(polynomial[0]), polynomial[1]) : undefined;
  if (rule.kind === 'multistep') {
    const whole = determinant(levels.toReversed().map((terms) => rows.matrix(terms, unknowns)));
    // Constraints and iterates add the root 0.
    const zeros = Math.min(
      whole.length - 2,
      whole.findIndex((value) => value !== ZERO),
    );
    const polynomial = whole.slice(Math.max(0, zeros));
    return { polynomial, factor: onlyRoot(polynomial) };
  }
  const polynomial = determinant([rows.matrix(scaled(DT, flux)), rows.matrix(density)]);
  const { top, bottom } = stabilityFunction(rule);
  const z = onlyRoot(polynomial);
  return { polynomial, rule: { top, bottom }, factor: z && divide(polynomialAt(top, z), polynomialAt(bottom, z)) };
}
