/**
 * The numbers and the linear solves of mathjs. Importing all of it takes well over a second, so the build bundles the few
 * factories that we use, and they are loaded when the first number is asked for. A cached run never asks.
 */

import { createRequire } from 'node:module';
import type { BigNumber, Complex as ComplexParts, Fraction } from 'mathjs';
import { packagePath } from '../../templates/files.js';
import { cached } from './lists.js';

export type { BigNumber, Fraction };

export const FACTORY_NAMES = [
  'createBigNumberClass',
  'createComplexClass',
  'createFractionClass',
  'createMatrixClass',
  'createDenseMatrixClass',
  'createTyped',
  'createLup',
  'createLsolve',
  'createUsolve',
] as const;
export const FACTORY_BUNDLE = packagePath('dist', 'mathjs', 'factories.cjs');

/** A factory makes a class or a function from those that it depends on. mathjs declares no types for them. */
type Factories = Record<(typeof FACTORY_NAMES)[number], <Made>(dependencies: object) => Made>;

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= make();
    return value;
  };
}

const factories = once((): Factories => {
  const require = createRequire(import.meta.url);
  try {
    return require(FACTORY_BUNDLE);
  } catch (error) {
    // A checkout that has not been built has no bundle yet.
    if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    return require('mathjs');
  }
});

export interface BigNumbers {
  new (value: BigNumber | number | string): BigNumber;
  readonly precision: number;
  clone(settings: { precision: number }): BigNumbers;
  max(...values: BigNumber[]): BigNumber;
  sum(...values: BigNumber[]): BigNumber;
  acos(value: number): BigNumber;
  atan2(y: BigNumber, x: BigNumber): BigNumber;
}

const classes = new Map<number, BigNumbers>();

/** The class of numbers with this many significant digits. An operation rounds to the digits of its left operand. */
export function bigNumbers(precision: number): BigNumbers {
  return cached(classes, precision, () => factories().createBigNumberClass<BigNumbers>({ config: { precision } }));
}

/** The operations that all three kinds of number have as methods. */
interface Operations<N> {
  add(other: N | number): N;
  sub(other: N | number): N;
  mul(other: N | number): N;
  div(other: N | number): N;
  neg(): N;
}

/** In doubles. Take its size with `modulus`, since the method `abs` underflows. Its operations turn NaN into infinity. */
export interface ComplexNumber extends Readonly<Pick<ComplexParts, 're' | 'im'>>, Operations<ComplexNumber> {
  isFinite(): boolean;
  isNaN(): boolean;
}

const complexClass = once(() => factories().createComplexClass<new (re: number, im: number) => ComplexNumber>({}));
const fractionClass = once(() =>
  factories().createFractionClass<new (top: bigint | number, bottom?: bigint) => Fraction>({}),
);

export const complex = (re: number, im = 0): ComplexNumber => new (complexClass())(re, im);
export const modulus = ({ re, im }: ComplexNumber): number => Math.hypot(re, im);
export const fraction = (top: bigint | number, bottom?: bigint): Fraction => new (fractionClass())(top, bottom);

interface Scalar<N> extends Operations<N> {
  abs(): N;
  gt(other: N | number): boolean;
  equals(other: N | number): boolean;
}

const matrices = once(() => {
  const { createDenseMatrixClass, createMatrixClass, createTyped } = factories();
  const DenseMatrix = createDenseMatrixClass<new (rows: unknown) => unknown>({
    Matrix: createMatrixClass({}),
    config: {},
  });
  const matrix = (rows: unknown): unknown => new DenseMatrix(rows);
  return { DenseMatrix, matrix, typed: createTyped({ DenseMatrix }), SparseMatrix: null, Spa: null };
});

/**
 * The solution for each right side, by LU factors with partial pivoting. Nothing if the matrix is singular. `of` turns a whole
 * number into the type of the entries.
 */
export function solutionsOf<N extends Scalar<N>>(
  matrix: N[][],
  rightSides: readonly N[][],
  of: (whole: number) => N,
): N[][] | undefined {
  const scalar = (value: N | number): N => (typeof value === 'number' ? of(value) : value);
  const isZero = (a: N): boolean => scalar(a).equals(0);
  // The comparisons of mathjs have a tolerance, and would take a small pivot for zero. These are exact.
  const dependencies = {
    ...matrices(),
    isZero,
    larger: (a: N, b: N) => scalar(a).gt(b),
    abs: (a: N) => scalar(a).abs(),
    unaryMinus: (a: N) => scalar(a).neg(),
    addScalar: (a: N, b: N) => scalar(a).add(b),
    subtractScalar: (a: N, b: N) => scalar(a).sub(b),
    multiplyScalar: (a: N, b: N) => scalar(a).mul(b),
    divideScalar: (a: N, b: N) => scalar(a).div(b),
  };
  const { createLup, createLsolve, createUsolve } = factories();
  const { L, U, p } = createLup<(rows: N[][]) => { L: N[][]; U: N[][]; p: number[] }>(dependencies)(matrix);
  if (U.some((row, k) => isZero(row[k]))) return undefined;
  const [forward, back] = [createLsolve, createUsolve].map((create) =>
    create<(rows: N[][], side: N[]) => N[][]>(dependencies),
  );
  // Row i of the matrix became row p[i] of the factors.
  const permuted = (side: N[]): N[] => side.map((_, k) => side[p.indexOf(k)]);
  const halfway = rightSides.map((side) => forward(L, permuted(side)).flat());
  return halfway.map((side) => back(U, side).flat().map(scalar));
}
