/** The order of a rule, from its order conditions. Decimal coefficients count as exact to about 10 digits. */

const HIGHEST_ORDER = 12;
const SLACK = 1e-10;

/** The rule must be exact for u = t^q, q = 0..order. -1 if it is not exact for constants. */
export function multistepOrder(
  alpha: readonly number[],
  beta: readonly number[],
  gamma: readonly number[] = [],
): number {
  const derivative = (q: number, k: number, t: number): number =>
    k === 0 ? t ** q : q === 0 ? 0 : q * derivative(q - 1, k - 1, t);
  for (let q = 0; q <= HIGHEST_ORDER; q++) {
    const terms = [alpha, beta, gamma].flatMap((weights, k) =>
      weights.map((weight, j) => (k ? -weight : weight) * derivative(q, k, -j)),
    );
    if (Math.abs(terms.reduce((a, b) => a + b)) > SLACK * Math.max(...terms.map(Math.abs))) return q - 1;
  }
  return HIGHEST_ORDER;
}

/** A rooted tree, by its nodes, its density and its elementary weight at each stage. */
interface Tree {
  readonly size: number;
  readonly density: number;
  readonly weights: readonly number[];
}

/** Butcher's conditions: b . weights = 1/density for every rooted tree up to the order. */
export function tableauOrder(a: readonly (readonly number[])[], b: readonly number[]): number {
  const dot = (u: readonly number[], v: readonly number[]): number =>
    u.reduce((total, entry, j) => total + entry * v[j], 0);
  const trees: Tree[] = [];
  function* forests(size: number, largest: number): Generator<Omit<Tree, 'size'>> {
    if (size === 0) yield { density: 1, weights: b.map(() => 1) };
    for (const [k, tree] of trees.slice(0, largest + 1).entries()) {
      if (tree.size > size) break;
      for (const rest of forests(size - tree.size, k)) {
        yield {
          density: tree.density * rest.density,
          weights: a.map((row, i) => dot(row, tree.weights) * rest.weights[i]),
        };
      }
    }
  }
  for (let size = 1; size <= HIGHEST_ORDER; size++) {
    const grown = [...forests(size - 1, trees.length)].map(({ density, weights }) => ({
      size,
      density: size * density,
      weights,
    }));
    if (grown.some(({ density, weights }) => Math.abs(dot(b, weights) * density - 1) > 100 * SLACK)) return size - 1;
    trees.push(...grown);
  }
  return HIGHEST_ORDER;
}
