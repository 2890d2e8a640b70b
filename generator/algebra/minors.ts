/** Minors by Laplace's expansion. It needs no division and no test for zero, and so suits entries that hold symbols. */
import { type Expr, multiply, number, ONE, sum, ZERO } from './expression.js';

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
    const key = `${rows};${columns}`;
    if (!known.has(key)) {
      const terms = columns.flatMap((column, k) => {
        const entry = matrix[rows[0]][column];
        return expansion.isZero(entry)
          ? []
          : [[(-1) ** k, entry, minor(rows.slice(1), columns.toSpliced(k, 1))] as const];
      });
      known.set(key, expansion.sum(terms));
    }
    return known.get(key) as Value;
  };
}
