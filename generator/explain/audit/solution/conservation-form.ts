/**
 * The weak form of an equation at a front. Each field has a lowest derivative across the front that jumps. The next is a
 * delta function, and those above it are derivatives of one. Integration by parts moves these onto the test function.
 */

import { differentiateAlong, orderAlong, partial, withHigherOrder } from '../../../algebra/calculus.js';
import { collect, powersIn, sumOfTerms, type Term } from '../../../algebra/collect.js';
import { type Expr, type Jet, multiply, number, ONE, power, subtract, sum } from '../../../algebra/expression.js';
import { jetsOf, withRole } from '../../../algebra/traverse.js';
import { isZeroOn } from '../verdicts/identity.js';

const lowered = (node: Jet, axis: Expr): Jet => withRole(withHigherOrder(node, axis, -1), 'value');

/** One of the F_k in F_0 + (F_1)' + (F_2)'' + ..., where ' is the derivative across the front. */
export interface Flux {
  readonly value: Expr;
  /** Its terms that hold a delta function, as multiplier * (jet)'. The multipliers are bounded, and the jets jump. */
  readonly sources: readonly (readonly [multiplier: Expr, jumping: Jet])[];
}

/** Nothing if delta functions are multiplied together, which has no meaning. `jumps` gives each field's lowest order that does. */
export function fluxesOf(equation: Expr, axis: Expr, jumps: ReadonlyMap<string, number>): Flux[] | undefined {
  const excess = (node: Jet): number => orderAlong(node, axis) - (jumps.get(node.field) ?? Number.POSITIVE_INFINITY);
  const singularIn = (expr: Expr): Jet[] =>
    jetsOf(expr)
      .filter((node) => excess(node) > 0)
      .sort((a, b) => excess(b) - excess(a));
  const isSingular = (expr: Expr): boolean => singularIn(expr).length > 0;
  const counts = ({ coefficient, part }: Term): boolean => part === ONE || !isZeroOn(coefficient);
  const tidied = (expr: Expr): Expr => sumOfTerms(collect(expr, isSingular).filter(counts));
  const primitive = (integrand: Expr, variable: Jet): Expr | undefined => {
    const terms = powersIn(integrand, variable)?.map(([factor, k]) =>
      multiply(factor, power(variable, k + 1), number(1, k + 1)),
    );
    return terms && sum(terms);
  };

  const fluxes: Flux[] = [];
  for (let waiting = [equation]; waiting.length > 0; ) {
    let value = tidied(sum(waiting));
    waiting = [];
    const moved = new Set<Jet>();
    for (let [top] = singularIn(value); top && excess(top) > 1; [top] = singularIn(value)) {
      const multiplier = partial(value, top);
      const isLinear = singularIn(multiplier).every((node) => excess(node) < excess(top));
      const inner = isLinear && !moved.has(top) ? primitive(multiplier, lowered(top, axis)) : undefined;
      if (!inner) return undefined;
      moved.add(top);
      waiting.push(inner);
      value = tidied(subtract(value, differentiateAlong(inner, axis)));
    }
    const sources = singularIn(value).map((node) => [partial(value, node), lowered(node, axis)] as const);
    if (sources.some(([multiplier]) => isSingular(multiplier))) return undefined;
    fluxes.push({ value, sources });
  }
  return fluxes;
}
