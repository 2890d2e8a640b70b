/** Multistep rules. The named families are derived from the polynomials that define them. */

import { z } from 'zod';
import {
  add,
  DT,
  divide,
  type Expr,
  HALF,
  jet,
  MINUS_ONE,
  multiply,
  negate,
  number,
  ONE,
  power,
  subtract,
  sum,
  ZERO,
} from '../../algebra/expression.js';
import { lagrangePolynomials } from '../../algebra/lagrange.js';
import { range } from '../../algebra/lists.js';
import { toPolynomial } from '../../algebra/polynomial.js';
import { toText } from '../../algebra/print.js';
import { rootsOfReal } from '../../algebra/roots.js';
import { type Path, Refusal, refuseCombination } from '../../declare/errors.js';
import { formula } from '../../declare/schema.js';
import type { Balance } from '../../problem/parts.js';
import type { Problem } from '../../problem/problem.js';
import { multistepOrder } from './order.js';
import {
  firstDefect,
  levelSums,
  type PartWeights,
  type Rule,
  refuseRule,
  ruleKind,
  startOption,
  taylorTerm,
  USUAL_TRAITS,
} from './rule.js';
import { withSecondDerivative } from './second-derivative.js';
import { positionsOf, threeLevelRule } from './three-level.js';

const HIGHEST_ORDER = 6;
/** The alpha of u^(n+1) - u^n. */
const ONE_STEP = [ONE, MINUS_ONE];
const oneStep = { ...startOption, constraints: z.enum(['new-level', 'averaged']).optional() };
const byOrder = { order: formula, ...startOption };

function padded(values: readonly Expr[], length: number): Expr[] {
  return Array.from({ length }, (_, j) => values[j] ?? ZERO);
}

/** The times of the levels from `newest` backwards, in steps from level n. */
export function levelTimes(newest: number, count: number): Expr[] {
  return range(count).map((j) => number(newest - j));
}

/** For u_t = f: sum alpha_j u^(n+1-j) = dt sum beta_j f^(n+1-j) + dt^2 sum gamma_j f_t^(n+1-j), with alpha_0 = 1. */
interface Multistep extends Pick<Rule, 'description' | 'order' | 'start'> {
  readonly alpha: readonly Expr[];
  readonly beta: readonly Expr[];
  readonly gamma?: readonly Expr[];
  /** The weights of the explicit terms, if they are not held at level n. */
  readonly explicit?: readonly Expr[];
}

/** A theta rule as a Runge-Kutta rule, whose stages are the two levels. */
function thetaWeights([atNew, atOld]: readonly Expr[]): PartWeights {
  return {
    a: [
      [ZERO, ZERO],
      [atOld, atNew],
    ],
    b: [atOld, atNew],
  };
}

/** Short lists are filled up with zeros. */
export function multistepRule({
  alpha: ofDensity,
  beta: ofFlux,
  gamma: ofSecond,
  explicit,
  ...named
}: Multistep): Rule {
  const length = Math.max(ofDensity.length, ofFlux.length, ofSecond?.length ?? 0);
  const [alpha, beta, gamma] = [
    padded(ofDensity, length),
    padded(ofFlux, length),
    ofSecond && padded(ofSecond, length),
  ];
  const isExplicit = beta[0] === ZERO && (gamma?.[0] ?? ZERO) === ZERO;
  const oldFlux = beta.slice(1).some((weight) => weight !== ZERO) ? (['flux'] as const) : [];
  const lists = gamma ? [alpha, beta, gamma] : [alpha, beta];
  const defect = (n: number): Expr => {
    const terms = lists.flatMap((weights, k) =>
      weights.map((weight, j) => multiply(k ? MINUS_ONE : ONE, weight, taylorTerm(-j, n - k))),
    );
    return toPolynomial(divide(sum(terms), sum(beta))).toExpr();
  };
  const subjects = lists.flatMap((_, k) => [k ? ' and of ' : 'of ', multiply(power(DT, k), jet('u', 0, k))]);
  return {
    ...USUAL_TRAITS,
    ...named,
    levels: alpha.length - 1,
    isExplicit,
    isTheta: alpha.length === 2 && !gamma && !isExplicit && !explicit,
    isSymmetric: alpha.length === 2 && beta[0] === beta[1] && (!gamma || gamma[0] === negate(gamma[1])),
    stepsExplicit: explicit !== undefined,
    tableaux: alpha.length === 2 && !gamma && !explicit ? { flux: thetaWeights(beta) } : undefined,
    differentiates: gamma !== undefined,
    data: { kind: 'multistep', alpha, beta, gamma, explicit },
    forms: [isExplicit ? 'direct' : 'implicit', ...oldFlux, 'second', 'storage', 'explicit'],
    splitter: gamma && withSecondDerivative,
    text: () => ({
      intro: [
        'The multipliers ',
        ...subjects,
        ...(explicit ? [', and those of the explicit terms'] : []),
        ', from the new level backwards:',
      ],
      tables: {
        alpha: [alpha],
        beta: [beta],
        ...(gamma && { gamma: [gamma] }),
        ...(explicit && { epsilon: [explicit] }),
      },
    }),
    recurrence: { sums: levelSums(alpha, beta, gamma, explicit) },
    // A theta that is a parameter keeps its term of first order, even if that vanishes at the declared value.
    leadingError: () => firstDefect(beta.every(({ kind }) => kind === 'number') ? named.order : 1, defect),
  };
}

/** A constraint that is averaged over the two levels is taken for a flux. */
function withAveragedConstraints(_: Problem, rules: readonly Rule[]): (balance: Balance) => Balance {
  // A rule that differentiates the equation refuses constraints itself.
  if (rules.every(({ isTheta }) => isTheta) || rules.some(({ differentiates }) => differentiates))
    return (balance) => ({ ...balance, flux: add(balance.flux, balance.constraint), constraint: ZERO });
  refuseCombination(
    ['time', 'constraints'],
    'Only an implicit theta rule can average a constraint.',
    'Remove constraints: averaged.',
  );
}

export function thetaRule(
  theta: Expr,
  description: string,
  { start, constraints }: z.output<z.ZodObject<typeof oneStep>> = {},
  order = theta === HALF ? 2 : 1,
): Rule {
  const rule = multistepRule({ description, order, alpha: ONE_STEP, beta: [theta, subtract(ONE, theta)], start });
  return constraints === 'averaged' ? { ...rule, splitter: withAveragedConstraints } : rule;
}

export const crankNicolson = ruleKind(oneStep, (options) => thetaRule(HALF, 'Crank-Nicolson', options));
export const backwardEuler = ruleKind(oneStep, (options) => thetaRule(ONE, 'backward Euler', options));

export const theta = ruleKind({ theta: formula, ...oneStep }, (options, { scope }, path) => {
  const weight = scope.constant(options.theta, [...path, 'theta']);
  const value = scope.numeric(weight);
  if (value < 0 || value > 1)
    throw new Refusal('value', [...path, 'theta'], `theta is ${value}.`, 'Give a number from 0 to 1.');
  return thetaRule(weight, `the theta rule with theta = ${toText(weight)}`, options, value === 0.5 ? 2 : 1);
});

/** The integral over the step of the polynomial through f at `order` levels, from level n + newest backwards. */
function adams(name: string, newest: 0 | 1) {
  return ruleKind(byOrder, ({ start, ...options }, { scope }, path) => {
    const order = scope.integer(options.order, [...path, 'order'], 1, HIGHEST_ORDER);
    const weights = lagrangePolynomials(levelTimes(newest, order)).map((polynomial) =>
      polynomial.antiderivative().at(ONE).toExpr(),
    );
    const beta = newest ? weights : [ZERO, ...weights];
    return multistepRule({ description: `${name} of order ${order}`, order, alpha: ONE_STEP, beta, start });
  });
}

export const adamsMoulton = adams('Adams-Moulton', 1);
export const adamsBashforth = adams('Adams-Bashforth', 0);

/** The slope at the new level of the polynomial through u at order + 1 levels. */
export function bdfWeights(order: number): Pick<Multistep, 'alpha' | 'beta'> {
  const slopes = lagrangePolynomials(levelTimes(1, order + 1)).map((polynomial) =>
    polynomial.derivative().at(ONE).toExpr(),
  );
  const [alpha, beta] = [slopes, [ONE]].map((weights) => weights.map((weight) => divide(weight, slopes[0])));
  return { alpha, beta };
}

export const bdf = ruleKind(byOrder, ({ start, ...options }, { scope }, path) => {
  const order = scope.integer(options.order, [...path, 'order'], 1, HIGHEST_ORDER);
  return multistepRule({ description: `BDF of order ${order}`, order, ...bdfWeights(order), start });
});

/** On u_t = k u these are the (1,1), (1,2) and (2,2) Pade approximants of exp(k dt). */
const TWO_DERIVATIVE: Record<number, { beta: Expr[]; gamma?: Expr[] }> = {
  2: { beta: [HALF, HALF] },
  3: { beta: [number(2, 3), number(1, 3)], gamma: [number(-1, 6), ZERO] },
  4: { beta: [HALF, HALF], gamma: [number(-1, 12), number(1, 12)] },
};

export const twoDerivative = ruleKind(
  { order: formula.optional(), ...startOption },
  ({ start, ...options }, { scope }, path) => {
    const order = scope.integer(options.order ?? 4, [...path, 'order'], 2, 4);
    const description = `the two-derivative rule of order ${order}`;
    return multistepRule({ description, order, alpha: ONE_STEP, ...TWO_DERIVATIVE[order], start });
  },
);

/** Round-off parts a double root by up to the first distance, and moves a simple one by up to the second. */
const [SAME_ROOT, ON_CIRCLE] = [1e-5, 1e-9];

/** Dahlquist's root condition: no root of sum alpha_j z^(k-j) outside the unit circle, and none twice on it. */
function requireZeroStability(alpha: readonly number[], path: Path): void {
  const roots = rootsOfReal(alpha.toReversed());
  const isRepeated = (root: (typeof roots)[number]): boolean =>
    roots.some((other) => other !== root && Math.hypot(root.re - other.re, root.im - other.im) < SAME_ROOT);
  if (roots.every((root) => Math.hypot(root.re, root.im) < (isRepeated(root) ? 1 - SAME_ROOT : 1 + ON_CIRCLE))) return;
  const reason = 'The rule is not zero-stable: its errors grow without bound however small the step.';
  refuseRule([...path, 'alpha'], reason, 'Check alpha, which lists the new level first.');
}

const coefficients = z.array(formula).min(1).max(13);

export const ownMultistep = ruleKind(
  { alpha: coefficients.min(2), beta: coefficients, gamma: coefficients.optional(), ...startOption },
  (options, context, path) => {
    const { scope } = context;
    const lead = scope.fixedConstant(options.alpha[0], [...path, 'alpha', 0]);
    if (lead === ZERO)
      refuseRule([...path, 'alpha'], 'The coefficient of the new level is 0.', 'List the new level first.');
    const [alpha, beta, gamma] = (['alpha', 'beta', 'gamma'] as const).map((key) =>
      (options[key] ?? []).map((value, j) => divide(scope.fixedConstant(value, [...path, key, j]), lead)),
    );
    const numbers = (weights: Expr[]): number[] => weights.map((weight) => scope.numeric(weight));
    if (
      String(numbers(alpha)) === '1,-2,1' &&
      !options.gamma &&
      !options.start &&
      positionsOf(context.problem).length > 0
    )
      return threeLevelRule(padded(beta, Math.max(3, beta.length)), 'a declared three-level rule', context, [
        ...path,
        'beta',
      ]);
    const order = multistepOrder(numbers(alpha), numbers(beta), numbers(gamma));
    if (order < 1)
      refuseRule(
        path,
        'The rule is not consistent: it is not exact for u = 1 and u = t.',
        'Check alpha and beta, which list the new level first, and write fractions in full.',
      );
    requireZeroStability(numbers(alpha), path);
    const description = `a declared multistep rule of order ${order}`;
    return multistepRule({ description, order, alpha, beta, gamma: options.gamma && gamma, start: options.start });
  },
);
