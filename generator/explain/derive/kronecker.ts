/** A tensor product as sums of Kronecker products, with one matrix for each axis. */

import { collect, sumOfTerms, type Term } from '../../algebra/collect.js';
import { type Expr, type Jet, ONE } from '../../algebra/expression.js';
import { dependsOn } from '../../algebra/traverse.js';
import { alongAxis, cellTermsOf } from '../../discretise/axis-scheme.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import type { Balance } from '../../problem/parts.js';
import { offsetsOf } from './indices.js';
import { Rows } from './rows.js';

/** The derivative of the weight, and that of the function, in the matrix of one axis. */
export type Factor = readonly [weightOrder: number, order: number];

/** A linear term whose coefficient is the same everywhere. */
interface KroneckerProduct {
  readonly coefficient: Expr;
  readonly node: Jet;
  readonly factors: readonly Factor[];
}

/** What one equation takes against one derivative of the weights. */
export interface KroneckerPart {
  readonly equation: number;
  readonly testOrders: readonly number[];
  readonly products: readonly KroneckerProduct[];
  /** The terms that are evaluated point by point. */
  readonly rest: Expr;
}

/** `whole` puts the parts of an equation together. */
export function kroneckerPartsOf(discretisation: Discretisation, whole: (value: Balance) => Expr): KroneckerPart[] {
  const { axes } = discretisation.problem;
  const separates = ({ coefficient, part }: Term): boolean =>
    part.kind === 'jet' && !axes.some(({ variable }) => dependsOn(coefficient, variable));
  return cellTermsOf(discretisation).map(({ equation, testOrders, value }) => {
    const terms = collect(whole(value));
    const products = terms.filter(separates).map(({ coefficient, part }) => {
      const node = part as Jet;
      return { coefficient, node, factors: testOrders.map((order, axis): Factor => [order, node.orders[axis]]) };
    });
    return { equation, testOrders, products, rest: sumOfTerms(terms.filter((term) => !separates(term))) };
  });
}

/** The interior row of a matrix, in the width h of its own axis. Entry k multiplies coefficient m + first + k. */
export interface FactorRow {
  readonly factor: Factor;
  readonly first: number;
  readonly entries: readonly Expr[];
}

/** The rows of the matrices in these parts, on the axes whose meshes are uniform. Each is listed once. */
export function factorRowsOf(discretisation: Discretisation, parts: readonly KroneckerPart[]): FactorRow[] {
  const found = new Map<string, FactorRow>();
  for (const [axis, { kind }] of discretisation.meshes.entries()) {
    const line = alongAxis(discretisation, axis);
    const offsets = kind === 'uniform' && !line.basis.radial && Rows.exist(line) && offsetsOf(line);
    if (!offsets) continue;
    const rows = new Rows(line, { known: () => ONE, lumped: () => ONE });
    for (const factor of parts.flatMap(({ products }) => products.map(({ factors }) => factors[axis]))) {
      const entries = rows.of(ONE, ONE, factor[1], factor[0], 0);
      if (entries) found.set(String(factor), { factor, first: offsets[0], entries });
    }
  }
  return [...found.keys()].sort().map((key) => found.get(key) as FactorRow);
}
