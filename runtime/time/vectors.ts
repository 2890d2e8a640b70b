/** A linear combination of vectors, collected term by term and then formed in as few passes as possible. */
export class LinearCombination {
  private readonly weights = new Float64Array(128);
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
    const p = weights[0];
    const q = count > 1 ? weights[1] : 0;
    const a = vectors[0];
    const b = vectors[count > 1 ? 1 : 0];
    for (let i = 0; i < target.length; i++) target[i] = p * a[i] + q * b[i];
    for (let k = 2; k < count; k++) {
      const weight = weights[k];
      const vector = vectors[k];
      for (let i = 0; i < target.length; i++) target[i] += weight * vector[i];
    }
    return target;
  }
}

export function largestMagnitude(vector: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < vector.length; i++) largest = Math.max(largest, Math.abs(vector[i]));
  return largest;
}

export function difference(a: Float64Array, b: Float64Array, target: Float64Array): Float64Array {
  for (let i = 0; i < a.length; i++) target[i] = a[i] - b[i];
  return target;
}
