/** The travelling-wave equation as a system of first order in (U, U', ...), in doubles. */

import { partial } from '../../../generator/algebra/calculus.js';
import { divide, type Expr, jet, negate, ZERO } from '../../../generator/algebra/expression.js';
import type { ComplexNumber } from '../../../generator/algebra/mathjs.js';
import { rootsOfReal } from '../../../generator/algebra/roots.js';
import { dependsOn, spaceOrder, substitute } from '../../../generator/algebra/traverse.js';
import { Refusal } from '../../../generator/declare/errors.js';
import { withPrimes } from '../../../generator/waves/reduction.js';
import { type Compiled, compiled } from '../../pipeline/compiled.js';

/** U at increasing xi, evenly spaced. */
export type Profile = readonly [xi: number[], u: number[]];

/** Finds a wave with this many steps to the shortest scale of its tails. */
export type Shot = (steps: number) => Profile | undefined;

const BISECTIONS = 60;
/** Sizes from the first to the second are scanned, each so many times the one before. */
const [SMALLEST, LARGEST, GROWTH] = [1.01e-6, 1e6, 1.1];

/** The sign changes of f on either side of 0, over twelve decades, the nearest first. */
export function signChanges(f: (x: number) => number): number[] {
  const roots: number[] = [];
  for (let size = SMALLEST; size < LARGEST; size *= GROWTH) {
    for (let [near, far] of [1, -1].map((sign) => [sign * size, sign * size * GROWTH])) {
      const [atNear, atFar] = [f(near), f(far)];
      if (!(atNear * atFar <= 0) || atNear === 0) continue;
      for (let k = 0; k < BISECTIONS; k++) {
        const middle = (near + far) / 2;
        if (f(middle) * atNear > 0) near = middle;
        else far = middle;
      }
      if (Math.abs(f(far)) <= Math.abs(atNear)) roots.push(far);
    }
  }
  return roots;
}

export class Orbit {
  readonly order: number;

  /** The highest derivative, and its slopes in the lower ones. */
  private readonly highest: Compiled;
  private readonly slopes: Compiled[];

  constructor(equation: Expr, field: string) {
    this.order = spaceOrder(equation);
    const top = jet(field, this.order);
    const multiplier = partial(equation, top);
    if (this.order < 1 || dependsOn(multiplier, top))
      throw new Refusal(
        'shoot',
        ['equation'],
        `At this speed the travelling-wave equation is ${withPrimes(equation)} = 0, which does not give a derivative outright.`,
        'Try another speed.',
      );
    const state = Array.from({ length: this.order }, (_, k) => jet(field, k));
    const highest = negate(divide(substitute(equation, [[top, ZERO]]), multiplier));
    this.highest = compiled(highest, state);
    this.slopes = state.map((variable) => compiled(partial(highest, variable), state));
  }

  /** The state with U = level. A level of 0 is moved slightly, because there the derivative of a power of |u| is 0/0. */
  uniform(level: number): number[] {
    return Array.from({ length: this.order }, (_, k) => (k ? 0 : level || 1e-100));
  }

  /** Zero where the level is a uniform state. */
  imbalance(level: number): number {
    return this.highest(this.uniform(level));
  }

  /** The rates of the modes exp(rate xi) about a uniform state. */
  rates(level: number): ComplexNumber[] {
    const slopes = this.slopes.map((slope) => -slope(this.uniform(level)));
    return slopes.every(Number.isFinite) ? rootsOfReal([...slopes, 1]) : [];
  }

  /** One step of the classical Runge-Kutta rule. */
  step(state: readonly number[], h: number): number[] {
    const rateAt = (at: readonly number[]): number[] => at.map((_, k) => at[k + 1] ?? this.highest(at));
    const moved = (rate: number[], share: number): number[] => state.map((value, k) => value + share * h * rate[k]);
    const a = rateAt(state);
    const b = rateAt(moved(a, 0.5));
    const c = rateAt(moved(b, 0.5));
    const d = rateAt(moved(c, 1));
    return state.map((value, k) => value + (h * (a[k] + 2 * b[k] + 2 * c[k] + d[k])) / 6);
  }
}
