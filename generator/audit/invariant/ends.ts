/** What flows through the ends of the domain, under the boundary conditions. All formulas are at the declared parameters. */
import { differentiate, partial } from '../../algebra/calculus.js';
import { type Expr, type Jet, jet, T, X, ZERO } from '../../algebra/expression.js';
import { hasJets, jetsOf } from '../../algebra/traverse.js';
import { gaussRule } from '../compared.js';
import { inDoubles } from '../sampling/doubles.js';
import { scattered } from '../sampling/space.js';
import type { FluxSlopes } from './flux.js';
import { placesOf, type Start } from './start.js';

/** A flow counts as none below this share of its terms. */
const ROUND_OFF = 1e-10;
/** A flow below this share of the flux within the domain is that of the tail of a wave. */
export const TAIL = 1e-3;
/** Initial data that miss a boundary condition by more than this share of their size get a layer there. */
const MISFIT = 1e-2;
const LAYERS_TO_A_DOMAIN = 100;
const TRIALS = 4;

/** What the ends do to an integral that the equation conserves within the domain. */
export type EndFinding =
  /** No solution has a net flow; or some have, but this one has none at the start; or the start cannot be evaluated. */
  | { readonly kind: 'closed' | 'open' | 'unknown' }
  | { readonly kind: 'changes'; readonly rate: number; readonly time: number; readonly cause: 'ends' | 'source' };

/** The values of x, t and the derivatives of the fields at one place. */
type Point = number[];

export class Ends {
  private readonly start: Start;
  private readonly leaves: readonly Expr[];
  private readonly slopes: readonly (readonly [slot: number, slope: (point: Point) => number])[];
  /** The conditions of each end with their time derivatives, which every solution meets too. */
  private readonly implied?: readonly (readonly Expr[])[];
  private readonly rule = gaussInDoubles();

  constructor(start: Start, slopes: FluxSlopes, along: (expr: Expr) => Expr) {
    this.start = start;
    this.implied = start.conditions?.map((conditions) => [...conditions, ...conditions.map(along).filter(hasJets)]);
    this.leaves = [X, T, ...jetsOf(...slopes.keys(), ...slopes.values(), ...(this.implied ?? []).flat())];
    this.slopes = [...slopes]
      .filter(([, slope]) => slope !== ZERO)
      .map(([leaf, slope]) => [this.leaves.indexOf(leaf), inDoubles(slope, this.leaves)]);
  }

  /** K at one point less K at another, and the size of the terms of that. */
  private difference(from: Point, to: Point, panels = 1): { value: number; size: number } {
    const terms = Array.from({ length: panels }, (_, panel) =>
      this.rule.flatMap(([position, weight]) => {
        const point = from.map((own, k) => own + ((panel + position) / panels) * (to[k] - own));
        const moving = this.slopes.filter(([slot]) => to[slot] !== from[slot]);
        return moving.map(([slot, slope]) => (weight / panels) * slope(point) * (to[slot] - from[slot]));
      }),
    ).flat();
    return { value: terms.reduce((a, b) => a + b, 0), size: terms.reduce((a, b) => a + Math.abs(b), 0) };
  }

  /** Kinks and roots on the path slow the rule down, so its own error is allowed for. `floor` is a size that counts as usual. */
  private isNoFlow(from: Point, to: Point, floor = this.usualSize()): boolean {
    const [coarse, fine] = [4, 9].map((panels) => this.difference(from, to, panels));
    return Math.abs(fine.value) <= ROUND_OFF * Math.max(fine.size, floor) + 10 * Math.abs(fine.value - coarse.value);
  }

  /** How much K changes between two points that meet no conditions. */
  private usualSize(): number {
    const [from, to] = [0, 1].map((k) => this.generic(k, this.start.domain[0], this.start.times[0]));
    return this.difference(from, to).size || 0;
  }

  private generic(k: number, x: number, t: number): Point {
    return [x, t, ...this.leaves.slice(2).map((_, j) => scattered(k, j + 1))];
  }

  /** Each condition moves its highest derivative that no earlier one has moved, by Newton's method, until all hold. */
  private meeting(conditions: readonly Expr[], point: Point): Point {
    const [moved, result] = [new Set<Jet>(), [...point]];
    const solvers = conditions.flatMap((condition) => {
      const [node] = jetsOf(condition)
        .filter((own) => !moved.has(own) && Math.abs(inDoubles(partial(condition, own), this.leaves)(point)) > 0)
        .sort((a, b) => b.dx - a.dx);
      if (!node) return [];
      moved.add(node);
      const [value, slope] = [condition, partial(condition, node)].map((expr) => inDoubles(expr, this.leaves));
      return [{ slot: this.leaves.indexOf(node), value, slope }];
    });
    for (let sweep = 0; sweep < 60; sweep++)
      for (const { slot, value, slope } of solvers)
        if (slope(result) !== 0) result[slot] -= value(result) / slope(result);
    return result;
  }

  /** Some point that a solution may have at an end. On a periodic domain both ends have the same values. */
  private admissible(side: number, k: number, t: number): Point {
    const point = this.generic(this.implied ? 2 * k + side : k, this.start.domain[side], t);
    return this.implied ? this.meeting(this.implied[side], point) : point;
  }

  private timeOf(k: number): number {
    const [from, to] = this.start.times;
    return k === 0 ? from : from + scattered(k, 0) * (to - from);
  }

  private holdsAlways(pair: (k: number, t: number) => [Point, Point]): boolean {
    return Array.from({ length: TRIALS }).every((_, k) => this.isNoFlow(...pair(k + 1, this.timeOf(k + 1))));
  }

  /** The initial data at an end. Where they miss a condition, a thin layer forms at once, and steepens all higher derivatives. */
  private atStart(side: number, initial: (x: number) => Point, sizes: Point): Point {
    const { conditions, domain } = this.start;
    const given = initial(domain[conditions ? side : 0]).with(0, domain[side]);
    if (!conditions) return given;
    const met = this.meeting(conditions[side], given);
    const steepness = ((side === 0 ? -1 : 1) * LAYERS_TO_A_DOMAIN) / (domain[1] - domain[0]);
    const layered = met.map((value, slot) => {
      const node = this.leaves[slot];
      if (node.kind !== 'jet' || node.dx === 0) return value;
      const lowest = this.leaves.indexOf(jet(node.field));
      const misfit = met[lowest] - given[lowest];
      return Math.abs(misfit) > MISFIT * sizes[lowest] ? value + misfit * steepness ** node.dx : value;
    });
    return this.meeting(conditions[side], layered);
  }

  /** The first sampled time at which K differs between the two points. */
  private firstFlow(pair: (t: number) => Point[], cause: 'ends' | 'source'): EndFinding | undefined {
    for (let k = 0; k <= TRIALS; k++) {
      const [left, right] = pair(this.timeOf(k));
      const { value } = this.difference(left, right, 9);
      if (Number.isFinite(value) && !this.isNoFlow(left, right))
        return { kind: 'changes', rate: value, time: this.timeOf(k), cause };
    }
    return undefined;
  }

  examine(): EndFinding {
    const { domain, times, initial: fields, conditions } = this.start;
    if (this.holdsAlways((k, t) => [this.admissible(0, k, t), this.admissible(1, k, t)])) return { kind: 'closed' };
    // At such an end the conditions alone give the flux.
    const isGiven = [0, 1].map(
      (side) =>
        conditions && this.holdsAlways((k, t) => [this.admissible(side, k, t), this.admissible(side, k + 5, t)]),
    );
    const atRest = (side: number, t: number): Point => this.leaves.map((_, slot) => [domain[side], t][slot] ?? 0);
    const certain = isGiven.every(Boolean)
      ? this.firstFlow((t) => [0, 1].map((side) => this.admissible(side, 1, t)), 'ends')
      : this.firstFlow((t) => [0, 1].map((side) => atRest(side, t)), 'source');
    if (certain) return certain;

    const nodes = this.leaves.slice(2) as Jet[];
    if (nodes.some(({ field }) => !fields.has(field))) return { kind: 'unknown' };
    const curves = nodes.map(({ field, dx }) => inDoubles(differentiate(fields.get(field) as Expr, dx), [X]));
    const initial = (x: number): Point => [x, times[0], ...curves.map((curve) => curve([x]))];
    const inside = placesOf(this.start)
      .map(initial)
      .filter((point) => point.every(Number.isFinite));
    const sizes = this.leaves.map((_, slot) => Math.max(...inside.map((point) => Math.abs(point[slot]))));
    const [left, right] = [0, 1].map((side) => this.atStart(side, initial, sizes));
    const [from, to] = [left, right].map((point, side) => (isGiven[side] ? this.admissible(side, 1, times[0]) : point));
    const rate = this.difference(from, to, 9).value;
    const within = Math.max(0, ...inside.map((point) => Math.abs(this.difference(inside[0], point).value) || 0));
    if (!Number.isFinite(rate)) return { kind: 'unknown' };
    return Math.abs(rate) > TAIL * within && !this.isNoFlow(from, to, within)
      ? { kind: 'changes', rate, time: times[0], cause: 'ends' }
      : { kind: 'open' };
  }
}

let gauss: (readonly [position: number, weight: number])[] | undefined;

function gaussInDoubles(): NonNullable<typeof gauss> {
  gauss ??= gaussRule().map(({ position, weight }) => [position.toNumber(), weight.toNumber()]);
  return gauss;
}
