/**
 * The rate of a conserved density is the x-derivative of a function K of x, t and the fields: minus the flux. K may have no
 * closed form, but its slopes always do, and differences of K are their integrals.
 */

import { differentiate, partial, variation } from '../../../algebra/calculus.js';
import {
  add,
  divide,
  type Expr,
  jet,
  multiply,
  negate,
  subtract,
  sum,
  T,
  X,
  xOrder,
  ZERO,
} from '../../../algebra/expression.js';
import { dependsOn, hasJets, jetsOf, spaceOrder } from '../../../algebra/traverse.js';
import { type Front, jumpOf, located, sidesOf } from '../sampling/fronts.js';
import { type Crossing, survey } from '../sampling/regions.js';
import type { Ranges } from '../sampling/space.js';
import { samplePoint } from '../verdicts/identity.js';

/** The slope of K in x and in each derivative of a field that it holds. */
export type FluxSlopes = ReadonlyMap<Expr, Expr>;

export function fluxSlopes(rate: Expr): FluxSlopes {
  const fields = [...new Set(jetsOf(rate).map(({ field }) => field))];
  const nodes = fields.flatMap((field) => Array.from({ length: spaceOrder(rate) }, (_, dx) => jet(field, dx)));
  const slopes = nodes.map((node) => [node, variation(rate, node.field, xOrder(node) + 1)] as const);
  const inX = subtract(rate, sum(slopes.map(([node, slope]) => multiply(slope, differentiate(node, 1)))));
  return new Map<Expr, Expr>([...slopes, [X, inX]]);
}

export type BreakFinding =
  { readonly kind: 'none' | 'kept' } | { readonly kind: 'leak' | 'unknown'; readonly crossing?: Crossing };

/**
 * Where the density or the equation switches, the integral gains the jump of K + speed * density. A constant jump is lost again
 * where the solution crosses back, so only the slopes of the jump along the border must vanish.
 */
function leakAt(
  crossing: Crossing,
  front: Front,
  density: Expr,
  slopes: FluxSlopes,
  along: (expr: Expr) => Expr,
): BreakFinding {
  const [{ zeroOf }, { axis }, sides] = [crossing.border, crossing, sidesOf(front)];
  const jumps = jumpOf(density, sides) !== 'zero';
  if (!hasJets(zeroOf) && dependsOn(zeroOf, T) && jumps) return { kind: 'unknown', crossing };
  if (axis === T) return { kind: 'none' };
  const carried = jumps ? negate(divide(multiply(along(zeroOf), density), differentiate(zeroOf, 1))) : ZERO;
  const slopeIn = (leaf: Expr): Expr => add(slopes.get(leaf) ?? ZERO, partial(carried, leaf));
  const tilt = (leaf: Expr): Expr => divide(partial(zeroOf, leaf), partial(zeroOf, axis));
  const limits = [...new Set([...slopes.keys(), ...jetsOf(carried)])]
    .filter((leaf) => leaf !== axis)
    .map((leaf) => jumpOf(subtract(slopeIn(leaf), multiply(tilt(leaf), slopeIn(axis))), sides));
  return limits.some((limit) => typeof limit === 'object') ? { kind: 'leak', crossing } : { kind: 'kept' };
}

/** What happens at the switches of the formulas. `along` takes the time derivative through the equation. */
export function examineBreaks(density: Expr, rate: Expr, along: (expr: Expr) => Expr, ranges: Ranges): BreakFinding {
  const { crossings, isComplete } = survey([density, rate], ranges);
  const breaks = crossings.filter(
    ({ border, axis }) => border.kind !== 'layer' && (hasJets(axis) || axis === X || axis === T),
  );
  if (breaks.length === 0) return { kind: isComplete ? 'none' : 'unknown' };
  const slopes = fluxSlopes(rate);
  const kinds = new Map<BreakFinding['kind'], BreakFinding>();
  for (const [k, crossing] of breaks.entries()) {
    const { zeroOf } = crossing.border;
    const others = [...slopes.keys(), ...slopes.values(), along(zeroOf), differentiate(zeroOf, 1), rate];
    const point = new Map([...samplePoint(others, k, ranges), ...crossing.point]);
    const front = located({ ...crossing, point });
    const finding = front && leakAt(crossing, front, density, slopes, along);
    if (finding?.kind === 'leak') return finding;
    if (finding) kinds.set(finding.kind, finding);
  }
  return isComplete ? (kinds.get('unknown') ?? kinds.get('kept') ?? { kind: 'none' }) : { kind: 'unknown' };
}
