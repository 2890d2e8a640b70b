/** How a global basis differentiates the values of one field at the centres. A derivative is its place in the kernel's orders. */

import { type Orders, totalOrder } from '../../contract/functions.js';
import type { Warning } from '../../contract/result.js';
import { applied, type Numbers, type Vector, vectorOf } from '../../numbers/numbers.js';
import type { Place } from '../../space/grid.js';
import type { Expansion } from '../radial/expansion.js';
import type { Centres } from './centres.js';

/** The interpolant of one set of values. Each part is worked out when it is first asked for. */
export interface Interpolant<N> {
  atCentres(derivative: number): Vector<N>;
  /** The weights of the values in that derivative, at each centre. */
  matrix(derivative: number): readonly Vector<N>[];
  /** Anywhere, through the coefficients. */
  at(places: readonly Place[], derivative: number): number;
}

export interface Interpolation<N> {
  /** Whether the matrices are the same for all values. */
  readonly isLinear: boolean;
  /** It has a number type of its own, with as many digits as the condition of the kernel needs. */
  readonly expansion: Expansion<unknown>;
  of(values: Vector<N>): Interpolant<N>;
}

export interface LinearInterpolation<N> extends Interpolation<N>, Pick<Interpolant<N>, 'matrix'> {
  readonly real: Numbers<N>;
  readonly count: number;
  readonly orders: readonly Orders[];
}

/** A way to interpolate that is built on the linear one. */
export interface InterpolationKind {
  /** Up to this condition number, a set-up in doubles is good enough. */
  readonly conditionForDoubles: number;
  over<N>(linear: LinearInterpolation<N>, warnings: Warning[]): Interpolation<N>;
}

export function placeIn(all: readonly Orders[], orders: Orders): number {
  return all.findIndex((other) => other.every((order, axis) => order === orders[axis]));
}

function everyEntry<N>(values: Vector<N>, is: (index: number) => N): boolean {
  for (let i = 0; i < values.length; i++) if (values[i] !== is(i)) return false;
  return true;
}

export function lazyList<Value>(compute: (index: number) => Value): (index: number) => Value {
  const known: Value[] = [];
  return (index) => {
    known[index] ??= compute(index);
    return known[index];
  };
}

export function linearInterpolation<N>(
  real: Numbers<N>,
  expansion: Expansion<unknown>,
  centres: Centres,
  orders: readonly Orders[],
): LinearInterpolation<N> {
  const { count, meshes } = centres;
  // On a uniform grid, each row is the mirror image of another, up to the sign (-1)^order.
  const isMirrored = meshes.every(({ h }) => h !== undefined);
  const matrix = lazyList((derivative) => {
    const sign = real.from((-1) ** totalOrder(orders[derivative]));
    const rows: Vector<N>[] = [];
    for (let i = 0; i < count; i++) {
      const image = isMirrored ? rows[count - 1 - i] : undefined;
      if (derivative === 0) rows.push(vectorOf(real, count, (j) => (i === j ? real.one : real.zero)));
      else if (image) rows.push(vectorOf(real, count, (j) => real.times(sign, image[count - 1 - j])));
      else rows.push(expansion.weights(centres.positionOf(expansion.real, i), derivative, real));
    }
    return rows;
  });
  function of(values: Vector<N>): Interpolant<N> {
    const coefficients = lazyList(() => expansion.coefficients(values, real));
    const isZero = everyEntry(values, () => real.zero);
    return {
      matrix,
      atCentres: lazyList((derivative) =>
        derivative === 0 || isZero ? values : applied(real, matrix(derivative), values),
      ),
      at(places, derivative) {
        const row = expansion.row(centres.coordinates(expansion.real, places), derivative);
        return expansion.real.toNumber(expansion.real.dot(row, coefficients(0), 0, row.length));
      },
    };
  }
  return { isLinear: true, real, expansion, count, orders, matrix, of };
}

/** A step takes the derivatives of the same values several times, so the last few interpolants are kept. */
export function remembering<N>(interpolation: Interpolation<N>, capacity: number): Interpolation<N> {
  const recent: [Vector<N>, Interpolant<N>][] = [];
  return {
    ...interpolation,
    of(values) {
      const found = recent.find(([known]) => everyEntry(known, (i) => values[i]));
      if (found) return found[1];
      recent.unshift([values, interpolation.of(values)]);
      recent.length = Math.min(recent.length, capacity);
      return recent[0][1];
    },
  };
}
