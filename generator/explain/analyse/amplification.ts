/** Von Neumann's analysis in symbols: what a step does to the mode exp(i theta m). */

import { DT, divide, type Expr, multiply, negate, ONE, ownSymbol, power, sum, ZERO } from '../../algebra/expression.js';
import { determinant } from '../../algebra/minors.js';
import type { StabilityFunction } from '../../choices/time/rule.js';
import { exponentialFactor, IN_SYMBOLS } from './exponential.js';
import type { FourierRows } from './linear.js';
import { linearStep, scaled } from './step.js';

export const GROWTH = ownSymbol('g');
export const STEP_RATE = ownSymbol('z');

/** Coefficients from the constant one upwards. */
type Coefficients = readonly Expr[];

export interface Amplification {
  /** Its roots are the factors g; for a Runge-Kutta rule they are z = dt * rate, and g = top(z)/bottom(z). */
  readonly polynomial: Coefficients;
  readonly rule?: StabilityFunction;
  /** The factor itself, where there is just one. */
  readonly factor?: Expr;
}

export function polynomialAt(coefficients: Coefficients, argument: Expr): Expr {
  return sum(coefficients.map((coefficient, k) => multiply(coefficient, power(argument, k))));
}

export const ruleAt = (rule: StabilityFunction, z: Expr): Expr =>
  divide(polynomialAt(rule.top, z), polynomialAt(rule.bottom, z));

/** The minors of a larger matrix are too many to list. */
const LARGEST_MATRIX = 30;

/** Nothing where the step has no linear model, or its matrix is too large. */
export function amplificationOf(rows: FourierRows, mostPasses: number): Amplification | undefined {
  const step = linearStep(rows, mostPasses);
  if (!step || step.unknowns * rows.functions.length > LARGEST_MATRIX) return undefined;
  const { rule, levels = [], unknowns, flux, density } = step;
  const onlyRoot = (polynomial: Coefficients): Expr | undefined =>
    polynomial.length === 2 ? divide(negate(polynomial[0]), polynomial[1]) : undefined;
  if ('stages' in rule) {
    if (unknowns * rows.functions.length > 1) return undefined;
    const [[mass]] = rows.matrix(density);
    const [z, w] = [rule.stiff, rule.explicit].map((terms) =>
      divide(negate(rows.matrix(scaled(DT, terms))[0][0]), mass),
    );
    if (z === ZERO) return undefined;
    const factor = exponentialFactor(rule.stages, z, w, IN_SYMBOLS);
    return { polynomial: [negate(factor), ONE], factor };
  }
  if (!('top' in rule)) {
    const whole = determinant(levels.toReversed().map((terms) => rows.matrix(terms, unknowns)));
    // Constraints and iterates add the root 0.
    const zeros = whole.findIndex((value) => value !== ZERO);
    const polynomial = whole.slice(Math.max(0, Math.min(zeros, whole.length - 2)));
    return { polynomial, factor: onlyRoot(polynomial) };
  }
  const polynomial = determinant([rows.matrix(scaled(DT, flux)), rows.matrix(density)]);
  const z = onlyRoot(polynomial);
  return { polynomial, rule, factor: z && ruleAt(rule, z) };
}
