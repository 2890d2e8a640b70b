/** What a name means with arguments in brackets after it, and what `integral(f, s, a, b)` makes of its parts. */

import { expandRates, varies } from '../algebra/calculus.js';
import { isSingular } from '../algebra/distributions.js';
import { COORDINATES, call, type Expr, subtract, T, termsOf, X } from '../algebra/expression.js';
import { isNonlocal, valueAt } from '../algebra/nonlocal.js';
import { isCall } from '../algebra/switches.js';
import { dependsOn, hasJets, jetsOf, rewrite, subexpressions } from '../algebra/traverse.js';
import { hasCaputo, isVariable } from './functions.js';

/** The index of a sum, or the variable of an integral. */
export interface BoundName {
  readonly name: string;
  readonly symbol: Expr;
  /** Present for an integral: whether its limits say that it runs over x, over t, or leave that open. */
  readonly over?: Expr | 'either';
}

export interface Surroundings {
  readonly bound: readonly BoundName[];
  readonly scalars: readonly string[];
  /** Whether no equation holds t, so that a single argument can only be a place. */
  readonly isSteady: boolean;
  /** Whether the first thing in the brackets is t. */
  readonly startsWithTime: boolean;
}

function moved(value: Expr, place: Expr, time: Expr): Expr {
  if (isSingular(value) || hasCaputo(value))
    throw new RangeError('delta(...), caputo(...) and the derivative of a jump have no value at another point');
  return valueAt(expandRates(value), place, time);
}

function withOneArgument(
  value: Expr,
  argument: Expr,
  { bound, scalars, isSteady, startsWithTime }: Surroundings,
): Reading {
  if (
    argument.kind === 'jet' &&
    scalars.includes(argument.field) &&
    jetsOf(value).some(({ field }) => !scalars.includes(field))
  )
    return isSteady ? moved(value, argument, T) : 'unclear';
  if (hasJets(argument)) return 'product';
  const over = bound.findLast((own) => own.over && dependsOn(argument, own.symbol))?.over;
  if (!hasJets(value)) {
    if (!over || dependsOn(value, X) === dependsOn(value, T)) return 'unclear';
    return moved(value, argument, argument);
  }
  if (over === 'either') return 'unclear';
  if (over) return over === T ? moved(value, X, argument) : moved(value, argument, T);
  if (!varies(argument)) return isSteady ? moved(value, argument, T) : 'unclear';
  if (dependsOn(argument, ...COORDINATES)) return 'product';
  if (startsWithTime) return varies(subtract(argument, T)) ? 'unclear' : moved(value, X, argument);
  return termsOf(argument).every(varies) ? 'unclear' : 'product';
}

type Reading = Expr | 'product' | 'unclear';

/** u(x, t) is u, u(1, t) is a point value, and u(t - 1) is a delay, while u(1 - u) and u(1 - t) are products. */
export function withArguments(value: Expr, args: readonly Expr[], surroundings: Surroundings): Reading {
  const areVariables = args.every(isVariable);
  if (!varies(value)) return args.length > 1 || areVariables ? 'unclear' : 'product';
  if (areVariables) return value;
  if (args.length === 1) return withOneArgument(value, args[0], surroundings);
  // Some write time first, as in u(t, 1).
  if (args.length === 2 && args[0] === T && !dependsOn(args[1], T)) return moved(value, args[1], T);
  const isAcross = args.slice(1, -1).every((arg, k) => arg === COORDINATES[k + 1]);
  const time = args[args.length - 1];
  return isAcross && !COORDINATES.some((axis) => axis === time) ? moved(value, args[0], time) : 'unclear';
}

/** An integral up to t runs over time, and one whose limits do not hold t runs over space. */
export function variableBetween(from: Expr, to: Expr): Expr | 'either' {
  return to === T ? T : dependsOn(from, T) || dependsOn(to, T) ? 'either' : X;
}

/** If no field is applied to the variable, as in integral(u^2, s, 0, 1), then all of them are. */
export function integralOf(written: Expr, { symbol, over }: BoundName, variable: Expr, limits: readonly Expr[]): Expr {
  const holdsVariable = (expr: Expr, argument: number): boolean =>
    subexpressions(expr).some((node) => isCall(node, 'at') && dependsOn(node.args[argument], symbol));
  const isNested = subexpressions(written).some((node) => isNonlocal(node) && dependsOn(node, symbol));
  let body = written;
  if (variable === X || variable === T) body = variable === X ? moved(body, symbol, T) : moved(body, X, symbol);
  else if (hasJets(body) && !isNested) {
    if (over === 'either') throw new RangeError('say which argument the integral runs over, as in u(s, t) or u(x, s)');
    const [place, time] = over === T ? [X, symbol] : [symbol, T];
    body = rewrite(expandRates(body), (node) =>
      node.kind === 'jet' || isNonlocal(node) ? valueAt(node, place, time) : undefined,
    );
  }
  const isMemory =
    variable === T || holdsVariable(body, 2) || (variable !== X && over === T && !holdsVariable(body, 1));
  return call(isMemory ? 'memory' : 'integral', body, symbol, ...limits);
}
