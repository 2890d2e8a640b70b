import { DOUBLES } from '../numbers/doubles.js';

/**
 * Solves apply(x) = right by the generalised minimal residual method of Saad and Schultz, with no restart. Nothing if the
 * residual is not below `tolerance` times the right side after `most` iterations. `apply` returns a new vector.
 */
export function gmres(
  apply: (vector: Float64Array) => Float64Array,
  right: Float64Array,
  tolerance: number,
  most: number,
): Float64Array | undefined {
  const dot = (a: Float64Array, b: Float64Array): number => DOUBLES.dot(a, b, 0, a.length);
  const addTo = (target: Float64Array, factor: number, vector: Float64Array): void => {
    for (let i = 0; i < target.length; i++) target[i] += factor * vector[i];
  };
  const norm = Math.sqrt(dot(right, right));
  const basis: Float64Array[] = [right.map((value) => value / norm)];
  // Givens's rotations keep the Hessenberg matrix triangular, and the last entry of `projected` is the residual.
  const [columns, rotations]: number[][][] = [[], []];
  const projected = [norm];
  for (let k = 0; !(Math.abs(projected[k]) <= tolerance * norm); k++) {
    if (k === most || Number.isNaN(projected[k])) return undefined;
    const next = apply(basis[k]);
    const column = basis.map(() => 0);
    // One pass of Gram and Schmidt loses orthogonality before the tolerance is met.
    for (let pass = 0; pass < 2; pass++)
      for (const [j, vector] of basis.entries()) {
        const share = dot(next, vector);
        column[j] += share;
        addTo(next, -share, vector);
      }
    const length = Math.sqrt(dot(next, next));
    basis.push(next.map((value) => value / length));
    for (const [j, [cos, sin]] of rotations.entries())
      [column[j], column[j + 1]] = [cos * column[j] + sin * column[j + 1], cos * column[j + 1] - sin * column[j]];
    const diagonal = Math.hypot(column[k], length);
    const [cos, sin] = [column[k] / diagonal, length / diagonal];
    column[k] = diagonal;
    rotations.push([cos, sin]);
    columns.push(column);
    projected.push(-sin * projected[k]);
    projected[k] *= cos;
  }
  const solution = new Float64Array(right.length);
  for (let k = columns.length - 1; k >= 0; k--) {
    const share = projected[k] / columns[k][k];
    for (let j = 0; j < k; j++) projected[j] -= share * columns[k][j];
    addTo(solution, share, basis[k]);
  }
  return solution;
}
