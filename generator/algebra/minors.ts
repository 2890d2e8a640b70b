/** Minors by Laplace's expansion. It needs no division and no test for zero, and so suits entries that hold symbols. */

import { type Expr, multiply, number, ONE, sum, ZERO } from './expression.js';
import { cached } from './lists.js';

/** The arithmetic of the minors, whose type need not be that of the entries. */
export interface Expansion<Entry, Value> {
  readonly one: Value;
  /** True only spares the work on a term. */
  isZero(entry: Entry): boolean;
  /** The sum of sign * entry * minor. */
  sum(terms: readonly (readonly [sign: number, entry: Entry, minor: Value])[]): Value;
}

export const IN_EXPRESSIONS: Expansion<Expr, Expr> = {
  one: ONE,
  isZero: (entry) => entry === ZERO,
  sum: (terms) => sum(terms.map(([sign, entry, minor]) => multiply(number(sign), entry, minor))),
};

/** The determinant of the given rows and columns, by default of all. Each minor is expanded once. */
export function minorsOf<Entry, Value>(
  matrix: readonly (readonly Entry[])[],
  expansion: Expansion<Entry, Value>,
): (rows?: readonly number[], columns?: readonly number[]) => Value {
  const known = new Map<string, Value>([[';', expansion.one]]);
  const all = [...matrix.keys()];
  return function minor(rows = all, columns = all): Value {
    return cached(known, `${rows};${columns}`, () => {
      const terms = columns.flatMap((column, k) => {
        const entry = matrix[rows[0]][column];
        return expansion.isZero(entry)
          ? []
          : [[(-1) ** k, entry, minor(rows.slice(1), columns.toSpliced(k, 1))] as const];
      });
      return expansion.sum(terms);
    });
  };
}

const IN_POLYNOMIALS: Expansion<readonly Expr[], readonly Expr[]> = {
  one: [ONE],
  isZero: (entry) => entry.every((value) => value === ZERO),
  sum(terms) {
    const parts: Expr[][] = [];
    for (const [sign, entry, minor] of terms)
      for (const [k, factor] of entry.entries())
        for (const [j, value] of factor === ZERO ? [] : minor.entries())
          parts[j + k] = [...(parts[j + k] ?? []), multiply(number(sign), factor, value)];
    return Array.from(parts, (products) => sum(products ?? []));
  },
};

/** The determinant of sum_k matrices[k] z^k, by its coefficients from the constant one upwards. */
export function determinant(matrices: readonly Expr[][][]): readonly Expr[] {
  const entries = matrices[0].map((row, i) => row.map((_, j) => matrices.map((matrix) => matrix[i][j])));
  const coefficients = minorsOf(entries, IN_POLYNOMIALS)();
  return coefficients.slice(0, coefficients.findLastIndex((value) => value !== ZERO) + 1);
}
