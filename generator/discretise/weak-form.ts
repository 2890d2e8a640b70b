/** What the weights are applied to: the integrands over the cells, the boundary terms, and the rows at the ends. */

import { type Expr, negate, xOrder, ZERO } from '../algebra/expression.js';
import { toText } from '../algebra/print.js';
import { changeRole, dependsOn, jetsOf, spaceOrder, substitute } from '../algebra/traverse.js';
import { Refusal } from '../declare/errors.js';
import type { Side } from '../problem/axes.js';
import { SIDES } from '../problem/axes.js';
import type { Balance } from '../problem/parts.js';
import { balanceFrom, isEmpty, mapBalance, PART_NAMES, partsOf } from '../problem/parts.js';
import type { Condition } from '../problem/problem.js';
import { byParts } from './by-parts.js';
import { type Closure, closureOf, type End, solvedFor } from './closure/closure.js';
import type { ClosureSetting } from './closure/closure-choice.js';

/** A part of an equation, taken against one derivative of the weight. */
export interface Tested<Value> {
  readonly equation: number;
  readonly weightOrder: number;
  readonly value: Value;
}

export interface WeakForm extends Closure {
  readonly cell: readonly Tested<Balance>[];
  /** For each point source, the terms that it multiplies. */
  readonly sources: readonly (readonly Tested<Balance>[])[];
  /** The terms that integration by parts leaves at each end, with their sign. */
  readonly boundary: Readonly<Record<Side, readonly Tested<Balance>[]>>;
  /** Conditions that enter through the boundary terms, since the basis is too rough to hold them. */
  readonly natural: Readonly<Record<Side, readonly Condition[]>>;
}

type Terms = readonly Tested<Balance>[];

/** The singular terms of a problem as the time rule takes them, and the continuity of the basis at its break points. */
export interface Roughness {
  readonly terms: readonly { order: number; source?: number; equations: readonly Balance[] }[];
  readonly sources: number;
  readonly continuity?: number;
}

function integrated(
  { equations, basis, weight }: ClosureSetting,
  { terms: parts, sources, continuity }: Roughness,
): Pick<WeakForm, 'cell' | 'sources'> & { boundary: Terms } {
  const order = spaceOrder(...equations.flatMap(partsOf));
  const highest =
    weight.kind === 'integral'
      ? Math.min((continuity ?? basis.continuity) + 1, weight.byParts ? Math.ceil(order / 2) : order)
      : order;
  const outside = Math.max(0, ...parts.map((part) => part.order));
  const moves = Math.max(outside, order - highest);
  if (weight.kind === 'integral' && moves > weight.test.continuity + 1) {
    const reason = `The basis and the weights are too rough for a derivative of order ${order}, even after integration by parts.`;
    throw new Refusal('combination', ['basis'], reason, `Use degrees that sum to at least ${order}.`);
  }
  const terms = (where: 'cell' | 'boundary', source?: number): Terms =>
    equations.flatMap((_, equation) => {
      const own = Array.from(
        { length: outside + 1 },
        (_, j) => parts.find((part) => part.order === j && part.source === source)?.equations[equation],
      );
      const moved = new Map(
        PART_NAMES.map((name) => [
          name,
          byParts(
            own.map((part) => part?.[name] ?? ZERO),
            source === undefined ? highest : basis.degree,
          )[where],
        ]),
      );
      return Array.from({ length: moves + 1 }, (_, weightOrder) => ({
        equation,
        weightOrder,
        value: balanceFrom((name) => moved.get(name)?.[weightOrder] ?? ZERO),
      })).filter(({ value }) => !isEmpty(value));
    });
  return {
    cell: terms('cell'),
    boundary: terms('boundary'),
    sources: Array.from({ length: sources }, (_, source) => terms('cell', source)),
  };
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
    const occurs = solved && thawed.some(({ value }) => partsOf(value).some((member) => dependsOn(member, solved[0])));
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
function surviving(side: Side, terms: Terms, { testConditions, coupling }: End, { basis }: ClosureSetting): Terms {
  const vanishes = ({ equation, weightOrder }: Tested<Balance>): boolean =>
    !coupling?.[equation].some((share) => share !== 0) &&
    testConditions[equation].some(
      (multipliers) =>
        multipliers.every((multiplier, k) => (multiplier === ZERO) === (k !== weightOrder)) &&
        multipliers.length > weightOrder,
    );
  const kept = terms.filter((term) => !vanishes(term));
  const unknown = jetsOf(...kept.flatMap(({ value }) => partsOf(value))).find((node) => xOrder(node) > basis.degree);
  if (!unknown) return kept;
  const reason = `Integration by parts leaves ${toText(unknown)} at the ${side} end, which neither the basis nor a boundary condition gives.`;
  throw new Refusal(
    'combination',
    ['basis'],
    reason,
    `Use a degree of at least ${xOrder(unknown)}, or closure: restrict with more conditions.`,
  );
}

export function weakFormOf(
  conditions: Readonly<Record<Side, readonly Condition[]>> | undefined,
  setting: ClosureSetting,
  roughness: Roughness,
): WeakForm {
  const { cell, boundary, sources } = integrated(setting, roughness);
  const none = { left: [], right: [] };
  if (!conditions) return { ...closureOf(undefined, setting), cell, sources, boundary: none, natural: none };
  const [left, right] = SIDES.map((side) => atEnd(side, boundary, conditions[side], setting));
  const essential = (side: Side, natural: readonly Condition[]): Condition[] =>
    conditions[side].filter((condition) => !natural.includes(condition));
  const { shift, ends, growth } = closureOf(
    { left: essential('left', left.natural), right: essential('right', right.natural) },
    setting,
  ) as Required<Closure>;
  return {
    shift,
    ends,
    growth,
    cell,
    sources,
    boundary: {
      left: surviving('left', left.terms, ends.left, setting),
      right: surviving('right', right.terms, ends.right, setting),
    },
    natural: { left: left.natural, right: right.natural },
  };
}

/** Every expression of a weak form. */
export function expressionsOf({ cell, sources, boundary, ends }: WeakForm): Expr[] {
  const rows = ends ? SIDES.flatMap((side) => ends[side].rows.map(({ balance }) => balance)) : [];
  return [
    ...[...cell, ...sources.flat(), ...boundary.left, ...boundary.right].map(({ value }) => value),
    ...rows,
  ].flatMap(partsOf);
}

/** The orders of the x-derivatives that the cells of a weak form take. */
export function derivativeOrders({ cell }: WeakForm): number[] {
  return [...new Set(jetsOf(...cell.flatMap(({ value }) => partsOf(value))).map(xOrder))].sort((a, b) => a - b);
}
