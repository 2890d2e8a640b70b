import { EigenvalueDecomposition } from 'ml-matrix';
import { expect, test } from 'vitest';
import { listedEigenvalues } from '../../../workbench/verbs/analyse/eigenvalues.js';

const matrixOf = (size, entry) =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (__, j) => entry(i, j)));

test('eigenvalues are listed as ml-matrix finds them', () => {
  const rows = matrixOf(12, (i, j) => Math.sin(i * i + 3 * j * j * i) * 4 ** (i - j));
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(rows);
  expect(listedEigenvalues(rows)).toEqual(realEigenvalues.map((re, k) => ({ re, im: imaginaryEigenvalues[k] })));
  expect(
    listedEigenvalues([
      [1, 2],
      [3, Number.NaN],
    ]),
  ).toBeUndefined();
});

test('they are found where its iteration never ends', () => {
  // The squares of these entries overflow in ml-matrix. The eigenvalues are 1e200 times the cube roots of 1.
  const found = listedEigenvalues(matrixOf(3, (i, j) => (j === (i + 1) % 3 ? 1e200 : 0)));
  expect(found.map(({ re }) => re / 1e200).sort()).toEqual([-0.5, -0.5, 1].map((re) => expect.closeTo(re, 12)));
});
