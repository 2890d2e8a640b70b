/** The eigenvalues of a step. Results list them in the order in which ml-matrix finds them, so ml-matrix is tried first. */
import { runInNewContext } from 'node:vm';
import { EigenvalueDecomposition } from 'ml-matrix';
import { type Eigenvalue, eigenvaluesOf } from '../../../generator/algebra/eigenvalues.js';

/** The eigenvalues of a matrix that is not normal are found to about this accuracy. */
export const EIGENVALUE_SLACK = 1e-6;

export const isGrowing = ({ re, im }: Eigenvalue): boolean => Math.hypot(re, im) > 1 + EIGENVALUE_SLACK;

/** On some matrices the iteration of ml-matrix never ends. It is stopped after about 15 times its usual duration. */
function byLibrary(rows: number[][]): Eigenvalue[] | undefined {
  const timeout = Math.ceil(3000 + 5e-4 * rows.length ** 3);
  try {
    const found = runInNewContext('work()', { work: () => new EigenvalueDecomposition(rows) }, { timeout });
    const { realEigenvalues, imaginaryEigenvalues }: EigenvalueDecomposition = found;
    return realEigenvalues.map((re, k) => ({ re, im: imaginaryEigenvalues[k] }));
  } catch {
    // A browser has no node:vm, and ends here too. It only plots the eigenvalues, so their order does not matter.
    return undefined;
  }
}

/** Nothing if an entry is not finite, or if neither iteration converges. */
export function listedEigenvalues(rows: number[][]): Eigenvalue[] | undefined {
  if (!rows.every((row) => row.every(Number.isFinite))) return undefined;
  const found = byLibrary(rows);
  return found?.every(({ re, im }) => Number.isFinite(re + im)) ? found : eigenvaluesOf(rows);
}
