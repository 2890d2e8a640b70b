/**
 * Three-level rules for u_tt = f: u^(n+1) - 2 u^n + u^(n-1) = dt^2 (b0 f^(n+1) + b1 f^n + b2 f^(n-1)).
 *
 * The runtime steps u and u_t, so such a rule is taken in Newmark's form, with beta = b0 and gamma = 1/2 + b0 - b2. Its
 * levels satisfy the same recurrence, and it needs no other rule for its first step or for a short one.
 */

import { partial } from '../../algebra/calculus.js';
import { isAffine } from '../../algebra/collect.js';
import {
  add,
  DT,
  divide,
  type Expr,
  HALF,
  jet,
  multiply,
  number,
  ONE,
  power,
  subtract,
  sum,
  T,
  ZERO,
} from '../../algebra/expression.js';
import { toText } from '../../algebra/print.js';
import { dependsOn, jetsOf, unfrozen } from '../../algebra/traverse.js';
import { type Path, refuseCombination } from '../../declare/errors.js';
import { formula } from '../../declare/schema.js';
import { type Balance, operatorOf } from '../../problem/parts.js';
import type { Problem } from '../../problem/problem.js';
import { additiveRule } from './additive.js';
import { type Rule, type RuleContext, type RuleText, refuseRule, ruleKind } from './rule.js';
import { CLASSICAL } from './runge-kutta.js';
import { tableau } from './tableau.js';

/** Weights that differ by less are taken to be the same, so that they may be written as decimals. */
const SAME_WEIGHT = 1e-10;
const NUMEROV = [1 / 12, 10 / 12, 1 / 12];

/** The unknowns whose second time derivatives the equations give. */
export function positionsOf({ fields, equations }: Problem): string[] {
  const evolves = (k: number): boolean => equations[k].density !== ZERO;
  const isPosition = ({ declared, rate }: Problem['fields'][number]): boolean =>
    rate === 0 && fields.some((other, k) => other.declared === declared && other.rate === 1 && evolves(k));
  return fields.filter(isPosition).map(({ name }) => name);
}

/** Whether the equations are u_tt = f(u) with no u_t in f, and their conditions are linear with constant coefficients. */
function isUndamped({ fields, equations, conditions = [] }: Problem, positions: readonly string[]): boolean {
  const rates = fields.filter(({ rate }) => rate > 0).map(({ name }) => name);
  const holdsRate = (expr: Expr): boolean => jetsOf(expr).some(({ field, dt }) => dt > 0 || rates.includes(field));
  const isPlain = (expr: Expr): boolean =>
    isAffine(expr) && jetsOf(expr).every((node) => !dependsOn(partial(expr, node), T));
  const isFree = (balance: Balance, k: number): boolean =>
    balance.explicit === ZERO &&
    !holdsRate(operatorOf(balance)) &&
    (balance.density === ZERO || (fields[k].rate === 1 && isPlain(unfrozen(balance.density))));
  return (
    equations.every((balance, k) => positions.includes(fields[k].name) || isFree(balance, k)) &&
    conditions.every(({ residual, isImplied }) => isImplied || (isPlain(residual) && !holdsRate(residual)))
  );
}

/**
 * Newmark's rule in three stages: the old level, Euler's step, and the new level. Euler's step gives u the acceleration of
 * the old level. Explicit terms get the weights (0, 1, 0), for which u_t needs them at the new level too.
 */
function newmark(beta: Expr, gamma: Expr): Required<Parameters<typeof additiveRule>[0]> {
  const ratio = divide(beta, gamma);
  const stages = (last: Expr[], b = last): ReturnType<typeof tableau> => tableau([[], [ONE], last], b);
  return {
    flux: stages([subtract(ONE, gamma), ZERO, gamma]),
    second: stages([HALF, subtract(HALF, ratio), ratio]),
    explicit: stages([ONE], [HALF, ZERO, HALF]),
  };
}

/** `gamma` is absent for Numerov's rule, which is not taken in Newmark's form. */
function threeLevelText(
  weights: readonly Expr[],
  gamma: Expr | undefined,
  hasExplicit: boolean,
  symbol: (text: string, latex: string) => Expr,
): RuleText {
  const levelsOf = (letter: string): Expr[] =>
    ['n+1', 'n', 'n-1'].map((level) => symbol(`${letter}^(${level})`, `${letter}^{${level}}`));
  const [u, v, f] = ['U', 'V', 'f'].map(levelsOf);
  const step = (factor: Expr, multipliers: readonly Expr[]): Expr =>
    multiply(factor, sum(multipliers.map((multiplier, j) => multiply(multiplier, f[j]))));
  const difference = symbol('U^(n+1) - 2*U^(n) + U^(n-1)', 'U^{n+1} - 2 U^{n} + U^{n-1}');
  const others: [Expr, Expr][] = gamma
    ? [
        [u[0], add(u[1], multiply(DT, v[1]), step(power(DT, 2), [weights[0], subtract(HALF, weights[0])]))],
        [v[0], add(v[1], step(DT, [gamma, subtract(ONE, gamma)]))],
      ]
    : [[v[0], add(v[2], step(divide(DT, number(3)), [ONE, number(4), ONE]))]];
  const form = gamma
    ? "The other two are Newmark's form of it, which has the same levels. It gives the first step, and the rate V."
    : "Simpson's rule, in the second, gives the rate V.";
  return {
    intro: [
      'Let f be the value that the equation gives ',
      jet('u', 0, 2),
      `. The first formula below is the rule, with the multipliers alpha and beta. ${form}${hasExplicit ? ' Explicit terms are taken at the middle level alone.' : ''}`,
    ],
    tables: { alpha: [[ONE, number(-2), ONE]], beta: [weights] },
    formulas: [[difference, step(power(DT, 2), weights)], ...others],
  };
}

/** `weights` are those of f, from the new level backwards. */
export function threeLevelRule(
  weights: readonly Expr[],
  name: string,
  { problem, scope }: RuleContext,
  path: Path,
): Rule {
  const positions = positionsOf(problem);
  if (positions.length === 0)
    refuseCombination(
      ['time'],
      'A three-level rule needs an equation with a term u_tt, whose coefficient holds no field.',
      'Use crank-nicolson, which is of the same order.',
    );
  const isZero = (expr: Expr): boolean => Math.abs(scope.numeric(expr)) < SAME_WEIGHT;
  const gamma = add(HALF, subtract(weights[0], weights[2]));
  if (weights.length > 3 || !isZero(subtract(sum(weights), ONE)))
    refuseRule(
      path,
      'The rule is not consistent: it needs three weights that sum to 1.',
      'List the new level first, and write fractions in full.',
    );
  if (isZero(gamma))
    refuseRule(path, 'With these weights the levels do not determine u_t.', 'Give the new level more weight.');
  const isCentred = isZero(subtract(gamma, HALF));
  const { explicit, ...tableaux } = newmark(weights[0], gamma);
  const hasExplicit = problem.equations.some((balance) => balance.explicit !== ZERO);
  const isNumerov =
    weights.every((weight, j) => Math.abs(scope.numeric(weight) - NUMEROV[j]) < SAME_WEIGHT) &&
    isUndamped(problem, positions);
  const isPosition = ({ density }: Balance): boolean => jetsOf(density).some(({ field }) => positions.includes(field));
  const rule = additiveRule(hasExplicit ? { ...tableaux, explicit } : tableaux, {
    description: name,
    order: isCentred ? 2 : 1,
    isSymmetric: isCentred && !hasExplicit,
    regroup: (balance) => (isPosition(balance) ? { ...balance, second: balance.flux, flux: ZERO } : balance),
    text: (symbol) => threeLevelText(weights, isNumerov ? undefined : gamma, hasExplicit, symbol),
  });
  if (!isNumerov) return rule;
  const { text, regroup } = rule;
  const oneStep = additiveRule(
    { flux: CLASSICAL, second: CLASSICAL },
    { description: 'the classical Runge-Kutta rule of order 4', order: 4, text, regroup },
  );
  return {
    ...rule,
    description: `${name} (Numerov's rule)`,
    order: 4,
    levels: 2,
    isSymmetric: false,
    data: { kind: 'numerov' },
    oneStep,
  };
}

export const central = ruleKind({ theta: formula.optional() }, (options, context, path) => {
  const theta = context.scope.fixedConstant(options.theta ?? 0, [...path, 'theta']);
  const weights = [theta, subtract(ONE, multiply(number(2), theta)), theta];
  return threeLevelRule(weights, `central differences with theta = ${toText(theta)}`, context, [...path, 'theta']);
});
