/** What the weights are applied to: the integrands over the cells, the boundary terms, and the rows at the ends. */

import { differentiate } from '../algebra/calculus.js';
import { type Expr, jet, negate, xOrder, ZERO } from '../algebra/expression.js';
import { range } from '../algebra/lists.js';
import { toText } from '../algebra/print.js';
import { dependsOn, jetsOf, mapJets, spaceOrder, unfrozen } from '../algebra/traverse.js';
import { refuseCombination } from '../declare/errors.js';
import { bySide, type Ends, SIDES, type Side } from '../problem/axes.js';
import {
  type Balance,
  balanceFrom,
  isEmpty,
  mapBalance,
  PART_NAMES,
  type PartName,
  partsOf,
} from '../problem/parts.js';
import type { Condition } from '../problem/problem.js';
import { byParts } from './by-parts.js';
import { type Closure, closureOf, type End, type EndRow, solvedFor } from './closure/closure.js';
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
  readonly boundary: Ends<readonly Tested<Balance>[]>;
  /** Conditions that enter through the boundary terms, since the basis is too rough to hold them. */
  readonly natural: Ends<readonly Condition[]>;
}

type Terms = readonly Tested<Balance>[];

/** The singular terms of a problem as the time rule takes them, and the continuity of the basis at its break points. */
export interface Roughness {
  readonly terms: readonly { order: number; source?: number; equations: readonly Balance[] }[];
  readonly sources: number;
  readonly continuity?: number;
}

export function integrated(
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
    refuseCombination(['basis'], reason, `Use degrees that sum to at least ${order}.`);
  }
  const terms = (where: 'cell' | 'boundary', source?: number): Terms =>
    equations.flatMap((_, equation) => {
      const own = range(outside + 1).map(
        (j) => parts.find((part) => part.order === j && part.source === source)?.equations[equation],
      );
      const limit = source === undefined ? highest : basis.degree;
      const formOf = (name: PartName): Expr[] => own.map((part) => part?.[name] ?? ZERO);
      const moved = new Map(PART_NAMES.map((name) => [name, byParts(formOf(name), limit)[where]]));
      const against = (weightOrder: number): Balance => balanceFrom((name) => moved.get(name)?.[weightOrder] ?? ZERO);
      const all = range(moves + 1).map((weightOrder) => ({ equation, weightOrder, value: against(weightOrder) }));
      return all.filter(({ value }) => !isEmpty(value));
    });
  const atSources = range(sources).map((source) => terms('cell', source));
  return { cell: terms('cell'), boundary: terms('boundary'), sources: atSources };
}

/** A condition gives its derivative all over its face, and so gives the derivatives of that along the face too. */
function withValueOnFace(expr: Expr, given: Expr, value: Expr): Expr {
  return mapJets(expr, (node) =>
    jet(node.field, xOrder(node), node.dt, node.role) === given ? differentiate(value, node.orders.with(0, 0)) : node,
  );
}

/** The boundary terms at one end. A condition that the basis is too rough to hold is put into them, and is then natural. */
export function atEnd(
  side: Side,
  terms: Terms,
  conditions: readonly Condition[],
  { basis, fields }: ClosureSetting,
): { terms: Terms; natural: Condition[] } {
  let own = side === 'left' ? mapTerms(terms, negate) : terms;
  const natural: Condition[] = [];
  for (const condition of conditions.filter(({ order }) => terms.length > 0 && order > basis.continuity).toReversed()) {
    const solved = solvedFor(condition, fields);
    const plain = mapTerms(own, unfrozen);
    const occurs = solved && plain.some(({ value }) => partsOf(value).some((member) => dependsOn(member, solved[0])));
    if (occurs) own = mapTerms(plain, (part) => withValueOnFace(part, ...solved));
    if (occurs || condition.isImplied) natural.push(condition);
  }
  return { terms: own, natural };
}

/** Drops the terms whose weight vanishes at the end. The others must be within reach of the basis. */
export function surviving(
  side: Side,
  terms: Terms,
  { testConditions, coupling }: End,
  { basis }: ClosureSetting,
): Terms {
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
  refuseCombination(
    ['basis'],
    reason,
    `Use a degree of at least ${xOrder(unknown)}, or closure: restrict with more conditions.`,
  );
}

export function weakFormOf(
  conditions: Ends<readonly Condition[]> | undefined,
  setting: ClosureSetting,
  roughness: Roughness,
): WeakForm {
  const { cell, boundary, sources } = integrated(setting, roughness);
  const none = { left: [], right: [] };
  if (!conditions) return { ...closureOf(undefined, setting), cell, sources, boundary: none, natural: none };
  const parts = bySide((side) => atEnd(side, boundary, conditions[side], setting));
  const natural = bySide((side) => parts[side].natural);
  const essential = bySide((side) => conditions[side].filter((condition) => !natural[side].includes(condition)));
  const closure = closureOf(essential, setting) as Required<Closure>;
  const kept = bySide((side) => surviving(side, parts[side].terms, closure.ends[side], setting));
  return { ...closure, cell, sources, boundary: kept, natural };
}

function mapTerms(terms: Terms, change: (part: Expr) => Expr): Terms {
  return terms.map((term) => ({ ...term, value: mapBalance(term.value, change) }));
}

export function mapEndRows({ ends }: WeakForm, change: (row: EndRow) => EndRow): WeakForm['ends'] {
  return ends && bySide((side) => ({ ...ends[side], rows: ends[side].rows.map(change) }));
}

export function mapWeakForm(weak: WeakForm, change: (part: Expr) => Expr): WeakForm {
  return {
    ...weak,
    cell: mapTerms(weak.cell, change),
    sources: weak.sources.map((terms) => mapTerms(terms, change)),
    boundary: bySide((side) => mapTerms(weak.boundary[side], change)),
    ends: mapEndRows(weak, (row) => ({ ...row, balance: mapBalance(row.balance, change) })),
  };
}

export function endRowsOf({ ends }: WeakForm): EndRow[] {
  return SIDES.flatMap((side) => ends?.[side].rows ?? []);
}

/** Every expression of a weak form. */
export function expressionsOf(weak: WeakForm): Expr[] {
  const terms = [...weak.cell, ...weak.sources.flat(), ...weak.boundary.left, ...weak.boundary.right];
  return [...terms.map(({ value }) => value), ...endRowsOf(weak).map(({ balance }) => balance)].flatMap(partsOf);
}

/** The orders of the x-derivatives that the cells of a weak form take. */
export function derivativeOrders({ cell }: WeakForm): number[] {
  return [...new Set(jetsOf(...cell.flatMap(({ value }) => partsOf(value))).map(xOrder))].sort((a, b) => a - b);
}

/** The highest derivative along one axis that a weak form takes, in its cells or at its ends. */
export function highestDerivativeOf(weak: WeakForm): number {
  return Math.max(0, ...jetsOf(...expressionsOf(weak)).flatMap(({ orders }) => orders));
}
