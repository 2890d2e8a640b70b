/**
 * Gaussian elimination without pivoting for one shape of band, unrolled. Each row is reduced by the rows above it, and
 * divided by its pivot. The result is a unit row, which is stored as its right side and its entries beyond the diagonal.
 */

import { range } from '../../algebra/lists.js';
import type { Element, Statement, Value, Variable } from '../tree/nodes.js';
import { branch, comment, declare, loop, returning, store } from '../tree/statements.js';
import { element, elementary, literal, operation, plus, scaled, shifted, times, variables } from '../tree/values.js';
import { ABOVE, BELOW, COLUMN, CORRECTION, FLOOR, FROM, LOWER, RESIDUAL, ROW, TO, UPPER } from './work.js';

/** Unit rows with entries below 1e4 cost the increment at most four digits. */
const LARGEST_SUM_OF_SQUARES = 1e8;

const local = variables();
/** The right side of the row at hand. */
export const REST = local('rest');
const INVERSE = local('inverse');

/** The shape of the interior rows, in scalar rows and columns. */
export interface Band {
  readonly rowsPerCell: number;
  readonly width: number;
  /** The place in the window of the diagonal entry of a cell's first row. */
  readonly diagonal: number;
  /** The first column of the window, relative to that of the cell. */
  readonly offset: number;
  /** If so, the residual and the multipliers are kept, since the border of a cyclic band takes further substitutions. */
  readonly isCyclic: boolean;
}

export function hasDiagonal({ diagonal, rowsPerCell, width }: Band): boolean {
  return diagonal > 0 && diagonal + rowsPerCell <= width;
}

/** Each row and each unknown becomes `count` neighbours. */
export function interleavedBand({ rowsPerCell, width, diagonal, offset, isCyclic }: Band, count: number): Band {
  return {
    rowsPerCell: rowsPerCell * count,
    width: width * count,
    diagonal: diagonal * count,
    offset: offset * count,
    isCyclic,
  };
}

/** How many entries a unit row has beyond its diagonal. Rows of later places in their cell are shorter. */
function lengthOf(place: number, { rowsPerCell, width, diagonal }: Band): number {
  return width - diagonal - 1 - (((place % rowsPerCell) + rowsPerCell) % rowsPerCell);
}

/** An entry of the row at hand. */
export const entry = (column: number): Variable => local(`a${column}`);

/** The newest unit row stays in variables, since the next pivot waits for it. Entry 0 is its right side. */
const newest = (k: number): Variable => local(`p${k}`);

function flushedToZero(value: Variable): Statement[] {
  return branch(operation('less', elementary('abs', value), FLOOR), [store(value, literal(0))]);
}

/** Declares the newest unit row. If `eliminates` holds, it is loaded from the row before the cell `FROM`. */
export function newestRow({ rowsPerCell, width, diagonal, offset }: Band, eliminates: Value): Statement[] {
  const places = range(width - diagonal);
  return [
    comment('The newest unit row: its right side, then its entries beyond the diagonal.'),
    ...places.map((k) => declare(newest(k), literal(0))),
    ...branch(eliminates, [
      declare(ABOVE, scaled(shifted(scaled(FROM, rowsPerCell), offset + diagonal - 1), places.length)),
      ...places.map((k) => store(newest(k), element(UPPER, shifted(ABOVE, k)))),
    ]),
  ];
}

/** Turns the row at this place of its cell into a unit row. The function returns false if that is unstable. */
export function elimination(place: number, band: Band): Statement[] {
  const { rowsPerCell, width, diagonal } = band;
  const pivot = diagonal + place;
  const upper = (row: number, k: number): Element => element(UPPER, shifted(ABOVE, row * (width - diagonal) + k));
  const reductions = range(pivot).flatMap((j) => {
    const reduced = (target: Variable, k: number): Statement =>
      store(target, times(entry(j), j === pivot - 1 ? newest(k) : upper(j, k)), '-');
    return [...range(lengthOf(j - diagonal, band)).map((k) => reduced(entry(j + k + 1), k + 1)), reduced(REST, 0)];
  });
  const sources = [REST, ...range(lengthOf(place, band)).map((k) => entry(pivot + k + 1))];
  const multipliers = [
    declare(BELOW, scaled(COLUMN, diagonal + rowsPerCell)),
    ...range(pivot + 1).map((k) =>
      store(
        element(LOWER, shifted(BELOW, pivot * (diagonal + rowsPerCell) + k)),
        k === 0 ? INVERSE : times(entry(pivot - k), INVERSE),
      ),
    ),
  ];
  const squares = range(sources.length - 1).map((k) => times(newest(k + 1), newest(k + 1)));
  const isLarge = operation('not', operation('less', plus(squares), literal(LARGEST_SUM_OF_SQUARES)));
  return [
    comment('Subtract the unit rows above, then make this a unit row too. Large entries mean that pivoting is needed.'),
    ...(band.isCyclic ? [store(element(RESIDUAL, ROW), REST)] : []),
    declare(ABOVE, scaled(COLUMN, width - diagonal)),
    ...reductions,
    declare(INVERSE, operation('/', literal(1), entry(pivot))),
    ...sources.map((source, k) => store(newest(k), times(source, INVERSE))),
    ...(band.isCyclic ? multipliers : []),
    ...(squares.length > 0 ? branch(isLarge, [returning(literal(false))]) : []),
    ...flushedToZero(newest(0)),
    ...sources.map((_, k) => store(upper(pivot, k), newest(k))),
  ];
}

/**
 * target = first - sum of factors[k] x[k], where x[k] is the result of k rows ago and stays in a variable. The nearest
 * comes last in the sum, so that the other terms need not wait for it.
 */
function recurrence(
  starts: Value[],
  first: Value,
  factors: Variable,
  target: Element,
  isBackward: boolean,
): Statement[] {
  const solved = starts.map((_, k) => local(`x${k + 1}`));
  const products = solved.map((x, k) => operation('negate', times(element(factors, shifted(ABOVE, k + 1)), x)));
  const step = [
    declare(ABOVE, scaled(ROW, solved.length + 1)),
    declare(REST, plus([first, ...products.toReversed()])),
    ...flushedToZero(REST),
    store(target, REST),
    ...solved.map((x, k) => store(x, solved[k - 1] ?? REST)).toReversed(),
  ];
  return [...solved.map((x, k) => declare(x, starts[k])), loop(ROW, FROM, TO, step, isBackward)];
}

export function backSubstitution({ width, diagonal }: Band): Statement[] {
  const starts = range(width - diagonal - 1).map((k) => element(CORRECTION, shifted(TO, k)));
  return recurrence(starts, element(UPPER, ABOVE), UPPER, element(CORRECTION, ROW), true);
}

/** `FROM` is the first row of a cell, which reaches back by `diagonal` rows only. */
export function forwardSubstitution({ rowsPerCell, width, diagonal, offset }: Band): Statement[] {
  const rightSide = (row: Value): Element => element(UPPER, scaled(row, width - diagonal));
  const starts = range(diagonal + rowsPerCell - 1).map((k) =>
    k < diagonal ? rightSide(shifted(FROM, -k - 1)) : literal(0),
  );
  const first = times(element(RESIDUAL, shifted(ROW, -offset - diagonal)), element(LOWER, ABOVE));
  return recurrence(starts, first, LOWER, rightSide(ROW), false);
}
