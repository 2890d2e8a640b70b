/** The values and the corners of a function that is given by a table. Nothing is extrapolated. */

import { badInput, brief, type SolverError } from '../contract/errors.js';
import type { Model } from '../contract/model.js';
import type { TableData } from '../contract/tables.js';
import { intervalOf } from '../mesh/mesh.js';

/** A table may miss a point by this share of its length, as it does if its rows were rounded to six digits. */
const COVER_SLACK = 1e-6;

function covers({ knots }: TableData, z: number): boolean {
  const [first, last] = [knots[0], knots[knots.length - 1]];
  const slack = COVER_SLACK * (last - first);
  return !(z < first - slack || z > last + slack);
}

function tooShort({ name, variable, knots }: TableData, need: string): SolverError {
  return badInput(
    `definitions.${name}`,
    `The table of ${name} runs from ${variable} = ${knots[0]} to ${knots[knots.length - 1]}, and is needed ${need}.`,
    'A table is not extrapolated, so add rows that cover this.',
  );
}

export function interpolated(table: TableData, order: number, z: number): number {
  if (!covers(table, z)) throw tooShort(table, `at ${brief(z)}`);
  const interval = intervalOf(table.knots, z);
  const coefficients = table.pieces[interval];
  const offset = z - table.knots[interval];
  let value = 0;
  for (let power = coefficients.length - 1; power >= order; power--) {
    let coefficient = coefficients[power];
    for (let k = 0; k < order; k++) coefficient *= power - k;
    value = value * offset + coefficient;
  }
  return value;
}

/** 1 and -1 by turns, from one corner to the next. */
export function cornerSign({ knots }: TableData, z: number): number {
  return intervalOf(knots, z) % 2 === 0 ? 1 : -1;
}

/** The values of a variable at which variable + shift is a corner. */
export function cornerPlaces({ knots }: TableData, shift: number): number[] {
  return knots.slice(1, -1).map((knot) => knot - shift);
}

/** Refuses a table that does not cover the domain, or the times of the run. */
export function requireCovered({ tables = [], axes }: Model, times: readonly number[]): void {
  for (const { table, axis, shift } of tables) {
    const ends = axis === undefined ? times : [axes[axis].range.left, axes[axis].range.right];
    const [from, to] = ends.map((end) => end + shift);
    if (!covers(table, from) || !covers(table, to)) throw tooShort(table, `from ${brief(from)} to ${brief(to)}`);
  }
}
