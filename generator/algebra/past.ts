/**
 * What a scheme reads of the past. A run records some signals at each level, so these are known functions of x and t.
 * The place is, for each axis, the order of a derivative along it and then the coordinate.
 *
 *   delayed(signal, timeOrder, time, ...place)   a derivative of a signal at an earlier time
 *   remembered(signal, 0, time, ...place)        the part of an integral over past time that the recorded levels give
 *   presentWeight(signal, time)                  the multiple of the present signal that completes that integral
 */
import { type Call, call, type Expr, integerOf, number, type Orders, ZERO } from './expression.js';
import { childrenOf, hasJets, memoised } from './traverse.js';

const PAST_CALLS = ['delayed', 'remembered', 'presentWeight'] as const;
type PastName = (typeof PAST_CALLS)[number];

export const isPast = (node: Expr): node is Call & { name: PastName } =>
  node.kind === 'call' && PAST_CALLS.some((name) => name === node.name);

export const holdsPast: (expr: Expr) => boolean = memoised(
  (expr, recurse) => isPast(expr) || childrenOf(expr).some(recurse),
);

export interface PastReading {
  readonly signal: number;
  readonly timeOrder: number;
  readonly time: Expr;
  readonly orders: Orders;
  readonly position: readonly Expr[];
}

export function pastValue(name: 'delayed' | 'remembered', signal: number, time: Expr, position: readonly Expr[]): Expr {
  return call(name, number(signal), ZERO, time, ...position.flatMap((coordinate) => [ZERO, coordinate]));
}

export function pastReadingIn({ name, args }: Call): PastReading {
  const whole = (expr: Expr): number => integerOf(expr) as number;
  const [signal, timeOrder, time, ...place] = name === 'presentWeight' ? [args[0], ZERO, args[1]] : args;
  return {
    signal: whole(signal),
    timeOrder: whole(timeOrder),
    time,
    orders: place.filter((_, k) => k % 2 === 0).map(whole),
    position: place.filter((_, k) => k % 2 === 1),
  };
}

/** The letter that documents give a reading, with the number of its signal. */
export function pastName(node: Call): string {
  return `${{ delayed: 'D', remembered: 'M', presentWeight: 'omega' }[node.name as PastName]}${pastReadingIn(node).signal + 1}`;
}

/** Whether a formula can be evaluated before the run: it holds no field, and does not read the past. */
export const isKnown = (expr: Expr): boolean => !hasJets(expr) && !holdsPast(expr);

/** Whether a node is a reading, or chooses between one and the values before the start. */
export function isReadingOfPast(node: Expr): boolean {
  return isPast(node) || (node.kind === 'call' && node.name === 'if' && holdsPast(node.args[2]) && !hasJets(node));
}
