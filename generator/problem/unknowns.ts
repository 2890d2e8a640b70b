/** The rewrite from declared fields to real unknowns without time derivatives. */

import { differentiate, expandRates } from '../algebra/calculus.js';
import { collect } from '../algebra/collect.js';
import { type Complex, splitComplex } from '../algebra/complex.js';
import { weakDerivative } from '../algebra/distributions.js';
import { type Expr, type Jet, jet, ordersFrom, T, ZERO } from '../algebra/expression.js';
import { range } from '../algebra/lists.js';
import { jetName } from '../algebra/print.js';
import { isCall, mayJump } from '../algebra/switches.js';
import { hasJets, jetsOf, mapJets, rewrite } from '../algebra/traverse.js';
import type { Field } from './problem.js';

/** An expression in the declared fields, with given functions of x and t in their place. */
export function onSolution(expr: Expr, solution: ReadonlyMap<string, Expr>, derivative = differentiate): Expr {
  return mapJets(expandRates(expr), ({ field, orders, dt }) => {
    const value = solution.get(field);
    return value && derivative(value, orders, dt);
  });
}

/** The same with no jump lost, in the given functions or in their derivatives. */
export function weaklyOnSolution(expr: Expr, solution: ReadonlyMap<string, Expr>): Expr {
  return onSolution(expr, solution, (value, orders, dt) =>
    weakDerivative(differentiate(value, 0, dt), ordersFrom(orders)),
  );
}

/** The name of a time derivative of a field, such as u_tt. */
export const rateName = (field: string, rate: number): string => jetName(jet(field, 0, rate));
const declaredOf = ({ field }: Jet): string => field.replace(/\.(re|im)$/, '');

export class Unknowns {
  readonly fields: readonly Field[];
  readonly isComplex: boolean;
  /** For each declared field, its highest time derivative. */
  readonly timeOrders: ReadonlyMap<string, number>;
  /**
   * Whether the highest time derivatives are unknowns too. They must be where one is multiplied by a field or enters
   * a function, as in u*u_t, and where its coefficient jumps in time: the equation is then a constraint on u_t.
   */
  readonly solvesForRates: boolean;

  constructor(declared: readonly string[], equations: readonly Expr[], isComplex: boolean) {
    const jets = jetsOf(...equations.map(expandRates));
    this.isComplex = isComplex;
    this.timeOrders = new Map(
      declared.map((name) => [name, Math.max(0, ...jets.filter(({ field }) => field === name).map(({ dt }) => dt))]),
    );
    const parts = equations.flatMap((equation) => this.parts(equation));
    const isPlainRate = (part: Expr): boolean =>
      part.kind === 'jet' || (isCall(part, 'rate') && !this.hasHighest(part.args[0]));
    this.solvesForRates = parts.some((expr) =>
      collect(expr).some(
        ({ coefficient, part }) =>
          this.hasHighest(expandRates(part)) && (!isPlainRate(part) || mayJump(coefficient, T)),
      ),
    );
    this.fields = declared.flatMap((name) =>
      range(this.rateCount(name)).flatMap((rate) =>
        (isComplex ? (['re', 'im'] as const) : [undefined]).map((part) => ({
          name: rateName(part ? `${name}.${part}` : name, rate),
          declared: name,
          part,
          rate,
        })),
      ),
    );
  }

  /** How many of u, u_t, u_tt, ... are unknowns. */
  rateCount(declared: string): number {
    const order = this.timeOrders.get(declared) as number;
    return order === 0 || this.solvesForRates ? order + 1 : order;
  }

  private hasHighest(expr: Expr): boolean {
    return jetsOf(expr).some((node) => node.dt > 0 && node.dt === this.timeOrders.get(declaredOf(node)));
  }

  /** The real part and, if the fields are complex, the imaginary part. */
  parts(expr: Expr): Expr[] {
    const ofJet = ({ field, orders, dt, role }: Jet): Complex =>
      this.isComplex
        ? [jet(`${field}.re`, orders, dt, role), jet(`${field}.im`, orders, dt, role)]
        : [jet(field, orders, dt, role), ZERO];
    return splitComplex(expr, ofJet).slice(0, this.isComplex ? 2 : 1);
  }

  /** A real part in the unknowns. Time derivatives remain only where no unknown stands for them, and are then first ones. */
  reduced(part: Expr): Expr {
    return rewrite(part, (node, recurse) => {
      if (!hasJets(node)) return expandRates(node);
      if (isCall(node, 'rate')) {
        return this.solvesForRates || !this.hasHighest(expandRates(node)) ? recurse(expandRates(node)) : undefined;
      }
      if (node.kind !== 'jet') return undefined;
      const rate = Math.min(node.dt, this.rateCount(declaredOf(node)) - 1);
      return jet(rateName(node.field, rate), node.orders, node.dt - rate, node.role);
    });
  }

  real(expr: Expr): Expr[] {
    return this.parts(expr).map((part) => this.reduced(part));
  }

  /** The value of each unknown, from the values of u, u_t, ... of the declared fields. */
  valuesFrom(declaredValue: (declared: string, rate: number) => Expr | undefined): (Expr | undefined)[] {
    return this.fields.map(({ declared, rate, part }) => {
      const value = declaredValue(declared, rate);
      return value && this.parts(value)[part === 'im' ? 1 : 0];
    });
  }

  /** The unknown that is the time derivative of this one, if there is one. */
  rateOf({ declared, part, rate }: Field): Field | undefined {
    return this.fields.find((other) => other.declared === declared && other.part === part && other.rate === rate + 1);
  }
}
