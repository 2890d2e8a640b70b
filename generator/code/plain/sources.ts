/** The sources of a problem, each as a function of its own, so that the formulas of a step can call it f. */
import { partition } from '../../algebra/collect.js';
import { type Expr, negate, ONE, ownSymbol, subtract, sum, T, termsOf, X } from '../../algebra/expression.js';
import { cached } from '../../algebra/lists.js';
import { dependsOn } from '../../algebra/traverse.js';
import type { WeakForm } from '../../discretise/weak-form.js';
import { sizeOf } from './formulas.js';

/** A shorter source stays where it is. */
const SMALLEST_NAMED = 12;

/** The weak form with a symbol in place of each long source, and the formula of each symbol, as it stands on the right-hand side. */
export function withNamedSources(weak: WeakForm): { weak: WeakForm; sources: Map<Expr, Expr> } {
  const symbols = new Map<Expr, Expr>();
  const cell = weak.cell.map((term) => {
    const [source, others] = partition(term.value.flux, ({ part }) => part === ONE);
    if (!dependsOn(source, X, T) || sizeOf(source) < SMALLEST_NAMED) return term;
    const symbol = cached(symbols, sum(termsOf(source).map(negate)), () => ownSymbol(`source${symbols.size + 1}`));
    return { ...term, value: { ...term.value, flux: subtract(others, symbol) } };
  });
  return { weak: { ...weak, cell }, sources: new Map([...symbols].map(([source, symbol]) => [symbol, source])) };
}
