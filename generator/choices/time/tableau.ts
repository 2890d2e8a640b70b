/** The family of Runge-Kutta rules, each given by its Butcher tableau. */

import { evaluator, nearFraction, toDouble } from '../../algebra/evaluate.js';
import {
  add,
  type Expr,
  HALF,
  MINUS_ONE,
  multiply,
  number,
  ONE,
  subtract,
  sum,
  ZERO,
} from '../../algebra/expression.js';
import { determinant } from '../../algebra/minors.js';
import { toPolynomial } from '../../algebra/polynomial.js';
import type { Choice } from '../../declare/choice.js';
import type { Scope } from '../../declare/scope.js';
import {
  firstDefect,
  levelSums,
  type PartWeights,
  type Rule,
  type StabilityFunction,
  taylorTerm,
  USUAL_TRAITS,
} from './rule.js';

export interface Tableau extends PartWeights {
  readonly c: readonly Expr[];
  /** The weights of an embedded rule, its order, the tolerance that it steers the step to, and the largest step. */
  readonly control?: {
    readonly b: readonly Expr[];
    readonly order: number;
    readonly tolerance: Expr;
    readonly largest?: Expr;
  };
}

export const STAGE_FORMS = ['direct', 'flux', 'storage', 'explicit', 'conditions', 'dataRate', 'data'] as const;

/** Rows may be short; c is the sum of each row. */
export function tableau(rows: readonly (readonly Expr[])[], b: readonly Expr[]): Tableau {
  const a = rows.map((row) => b.map((_, j) => row[j] ?? ZERO));
  return { a, b, c: a.map(sum) };
}

/** Weights that differ by less are taken to be the same. */
const SAME_WEIGHT = 1e-14;
/** A fraction of more bits than this comes from a rounded irrational number. */
const ROUNDED_BITS = 120;

/** The tableaux of Gauss and Radau hold 40 digits of irrational numbers, but their stability functions are rational. */
function asFraction(expr: Expr): Expr {
  const value = toPolynomial(expr).toExpr();
  if (value.kind !== 'number' || value.value.size < ROUNDED_BITS) return value;
  return number(nearFraction(evaluator(60, new Map())(value), 1e15, 1e-34) ?? value.value);
}

/** R(z) = det(1 - z A + z 1 b)/det(1 - z A) */
function stabilityFunction({ a, b }: Tableau): StabilityFunction {
  const identity = a.map((_, i) => b.map((__, j) => (i === j ? ONE : ZERO)));
  const [top, bottom] = [b, b.map(() => ZERO)].map((weights) =>
    determinant([identity, a.map((row) => row.map((entry, j) => subtract(weights[j], entry)))]).map(asFraction),
  );
  return { top, bottom };
}

/** With the stages in reverse order as i' and j': a_ij + a_i'j' = b_j. */
function isSymmetric({ a, b }: PartWeights): boolean {
  const last = b.length - 1;
  const misfits = a.flatMap((row, i) => row.map((entry, j) => subtract(add(entry, a[last - i][last - j]), b[j])));
  return misfits.every((misfit) => Math.abs(toDouble(misfit, new Map())) < SAME_WEIGHT);
}

/** A tableau whose rows are written as fractions with spaces between them. Its last row gives the new level. */
export function writtenTableau(rows: readonly string[], scope: Scope): Tableau {
  const a = rows.map((row) => row.split(' ').map((entry) => scope.constant(entry, ['time'])));
  return tableau(
    a,
    rows.map((_, j) => a[a.length - 1][j] ?? ZERO),
  );
}

export function tableauRule(coefficients: Tableau, description: string, order: number, start?: Choice): Rule {
  const { a, b, c, control } = coefficients;
  const isZeroFrom = (diagonal: number): boolean =>
    a.every((row, i) => row.slice(i + diagonal).every((entry) => entry === ZERO));
  const isExplicit = isZeroFrom(0);
  const isMidpoint = b.length === 1 && a[0][0] === HALF;
  return {
    ...USUAL_TRAITS,
    description,
    order,
    start,
    stages: b.length,
    hasCoupledStages: !isZeroFrom(1),
    isExplicit,
    choosesSteps: control !== undefined,
    isSymmetric: isSymmetric(coefficients),
    tableaux: { flux: { a, b } },
    endsWithUpdate: a[0].every((entry) => entry === ZERO) && b.some((weight, j) => weight !== a[b.length - 1][j]),
    data: { kind: 'runge-kutta', ...coefficients },
    forms: isExplicit ? STAGE_FORMS : ['implicit', ...STAGE_FORMS],
    text: () => ({ intro: ['The Butcher tableau:'], tables: { a, b: [b], c: [c] } }),
    recurrence: isMidpoint ? { sums: levelSums([ONE, MINUS_ONE], [HALF, HALF]), atMidpoint: true } : undefined,
    stabilityFunction: () => stabilityFunction(coefficients),
    leadingError() {
      // The terms of bottom(z) exp(z) - top(z).
      const { top, bottom } = stabilityFunction(coefficients);
      return firstDefect(order, (n) =>
        asFraction(subtract(sum(bottom.map((value, k) => multiply(value, taylorTerm(1, n - k)))), top[n] ?? ZERO)),
      );
    },
  };
}
