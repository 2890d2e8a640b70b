/** Which element arrays a weak form has. */

import { collect, sumOfTerms } from '../algebra/collect.js';
import { type Expr, factorsOf, multiply, xOrder, ZERO } from '../algebra/expression.js';
import { jetsOf, unfrozen } from '../algebra/traverse.js';
import { partsOf } from '../problem/parts.js';
import type { Discretisation } from './discretisation.js';
import { exactFactors } from './form.js';

/** The derivatives of each element array, the mass matrix always among them, and the terms left to Gauss's rule. */
export function arrayOrdersOf({ weak, weight, integrals, linearisation }: Discretisation): {
  orders: number[][];
  byQuadrature: Expr[];
} {
  const orders = new Map<string, number[]>(integrals ? [['0,0', [0, 0]]] : []);
  const byQuadrature: Expr[] = [];
  for (const { weightOrder, value } of weight.kind === 'knots' || weight.kind === 'points' ? [] : weak.cell) {
    for (const member of partsOf({ ...value, flux: linearisation.hold(value.flux) })) {
      const rest = collect(member).filter((term) => {
        const unlumped = multiply(
          ...factorsOf(term.part).filter((factor) => jetsOf(factor).every(({ role }) => role !== 'lumped')),
        );
        const factors = exactFactors({ ...term, part: unlumped }, integrals);
        if (factors) orders.set(String([weightOrder, ...factors.map(xOrder)]), [weightOrder, ...factors.map(xOrder)]);
        return !factors;
      });
      byQuadrature.push(unfrozen(sumOfTerms(rest)));
    }
  }
  const sorted = [...orders.values()].sort((a, b) => a.length - b.length || String(a).localeCompare(String(b)));
  return {
    orders: sorted,
    byQuadrature: byQuadrature.filter((expr) => expr !== ZERO),
  };
}
