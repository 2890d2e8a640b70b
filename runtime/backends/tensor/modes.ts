/**
 * The modes of one axis: the eigenvectors V of K v = lambda M v, among the functions that satisfy the homogeneous conditions.
 * With W = (M V)^-1, the matrices W M V and W K V are diagonal, so the modes decouple in any sum of Kronecker products with
 * M or K along this axis (Lynch, Rice and Thomas, "Direct solution of partial difference equations by tensor product methods").
 */

import { type AxisMatrix, addMatrixProduct, axisMatrix, type RowRun } from '../../linear/axis-matrix.js';
import { denseFactors } from '../../linear/dense.js';
import { eigenspaces } from '../../linear/eigenspaces.js';
import { imposeCondition, type Recombination } from '../../linear/recombination.js';
import { DOUBLES } from '../../numbers/doubles.js';
import { largestMagnitude } from '../../numbers/vectors.js';
import type { TensorAxis } from './axis.js';

/** The inverse of a band decays away from its diagonal, and is cut off at this share. */
const NEGLIGIBLE_TAIL = 1e-18;

/** A boundary condition along the axis across its face: the row that it takes, and its multipliers of the coefficients. */
export interface EndFunctional extends RowRun {
  readonly row: number;
}

export interface AxisModes {
  /** W, from the rows to the modes, and V, from the modes to the coefficients. */
  readonly forward: AxisMatrix;
  readonly backward: AxisMatrix;
  /** The modes that stay coupled, as a cosine does with its sine. Each group is one mode, or two neighbours. */
  readonly groups: readonly (readonly number[])[];
  /** The blocks of W A V on its diagonal, one for each group, by rows. */
  blocksOf(matrix: AxisMatrix): number[][];
}

/** Whether every matrix along an axis is circulant, so that cosines and sines are its modes. */
export function isCirculant({ knots, size }: TensorAxis): boolean {
  return knots.isPeriodic && knots.h !== undefined && size === knots.cells;
}

/** The functions that satisfy these conditions, as a recombination of all. Nothing if the conditions are not independent. */
export function recombined(conditions: readonly RowRun[]): Recombination | undefined {
  const closed: Recombination = { removed: new Set(), combined: new Map() };
  const functionals = conditions.map(
    ({ first, values }) => new Map(Array.from(values, (value, j) => [first + j, value])),
  );
  return functionals.every((functional) => imposeCondition(functional, closed)) ? closed : undefined;
}

function fourierSpaces(size: number): Float64Array[][] {
  return Array.from({ length: (size >> 1) + 1 }, (_, k) =>
    ((2 * k) % size === 0 ? [Math.cos] : [Math.cos, Math.sin]).map((wave) =>
      new Float64Array(size).map((__, j) => wave((2 * Math.PI * ((j * k) % size)) / size)),
    ),
  );
}

function productWith(matrix: AxisMatrix, vector: Float64Array): Float64Array {
  const product = new Float64Array(matrix.rows);
  addMatrixProduct(matrix, 1, vector, 0, product, 0);
  return product;
}

function transposedRows(rows: readonly Float64Array[]): Float64Array[] {
  return Array.from(rows[0], (_, j) => new Float64Array(rows.length).map((__, i) => rows[i][j]));
}

/**
 * Without a stiffness K, each function is a mode of its own. `keepsPairs` says whether a term with an odd derivative couples the
 * cosines and sines of a circulant axis. Nothing if the modes do not span the space.
 */
export function axisModes(
  axis: TensorAxis,
  conditions: readonly EndFunctional[],
  mass: AxisMatrix,
  stiffness: AxisMatrix | undefined,
  keepsPairs: boolean,
): AxisModes | undefined {
  const { size } = axis;
  const closed = recombined(conditions);
  if (!closed) return undefined;
  const all = Array.from({ length: size }, (_, j) => j);
  const rows = all.filter((row) => conditions.every((condition) => condition.row !== row));
  const functions = all.filter((j) => !closed.removed.has(j)).map((j) => closed.combined.get(j) ?? new Map([[j, 1]]));
  const expanded = (weights: ArrayLike<number>): Float64Array => {
    const vector = new Float64Array(size);
    for (const [k, parts] of functions.entries())
      if (weights[k] !== 0) for (const [j, share] of parts) vector[j] += share * weights[k];
    return vector;
  };
  const tested = (matrix: AxisMatrix, vector: Float64Array): Float64Array =>
    productWith(matrix, vector).slice(rows[0], rows[0] + rows.length);
  const unit = (k: number): Float64Array => new Float64Array(rows.length).fill(1, k, k + 1);
  const plain = functions.map((_, k) => expanded(unit(k)));
  const factorsOn = (vectors: readonly Float64Array[]): ReturnType<typeof denseFactors<number>> =>
    denseFactors(DOUBLES, transposedRows(vectors.map((vector) => tested(mass, vector))));

  let spaces: Float64Array[][] | undefined = plain.map((vector) => [vector]);
  if (stiffness && isCirculant(axis))
    spaces = keepsPairs
      ? fourierSpaces(size)
      : fourierSpaces(size)
          .flat()
          .map((wave) => [wave]);
  else if (stiffness) {
    const factors = factorsOn(plain);
    if (factors.isSingular) return undefined;
    const columns = plain.map((vector) => factors.solve(tested(stiffness, vector)) as Float64Array);
    spaces = eigenspaces(transposedRows(columns))?.map((space) => space.map(expanded));
  }
  if (!spaces) return undefined;
  const modes = spaces.flat().map((mode) => {
    const largest = largestMagnitude(mode);
    return mode.map((value) => value / largest);
  });

  const factors = factorsOn(modes);
  if (factors.isSingular || !factors.isFinite) return undefined;
  const inverse = transposedRows(modes.map((_, k) => factors.solve(unit(k)) as Float64Array));
  const matrixOf = (dense: readonly Float64Array[], first: number, columns: number): AxisMatrix =>
    axisMatrix(
      dense.map((values) => ({ first, values })),
      columns,
      NEGLIGIBLE_TAIL,
    );

  let count = 0;
  const groups = spaces.map((space) => space.map(() => count++));
  const known = new Map<AxisMatrix, number[][]>();
  return {
    forward: matrixOf(inverse, rows[0], size),
    backward: matrixOf(transposedRows(modes), 0, modes.length),
    groups,
    blocksOf(matrix) {
      if (!known.has(matrix)) {
        const images = modes.map((mode) => tested(matrix, mode));
        const entry = (i: number, j: number): number => DOUBLES.dot(inverse[i], images[j], 0, rows.length);
        known.set(
          matrix,
          groups.map((group) => group.flatMap((i) => group.map((j) => entry(i, j)))),
        );
      }
      return known.get(matrix) as number[][];
    },
  };
}
