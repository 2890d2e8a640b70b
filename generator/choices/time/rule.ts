import { z } from 'zod';
import { type Expr, ZERO } from '../../algebra/expression.js';
import { type Choice, choice, kindsOf } from '../../declare/choice.js';
import type { Scope } from '../../declare/scope.js';

/** For u_t = f: sum alpha_j u^(n+1-j) = dt sum beta_j f^(n+1-j) + dt^2 sum gamma_j f_t^(n+1-j), with alpha_0 = 1. */
export interface Multistep {
  readonly kind: 'multistep';
  readonly alpha: readonly Expr[];
  readonly beta: readonly Expr[];
  readonly gamma?: readonly Expr[];
}

export interface Tableau {
  readonly kind: 'runge-kutta';
  readonly a: readonly (readonly Expr[])[];
  readonly b: readonly Expr[];
  readonly c: readonly Expr[];
  /** The weights of an embedded rule, its order, the tolerance that it steers the step to, and the largest step. */
  readonly control?: {
    readonly b: readonly Expr[];
    readonly order: number;
    readonly tolerance: Expr;
    readonly largest?: Expr;
  };
}

/** The Caputo derivative of the piecewise polynomial of this degree through all levels. */
export interface CaputoRule {
  readonly kind: 'caputo';
  readonly degree: number;
}

export type Rule = (Multistep | Tableau | CaputoRule) & {
  readonly description: string;
  readonly order: number;
  /** The declared rule of the first steps. */
  readonly start?: Choice;
  /** Whether constraints are averaged over the two levels, as the other terms are. */
  readonly averagesConstraints?: boolean;
};

export const ruleKind = kindsOf<Scope, Rule>();

export const startOption = { start: choice.optional() };
export const constraintsOption = { constraints: z.enum(['new-level', 'averaged']).optional() };

export function stepsOf(rule: Rule): number {
  return rule.kind === 'multistep' ? rule.alpha.length - 1 : 1;
}

export function isExplicit(rule: Rule): boolean {
  if (rule.kind === 'caputo') return false;
  if (rule.kind === 'multistep') return rule.beta[0] === ZERO && (rule.gamma?.[0] ?? ZERO) === ZERO;
  return rule.a.every((row, i) => row.every((entry, j) => j < i || entry === ZERO));
}

/** Whether the stages must be solved for together. */
export function hasCoupledStages(rule: Rule): boolean {
  return rule.kind === 'runge-kutta' && rule.a.some((row, i) => row.some((entry, j) => j > i && entry !== ZERO));
}
