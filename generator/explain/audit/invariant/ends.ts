/** What flows through the ends of the domain, under the boundary conditions. All formulas are at the declared parameters. */

import { differentiate, partial } from '../../../algebra/calculus.js';
import { type Expr, type Jet, jet, T, X, xOrder, ZERO } from '../../../algebra/expression.js';
import { gaussRule } from '../../../algebra/gauss.js';
import { range } from '../../../algebra/lists.js';
import { dependsOn, jetsOf } from '../../../algebra/traverse.js';
import { inDoubles } from '../sampling/doubles.js';
import type { Ranges } from '../sampling/space.js';
import { type End, endOf, isFluxGiven, netFlow } from './closed-ends.js';
import { type FluxSlopes, fluxSlopes } from './flux.js';
import { placesOf, type Start } from './start.js';

/** A flow counts as none below this share of its terms. */
const ROUND_OFF = 1e-10;
/** A flow below this share of the flux within the domain is that of the tail of a wave. */
export const TAIL = 1e-3;
/** Initial data that miss a boundary condition by more than this share of their size get a layer there. */
const MISFIT = 1e-2;
/** Such a layer is taken to be this many times thinner than the domain. */
const LAYERS_TO_A_DOMAIN = 100;
/** A flow that the conditions alone give is found to more digits than this. */
const EXACT = 1e-20;
const NEWTON_SWEEPS = 60;
/** The error of a quadrature is taken to be at most this multiple of its change on a finer mesh. */
export const ERROR_MARGIN = 10;

export const CAUSES = {
  ends: 'Its flux through the ends does not vanish',
  source: 'The equation has a source',
  balance: 'What the boundary conditions and any source put in does not balance',
};

/** What the ends do to an integral that the equation conserves within the domain. */
export type EndFinding =
  /** No solution has a net flow; or some have, but this one has none at the start; or the start cannot be evaluated. */
  | { readonly kind: 'closed' | 'open' | 'unknown' }
  | { readonly kind: 'changes'; readonly rate: number; readonly time: number; readonly cause: keyof typeof CAUSES };

/** The values of x, t and the derivatives of the fields at one place. */
type Point = number[];

/** The flux of the initial data, in doubles. */
class StartFlux {
  private readonly start: Start;
  private readonly leaves: readonly Expr[];
  private readonly slopes: readonly (readonly [slot: number, slope: (point: Point) => number])[];
  private readonly rule = gaussRule().map(({ position, weight }) => [position.toNumber(), weight.toNumber()]);

  constructor(start: Start, slopes: FluxSlopes) {
    this.start = start;
    this.leaves = [X, T, ...jetsOf(...slopes.keys(), ...slopes.values(), ...(start.conditions ?? []).flat())];
    this.slopes = [...slopes]
      .filter(([, slope]) => slope !== ZERO)
      .map(([leaf, slope]) => [this.leaves.indexOf(leaf), inDoubles(slope, this.leaves)]);
  }

  /** K at the last stop less K at the first, and the size of the terms of that. */
  private difference(stops: readonly Point[], panels = 1): { value: number; size: number } {
    let [value, size] = [0, 0];
    for (const [leg, to] of stops.slice(1).entries()) {
      const from = stops[leg];
      const moving = this.slopes.filter(([slot]) => to[slot] !== from[slot]);
      for (const panel of range(panels))
        for (const [position, weight] of this.rule) {
          const point = from.map((start, k) => start + ((panel + position) / panels) * (to[k] - start));
          const terms = moving.map(([slot, slope]) => (weight / panels) * slope(point) * (to[slot] - from[slot]));
          for (const term of terms) [value, size] = [value + term, size + Math.abs(term)];
        }
    }
    return { value, size };
  }

  /** Each condition moves its highest derivative that no earlier one has moved, by Newton's method, until all hold. */
  private satisfying(conditions: readonly Expr[], point: Point): Point {
    const [moved, result] = [new Set<Jet>(), [...point]];
    const solvers = conditions.flatMap((condition) => {
      const [node] = jetsOf(condition)
        .filter((leaf) => !moved.has(leaf) && Math.abs(inDoubles(partial(condition, leaf), this.leaves)(point)) > 0)
        .sort((a, b) => xOrder(b) - xOrder(a));
      if (!node) return [];
      moved.add(node);
      const [value, slope] = [condition, partial(condition, node)].map((expr) => inDoubles(expr, this.leaves));
      return [{ slot: this.leaves.indexOf(node), value, slope }];
    });
    for (let sweep = 0; sweep < NEWTON_SWEEPS; sweep++)
      for (const { slot, value, slope } of solvers)
        if (slope(result) !== 0) result[slot] -= value(result) / slope(result);
    return result;
  }

  /** The initial data at an end. Where they miss a condition, a thin layer forms at once, and steepens all higher derivatives. */
  private atStart(side: number, initial: (x: number) => Point, sizes: Point): Point {
    const { conditions, domain } = this.start;
    const given = initial(domain[conditions ? side : 0]).with(0, domain[side]);
    if (!conditions) return given;
    const met = this.satisfying(conditions[side], given);
    const steepness = ((side === 0 ? -1 : 1) * LAYERS_TO_A_DOMAIN) / (domain[1] - domain[0]);
    const layered = met.map((value, slot) => {
      const node = this.leaves[slot];
      if (node.kind !== 'jet' || xOrder(node) === 0) return value;
      const lowest = this.leaves.indexOf(jet(node.field));
      const misfit = met[lowest] - given[lowest];
      return Math.abs(misfit) > MISFIT * sizes[lowest] ? value + misfit * steepness ** xOrder(node) : value;
    });
    return this.satisfying(conditions[side], layered);
  }

  /** An end that is `closed` has the same flux for all solutions, even for data that miss its conditions. */
  examine(closed: readonly (End | undefined)[]): EndFinding {
    const { times, initial: fields } = this.start;
    const nodes = this.leaves.slice(2) as Jet[];
    if (nodes.some(({ field }) => !fields.has(field))) return { kind: 'unknown' };
    const curves = nodes.map((node) => inDoubles(differentiate(fields.get(node.field) as Expr, xOrder(node)), [X]));
    const initial = (x: number): Point => [x, times[0], ...curves.map((curve) => curve([x]))];
    const inside = placesOf(this.start)
      .map(initial)
      .filter((point) => point.every(Number.isFinite));
    const sizes = this.leaves.map((_, slot) => Math.max(...inside.map((point) => Math.abs(point[slot]))));
    const [from, to] = closed.map((end, side) => {
      const point = this.atStart(side, initial, sizes);
      return end ? this.leaves.map((leaf) => inDoubles(end.get(leaf) ?? leaf, this.leaves)(point)) : point;
    });
    // K jumps with a coefficient of the fields, so a path must pass such a jump at rest.
    const atRest = this.start.hasJumps
      ? [from, to].map((point) => point.map((value, slot) => (slot < 2 ? value : 0)))
      : [];
    const [coarse, { value: rate, size }] = [4, 9].map((panels) => this.difference([from, ...atRest, to], panels));
    if (!Number.isFinite(rate)) return { kind: 'unknown' };
    const within = Math.max(0, ...inside.map((point) => Math.abs(this.difference([inside[0], point]).value) || 0));
    // Kinks and roots on the path slow the rule down, so its own error is allowed for.
    const slack = TAIL * within + ROUND_OFF * size + ERROR_MARGIN * Math.abs(rate - coarse.value);
    return Math.abs(rate) > slack ? { kind: 'changes', rate, time: times[0], cause: 'ends' } : { kind: 'open' };
  }
}

/** `along` takes the time derivative through the equation. */
export function examineEnds(start: Start, density: Expr, along: (expr: Expr) => Expr, ranges: Ranges): EndFinding {
  const slopes = fluxSlopes(along(density));
  const places = ranges.get(X) as readonly Expr[];
  // Every solution meets the time derivatives of the conditions too.
  const ends = places.map((place, side) => {
    const conditions = start.conditions?.[side] ?? [];
    return endOf(place, [...conditions, ...conditions.map(along)]);
  });
  const given = (start.conditions ? ends.map((end) => [end]) : [ends]).map((some) => isFluxGiven(slopes, some, ranges));
  const closed = [given[0], given[given.length - 1]];
  if (closed.every(Boolean)) {
    const flow = netFlow(slopes, ends, EXACT, ranges);
    if (typeof flow !== 'object') return { kind: flow ? 'closed' : 'unknown' };
    return { kind: 'changes', ...flow, cause: start.conditions ? 'balance' : 'source' };
  }
  const bare = places.map((place) => endOf(place, []));
  const source = netFlow(slopes, bare, TAIL, ranges);
  if (typeof source === 'object') return { kind: 'changes', ...source, cause: 'source' };
  const finding = new StartFlux(start, slopes).examine(ends.map((end, side) => (closed[side] ? end : undefined)));
  // Here a coefficient of the equation jumps where the ends meet, and the solution adapts its slope to that.
  return finding.kind === 'changes' && !start.conditions && !dependsOn(density, X) ? { kind: 'unknown' } : finding;
}
