/**
 * The rewrite of a balance into the expressions that a step evaluates. Every stage of every rule solves
 *
 *   massWeight (mass(U - base) + storage(U) + constraint(U)) + fluxWeight flux(U) + secondWeight second(U) + known = 0
 *
 * where mass is the linear part of the density, and storage the rest. Mass acts on the difference, which keeps the
 * round-off of a step in proportion to the change that it makes.
 */

import { partial } from '../../algebra/calculus.js';
import { partition } from '../../algebra/collect.js';
import {
  add,
  type Expr,
  type Jet,
  multiply,
  ONE,
  ownSymbol,
  sum,
  T,
  X,
  xOrder,
  ZERO,
} from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import { holdsPast } from '../../algebra/past.js';
import { changeRole, dependsOn, jetsOf, unfrozen, withRole } from '../../algebra/traverse.js';
import { operandOf, weighedOperands } from '../../problem/operands.js';
import type { Balance } from '../../problem/parts.js';
import { fluxAtOldLevel, type Linearisation } from './linearisation.js';

// Terms are sorted by the names of their symbols, so other names here would change the round-off of every solver.
export const MASS_WEIGHT = ownSymbol('own');
export const FLUX_WEIGHT = ownSymbol('gamma');
export const SECOND_WEIGHT = ownSymbol('gamma2');

/** An expression, and its linearisation in the jets with the role `increment`. */
export interface Linearised {
  readonly residual: Expr;
  readonly matrix: Expr;
}

/** The derivative of an expression in the direction of the increments. */
export function matrixOf(expr: Expr): Expr {
  const unknowns = jetsOf(expr).filter(({ role }) => role === 'value' || role === 'change');
  return sum(unknowns.map((node) => multiply(partial(expr, node), withRole(node, 'increment'))));
}

export const linearised = (expr: Expr): Linearised => ({ residual: unfrozen(expr), matrix: unfrozen(matrixOf(expr)) });
const evaluated = (expr: Expr): Linearised => ({ residual: unfrozen(expr), matrix: ZERO });

/** On a moving mesh, x and the stencils of derivatives change with t too. */
function splitDensity(density: Expr, isMoving: boolean): [mass: Expr, storage: Expr] {
  const changes = (coefficient: Expr, node: Jet): boolean =>
    dependsOn(coefficient, T) || (isMoving && (xOrder(node) > 0 || dependsOn(coefficient, X)));
  return partition(unfrozen(density), ({ coefficient, part }) => part.kind === 'jet' && !changes(coefficient, part));
}

interface FormSetting {
  readonly linearisation: Linearisation;
  readonly isMoving: boolean;
}

export interface FormKind {
  expression(balance: Balance, setting: FormSetting): Linearised;
  /** Whether it is taken on the rows of the boundary conditions alone. */
  readonly isOfConditions?: boolean;
}

function massTerms({ density, constraint }: Balance, { isMoving }: FormSetting): Expr {
  const [mass, storage] = splitDensity(density, isMoving);
  return multiply(MASS_WEIGHT, add(changeRole(mass, 'value', 'change'), storage, unfrozen(constraint)));
}

function ofConditions(part: (condition: Expr) => Expr): FormKind {
  return { expression: ({ constraint }) => evaluated(part(constraint)), isOfConditions: true };
}

/** The terms of a condition that hold no field, and do not read the past. */
const dataOf = (condition: Expr): Expr =>
  partition(condition, ({ coefficient, part }) => part === ONE && !holdsPast(coefficient))[0];

/** The forms that a rule may ask for, by the names that the runtime knows them by. */
const FORMS = {
  /** The whole stage equation, with its matrix. */
  implicit: {
    expression(balance, setting) {
      const { hold } = setting.linearisation;
      const weighted = [
        multiply(FLUX_WEIGHT, hold(balance.flux)),
        multiply(SECOND_WEIGHT, hold(weighedOperands(balance, SECOND_WEIGHT))),
      ];
      return linearised(add(massTerms(balance, setting), ...weighted));
    },
  },
  /** The stage equation where the flux is known. */
  direct: { expression: (balance, setting) => linearised(massTerms(balance, setting)) },
  flux: { expression: ({ flux }, { linearisation }) => evaluated(fluxAtOldLevel(flux, linearisation)) },
  second: { expression: (balance, { linearisation }) => evaluated(linearisation.hold(operandOf(balance, 1))) },
  storage: { expression: ({ density }, { isMoving }) => evaluated(splitDensity(density, isMoving)[1]) },
  explicit: { expression: ({ explicit }) => evaluated(explicit) },
  conditions: ofConditions((condition) => condition),
  dataRate: ofConditions((condition) => partial(dataOf(condition), T)),
  data: ofConditions(dataOf),
} satisfies Record<string, FormKind>;

export type FormName = keyof typeof FORMS | `operand${number}`;

/** Those of the table, and one for what each Caputo order acts on from the third. */
export function formKinds(orders: number): [FormName, FormKind][] {
  const ofOrder = (k: number): [FormName, FormKind] => [
    `operand${k}`,
    { expression: (balance) => evaluated(operandOf(balance, k)) },
  ];
  return [...(Object.entries(FORMS) as [FormName, FormKind][]), ...range(orders).slice(2).map(ofOrder)];
}
