/** The modes exp(lambda t + k x) of a linear system with constant coefficients. */

/** Coefficients from the constant one upwards. */
export type RealPolynomial = readonly number[];

function addProduct(total: number[], a: RealPolynomial, b: RealPolynomial, sign: number): void {
  for (const [i, p] of a.entries()) for (const [j, q] of b.entries()) total[i + j] = (total[i + j] ?? 0) + sign * p * q;
}

/** Laplace's expansion by minors. Without alternating signs, and on magnitudes, it bounds the terms that may cancel. */
function expansion(matrix: readonly (readonly RealPolynomial[])[], alternate: boolean): RealPolynomial {
  const known = new Map<number, RealPolynomial>();
  const minor = (row: number, used: number): RealPolynomial => {
    if (row === matrix.length) return [1];
    if (!known.has(used)) {
      const total: number[] = [];
      const free = [...matrix.keys()].filter((column) => !(used & (1 << column)));
      for (const [k, column] of free.entries())
        addProduct(total, matrix[row][column], minor(row + 1, used | (1 << column)), alternate && k % 2 ? -1 : 1);
      known.set(used, total);
    }
    return known.get(used) as RealPolynomial;
  };
  return minor(0, 0);
}

/** A coefficient that has cancelled to round-off is set to zero, so that the degree is right. */
export function determinant(matrix: readonly (readonly RealPolynomial[])[]): RealPolynomial {
  const bound = expansion(
    matrix.map((row) => row.map((entry) => entry.map(Math.abs))),
    false,
  );
  const coefficients = expansion(matrix, true).map((value, k) => (Math.abs(value) > 1e-12 * bound[k] ? value : 0));
  return coefficients.slice(0, coefficients.map((value) => value !== 0).lastIndexOf(true) + 1);
}

export type Root = readonly [re: number, im: number];

/** The Durand-Kerner iteration, started on circles with the radii that neighbouring coefficients suggest. */
export function rootsOf(polynomial: RealPolynomial): Root[] {
  const zeros = Math.max(
    0,
    polynomial.findIndex((value) => value !== 0),
  );
  const monic = polynomial.slice(zeros).map((value) => value / polynomial[polynomial.length - 1]);
  const roots: Root[] = [];
  for (let low = 0; low < monic.length - 1; ) {
    const radii = monic.map((value, k) =>
      k > low ? Math.abs(monic[low] / value) ** (1 / (k - low)) : Number.POSITIVE_INFINITY,
    );
    const radius = Math.min(...radii);
    for (const high = radii.lastIndexOf(radius); low < high; low++)
      roots.push([radius * Math.cos(0.4 + 2.4 * low), radius * Math.sin(0.4 + 2.4 * low)]);
  }
  const times = ([a, b]: Root, [c, d]: Root): Root => [a * c - b * d, a * d + b * c];
  for (let sweep = 0; sweep < 200; sweep++) {
    for (const [k, z] of roots.entries()) {
      const value = monic.reduceRight<Root>(
        (total, coefficient) => [times(total, z)[0] + coefficient, times(total, z)[1]],
        [0, 0],
      );
      const [c, d] = roots.reduce<Root>(
        (total, other, j) => (j === k ? total : times(total, [z[0] - other[0], z[1] - other[1]])),
        [1, 0],
      );
      const size = Math.hypot(c, d);
      const [re, im] = times(value, [c / size / size, -d / size / size]);
      if (Number.isFinite(re + im)) roots[k] = [z[0] - re, z[1] - im];
    }
  }
  return [...roots, ...Array<Root>(zeros).fill([0, 0])];
}
