/** Problem -> TimeScheme: the rule, the rules that start it, and the equations as the rule needs them. */

import { z } from 'zod';
import { HALF } from '../../algebra/expression.js';
import { type Choice, choose } from '../../declare/choice.js';
import { type Path, refuseCombination, suggestion } from '../../declare/errors.js';
import { validate } from '../../declare/validate.js';
import { multipliersOf } from '../../problem/border.js';
import type { Balance } from '../../problem/parts.js';
import type { Measure } from '../../problem/problem.js';
import { adaptive } from './adaptive.js';
import { adi } from './adi.js';
import { caputo } from './caputo.js';
import { exponential } from './exponential.js';
import { imex } from './imex.js';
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
import { AROUND_STEPS, type Rule, type RuleContext, refuseRule } from './rule.js';
import { collocationRule, gaussLegendre, implicitMidpoint, ownRungeKutta, radau, rk4 } from './runge-kutta.js';
import { splitting } from './splitting.js';
import { sspRungeKutta } from './ssp.js';
import { central } from './three-level.js';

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
  'ssp-runge-kutta': sspRungeKutta,
  central,
  adi,
  imex,
  exponential,
  splitting,
  adaptive,
  caputo,
  multistep: ownMultistep,
  'runge-kutta': ownRungeKutta,
};

/** Crank-Nicolson would keep any error in the first value of a Lagrange multiplier for ever. */
const FOR_MULTIPLIERS = { kind: 'radau', order: 3 };

interface Rules {
  readonly main: Rule;
  /** The rule of the first steps: as many as the main rule lacks levels, and at least one. */
  readonly start?: Rule;
  /** The one-step rule that reaches a time between two levels of a multistep rule, and keeps its order. */
  readonly short?: Rule;
}

export interface TimeScheme {
  /** Absent if the problem is steady. */
  readonly rules?: Rules;
  readonly equations: readonly Balance[];
  /** The invariants that each level is made to keep. */
  readonly conserved: readonly Measure[];
  /** Whether the run reports the extrapolation of two runs, with the steps dt and dt/2. */
  readonly richardson: boolean;
  /** Gives any other equation, such as a boundary condition that holds u_t, the parts that the rules need. */
  split(balance: Balance): Balance;
}

export function rulesIn({ rules }: Pick<TimeScheme, 'rules'>): Rule[] {
  return [rules?.main, rules?.start, rules?.short].filter((rule) => rule !== undefined);
}

function readConserved(declared: string | string[] = [], { problem, scope }: Omit<RuleContext, 'read'>): Measure[] {
  const names = problem.invariants.map(({ name }) => name);
  // Other values of the parameters may break an invariant, so a cached solver does not serve for them unchecked.
  if (declared.length > 0) for (const parameter of problem.parameters.keys()) scope.numeric(parameter);
  return [...new Set([declared].flat())].map((name) => {
    if (names.includes(name)) return problem.invariants[names.indexOf(name)];
    const remedy = names.length > 0 ? suggestion(name, names) : 'Declare it, as in invariants: { mass: u }.';
    return refuseRule(['time', 'conserve'], `${name} is not among the declared invariants.`, remedy);
  });
}

/** `gain` is the order that extrapolation will add. */
function readRules(declared: Choice, context: Omit<RuleContext, 'read'>, gain: number): Rules {
  const read = (choice: Choice, path: Path): Rule => {
    const stray =
      path.length > 1 && Object.keys(AROUND_STEPS).find((key) => typeof choice === 'object' && key in choice);
    if (stray)
      refuseRule(
        [...path, stray],
        `${stray} acts on the whole run, and not on one of its rules.`,
        'Move it under time itself.',
      );
    return choose(RULES, choice, { ...context, read }, path, 'crank-nicolson');
  };
  const main = read(declared, ['time']);
  // One step with a local error of order 3 keeps a global order of 3.
  // Delays make a rule start afresh many times, and that many such steps would cost it the third order.
  const hasDelays = context.problem.past?.signals.some(({ delays }) => delays);
  const averages = main.order + gain <= (hasDelays ? 2 : 3) && multipliersOf(context.problem).length === 0;
  const oneStep = (): Rule =>
    averages ? thetaRule(HALF, 'Crank-Nicolson') : collocationRule(Math.max(main.order, gain && 3) | 1);
  const short = main.levels > 1 ? (main.oneStep ?? oneStep()) : undefined;
  if (!main.start) return { main, start: short, short };
  const start = read(main.start, ['time', 'start']);
  if (start.levels > 1 || start.history || start.start || start.choosesSteps || main.choosesSteps)
    refuseRule(
      ['time', 'start'],
      'A start is one rule of one fixed step, before another with a fixed step.',
      'Use, say, crank-nicolson, backward-euler or radau.',
    );
  if (start.stepsExplicit || start.regroup || start.factorisedAt)
    refuseRule(
      ['time', 'start'],
      `${start.description} splits the equation, and so cannot start another rule.`,
      'Use, say, crank-nicolson, backward-euler or radau.',
    );
  return { main, start, short };
}

export function timeScheme(declared: Choice | undefined, context: Omit<RuleContext, 'read'>): TimeScheme {
  const { problem } = context;
  if (problem.isSteady)
    return { equations: problem.equations, conserved: [], richardson: false, split: (balance) => balance };
  const usual = problem.orders ? 'caputo' : multipliersOf(problem).length > 0 ? FOR_MULTIPLIERS : 'crank-nicolson';
  const { conserve, richardson, ...own } = typeof declared === 'object' ? declared : { kind: declared };
  const around = validate(z.object(AROUND_STEPS), { conserve, richardson }, ['time']);
  const isDeclared = Object.values(own).some((value) => value !== undefined) || (declared && !conserve && !richardson);
  const rules = readRules(isDeclared ? (declared as Choice) : usual, context, Number(around.richardson ?? false));
  if (problem.orders && !rules.main.history)
    refuseCombination(
      ['time'],
      `The equation has a Caputo derivative, which ${rules.main.description} cannot take.`,
      'Use time: { kind: caputo, degree: 2 }.',
    );
  if (!problem.orders && rules.main.history)
    refuseCombination(
      ['time'],
      'The equation has no caputo(...) for this rule to act on.',
      'Write caputo(u, alpha) in place of u_t, or use bdf, which is this rule at alpha = 1.',
    );
  const all = rulesIn({ rules });
  const splitters = all.flatMap((rule) => rule.splitter?.(problem, all) ?? []);
  const split = (balance: Balance): Balance => splitters.reduce((parts, splitter) => splitter(parts), balance);
  return {
    rules,
    equations: problem.equations.map(split),
    conserved: readConserved(around.conserve, context),
    richardson: around.richardson ?? false,
    split,
  };
}
