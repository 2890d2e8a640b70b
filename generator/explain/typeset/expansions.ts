/** The first terms of the series in h that stand for a long closed form. */

import { closedForm } from '../../algebra/closed-form.js';
import { ifAffordable } from '../../algebra/effort.js';
import { type Expr, H, multiply, orNothing, power } from '../../algebra/expression.js';
import { Polynomial, vanishes } from '../../algebra/polynomial.js';
import { seriesIn } from '../../algebra/series.js';
import { dependsOn, subexpressions } from '../../algebra/traverse.js';

/** Closed forms cancel, so that a series may need many terms of each factor to give two of its own. */
const LENGTHS = [12, 24, 40];
/** The share of the remaining effort that one series may take. */
const EFFORT_SHARE = 0.3;

/** The two lowest powers of h among some values. */
export interface Expansion {
  /** For each power, its term in each value. */
  readonly terms: readonly (readonly Expr[])[];
  /** For each power, the next one that occurs. */
  readonly rests: readonly number[];
}

/** Gives nothing for values that have no series, or that are only powers of h. It remembers the factors that it has expanded. */
export function expansions(): (values: readonly Expr[]) => Expansion | undefined {
  const expanders = LENGTHS.map((length) => seriesIn(H, length));
  const attempt = (values: readonly Expr[], expand: (typeof expanders)[number]): Expansion | undefined => {
    const all = values.map(expand);
    const known = Math.min(...all.map(({ lowest, terms }) => lowest + terms.length));
    const present = all.flatMap(({ lowest, terms }) => terms.flatMap((term, k) => (vanishes(term) ? [] : lowest + k)));
    const powers = [...new Set(present)].filter((count) => count < known).sort((a, b) => a - b);
    if (powers.length < 3) return undefined;
    const termsOf = (count: number): Expr[] =>
      all.map(({ lowest, terms }) => multiply(closedForm(terms[count - lowest] ?? Polynomial.zero), power(H, count)));
    return { terms: powers.slice(0, 2).map(termsOf), rests: powers.slice(1, 3) };
  };
  const search = (values: readonly Expr[]): Expansion | undefined => {
    for (const expand of expanders) {
      const found = orNothing(() => attempt(values, expand));
      if (found) return found;
    }
    return undefined;
  };
  return (values) => {
    const isTranscendental = subexpressions(...values).some((node) => node.kind === 'call' && dependsOn(node, H));
    return isTranscendental ? ifAffordable(EFFORT_SHARE, () => search(values)) : undefined;
  };
}
