/** Limits from the two sides of a border, in many digits. */
import { partial } from '../../../algebra/calculus.js';
import { evaluator, exactly, type Values } from '../../../algebra/evaluate.js';
import { add, type Expr, number } from '../../../algebra/expression.js';
import { cached } from '../../../algebra/lists.js';
import type { BigNumber } from '../../../algebra/mathjs.js';
import type { Crossing } from './regions.js';

export const FRONT_DIGITS = 200;
/** A limit is approached to these distances, as powers of ten. */
export const [NEAR, NEARER] = [30, 45];
const MOST_STEPS = 12;
/** A sum that is this small beside its terms is zero. */
const AGREEMENT = 1e-22;
/** A step longer than this share of the position has left the crossing. */
const LONGEST_STEP = 1e-3;

/** The values of the symbols at the distance 10^-depth from a border, on its lower (-1) or its upper (1) side. */
export type Front = (side: number, depth: number) => Values;

type Side = (expr: Expr) => BigNumber;
export type Sides = (depth: number) => Side[];

/** Schroeder's iteration, x -= g g'/(g'^2 - g g''), which converges fast to a zero or a pole of any order. Nothing if there is none at the crossing. */
export function located({ border: { zeroOf }, axis, point }: Crossing): Front | undefined {
  const slope = partial(zeroOf, axis);
  const formulas = [zeroOf, slope, partial(slope, axis)];
  const at = (place: Expr): Side => evaluator(FRONT_DIGITS, new Map(point).set(axis, place));
  let place = evaluator(FRONT_DIGITS, point)(axis);
  const reach = place.abs().plus(1).times(LONGEST_STEP);
  for (let count = 0; count < MOST_STEPS; count++) {
    const [g, first, second] = formulas.map(at(exactly(place)));
    const step = g.isZero() ? g : g.times(first).div(first.pow(2).minus(g.times(second)));
    if (!step.abs().lt(reach)) return undefined;
    place = place.minus(step);
    if (step.abs().gt(`1e-${NEARER}`)) continue;
    const root = exactly(place.toDecimalPlaces(2 * NEARER - 10));
    const front: Front = (side, depth) => new Map(point).set(axis, add(root, number(side, 10n ** BigInt(depth))));
    // Where the function is 0 on both sides, it has only run out of digits.
    return [-1, 1].every((side) => evaluator(FRONT_DIGITS, front(side, NEAR))(zeroOf).isZero()) ? undefined : front;
  }
  return undefined;
}

/** The limit of a sum, given its terms at each depth. Nothing if a term has no value. */
export function limitOf(termsAt: (depth: number) => readonly BigNumber[]): BigNumber | 'zero' | undefined {
  const totals: BigNumber[] = [];
  for (const depth of [NEAR, NEARER]) {
    const terms = termsAt(depth);
    if (terms.length === 0) return 'zero';
    const total = terms.reduce((a, b) => a.plus(b));
    if (!total.isFinite()) return undefined;
    if (total.abs().lt(`1e-${2 * NEARER}`)) return 'zero';
    if (terms.some((term) => total.abs().lte(term.abs().times(AGREEMENT)))) return 'zero';
    totals.push(total);
  }
  // What goes on shrinking as the border comes nearer vanishes on it.
  return totals[1].abs().times(10).lt(totals[0].abs()) ? 'zero' : totals[1];
}

/** Evaluators on the two sides of a front, made when they are first needed. */
export function sidesOf(front: Front, known: Values = new Map()): Sides {
  const made = new Map<number, Side[]>();
  const sideAt = (side: number, depth: number): Side =>
    evaluator(FRONT_DIGITS, new Map([...front(side, depth), ...known]));
  return (depth) => cached(made, depth, () => [sideAt(-1, depth), sideAt(1, depth)]);
}

/** The upper limit less the lower one. */
export function jumpOf(expr: Expr, sides: Sides): ReturnType<typeof limitOf> {
  return limitOf((depth) => [sides(depth)[1](expr), sides(depth)[0](expr).neg()]);
}
