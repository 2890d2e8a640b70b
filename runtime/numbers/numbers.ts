/** The number types of the dense solvers. Everything above this interface is the same code for each. */
import type { Arithmetic } from '../contract/functions.js';

export interface Vector<N> {
  [index: number]: N;
  readonly length: number;
  slice(from?: number, to?: number): Vector<N>;
}

export interface Numbers<N> extends Arithmetic<N> {
  readonly zero: N;
  readonly one: N;
  /** The spacing of the numbers near 1. */
  readonly epsilon: number;
  /** How many doubles hold one number in the vectors of the time loop. */
  readonly limbs: number;
  plus(a: N, b: N): N;
  minus(a: N, b: N): N;
  times(a: N, b: N): N;
  /** Of zeros. */
  vector(length: number): Vector<N>;
  dot(a: Vector<N>, b: Vector<N>, from: number, to: number): N;
  read(stored: Float64Array): Vector<N>;
  write(values: Vector<N>, stored: Float64Array): void;
  /** The nearest number to one of another type. */
  convert<M>(other: Numbers<M>, value: M): N;
}

export function vectorOf<N>(real: Numbers<N>, length: number, entry: (index: number) => N): Vector<N> {
  const vector = real.vector(length);
  for (let i = 0; i < length; i++) vector[i] = entry(i);
  return vector;
}

export function largestOf<N>(real: Numbers<N>, vector: Vector<N>): number {
  let largest = 0;
  for (let i = 0; i < vector.length; i++) largest = Math.max(largest, Math.abs(real.toNumber(vector[i])));
  return largest;
}

export function applied<N>(real: Numbers<N>, rows: readonly Vector<N>[], vector: Vector<N>): Vector<N> {
  return vectorOf(real, rows.length, (i) => real.dot(rows[i], vector, 0, vector.length));
}
