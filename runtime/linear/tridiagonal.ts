/**
 * The Thomas algorithm for the rows (diagonal + below + above) v_j - below v_(j-1) - above v_(j+1) = right. No coefficient
 * is negative, so the matrix is diagonally dominant and needs no pivoting.
 */
export class Tridiagonal {
  readonly solution: Float64Array;
  private readonly upper: Float64Array;

  constructor(size: number) {
    [this.solution, this.upper] = [new Float64Array(size), new Float64Array(size)];
  }

  /** Rows come in order, and are eliminated as they come. */
  addRow(j: number, below: number, diagonal: number, above: number, right: number): void {
    const { solution, upper } = this;
    const pivot = diagonal + above + (j ? below * (1 - upper[j - 1]) : 0);
    upper[j] = above / pivot;
    solution[j] = (right + (j ? below * solution[j - 1] : 0)) / pivot;
  }

  solve(): Float64Array {
    const { solution, upper } = this;
    for (let j = solution.length - 2; j >= 0; j--) solution[j] += upper[j] * solution[j + 1];
    return solution;
  }
}
