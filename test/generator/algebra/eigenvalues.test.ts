import fc from 'fast-check';
import { EigenvalueDecomposition, SingularValueDecomposition } from 'ml-matrix';
import { expect, test } from 'vitest';
import { conditionNumber, eigenvaluesOf } from '../../../generator/algebra/eigenvalues.js';

const square = (size, entry) =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (__, j) => entry(i, j)));
const distance = (found, wanted) =>
  Math.max(...wanted.map((a) => Math.min(...found.map((b) => Math.hypot(a.re - b.re, a.im - b.im)))));

test('the eigenvalues of a random matrix agree with those of ml-matrix', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 30 }), fc.integer({ min: 1, max: 1e6 }), (size, seed) => {
      const matrix = square(size, (i, j) => (1e4 * Math.sin(seed + 37 * i + 1009 * j * j)) % 1);
      const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(matrix);
      const wanted = realEigenvalues.map((re, k) => ({ re, im: imaginaryEigenvalues[k] }));
      expect(eigenvaluesOf(matrix)).toHaveLength(size);
      expect(distance(eigenvaluesOf(matrix), wanted)).toBeLessThan(1e-10);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test.each([3, 4, 20, 41])(
  'a cyclic shift of %i entries, on which the usual shifts stall, has the roots of unity',
  (size) => {
    const angles = Array.from({ length: size }, (_, k) => (2 * Math.PI * k) / size);
    const found = eigenvaluesOf(square(size, (i, j) => Number((i + 1) % size === j)));
    expect(
      distance(
        found,
        angles.map((angle) => ({ re: Math.cos(angle), im: Math.sin(angle) })),
      ),
    ).toBeLessThan(1e-13);
  },
);

test('the step of leapfrog has the spectral radius c + sqrt(c^2 - 1) at a Courant number c above 1', () => {
  for (const cells of [4, 8, 12, 20, 40])
    for (const courant of [1.5, 2, 3, 4]) {
      const slope = (i, j) => Number((j + 1) % cells === i) - Number((i + 1) % cells === j);
      const step = square(2 * cells, (i, j) =>
        i < cells && j < cells ? courant * slope(i, j) : Number(Math.abs(i - j) === cells),
      );
      const radius = Math.max(...eigenvaluesOf(step).map(({ re, im }) => Math.hypot(re, im)));
      expect(radius).toBeCloseTo(courant + Math.sqrt(courant ** 2 - 1), 10);
    }
});

test('the condition number agrees with that of ml-matrix, and is infinite for dependent columns', () => {
  for (const size of [1, 2, 5, 9]) {
    const hilbert = square(size, (i, j) => 1 / (1 + i + 2 * j));
    expect(conditionNumber(hilbert) / new SingularValueDecomposition(hilbert).condition).toBeCloseTo(1, 3);
  }
  expect(
    conditionNumber([
      [3, 0],
      [0, 1],
      [4, 0],
    ]),
  ).toBeCloseTo(5, 12);
  expect(
    conditionNumber([
      [1, 2],
      [2, 4],
      [3, 6],
    ]),
  ).toBeGreaterThan(1e14);
});

test('a matrix of zeros, one with huge entries and one with no finite entry all end', () => {
  expect(eigenvaluesOf(square(3, () => 0))).toEqual(Array(3).fill({ re: 0, im: 0 }));
  expect(Math.max(...eigenvaluesOf(square(4, () => 1e300)).map(({ re }) => re)) / 4e300).toBeCloseTo(1, 12);
  expect(eigenvaluesOf(square(3, () => Number.NaN))).toBeUndefined();
});
