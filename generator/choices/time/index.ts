/** Problem -> TimeScheme: the rule, the rules that start it, and the equations as the rule needs them. */

import { add, HALF, ZERO } from '../../algebra/expression.js';
import { type Choice, choose } from '../../declare/choice.js';
import { type Path, Refusal } from '../../declare/errors.js';
import type { Scope } from '../../declare/scope.js';
import type { Balance, Problem } from '../../problem/problem.js';
import { adaptive } from './adaptive.js';
import { caputo } from './caputo.js';
import {
  adamsBashforth,
  adamsMoulton,
  backwardEuler,
  bdf,
  crankNicolson,
  ownMultistep,
  theta,
  thetaRule,
  twoDerivative,
} from './multistep.js';
import { isExplicit, type Rule, stepsOf } from './rule.js';
import { gaussLegendre, implicitMidpoint, ownRungeKutta, radau, radauRule, rk4 } from './runge-kutta.js';
import { type TimeBalance, withSecondDerivative } from './second-derivative.js';

export const RULES = {
  'crank-nicolson': crankNicolson,
  'backward-euler': backwardEuler,
  theta,
  'implicit-midpoint': implicitMidpoint,
  'adams-moulton': adamsMoulton,
  'adams-bashforth': adamsBashforth,
  bdf,
  'gauss-legendre': gaussLegendre,
  radau,
  'two-derivative': twoDerivative,
  rk4,
  adaptive,
  caputo,
  multistep: ownMultistep,
  'runge-kutta': ownRungeKutta,
};

export interface Rules {
  readonly main: Rule;
  /** The rule of the first steps: as many as the main rule lacks levels, and at least one. */
  readonly start?: Rule;
  /** The one-step rule that reaches a time between two levels of a multistep rule, and keeps its order. */
  readonly short?: Rule;
}

export interface TimeScheme {
  /** Absent if the problem is steady. */
  readonly rules?: Rules;
  readonly equations: readonly TimeBalance[];
}

export function rulesIn({ rules }: Pick<TimeScheme, 'rules'>): Rule[] {
  return [rules?.main, rules?.start, rules?.short].filter((rule) => rule !== undefined);
}

function readRules(declared: Choice, scope: Scope): Rules {
  const read = (choice: Choice, path: Path): Rule => choose<Scope, Rule>(RULES, choice, scope, path, 'crank-nicolson');
  const main = read(declared, ['time']);
  // One step with a local error of order 3 keeps a global order of 3.
  const oneStep = (): Rule => (main.order <= 3 ? thetaRule(HALF, 'Crank-Nicolson') : radauRule(main.order | 1));
  const short = stepsOf(main) > 1 ? oneStep() : undefined;
  if (!main.start) return { main, start: short, short };
  const start = read(main.start, ['time', 'start']);
  const isControlled = (rule: Rule): boolean => rule.kind === 'runge-kutta' && rule.control !== undefined;
  if (stepsOf(start) > 1 || start.kind === 'caputo' || start.start || isControlled(start) || isControlled(main)) {
    throw new Refusal(
      'time',
      ['time', 'start'],
      'A start is one rule of one fixed step, before another with a fixed step.',
      'Use, say, crank-nicolson, backward-euler or radau.',
    );
  }
  return { main, start, short };
}

/** A balance as rules with one derivative take it. One that averages constraints takes them for fluxes. */
export function timeBalance(balance: Balance, rules?: Rules): TimeBalance {
  const plain = { ...balance, second: balance.second ?? ZERO };
  if (!rulesIn({ rules }).some((rule) => rule.averagesConstraints)) return plain;
  return { ...plain, flux: add(balance.flux, balance.constraint), constraint: ZERO };
}

export function timeScheme(declared: Choice | undefined, problem: Problem, scope: Scope): TimeScheme {
  const plain = problem.equations.map((balance) => timeBalance(balance));
  if (problem.isSteady) return { equations: plain };
  const rules = readRules(declared ?? (problem.orders ? 'caputo' : 'crank-nicolson'), scope);
  if (problem.orders && rules.main.kind === 'caputo') {
    const order = rules.main.degree + 1 - scope.numeric(problem.orders[0]);
    return { rules: { main: { ...rules.main, order: Number(order.toPrecision(12)) } }, equations: plain };
  }
  if (problem.orders)
    throw new Refusal(
      'combination',
      ['time'],
      `The equation has a Caputo derivative, which ${rules.main.description} cannot take.`,
      'Use time: { kind: caputo, degree: 2 }.',
    );
  if (rules.main.kind === 'caputo')
    throw new Refusal(
      'combination',
      ['time'],
      'The equation has no caputo(...) for this rule to act on.',
      'Write caputo(u, alpha) in place of u_t, or use bdf, which is this rule at alpha = 1.',
    );
  const all = rulesIn({ rules });
  if (all.some((rule) => rule.kind === 'multistep' && rule.gamma))
    return { rules, equations: withSecondDerivative(problem) };
  if (!all.some((rule) => rule.averagesConstraints)) return { rules, equations: plain };
  if (all.some((rule) => rule.kind !== 'multistep' || stepsOf(rule) > 1 || isExplicit(rule))) {
    throw new Refusal(
      'combination',
      ['time', 'constraints'],
      'Only an implicit theta rule can average a constraint.',
      'Remove constraints: averaged.',
    );
  }
  return { rules, equations: plain.map((balance) => timeBalance(balance, rules)) };
}
