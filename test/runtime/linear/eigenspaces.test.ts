import fc from 'fast-check';
import { Matrix, SingularValueDecomposition, solve } from 'ml-matrix';
import { expect, test } from 'vitest';
import { eigenspaces } from '../../../runtime/linear/eigenspaces.js';
import { SEEDED } from '../../support.js';

function expectInvariantSpaces(rows) {
  const spaces = eigenspaces(rows.map((row) => Float64Array.from(row)));
  const asColumns = (vectors) => new Matrix(vectors.map((v) => Array.from(v, (z) => z / Math.hypot(...v)))).transpose();
  const matrix = new Matrix(rows);
  for (const space of spaces.map(asColumns)) {
    const image = matrix.mmul(space);
    expect(Matrix.sub(image, space.mmul(solve(space, image))).norm()).toBeLessThan(1e-10 * matrix.norm());
  }
  expect(new SingularValueDecomposition(asColumns(spaces.flat())).rank).toBe(rows.length);
  return spaces;
}

test('the spaces of a random matrix are invariant, and span everything', () => {
  const entries = (size, seed) =>
    Array.from({ length: size }, (_, i) =>
      Array.from({ length: size }, (__, j) => Math.sin(seed + 7 * i * i + (i + 3) * j * j)),
    );
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 12 }), fc.nat(1e6), (size, seed) => {
      expectInvariantSpaces(entries(size, seed));
    }),
    { ...SEEDED, numRuns: 40 },
  );
});

test('the double eigenvalues of a periodic second difference keep two vectors each', () => {
  const size = 12;
  const weights = { 0: 2, 1: -1, [size - 1]: -1 };
  const rows = Array.from({ length: size }, (_, i) =>
    Array.from({ length: size }, (__, j) => weights[Math.abs(i - j)] ?? 0),
  );
  expect(expectInvariantSpaces(rows).flat()).toHaveLength(size);
});
