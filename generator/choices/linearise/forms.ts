/**
 * The rewrite of a balance into the expressions that a step evaluates. Every stage of every rule solves
 *
 *   own * (mass(U - base) + storage(U) + constraint(U)) + gamma * flux(U) + gamma2 * second(U) + known = 0
 *
 * where mass is the linear part of the density, and storage the rest. Mass acts on the difference, which keeps the
 * round-off of a step in proportion to the change that it makes.
 */

import { partial } from '../../algebra/calculus.js';
import { partition } from '../../algebra/collect.js';
import {
  add,
  type Expr,
  multiply,
  ONE,
  ownSymbol,
  subtract,
  sum,
  T,
  X,
  xOrder,
  ZERO,
} from '../../algebra/expression.js';
import { changeRole, dependsOn, jetsOf, mapJets, withRole } from '../../algebra/traverse.js';
import type { TimeBalance } from '../time/second-derivative.js';
import type { Linearisation } from './linearisation.js';

export const MASS_WEIGHT = ownSymbol('own');
export const FLUX_WEIGHT = ownSymbol('gamma');
export const SECOND_WEIGHT = ownSymbol('gamma2');

/** An expression, and its linearisation in the jets with the role `increment`. */
export interface Linearised {
  readonly residual: Expr;
  readonly matrix: Expr;
}

export type FormName = 'implicit' | 'direct' | 'flux' | 'second' | 'storage' | 'explicit';

const thaw = (expr: Expr): Expr => changeRole(expr, 'frozen', 'value');

function matrixOf(expr: Expr): Expr {
  const unknowns = jetsOf(expr).filter(({ role }) => role === 'value' || role === 'change');
  return sum(unknowns.map((node) => multiply(partial(expr, node), withRole(node, 'increment'))));
}

export function linearised(expr: Expr): Linearised {
  return { residual: thaw(expr), matrix: thaw(matrixOf(expr)) };
}

export function evaluated(expr: Expr): Linearised {
  return { residual: thaw(expr), matrix: ZERO };
}

/** On a moving mesh, x and the stencils of derivatives change with t too. */
function splitDensity(density: Expr, isMoving: boolean): [mass: Expr, storage: Expr] {
  return partition(
    thaw(density),
    ({ coefficient, part }) =>
      part.kind === 'jet' &&
      !dependsOn(coefficient, T) &&
      !(isMoving && (xOrder(part) > 0 || dependsOn(coefficient, X))),
  );
}

/** (1 - lag) f(u) + lag (f(v) + f'(v)(u - v)), with v the level before u. */
export function withLag(flux: Expr, lag: Expr): Expr {
  const [linear, nonlinear] = partition(flux, ({ part }) => part === ONE || part.kind === 'jet');
  const tangent = mapJets(add(nonlinear, matrixOf(nonlinear)), (node) =>
    node.role === 'increment' ? withRole(node, 'change') : subtract(node, withRole(node, 'change')),
  );
  return add(linear, multiply(subtract(ONE, lag), nonlinear), multiply(lag, tangent));
}

/** Constraints and nonlinear densities always take Newton's step: holding a factor could make their rows singular. */
export function formsOf(
  { hold, lag }: Linearisation,
  isMoving = false,
): Record<FormName, (balance: TimeBalance) => Linearised> {
  const own = ({ density, constraint }: TimeBalance): Expr => {
    const [mass, storage] = splitDensity(density, isMoving);
    return multiply(MASS_WEIGHT, add(changeRole(mass, 'value', 'change'), storage, thaw(constraint)));
  };
  return {
    implicit: (balance) =>
      linearised(
        add(own(balance), multiply(FLUX_WEIGHT, hold(balance.flux)), multiply(SECOND_WEIGHT, hold(balance.second))),
      ),
    direct: (balance) => linearised(own(balance)),
    flux: ({ flux }) => evaluated(lag ? withLag(hold(flux), lag) : hold(flux)),
    second: ({ second }) => evaluated(hold(second)),
    storage: ({ density }) => evaluated(splitDensity(density, isMoving)[1]),
    explicit: ({ explicit }) => evaluated(explicit),
  };
}
