/** What the weights are applied to: the integrands over the cells, the boundary terms, and the rows at the ends. */

import { type Expr, negate, ZERO } from '../algebra/expression.js';
import { toText } from '../algebra/print.js';
import { changeRole, dependsOn, jetsOf, spaceOrder, substitute } from '../algebra/traverse.js';
import { Refusal } from '../declare/errors.js';
import { mapBalance, membersOf } from '../problem/balances.js';
import { type Condition, SIDES, type Side } from '../problem/problem.js';
import type { TimeBalance } from '../time/second-derivative.js';
import { byParts } from './by-parts.js';
import { type Closure, closureOf, type End, solvedFor } from './closure.js';
import type { ClosureSetting } from './closure-choice.js';

/** A part of an equation, taken against one derivative of the weight. */
export interface Tested<Value> {
  readonly equation: number;
  readonly weightOrder: number;
  readonly value: Value;
}

export interface WeakForm extends Closure {
  readonly cell: readonly Tested<TimeBalance>[];
  /** The terms that integration by parts leaves at each end, with their sign. */
  readonly boundary: Readonly<Record<Side, readonly Tested<TimeBalance>[]>>;
  /** Conditions that enter through the boundary terms, since the basis is too rough to hold them. */
  readonly natural: Readonly<Record<Side, readonly Condition[]>>;
}

type Terms = readonly Tested<TimeBalance>[];

function integrated({ equations, basis, weight }: ClosureSetting): { cell: Terms; boundary: Terms } {
  const order = spaceOrder(...equations.flatMap(membersOf));
  const highest =
    weight.kind === 'integral' ? Math.min(basis.continuity + 1, weight.byParts ? Math.ceil(order / 2) : order) : order;
  const moves = Math.max(0, order - highest);
  if (weight.kind === 'integral' && moves > weight.test.continuity + 1) {
    const reason = `The basis and the weights are too rough for a derivative of order ${order}, even after integration by parts.`;
    throw new Refusal('combination', ['basis'], reason, `Use degrees that sum to at least ${order}.`);
  }
  const terms = (where: 'cell' | 'boundary'): Terms =>
    equations.flatMap((balance, equation) =>
      Array.from({ length: moves + 1 }, (_, weightOrder) => ({
        equation,
        weightOrder,
        value: mapBalance(balance, (member) => byParts(member, highest)[where][weightOrder] ?? ZERO),
      })).filter(({ value }) => membersOf(value).some((member) => member !== ZERO)),
    );
  return { cell: terms('cell'), boundary: terms('boundary') };
}

function atEnd(
  side: Side,
  terms: Terms,
  conditions: readonly Condition[],
  { basis, fields }: ClosureSetting,
): { terms: Terms; natural: Condition[] } {
  let own = terms.map((term) => ({
    ...term,
    value: mapBalance(term.value, (member) => (side === 'left' ? negate(member) : member)),
  }));
  const natural: Condition[] = [];
  for (const condition of conditions.filter(({ order }) => terms.length > 0 && order > basis.continuity).toReversed()) {
    const solved = solvedFor(condition, fields);
    const thawed = own.map((term) => ({
      ...term,
      value: mapBalance(term.value, (member) => changeRole(member, 'frozen', 'value')),
    }));
    const occurs =
      solved && thawed.some(({ value }) => membersOf(value).some((member) => dependsOn(member, solved[0])));
    if (occurs)
      own = thawed.map((term) => ({
        ...term,
        value: mapBalance(term.value, (member) => substitute(member, [solved])),
      }));
    if (occurs || condition.isImplied) natural.push(condition);
  }
  return { terms: own, natural };
}

/** Drops the terms whose weight vanishes at the end. The others must be within reach of the basis. */
function surviving(side: Side, terms: Terms, { obeyed }: End, { basis }: ClosureSetting): Terms {
  const vanishes = ({ equation, weightOrder }: Tested<TimeBalance>): boolean =>
    obeyed[equation].some(
      (multipliers) =>
        multipliers.every((multiplier, k) => (multiplier === ZERO) === (k !== weightOrder)) &&
        multipliers.length > weightOrder,
    );
  const kept = terms.filter((term) => !vanishes(term));
  const unknown = jetsOf(...kept.flatMap(({ value }) => membersOf(value))).find(({ dx }) => dx > basis.degree);
  if (!unknown) return kept;
  const reason = `Integration by parts leaves ${toText(unknown)} at the ${side} end, which neither the basis nor a boundary condition gives.`;
  throw new Refusal(
    'combination',
    ['basis'],
    reason,
    `Use a degree of at least ${unknown.dx}, or closure: restrict with more conditions.`,
  );
}

export function weakFormOf(
  conditions: Readonly<Record<Side, readonly Condition[]>> | undefined,
  setting: ClosureSetting,
): WeakForm {
  const { cell, boundary } = integrated(setting);
  const none = { left: [], right: [] };
  if (!conditions) return { ...closureOf(undefined, setting), cell, boundary: none, natural: none };
  const [left, right] = SIDES.map((side) => atEnd(side, boundary, conditions[side], setting));
  const essential = (side: Side, natural: readonly Condition[]): Condition[] =>
    conditions[side].filter((condition) => !natural.includes(condition));
  const { shift, ends } = closureOf(
    { left: essential('left', left.natural), right: essential('right', right.natural) },
    setting,
  ) as Required<Closure>;
  return {
    shift,
    ends,
    cell,
    boundary: {
      left: surviving('left', left.terms, ends.left, setting),
      right: surviving('right', right.terms, ends.right, setting),
    },
    natural: { left: left.natural, right: right.natural },
  };
}

/** Every expression of a weak form. */
export function expressionsOf({ cell, boundary, ends }: WeakForm): Expr[] {
  const rows = ends ? SIDES.flatMap((side) => ends[side].rows.map(({ balance }) => balance)) : [];
  return [...[...cell, ...boundary.left, ...boundary.right].map(({ value }) => value), ...rows].flatMap(membersOf);
}
