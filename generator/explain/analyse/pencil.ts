/**
 * The z at which a matrix polynomial is singular. They are found as eigenvalues and not as roots of its determinant: two fields
 * that behave alike give a double root, which loses half its digits, but two eigenvalues that keep them all.
 */

import { eigenvaluesOf } from '../../algebra/eigenvalues.js';
import { type ComplexNumber, complex, modulus } from '../../algebra/mathjs.js';
import { meanOf, rootsOf } from '../../algebra/roots.js';
import type { ComplexMatrix } from './symbols.js';

/** What cancels to this share of its terms is 0. */
const CANCELLED = 1e-13;

const less = (a: number, b: number): number => (Math.abs(a - b) <= CANCELLED * Math.abs(a) ? 0 : a - b);

/** The rows [B | A] of the real pencil A - z B: the polynomial in first order, with each complex number as a 2 by 2 block. */
function realPencil(coefficients: readonly ComplexMatrix[]): number[][] {
  const [size, degree] = [coefficients[0].length, coefficients.length - 1];
  const count = size * degree;
  return Array.from({ length: count }, (_, i): ComplexNumber[] => {
    const row = Array<ComplexNumber>(2 * count).fill(complex(0));
    if (i < count - size) return row.with(i, complex(1)).with(count + i + size, complex(1));
    const own = coefficients.map((matrix) => matrix[i % size]);
    const lower = own.slice(0, -1).flatMap((entries) => entries.map((entry) => entry.neg()));
    return [...row.slice(0, count - size), ...own[degree], ...lower];
  }).flatMap((row) => [row.flatMap(({ re, im }) => [re, -im]), row.flatMap(({ re, im }) => [im, re])]);
}

/** Brings B to a permutation of the identity, as far as its rank goes. Returns the row of each pivot, by its column. */
function eliminate(rows: number[][]): Map<number, number[]> {
  const pivots = new Map<number, number[]>();
  const largest = (row: number[]): number =>
    row.reduce((best, entry, j) => (j < rows.length && Math.abs(entry) > Math.abs(row[best]) ? j : best), 0);
  for (const row of rows) {
    const column = largest(row);
    const pivot = row[column];
    if (pivot === 0) continue;
    pivots.set(column, row);
    for (let j = 0; j < row.length; j++) row[j] /= pivot;
    for (const other of rows) {
      const share = other === row ? 0 : other[column];
      for (let j = 0; share !== 0 && j < row.length; j++) other[j] = less(other[j], share * row[j]);
    }
  }
  return pivots;
}

/** B^-1 A. A row without B is a constraint, and goes with one unknown. Nothing if a row says nothing at all. */
function standardForm(pencil: number[][]): number[][] | undefined {
  for (let rows = pencil; ; ) {
    const size = rows.length;
    const pivots = eliminate(rows);
    const constraint = rows.find((row) => ![...pivots.values()].includes(row));
    if (!constraint) return rows.map((_, column) => (pivots.get(column) as number[]).slice(size));
    const entries = constraint.slice(size);
    // An unknown that has no rate of its own is the one that the constraint gives.
    const candidates = [...entries.keys()].filter((j) => entries[j] !== 0);
    const [column] = candidates.sort(
      (a, b) => Number(pivots.has(a)) - Number(pivots.has(b)) || Math.abs(entries[b]) - Math.abs(entries[a]),
    );
    if (column === undefined) return undefined;
    rows = rows
      .filter((row) => row !== constraint)
      .map((row) =>
        row
          .map((entry, j) => less(entry, (row[j - (j % size) + column] * entries[j % size]) / entries[column]))
          .filter((_, j) => j % size !== column),
      );
  }
}

/** Round-off scatters an eigenvalue with m chained vectors by its m-th root, but leaves the sums of powers about its mean at 0. */
function withClustersMerged(values: readonly ComplexNumber[]): ComplexNumber[] {
  return values.map((value) => {
    const near = values
      .filter((other) => modulus(other.sub(value)) < 0.1 * modulus(value))
      .sort((a, b) => modulus(a.sub(value)) - modulus(b.sub(value)));
    for (let count = near.length; count > 1; count--) {
      const cluster = near.slice(0, count);
      const centre = meanOf(cluster);
      const offsets = cluster.map((member) => member.sub(centre).mul(1 / modulus(centre)));
      let powers = offsets;
      const isScatter = offsets.slice(1).every(() => {
        powers = powers.map((own, k) => own.mul(offsets[k]));
        return modulus(powers.reduce((a, b) => a.add(b))) < CANCELLED;
      });
      if (isScatter) return centre;
    }
    return value;
  });
}

function rootsOfRealPencil(pencil: number[][]): ComplexNumber[] {
  const found = eigenvaluesOf(standardForm(pencil) ?? []);
  if (!found) throw new RangeError('the eigenvalues of its Fourier symbol could not be found');
  return withClustersMerged(found.map(({ re, im }) => complex(re, im)));
}

/** The roots, or their conjugates, or both: enough for moduli and real parts. The coefficients run from the constant one upwards. */
export function rootsUpToConjugates(coefficients: readonly ComplexMatrix[]): ComplexNumber[] {
  if (coefficients[0].length === 1) return rootsOf(coefficients.map(([[entry]]) => entry));
  const roots = rootsOfRealPencil(realPencil(coefficients)).filter(({ im }) => im >= 0);
  return roots.filter((root, k) =>
    roots.slice(0, k).every((other) => modulus(root.sub(other)) > 1e-14 * modulus(root)),
  );
}

/** The roots themselves. Adding i s to them all, with s above their moduli, lifts them away from their conjugates. */
export function rootsOfPencil(coefficients: readonly ComplexMatrix[]): ComplexNumber[] {
  if (coefficients[0].length === 1) return rootsUpToConjugates(coefficients);
  const lift = 2 * Math.max(Number.MIN_VALUE, ...rootsUpToConjugates(coefficients).map(modulus));
  const rows = realPencil(coefficients);
  const size = rows.length;
  const lifted = rows.map((row) =>
    row.map((entry, j) => (j < size ? entry : entry + lift * (j % 2 ? -row[j - size - 1] : row[j - size + 1]))),
  );
  return rootsOfRealPencil(lifted)
    .filter(({ im }) => im > 0)
    .map(({ re, im }) => complex(re, Math.abs(im - lift) < CANCELLED * lift ? 0 : im - lift));
}

/**
 * How far round-off may have moved a root. Where roots meet, as those of a wave do at the phase 0, that is far more than round-off
 * itself. So it is measured: the entries are jogged in their last digits, and the roots are found again.
 */
export function scatterOf(coefficients: readonly ComplexMatrix[]): (root: ComplexNumber) => number {
  if (coefficients[0].length === 1) return () => 0;
  // Any irregular pattern serves.
  const jog = (k: number, i: number, j: number): number =>
    4 * CANCELLED * Math.sin(1 + 7 * i + 3 * j * j + 5 * i * j + 11 * k);
  const jogged = (sign: number): ComplexMatrix[] =>
    coefficients.map((matrix, k) => matrix.map((row, i) => row.map((entry, j) => entry.mul(1 + sign * jog(k, i, j)))));
  let others: ComplexNumber[][] | undefined;
  return ({ re, im }) => {
    others ??= [1, -1].map(jogged).map(rootsUpToConjugates);
    const distance = (root: ComplexNumber): number => modulus(complex(re, Math.abs(im)).sub(root));
    return 2 * Math.max(...others.map((roots) => Math.min(...roots.map(distance))));
  };
}
