/** The divisors that hold a field. Where one vanishes the equation may have a pole, which no iterate should cross. */

import { type Expr, integerOf, sum, termsOf } from '../algebra/expression.js';
import { hasTrait } from '../algebra/functions.js';
import { dependsOn, hasJets, subexpressions, sumIndices, unfrozen } from '../algebra/traverse.js';
import { poleFactorIn } from './marks.js';
import { partsOf } from './parts.js';
import type { Problem } from './problem.js';

export interface Divisor {
  readonly value: Expr;
  /** The sum of the terms of one equation that it stands in. */
  readonly terms: Expr;
}

/** 1 if the form of an expression makes it positive, 0 if only not negative, and otherwise -1. */
function leastSign(expr: Expr): number {
  switch (expr.kind) {
    case 'number':
      return expr.value.sign;
    case 'sum': {
      const signs = expr.terms.map(leastSign);
      return Math.min(...signs) < 0 ? -1 : Math.max(...signs);
    }
    case 'product':
      return Math.min(expr.coefficient.sign, ...expr.factors.map(leastSign));
    case 'power':
      return Math.max(leastSign(expr.base), (integerOf(expr.exponent) ?? 1) % 2 === 0 ? 0 : -1);
    case 'call':
      return hasTrait(expr.name, 'positive') ? 1 : expr.name === 'abs' ? 0 : -1;
    default:
      return -1;
  }
}

export function divisorsOf({ equations }: Problem): Divisor[] {
  return equations.flatMap((balance) => {
    const terms = partsOf(balance).flatMap((member) => termsOf(unfrozen(member)));
    const nodes = subexpressions(...terms);
    const indices = sumIndices(nodes);
    return [...new Set(nodes.flatMap((node) => poleFactorIn(node) ?? []))]
      .filter((value) => hasJets(value) && leastSign(value) < 0 && !dependsOn(value, ...indices))
      .map((value) => ({
        value,
        terms: sum(terms.filter((term) => subexpressions(term).some((node) => poleFactorIn(node) === value))),
      }));
  });
}
