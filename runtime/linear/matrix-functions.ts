/** Functions of small square matrices, each stored row by row. */

import { DenseBlock } from './dense-block.js';

/** The series of the phi functions reaches round-off in so many terms, for a matrix of at most this norm. */
const [PHI_TERMS, PHI_REACH] = [13, 0.5];

export function matrixProduct(a: Float64Array, b: Float64Array, size: number): Float64Array {
  const product = new Float64Array(size * size);
  for (let i = 0; i < size; i++)
    for (let k = 0; k < size; k++) {
      const entry = a[i * size + k];
      for (let j = 0; entry !== 0 && j < size; j++) product[i * size + j] += entry * b[k * size + j];
    }
  return product;
}

/** Its entries are not finite if the matrix is singular. */
export function matrixInverse(a: Float64Array, size: number): Float64Array {
  const block = new DenseBlock(size, 2 * size - 1);
  for (const [i, row] of block.entries.entries()) {
    row.set(a.subarray(i * size, (i + 1) * size));
    row[size + i] = 1;
  }
  block.eliminate(0, size);
  const inverse = new Float64Array(size * size);
  for (let i = size - 1; i >= 0; i--)
    for (let j = 0; j < size; j++) {
      const row = block.entries[i];
      let value = row[size + j];
      for (let k = i + 1; k < size; k++) value -= row[k] * inverse[k * size + j];
      inverse[i * size + j] = value;
    }
  return inverse;
}

function inverseFactorial(n: number): number {
  return n < 2 ? 1 : inverseFactorial(n - 1) / n;
}

/**
 * exp(A) - 1, and then phi_1(A) to phi_count(A), where phi_k(A) = sum_j A^j/(j + k)!. The series is summed for A/2^s, and
 * then doubled s times by 2^k phi_k(2 A) = exp(A) phi_k(A) + sum_(j = 1..k) phi_j(A)/(k - j)!. Leaving the 1 out of the
 * exponential keeps the digits of its slow modes, however stiff the others are.
 */
export function phiFunctions(a: Float64Array, size: number, count: number): Float64Array[] {
  let norm = 0;
  for (let i = 0; i < size; i++)
    norm = Math.max(
      norm,
      a.subarray(i * size, (i + 1) * size).reduce((total, entry) => total + Math.abs(entry), 0),
    );
  const doublings = Number.isFinite(norm) ? Math.max(0, Math.ceil(Math.log2(norm / PHI_REACH))) : 0;
  const small = a.map((entry) => entry / 2 ** doublings);
  let phis: Float64Array[] = [];
  let phi: Float64Array = new Float64Array(size * size);
  for (let k = count + PHI_TERMS + 1; k >= 0; k--) {
    phi = matrixProduct(small, phi, size);
    for (let i = 0; k > 0 && i < size; i++) phi[i * size + i] += inverseFactorial(k);
    if (k <= count) phis.unshift(phi);
  }
  for (let s = 0; s < doublings; s++)
    phis = phis.map((own, k, halves) => {
      const doubled = matrixProduct(halves[0], own, size);
      for (let i = 0; i < doubled.length; i++) {
        let total = doubled[i] + 2 * own[i];
        for (let j = 1; j < k; j++) total += halves[j][i] * inverseFactorial(k - j);
        doubled[i] = total / 2 ** k;
      }
      return doubled;
    });
  return phis;
}
