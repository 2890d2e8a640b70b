/** The rewrite from declared fields to real unknowns without time derivatives. */

import { differentiate, expandRates } from '../algebra/calculus.js';
import { collect } from '../algebra/collect.js';
import { type Complex, splitComplex } from '../algebra/complex.js';
import { weakDerivative } from '../algebra/distributions.js';
import { call, type Expr, type Jet, jet, ordersFrom, T, ZERO } from '../algebra/expression.js';
import { range } from '../algebra/lists.js';
import { holdsPast } from '../algebra/past.js';
import { jetName, toText } from '../algebra/print.js';
import { isCall, mayJump } from '../algebra/switches.js';
import { hasJets, jetsOf, mapJets, rewrite } from '../algebra/traverse.js';
import { refusing } from '../declare/errors.js';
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

/** The scalars among the declared fields, the auxiliary fields, and the boundary conditions, which may hold those. */
interface Border {
  readonly scalars: readonly string[];
  readonly auxiliaries: ReadonlyMap<string, { readonly value: Expr; readonly isUniform: boolean }>;
  readonly conditions: readonly Expr[];
}

const NO_BORDER: Border = { scalars: [], auxiliaries: new Map(), conditions: [] };

/** A time derivative of a point value or an integral over space. Leibniz's rule is that of an integral over time. */
function rateOfDefinition(value: Expr, rate: number): Expr {
  const renamed = (expr: Expr, from: string, to: string): Expr =>
    rewrite(expr, (node) => (isCall(node, from) ? call(to, ...node.args) : undefined));
  return renamed(differentiate(renamed(expandRates(value), 'integral', 'memory'), 0, rate), 'memory', 'integral');
}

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

  /** How many of z, z_t, ... are unknowns, for each auxiliary field z. */
  private readonly auxiliaryCounts = new Map<string, number>();

  constructor(declared: readonly string[], equations: readonly Expr[], isComplex: boolean, border: Border = NO_BORDER) {
    const { scalars, auxiliaries, conditions } = border;
    const definitions = [...auxiliaries.values()].map(({ value }) => expandRates(value));
    const jets = jetsOf(...equations.map(expandRates), ...definitions);
    this.isComplex = isComplex;
    const orderIn = (name: string, nodes: readonly Jet[]): number =>
      Math.max(0, ...nodes.filter(({ field }) => field === name).map(({ dt }) => dt));
    const timeOrders = new Map(declared.map((name) => [name, orderIn(name, jets)]));
    // An integral has as many time derivatives as the fields in it have left.
    const leastIn = (value: Expr, count: (name: string) => number): number =>
      Math.min(...jetsOf(expandRates(value)).map(({ field, dt }) => count(field) - dt));
    for (const [name, { value }] of auxiliaries)
      timeOrders.set(
        name,
        Math.max(
          orderIn(name, jets),
          leastIn(value, (inner) => timeOrders.get(inner) as number),
        ),
      );
    this.timeOrders = timeOrders;
    const parts = equations.flatMap((equation) => this.parts(equation));
    const isPlainRate = (part: Expr): boolean =>
      part.kind === 'jet' || (isCall(part, 'rate') && !this.hasHighest(part.args[0]));
    this.solvesForRates =
      definitions.some((value) => this.hasHighest(value)) ||
      parts.some((expr) =>
        collect(expr).some(
          ({ coefficient, part }) =>
            this.hasHighest(expandRates(part)) &&
            (!isPlainRate(part) || mayJump(coefficient, T) || holdsPast(coefficient)),
        ),
      );
    // A condition on u is differentiated in time to give one on u_t, and so is any integral in it.
    const needsRates =
      jets.some(({ field, dt }) => auxiliaries.has(field) && dt > 0) ||
      jetsOf(...conditions).some(({ field }) => auxiliaries.has(field));
    for (const [name, { value }] of auxiliaries) {
      const count = needsRates ? this.rateCount(name) : 1;
      if (count > leastIn(value, (inner) => this.rateCount(inner)))
        refusing('nonlocal', ['equation'])(
          `${toText(value)} is differentiated in time more often than the fields in it are.`,
          'Give it a name under scalars, with an equation of its own.',
        );
      this.auxiliaryCounts.set(name, count);
    }
    const fields = [...declared, ...auxiliaries.keys()].flatMap((name) =>
      range(this.rateCount(name)).flatMap((rate) =>
        (isComplex ? (['re', 'im'] as const) : [undefined]).map(
          (part): Field => ({ name: rateName(part ? `${name}.${part}` : name, rate), declared: name, part, rate }),
        ),
      ),
    );
    this.fields = fields.map((field) => {
      const auxiliary = auxiliaries.get(field.declared);
      if (!auxiliary) return scalars.includes(field.declared) ? { ...field, kind: 'scalar', isUniform: true } : field;
      const definition = this.real(rateOfDefinition(auxiliary.value, field.rate))[field.part === 'im' ? 1 : 0];
      return { ...field, kind: 'auxiliary', isUniform: auxiliary.isUniform, definition };
    });
  }

  /** How many of u, u_t, u_tt, ... are unknowns. */
  rateCount(declared: string): number {
    const order = this.timeOrders.get(declared) as number;
    return this.auxiliaryCounts.get(declared) ?? (order === 0 || this.solvesForRates ? order + 1 : order);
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
