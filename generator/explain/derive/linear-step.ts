/** One solve of a scheme as a linear equation at a point: multipliers of the fields at each level, and the known terms. */

import { collect, sumOfTerms } from '../../algebra/collect.js';
import { toDouble } from '../../algebra/evaluate.js';
import {
  add,
  call,
  DT,
  divide,
  type Expr,
  type Jet,
  multiply,
  negate,
  ONE,
  subtract,
  T,
  totalOrder,
  ZERO,
} from '../../algebra/expression.js';
import { cached, separated } from '../../algebra/lists.js';
import { isCall } from '../../algebra/switches.js';
import { mapJets, rewrite, substitute, unfrozen } from '../../algebra/traverse.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import { operandOf } from '../../problem/operands.js';
import { type Balance, mapBalance, operatorOf } from '../../problem/parts.js';
import type { Maths } from '../typeset/blocks.js';
import { marked, summed } from './notation.js';
import {
  aboutKnown,
  atLevel,
  hasOneStage,
  type Level,
  levelOf,
  stepOf,
  unknownOf,
  withKnownMerged,
} from './recurrence.js';
import type { Writing } from './writing.js';

/** multiplier * (a derivative of a field at a level), against a derivative of the weight. */
export interface StepTerm {
  readonly weightOrder: number;
  readonly subject: Jet;
  readonly multiplier: Expr;
}

/** The terms of one field at one level. */
export interface StepBlock {
  readonly field: string;
  readonly level: Level;
  readonly isOnLeft: boolean;
  /** With the sign that they have on their side. */
  readonly terms: readonly StepTerm[];
}

export interface LinearStep {
  readonly blocks: readonly StepBlock[];
  /** By the derivative of the weight: the known terms, as they stand on the right. */
  readonly known: readonly Expr[];
  /** Likewise, the terms that stay on the left as they are. Only a system that is not yet discretised in time has any. */
  readonly unwritten: readonly Expr[];
}

/** Whether the rows are those of a solve for the new level. Otherwise they are a system of differential equations in time. */
export function isFullyDiscrete(discretisation: Discretisation): boolean {
  return hasOneStage(discretisation) || discretisation.time.rules?.main.history !== undefined;
}

/** The weight of a level in the sum for Caputo derivative k. */
export function historyWeight(writing: Writing, k: number, index: string): Maths {
  const isOneOfMany = k > 0 && (writing.discretisation.problem.orders?.length ?? 0) > 2;
  return marked(writing.letter(`history ${Math.min(k, 1)}`, 'omega', 'chi', 'psi'), {
    index: isOneOfMany ? `${k},${index}` : index,
  });
}

/** omega_0 density + flux at the new level, and the sum over the earlier ones. */
function caputoStep(writing: Writing, balance: Balance): Expr {
  const { linearisation, problem } = writing.discretisation;
  const l = writing.localIndices[3];
  const next = writing.level(1);
  const operands = (problem.orders ?? []).map((_, k) => (k ? linearisation.hold : unfrozen)(operandOf(balance, k)));
  const { theta = ONE } = writing.discretisation.time.rules?.main.history ?? {};
  const leading = operands.map((operand, k) => multiply(writing.symbol(historyWeight(writing, k, '0')), operand));
  const past = operands.map((operand, k) => {
    const earlier = substitute(unfrozen(operand), [
      [call('time', T), writing.symbol(marked('t', { index: `${next}-${l}` }))],
    ]);
    const term = writing.formula`${historyWeight(writing, k, l)}*${writing.factor(earlier, `${next}-${l}`)}`;
    return operand === ZERO ? ZERO : writing.symbol(summed(l, term, '1', next));
  });
  const newest = add(...leading, multiply(theta, linearisation.hold(balance.flux)), unfrozen(balance.constraint));
  return add(
    aboutKnown(newest, DT, (node) => atLevel(node, 1)),
    atLevel(add(balance.explicit, multiply(subtract(ONE, theta), unfrozen(balance.flux))), 0),
    ...past,
  );
}

/** The rate of what is linear in the density, the rest of that rate, and the operator in space. */
function semiDiscrete(writing: Writing, balance: Balance): Expr {
  const { hold } = writing.discretisation.linearisation;
  const rate = mapJets(writing.rateOf(unfrozen(balance.density)), (node) =>
    atLevel(node, node.dt > 0 ? 'rate' : 'now'),
  );
  return add(rate, atLevel(operatorOf({ ...balance, flux: hold(balance.flux) }), 'now'));
}

function stepExpression(writing: Writing, written: Balance): Expr {
  const { discretisation } = writing;
  const balance = writing.abbreviated(written);
  if (!isFullyDiscrete(discretisation)) return semiDiscrete(writing, balance);
  // The mark keeps each time whole while the step shifts it, so that it can then be named by its level.
  const timed = mapBalance(balance, (part) => substitute(part, [[T, call('time', T)]]));
  const step = hasOneStage(discretisation) ? stepOf(timed, discretisation) : caputoStep(writing, timed);
  return rewrite(step, (node) =>
    isCall(node, 'time') ? writing.time(toDouble(divide(subtract(node.args[0], T), DT))) : undefined,
  );
}

const rank = (level: Level): number => (typeof level === 'number' ? -level : Number(level === 'now'));

export function linearStep(writing: Writing, equation: number): LinearStep {
  const { discretisation } = writing;
  const { weak, problem } = discretisation;
  const isDiscrete = isFullyDiscrete(discretisation);
  const blocks = new Map<string, StepBlock & { terms: StepTerm[] }>();
  const [known, unwritten]: Expr[][] = [[], []];
  for (const { weightOrder, value } of weak.cell.filter((term) => term.equation === equation)) {
    const multipliers = new Map<Jet, Expr>();
    const others = collect(stepExpression(writing, value)).filter((term) => {
      const subject = unknownOf(term);
      if (subject)
        multipliers.set(
          subject,
          add(multipliers.get(subject) ?? ZERO, multiply(term.coefficient, divide(term.part, subject))),
        );
      return !subject;
    });
    for (const [subject, multiplier] of [...multipliers].sort(([a], [b]) => totalOrder(a) - totalOrder(b))) {
      const [field, level] = levelOf(subject) as [string, Level];
      const isOnLeft = !isDiscrete || level === 1;
      const { terms } = cached(blocks, subject.field, () => ({
        field,
        level: problem.isSteady ? 'now' : level,
        isOnLeft,
        terms: [],
      }));
      if (multiplier !== ZERO)
        terms.push({ weightOrder, subject, multiplier: isOnLeft ? multiplier : negate(multiplier) });
    }
    const [data, varying] = separated(others, ({ part }) => isDiscrete || part === ONE);
    known[weightOrder] = negate(withKnownMerged(sumOfTerms(data), discretisation));
    unwritten[weightOrder] = sumOfTerms(varying);
  }
  const place = ({ field }: StepBlock): number => problem.fields.findIndex(({ name }) => name === field);
  return {
    blocks: [...blocks.values()]
      .filter(({ terms }) => terms.length > 0)
      .sort((a, b) => rank(a.level) - rank(b.level) || place(a) - place(b)),
    known: Array.from(known, (expr) => expr ?? ZERO),
    unwritten: Array.from(unwritten, (expr) => expr ?? ZERO),
  };
}
