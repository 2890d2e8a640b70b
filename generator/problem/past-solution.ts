/** The readings of the past on a known solution, for the test of that solution against the equation. */

import { differentiate } from '../algebra/calculus.js';
import {
  add,
  COORDINATES,
  call,
  divide,
  type Expr,
  MINUS_ONE,
  multiply,
  number,
  ONE,
  ownSymbol,
  PI,
  power,
  subtract,
  T,
  ZERO,
} from '../algebra/expression.js';
import { holdsPast, isPast, pastReadingIn } from '../algebra/past.js';
import { hasJets, rewrite, substitute } from '../algebra/traverse.js';
import { LAG, type Memory } from './memory-terms.js';
import type { Past } from './past.js';

const INDEX = ownSymbol('n.memory');
/** The tanh-sinh rule has this many points to a unit, up to this many units from its centre. */
const [DENSITY, REACH] = [16, 6];
/** The rule is believed if one of half as many points agrees with it to this share. It then has about twice the digits. */
const AGREEMENT = number(1, 10 ** 7);
const NO_VALUE = call('log', MINUS_ONE);

/** The time s and the lag are each measured from their own end, so that a singularity there keeps its digits. */
function byTanhSinh({ kernel, source, window }: Memory, signal: Expr, start: Expr, density: number): Expr {
  const [node, span] = [divide(INDEX, number(density)), window ?? subtract(T, start)];
  const [elapsed, lag] = [MINUS_ONE, ONE].map((sign) =>
    power(add(ONE, call('exp', multiply(sign, PI, call('sinh', node)))), -1),
  );
  const earlier = substitute(multiply(source, signal), [[T, add(subtract(T, span), multiply(span, elapsed))]]);
  const term = multiply(
    PI,
    call('cosh', node),
    elapsed,
    lag,
    substitute(kernel, [[LAG, multiply(span, lag)]]),
    earlier,
  );
  return divide(
    multiply(span, call('sum', term, INDEX, number(-REACH * density), number(REACH * density))),
    number(density),
  );
}

/** It has no value where the quadrature is in doubt, as it is after many oscillations. */
function integralOf(memory: Memory, signal: Expr, start: Expr): Expr {
  const [fine, coarse] = [DENSITY, DENSITY / 2].map((density) => byTanhSinh(memory, signal, start, density));
  const agrees = call('atMost', call('abs', subtract(fine, coarse)), multiply(AGREEMENT, call('abs', fine)));
  return call('if', agrees, fine, NO_VALUE);
}

/** `onSolution` puts the solution in place of the fields. A reading that it cannot give has no value. */
export function pastOnSolution(
  expr: Expr,
  past: Past | undefined,
  start: Expr,
  onSolution: (expr: Expr) => Expr,
): Expr {
  return rewrite(expr, (node) => {
    if (!past || !holdsPast(node)) return node;
    if (!isPast(node)) return undefined;
    if (node.name === 'presentWeight') return ZERO;
    const { signal, timeOrder, time, orders, position } = pastReadingIn(node);
    const { of, memory } = past.signals[signal];
    if (holdsPast(of) || hasJets(onSolution(of))) return NO_VALUE;
    const value = differentiate(onSolution(of), orders, timeOrder);
    const place = position.map((coordinate, axis) => [COORDINATES[axis], coordinate] as const);
    return substitute(memory ? integralOf(memory, value, start) : value, [[T, time], ...place]);
  });
}
