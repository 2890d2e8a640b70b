/** The ways in which one end can make the rows of one field square. */

import { type Expr, number } from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import type { Balance } from '../../problem/parts.js';
import type { ClosureSetting } from './closure-choice.js';
import type { EndPlan } from './model-problem.js';

export interface EndOptions {
  /** The field's conditions, each with its order, and how many of them can be imposed on the weights, which must be smooth enough. */
  readonly conditions: readonly { readonly order: number; readonly balance: Balance }[];
  readonly mostOnWeights: number;
  /** The row that the equation gives at the very end, if it gives one, and whether it can be collocated between the knots. */
  readonly endRow?: 'point' | 'compatibility';
  readonly takesPoints: boolean;
}

/** Points are spread as (k/count)^crowding: evenly, towards the end, or away from it. */
const CROWDINGS = [1, 2, 0.5];
const MOST_EXTRA_ROWS = 2;
/** Points lie on whole multiples of this fraction of a cell, so that a derivation can show them exactly. */
const PLACES_IN_A_CELL = 48;

export function insetOf(cells: number): Expr {
  return number(Math.round(PLACES_IN_A_CELL * cells), PLACES_IN_A_CELL);
}

/** The plans of one end, the simplest first. `share` is its number of spare functions. */
export function candidates(
  { conditions, mostOnWeights, endRow, takesPoints }: EndOptions,
  share: number,
  { choice, basis, weight }: ClosureSetting,
): EndPlan[] {
  const surplus = Math.max(0, conditions.length - share);
  const isDefault = choice.kind === 'restrict';
  // The end knot is always taken out and put back as a point, since its row may have to change.
  const least = isDefault && weight.kind === 'knots' ? Math.max(1, surplus) : surplus;
  const plans: EndPlan[] = [];
  for (let removed = least; removed <= least + MOST_EXTRA_ROWS; removed++) {
    const count = share + removed - conditions.length;
    const onWeights = Math.min(mostOnWeights, removed);
    // The distance to the first point, or the middle of the first weight, that remains.
    const gap =
      weight.kind === 'knots' ? Math.max(1, removed) : (Math.max(0, removed - onWeights) + 0.5) / basis.stride;
    for (const hasEndPoint of weight.kind === 'knots' ? [true, false] : [false, true]) {
      if (hasEndPoint && (count === 0 || !endRow || !isDefault)) continue;
      const inner = count - Number(hasEndPoint);
      for (const crowding of count > 0 && !takesPoints && (inner > 0 || weight.kind !== 'knots') ? [] : CROWDINGS) {
        const place = (k: number): number =>
          Math.max(k, Math.round(PLACES_IN_A_CELL * gap * (k / (inner + 1)) ** crowding));
        const insets = range(count).map((k) => place(hasEndPoint ? k : k + 1) / PLACES_IN_A_CELL);
        for (const own of [onWeights, Math.min(onWeights, surplus), 0]) plans.push({ removed, onWeights: own, insets });
      }
    }
  }
  return [...new Map(plans.map((plan) => [JSON.stringify(plan), plan])).values()];
}
