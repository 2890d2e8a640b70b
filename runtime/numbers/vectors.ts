import { engineOf } from '../engines/engine.js';

const MOST_COMBINED = 128;

/** A linear combination of vectors, collected term by term and then formed in as few passes as possible. */
export class LinearCombination {
  private readonly weights = new Float64Array(MOST_COMBINED);
  private readonly vectors: Float64Array[] = [];
  private count = 0;

  add(weight: number, vector: Float64Array): this {
    if (weight === 0) return this;
    this.weights[this.count] = weight;
    this.vectors[this.count++] = vector;
    return this;
  }

  /** Overwrites the target, and starts a new combination. */
  into(target: Float64Array): Float64Array {
    const { weights, vectors, count } = this;
    this.count = 0;
    if (count === 0) return target.fill(0);
    combine(weights[0], vectors[0], count > 1 ? weights[1] : 0, vectors[count > 1 ? 1 : 0], target);
    for (let k = 2; k < count; k++) combine(1, target, weights[k], vectors[k], target);
    return target;
  }
}

/** target = p a + q b */
function combine(p: number, a: Float64Array, q: number, b: Float64Array, target: Float64Array): void {
  const { length } = a;
  const engine = engineOf(a, b, target);
  engine?.combine(p, a, q, b, target, length >> 1);
  for (let i = engine ? length & ~1 : 0; i < length; i++) target[i] = p * a[i] + q * b[i];
}

export function largestMagnitude(vector: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < vector.length; i++) largest = Math.max(largest, Math.abs(vector[i]));
  return largest;
}

export function difference(a: Float64Array, b: Float64Array, target: Float64Array): Float64Array {
  combine(1, a, -1, b, target);
  return target;
}
