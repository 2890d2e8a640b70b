/** A definition that is a table: which columns it takes, and how their rows are joined. */

import type { Expr } from '../algebra/expression.js';
import { interpolant, type Table } from '../algebra/tables.js';
import { type Path, type Refuse, refusing, suggestion } from './errors.js';
import type { TableDefinition } from './schema.js';
import { plainName } from './tokens.js';

/** Slopes that agree to this share belong to one straight line. */
const SAME_SLOPE = 1e-13;

interface Rows {
  readonly knots: readonly number[];
  readonly values: readonly number[];
  readonly widths: readonly number[];
  /** The slope of the chord over each interval. */
  readonly chords: readonly number[];
}

/** The cubics that have these slopes at the rows. */
function hermite({ values, widths, chords }: Rows, slopes: readonly number[]): number[][] {
  return widths.map((h, k) => [
    values[k],
    slopes[k],
    (3 * chords[k] - 2 * slopes[k] - slopes[k + 1]) / h,
    (slopes[k] + slopes[k + 1] - 2 * chords[k]) / (h * h),
  ]);
}

/** The slope at the first row of the parabola through the first three. Given the lists reversed, it is that at the last. */
function endSlope([h, next = 0]: readonly number[], [chord, nextChord = chord]: readonly number[]): number {
  return chord + (h * (chord - nextChord)) / (h + next);
}

/** The slopes of the not-a-knot spline, whose first two and last two cubics are one. Three rows give a parabola. */
function splineSlopes({ widths: h, chords }: Rows): number[] {
  const last = h.length;
  if (last < 3) {
    const ends = [endSlope(h, chords), endSlope(h.toReversed(), chords.toReversed())];
    return last === 1 ? ends : [ends[0], 2 * chords[0] - ends[0], ends[1]];
  }
  const endRow = ([a, b]: readonly number[], [p, q]: readonly number[]): number[] => [
    b,
    a + b,
    ((3 * a + 2 * b) * b * p + a * a * q) / (a + b),
  ];
  const [first, final] = [endRow(h, chords), endRow(h.toReversed(), chords.toReversed())];
  // Each row of the tridiagonal system is [lower, diagonal, upper, right side].
  const rows = [
    [0, ...first],
    ...h.slice(1).map((after, k) => [after, 2 * (h[k] + after), h[k], 3 * (after * chords[k] + h[k] * chords[k + 1])]),
    [final[1], final[0], 0, final[2]],
  ];
  for (let k = 1; k <= last; k++) {
    const factor = rows[k][0] / rows[k - 1][1];
    rows[k][1] -= factor * rows[k - 1][2];
    rows[k][3] -= factor * rows[k - 1][3];
  }
  const slopes = Array<number>(last + 2).fill(0);
  for (let k = last; k >= 0; k--) slopes[k] = (rows[k][3] - rows[k][2] * slopes[k + 1]) / rows[k][1];
  return slopes.slice(0, -1);
}

/** Slopes with which no cubic overshoots its two rows: harmonic means of the chords, and zero at an extreme. */
function monotoneSlopes({ widths: h, chords }: Rows): number[] {
  const atEnd = (widths: readonly number[], slopes: readonly number[]): number => {
    const slope = endSlope(widths, slopes);
    return slope * slopes[0] > 0 ? Math.sign(slope) * Math.min(Math.abs(slope), 3 * Math.abs(slopes[0])) : 0;
  };
  const inner = chords.slice(1).map((after, k) => {
    const [p, q] = [2 * h[k + 1] + h[k], h[k + 1] + 2 * h[k]];
    return after * chords[k] > 0 ? (p + q) / (p / chords[k] + q / after) : 0;
  });
  return [atEnd(h, chords), ...inner, atEnd(h.toReversed(), chords.toReversed())];
}

interface Interpolation extends Pick<Table, 'joining' | 'continuity'> {
  pieces(rows: Rows): number[][];
}

const INTERPOLATIONS: Record<NonNullable<TableDefinition['interpolation']>, Interpolation> = {
  linear: {
    joining: 'joined by straight lines',
    continuity: 0,
    pieces: ({ values, chords }) => chords.map((chord, k) => [values[k], chord]),
  },
  step: {
    joining: 'each of which holds until the next',
    continuity: -1,
    pieces: ({ values }) => values.slice(0, -1).map((value) => [value]),
  },
  spline: { joining: 'joined by a cubic spline', continuity: 2, pieces: (rows) => hermite(rows, splineSlopes(rows)) },
  pchip: {
    joining: 'joined by cubics that do not overshoot',
    continuity: 1,
    pieces: (rows) => hermite(rows, monotoneSlopes(rows)),
  },
};

/** A row is no corner if the same constant or the same straight line goes on through it. */
function withoutFalseCorners(knots: readonly number[], pieces: number[][]): Pick<Table, 'knots' | 'pieces'> {
  const kept = [0];
  for (const [k, piece] of pieces.entries()) {
    const [own, before] = [piece, pieces[kept[kept.length - 1]]].map((coefficients) => coefficients.at(-1) as number);
    if (k > 0 && (piece.length > 2 || Math.abs(own - before) > SAME_SLOPE * Math.abs(own))) kept.push(k);
  }
  return { knots: [...kept, pieces.length].map((k) => knots[k]), pieces: kept.map((k) => pieces[k]) };
}

function sortedRows(abscissae: readonly number[], ordinates: readonly number[]): Rows {
  const order = [...abscissae.keys()].sort((a, b) => abscissae[a] - abscissae[b]);
  const [knots, values] = [abscissae, ordinates].map((column) => order.map((row) => column[row]));
  const widths = knots.slice(1).map((knot, k) => knot - knots[k]);
  return { knots, values, widths, chords: widths.map((width, k) => (values[k + 1] - values[k]) / width) };
}

/** `variables` are t and the coordinates, by their names. The first column that has such a name is the argument. */
export function readTableDefinition(
  name: string,
  { table, column, interpolation = 'linear' }: TableDefinition,
  variables: ReadonlyMap<string, Expr>,
  path: Path,
): Expr {
  const refuse: Refuse = refusing('table', path);
  const variable = Object.keys(table).find((heading) => variables.has(plainName(heading)));
  if (variable === undefined)
    refuse(
      `The table of ${name} has no column to be a function of.`,
      `Name one of them ${[...variables.keys()].join(' or ')}.`,
    );
  const others = Object.keys(table).filter((heading) => heading !== variable);
  const namesakes = others.filter((heading) => plainName(heading).toLowerCase() === name.toLowerCase());
  const [chosen, rival] = column !== undefined ? [column] : namesakes.length > 0 ? namesakes : others;
  if (column !== undefined && !others.includes(column))
    refuse(`The table of ${name} has no column ${column}.`, suggestion(column, others));
  if (chosen === undefined || rival !== undefined)
    refuse(
      `It is not clear which column of the table holds the values of ${name}.`,
      others.length > 0 ? `Add column, one of: ${others.join(', ')}.` : `Add a column ${name}.`,
    );
  if (table[variable].length < 2 || table[chosen].length !== table[variable].length)
    refuse(`The columns of the table of ${name} are short, or of unequal length.`, 'Give at least two whole rows.');
  const rows = sortedRows(table[variable], table[chosen]);
  const repeated = rows.widths.indexOf(0);
  if (repeated >= 0)
    refuse(
      `The table of ${name} has ${variable} = ${rows.knots[repeated]} twice.`,
      'A table is a function of one variable, so keep one row for each value. For jumps, add interpolation: step.',
    );
  const { pieces, ...kind } = INTERPOLATIONS[interpolation];
  const joined = withoutFalseCorners(rows.knots, pieces(rows));
  return interpolant({ name, variable, ...kind, ...joined }, variables.get(plainName(variable)) as Expr);
}
