/**
 * Alternating directions. With A_x the linear terms that differentiate along x alone, and so on, the theta rule's 1 + theta dt (A_x + A_y)
 * becomes the product (1 + theta dt A_x)(1 + theta dt A_y) on the change of a step: Douglas and Gunn, "A general formulation of
 * alternating direction methods". The terms that the product adds are a part of the density.
 */

import { differentiate } from '../../algebra/calculus.js';
import { collect, partition, type Term } from '../../algebra/collect.js';
import {
  add,
  COORDINATES,
  DT,
  divide,
  type Expr,
  HALF,
  jet,
  multiply,
  ONE,
  subtract,
  sum,
  T,
  totalOrder,
  ZERO,
} from '../../algebra/expression.js';
import { dependsOn, hasJets, mapJets, substitute, unfrozen } from '../../algebra/traverse.js';
import type { Path } from '../../declare/errors.js';
import { formula } from '../../declare/schema.js';
import type { Balance } from '../../problem/parts.js';
import type { Problem } from '../../problem/problem.js';
import { FLUX_WEIGHT } from '../linearise/forms.js';
import { thetaRule } from './multistep.js';
import { refuseRule, ruleKind } from './rule.js';

/** The constant c of a density c u. */
function capacityOf({ density }: Balance, field: string): Expr | undefined {
  const [term, ...others] = collect(density);
  const isPlain = term?.part === jet(field) && others.length === 0 && !dependsOn(term.coefficient, T, ...COORDINATES);
  return isPlain ? term.coefficient : undefined;
}

/** For each field, what the product of the factors has beyond their sum. */
function factorisationError({ fields, equations, axes, singular }: Problem, theta: Expr, path: Path): Expr[] {
  const refuse = (reason: string): never => refuseRule(path, reason, 'Use crank-nicolson.');
  if (axes.length === 1) refuse('Alternating directions need two or three axes.');
  if (singular)
    refuse('Alternating directions multiply the operators of two axes, which a coefficient that jumps does not allow.');
  const capacities = equations.map(
    (balance, k) =>
      capacityOf(balance, fields[k].name) ??
      refuse(
        'Alternating directions need each equation to give the time derivative of one field, with a constant factor.',
      ),
  );
  const isAlong =
    (axis: number) =>
    ({ coefficient, part }: Term): boolean =>
      part.kind === 'jet' &&
      part.orders[axis] > 0 &&
      part.orders[axis] === totalOrder(part) &&
      !dependsOn(coefficient, T);
  // The factors are multiplied from the last axis to the first. `product` is what they make of each field so far.
  const identity = fields.map(({ name }): Expr => jet(name));
  let [product, plain] = [identity, identity];
  for (const axis of [...axes.keys()].reverse()) {
    const terms = equations.map(({ flux }, k) =>
      divide(multiply(theta, DT, partition(unfrozen(flux), isAlong(axis))[0]), capacities[k]),
    );
    const inner = new Map(fields.map(({ name }, k) => [name, product[k]]));
    product = product.map((own, k) =>
      add(
        own,
        mapJets(terms[k], (node) => differentiate(inner.get(node.field) as Expr, node.orders)),
      ),
    );
    plain = plain.map((own, k) => add(own, terms[k]));
  }
  const errors = product.map((own, k) =>
    sum(
      collect(subtract(own, plain[k]), (node) => dependsOn(node, DT) || hasJets(node)).map(({ coefficient, part }) =>
        multiply(capacities[k], coefficient, part),
      ),
    ),
  );
  if (errors.every((error) => error === ZERO))
    refuse(
      'Alternating directions need linear terms along two axes that act on each other, as u_xx and u_yy do in u_t = u_xx + u_yy.',
    );
  return errors;
}

/** A stage knows dt by its weight of the flux. Data that integration by parts has put into the added terms are of order dt^3 in a step, and are left out. */
export function inStageWeights(balance: Balance, theta: Expr): Balance {
  const [kept] = partition(balance.density, ({ coefficient, part }) =>
    part.kind === 'jet'
      ? !(dependsOn(coefficient, DT) && dependsOn(coefficient, T))
      : !dependsOn(multiply(coefficient, part), DT),
  );
  return { ...balance, density: substitute(kept, [[DT, divide(FLUX_WEIGHT, theta)]]) };
}

export const adi = ruleKind({ theta: formula.optional() }, (options, { scope, problem }, path) => {
  const theta = options.theta === undefined ? HALF : scope.positive(options.theta, [...path, 'theta']);
  const errors = factorisationError(problem, theta, path);
  const name =
    theta === HALF
      ? problem.axes.length === 2
        ? 'Peaceman and Rachford'
        : 'Douglas'
      : theta === ONE
        ? 'Douglas and Rachford'
        : 'Douglas and Gunn';
  const rule = thetaRule(theta, `the alternating directions of ${name}`);
  return {
    ...rule,
    factorisedAt: theta,
    // A boundary condition that is stepped is none of the equations, and stays as it is.
    splitter: () => (balance: Balance) => ({
      ...balance,
      density: add(balance.density, errors[problem.equations.indexOf(balance)] ?? ZERO),
    }),
  };
});
