/** Caputo derivatives: of known functions, and of the fields in an equation. */

import { differentiate, partial } from '../algebra/calculus.js';
import { collect, partition } from '../algebra/collect.js';
import { splitComplex } from '../algebra/complex.js';
import { evaluator } from '../algebra/evaluate.js';
import {
  add,
  type Call,
  COORDINATES,
  call,
  divide,
  type Expr,
  jet,
  multiply,
  negate,
  number,
  ONE,
  ownSymbol,
  PI,
  power,
  subtract,
  sum,
  T,
  ZERO,
} from '../algebra/expression.js';
import { range } from '../algebra/lists.js';
import { isCall } from '../algebra/switches.js';
import {
  dependsOn,
  hasJets,
  jetsOf,
  leavesOf,
  rewrite,
  subexpressions,
  substitute,
  withZeros,
} from '../algebra/traverse.js';
import { type Refuse, refusing } from '../declare/errors.js';
import { derivativeBy, hasCaputo } from '../declare/functions.js';
import type { Declaration } from '../declare/schema.js';
import type { Scope } from '../declare/scope.js';
import { joinedOperands } from './operands.js';
import type { Balance } from './parts.js';
import type { Unknowns } from './unknowns.js';

/** Each order has a history of its own. */
const MOST_ORDERS = 40;
/** While an equation is sorted, caputo(m, order k) is written as marker k times m_t. */
const MARKERS = range(MOST_ORDERS).map((k) => ownSymbol(`caputo${k}`));
const INDEX = ownSymbol('n.caputo');
const NODES_TO_A_UNIT = 32;
/** Two quadratures must agree to this share, at a point that is chosen to be no special one. */
const [AGREEMENT, TEST_POINT] = [1e-7, number(37, 100)];

const refuse: Refuse = refusing('caputo', ['equation']);
const refuseOrders = (): never =>
  refuse(`The problem has more than ${MOST_ORDERS} different orders in time.`, 'Use fewer.');
const refuseTerm = (): never =>
  refuse(
    'caputo(...) of a field must be a term of its own, with a coefficient that holds neither t nor a field.',
    'Divide the equation by the coefficient, or name the derivative in a second equation: v = caputo(u, alpha).',
  );

/**
 * D^a f = int_0^t f'(s) (t - s)^-a ds/Gamma(1 - a), by the tanh-sinh rule in s/t. Taking f'(t) out of the integrand removes
 * the singularity at s = t.
 */
function byQuadrature(f: Expr, order: Expr, density: number): Expr {
  const [rest, slope] = [subtract(ONE, order), partial(f, T)];
  const node = divide(INDEX, number(density));
  const share = (sign: number): Expr =>
    power(add(ONE, call('exp', multiply(number(sign), PI, call('sinh', node)))), -1);
  const earlier = substitute(slope, [[T, multiply(T, share(-1))]]);
  const term = multiply(PI, call('cosh', node), share(-1), power(share(1), rest), subtract(earlier, slope));
  const integral = divide(call('sum', term, INDEX, number(-5 * density), number(4 * density)), number(density));
  return divide(multiply(power(T, rest), add(slope, multiply(rest, integral))), call('gamma', add(ONE, rest)));
}

export function holdsQuadrature(expr: Expr): boolean {
  return subexpressions(expr).includes(INDEX);
}

/** The derivative, of an order up to 1, of a function of x and t. Powers of t - t0 have closed forms. */
export function caputoOf(f: Expr, order: Expr, start: Expr, density = NODES_TO_A_UNIT): Expr {
  return substitute(fromZero(substitute(f, [[T, add(T, start)]]), order, density), [[T, subtract(T, start)]]);
}

function fromZero(f: Expr, order: Expr, density: number): Expr {
  const ofPart = (part: Expr): Expr => {
    if (isCall(part, 'sum')) return call('sum', fromZero(part.args[0], order, density), ...part.args.slice(1));
    const exponent = divide(multiply(T, partial(part, T)), part);
    if (dependsOn(exponent, T)) return byQuadrature(part, order, density);
    const next = add(exponent, ONE);
    const value = multiply(
      call('gamma', next),
      power(call('gamma', subtract(next, order)), -1),
      part,
      power(T, negate(order)),
    );
    return exponent.kind === 'number' ? value : call('if', call('less', ZERO, exponent), value, ZERO);
  };
  return sum(
    collect(f, (node) => dependsOn(node, T))
      .filter(({ part }) => part !== ONE)
      .map(({ coefficient, part }) => multiply(coefficient, ofPart(part))),
  );
}

/** The fractional orders of a problem, and the rewrites that take them out of its equations. */
export class Fractional {
  /** The orders above 0 and up to 1 that the fields are differentiated to, by marker. */
  private readonly orders: Expr[] = [];
  private readonly scope: Scope;
  private readonly run: Declaration['run'];

  constructor(scope: Scope, run: Declaration['run']) {
    [this.scope, this.run] = [scope, run];
  }

  /** An order above 1 is one below 1 of a time derivative. */
  private lowered({ args: [operand, order] }: Call): [Expr, Expr] {
    const value = this.scope.numeric(order);
    if (!(value > 0 && value <= 4)) refuse(`The order of caputo is ${value}.`, 'Give an order above 0, and at most 4.');
    if (hasCaputo(operand)) refuse('One caputo lies inside another.', 'Give the inner one a field of its own.');
    const whole = [3, 2, 1].find((below) => this.scope.numeric(subtract(order, number(below))) > 0) ?? 0;
    return [differentiate(operand, 0, whole), subtract(order, number(whole))];
  }

  /** The derivative of a known function. It is checked against a rule of half as many points, at the end of the run. */
  private ofData(f: Expr, order: Expr): Expr {
    const start = this.scope.constant(this.run?.start ?? 0, ['run', 'start']);
    const end = this.run?.end === undefined ? undefined : this.scope.constant(this.run.end, ['run', 'end']);
    const [value, coarse] = [NODES_TO_A_UNIT, NODES_TO_A_UNIT / 2].map((density) => caputoOf(f, order, start, density));
    if (coarse === value || !end) return value;
    const point = COORDINATES.filter((leaf) => leavesOf(value).has(leaf)).map((leaf) => [leaf, TEST_POINT] as const);
    const at = evaluator(20, new Map([...this.scope.valuesFor(value), ...point, [T, end]]));
    const size = (expr: Expr): number => Math.hypot(...splitComplex(expr).map((part) => at(part).toNumber()));
    if (size(subtract(value, coarse)) > AGREEMENT * (size(value) + size(partial(f, T))))
      refuse(
        'The Caputo derivative of a known function oscillates too fast over this run to be integrated.',
        'Shorten the run, or write the source out.',
      );
    return value;
  }

  /** With the derivatives of known functions worked out. */
  evaluated(expr: Expr): Expr {
    return rewrite(expr, (node) =>
      isCall(node, 'caputo') && !hasJets(node) ? this.ofData(...this.lowered(node)) : undefined,
    );
  }

  /** With each derivative of a field as a marked time derivative. */
  marked(expr: Expr): Expr {
    return rewrite(expr, (node) => {
      if (!isCall(node, 'caputo')) return undefined;
      const [operand, order] = this.lowered(node);
      const [data, unknown] = partition(operand, ({ part }) => part === ONE);
      if (unknown === ZERO) return this.ofData(data, order);
      if (!this.orders.includes(order)) this.orders.push(order);
      const marker = MARKERS[this.orders.indexOf(order)] ?? refuseOrders();
      return add(multiply(marker, derivativeBy(unknown, 't')), this.ofData(data, order));
    });
  }

  /** Where u_t is an unknown of its own, a marked u_t has ended up in the flux. */
  private withoutMarkedFlux(balance: Balance, unknowns: Unknowns): Balance {
    const [marked, flux] = partition(add(balance.flux, balance.constraint), ({ coefficient }) =>
      dependsOn(coefficient, ...MARKERS),
    );
    const operands = collect(marked).map(({ coefficient, part }) => {
      const lower = unknowns.fields.find((field) => part.kind === 'jet' && unknowns.rateOf(field)?.name === part.field);
      if (lower && part.kind === 'jet' && !dependsOn(coefficient, T))
        return multiply(coefficient, jet(lower.name, part.orders));
      return refuseTerm();
    });
    if (dependsOn(add(flux, balance.explicit), ...MARKERS)) refuseTerm();
    return marked === ZERO
      ? balance
      : { ...balance, density: add(balance.density, ...operands), flux, constraint: ZERO };
  }

  /** Splits the marked densities: the highest order acts on `density`, and the others on `second`. */
  split(marked: readonly Balance[], unknowns: Unknowns): { equations: readonly Balance[]; orders?: Expr[] } {
    if (this.orders.length === 0) return { equations: marked };
    const balances = marked.map((balance) => this.withoutMarkedFlux(balance, unknowns));
    const groups = [
      { order: ONE, operands: balances.map(({ density }) => withZeros(density, MARKERS)) },
      ...this.orders.map((order, k) => ({
        order,
        operands: balances.map(({ density }) => partial(density, MARKERS[k])),
      })),
    ]
      .filter(({ operands }) => jetsOf(...operands).length > 0)
      .sort((a, b) => this.scope.numeric(b.order) - this.scope.numeric(a.order));
    if (groups.some(({ operands }) => dependsOn(sum(operands), ...MARKERS))) refuseTerm();
    return {
      orders: groups.map(({ order }) => order),
      equations: balances.map((balance, k) => ({
        ...balance,
        density: groups[0].operands[k],
        second: joinedOperands(groups.slice(1).map(({ operands }) => operands[k])),
      })),
    };
  }
}
