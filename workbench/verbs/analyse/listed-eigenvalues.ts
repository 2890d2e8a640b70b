/**
 * Results list a spectrum in the order in which ml-matrix finds it, and stored results are compared entry by entry. So ml-matrix
 * goes first. Its iteration has no limit, and offers no hook for one but the method that it writes each entry with.
 */
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { type Eigenvalue, eigenvaluesOf } from '../../../generator/algebra/eigenvalues.js';

/** An iteration that converges writes about 10 n^3 entries. */
const WRITES_BY_CUBE = 30;

class Stalled extends Error {}

function byLibrary(matrix: Matrix): Eigenvalue[] | undefined {
  const { set } = Matrix.prototype;
  let left = WRITES_BY_CUBE * (matrix.rows + 10) ** 3;
  Matrix.prototype.set = function (row, column, value) {
    if (--left < 0 || !Number.isFinite(value)) throw new Stalled();
    return set.call(this, row, column, value);
  };
  try {
    const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(matrix);
    return realEigenvalues.map((re, k) => ({ re, im: imaginaryEigenvalues[k] }));
  } catch (error) {
    if (error instanceof Stalled) return undefined;
    throw error;
  } finally {
    Matrix.prototype.set = set;
  }
}

/** Nothing if neither iteration converges within its limit. */
export function listedEigenvalues(matrix: Matrix): Eigenvalue[] | undefined {
  return byLibrary(matrix) ?? eigenvaluesOf(matrix.to2DArray());
}
