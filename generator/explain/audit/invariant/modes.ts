/** The rate of an integral under an equation with mixed derivatives, mode by mode. */

import { variation } from '../../../algebra/calculus.js';
import { collect, isAffine, monomialFactors } from '../../../algebra/collect.js';
import {
  add,
  divide,
  type Expr,
  type Jet,
  multiply,
  negate,
  ownSymbol,
  power,
  sum,
  T,
  X,
  xOrder,
  ZERO,
} from '../../../algebra/expression.js';
import { dependsOn, jetsOf, mapJets } from '../../../algebra/traverse.js';
import type { System } from './system.js';

const MOST_FACTORS = 6;

function permutations<Item>(items: readonly Item[]): Item[][] {
  return items.length === 0
    ? [[]]
    : items.flatMap((item, k) => permutations(items.toSpliced(k, 1)).map((rest) => [item, ...rest]));
}

/**
 * With a mixed derivative, u_t = -M^-1 flux is not local. For polynomials with constant coefficients the rate of the
 * integral is a sum over modes exp(k x) whose k add up to 0; its coefficients, made symmetric, must vanish.
 */
export function rateSymbols({ fields, equations }: System, density: Expr): Expr[] | undefined {
  const symbols = new Map<string, Expr[]>();
  for (const [k, { name }] of fields.entries()) {
    const { density: mass, flux, explicit } = equations[k];
    const isDiagonal = mass !== ZERO && isAffine(mass) && jetsOf(mass).every(({ field }) => field === name);
    if (!isDiagonal || [mass, flux, explicit, density].some((expr) => dependsOn(expr, X, T))) return undefined;
    const pairs = collect(variation(density, name)).flatMap((a) => collect(add(flux, explicit)).map((b) => [a, b]));
    for (const [outer, inner] of pairs) {
      const [first, second] = [outer, inner].map(({ part }) => monomialFactors(part));
      if (!first || !second || first.length + second.length > MOST_FACTORS) return undefined;
      const factors: Jet[] = [...first, ...second];
      const names = factors.map(({ field }) => field).sort();
      const free = names.slice(1).map((_, j) => ownSymbol(`k${j + 1}`));
      const waves = [...free, negate(sum(free))];
      for (const order of permutations([...names.keys()])) {
        if (order.some((slot, j) => names[slot] !== factors[j].field)) continue;
        const innerWave = sum(order.slice(first.length).map((slot) => waves[slot]));
        const ofMass = mapJets(mass, (node) => power(innerWave, xOrder(node)));
        const modes = factors.map((node, j) => power(waves[order[j]], xOrder(node)));
        const term = multiply(outer.coefficient, inner.coefficient, ...modes);
        if (ofMass === ZERO) return undefined;
        symbols.set(String(names), [...(symbols.get(String(names)) ?? []), negate(divide(term, ofMass))]);
      }
    }
  }
  return [...symbols.values()].map(sum);
}
