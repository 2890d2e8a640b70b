/** A table of numbers, as spreadsheets, NumPy, R and Fortran write it. See docs/files.md. */

import { readText } from '../files/read.js';
import { SchemesmithError } from '../system/errors.js';
import { shortened } from './excerpt.js';
import { oneCurve } from './gnuplot.js';
import { cellsOf, headerOf, isNumber, isSkipped, layoutOf, type TableOptions } from './table-layout.js';
import { MarkFinder, readingsOf, type Stop } from './table-numbers.js';
import { tidied } from './tidy.js';

const LONGEST_LINE = 100_000;
/** A note or a unit, as opposed to a number, or to what programs write where one is missing. */
const WORDS = /^(?!(?:nan|inf|infinity|n\/?a|null|none)$)[[(]?\p{L}/iu;
const NOT_A_NUMBER = 'Each row below the header holds a finite number for each column; a comment starts with #.';

/** Whether a cell is a mistyped number, such as 0.O5, or stands for a missing one. A title or a date is neither. */
function isSlip(cell: string): boolean {
  if (/^[-+]?(?:nan|inf|infinity|n\/?a|null|none|#.*)$/i.test(cell)) return true;
  const isDate = /^\d+([-/.])\d+\1\d+/.test(cell) && /\d{4}/.test(cell) && !cell.startsWith('0.');
  const letters = cell.replace(/[Oo]|\P{L}/gu, '').length;
  return !isDate && letters <= 1 && /^[-+]?(?:[\d.,]|[Oo](?:$|[.,\d])|[lI][.,\d])\S*$/.test(cell) && !isNumber(cell);
}

function missesAnEnd(x: readonly number[], [left, right]: readonly number[] = []): boolean {
  const [least, most] = [Math.min, Math.max].map((pick) => x.reduce((a, b) => pick(a, b)));
  const slack = 1e-9 * (most - least);
  return least > left + slack || most < right - slack;
}

/** The columns by their names, in the order of the file's rows. */
export function readTable(file: string, options: TableOptions = {}): Record<string, number[]> {
  const stop: Stop = (line, reason, remedy) => {
    throw new SchemesmithError('table', `${file}:${line + 1}: ${reason}\n${remedy}`);
  };
  const all = tidied(readText(file)).split('\n');
  const long = all.findIndex((line) => line.length > LONGEST_LINE);
  if (long >= 0)
    stop(long, `This line is longer than ${LONGEST_LINE} characters.`, 'Give each point a row of its own.');
  const lines = oneCurve(all, options.curve, stop);
  const [{ names, delimiter }, start] = layoutOf(lines, options, stop);
  const { variables = ['x'] } = options;
  const argument = names.find((name) => variables.includes(name)) ?? variables[0];
  const cellsAt = (line: number): string[] => cellsOf(lines[line].replace(/\s#.*/, ''), delimiter);
  const isUnits = (line: number): boolean =>
    cellsAt(line).every((cell) => /^[[(]?-?[\])]?$/.test(cell) || WORDS.test(cell));
  const first = lines.findIndex(
    (text, line) => line >= start && !isSkipped(text) && !(line === start && isUnits(line)),
  );
  if (first < 0) stop(start - 1, 'The table has no rows of numbers.', 'Give a row for each point.');

  // The column that pandas and R number the rows in has no name.
  const named = [...names.entries()].filter(([k, name]) =>
    options.isMesh ? name === 'x' || (name === 't' && isNumber(cellsAt(first)[k] ?? '')) : name,
  );
  const notes = named.filter(([k, name]) => name !== argument && WORDS.test(cellsAt(first)[k] ?? ''));
  const wanted = named.filter((column) => !notes.includes(column));
  const table = new Map(wanted.map(([, name]) => [name, [] as number[]]));
  if (table.size < wanted.length) stop(start - 1, 'Two columns have the same name.', 'Rename one, or remove it.');
  const either = variables.slice(0, 2).join(' or ');
  if (!table.has(argument)) stop(first, `No column is named ${either}.`, `Name one ${either} under columns.`);

  const finder = new MarkFinder(stop);
  const refuseCell = (line: number, k: number): never => {
    const cell = cellsAt(line)[k];
    if (!cell) stop(line, `This row has no value of ${shortened(names[k])}.`, 'Fill it in, or remove the row.');
    const mark = options.decimal ? ` with a decimal ${options.decimal}` : '';
    return stop(line, `"${shortened(cell)}" is not a number${mark}.`, NOT_A_NUMBER);
  };
  // The line just above the numbers was taken for a title, a header of other names or a row of units. It may be a bad row.
  const above = lines.findLastIndex((text, line) => line < first && !isSkipped(text));
  const xAt = names.indexOf(argument);
  const isRowLike = above >= 0 && cellsAt(above).length === cellsAt(first).length && !headerOf(lines[above], variables);
  const badCell = isRowLike ? (wanted.find(([k]) => !isNumber(cellsAt(above)[k]))?.[0] ?? -1) : -1;
  if (
    badCell >= 0 &&
    (isSlip(cellsAt(above)[xAt]) || (delimiter !== ' ' && wanted.some(([k]) => isNumber(cellsAt(above)[k]))))
  )
    refuseCell(above, badCell);
  for (let line = first; line < lines.length; line++) {
    if (isSkipped(lines[line])) continue;
    const cells = cellsAt(line);
    if (cells.some((cell, k) => cell && k > 0 && (options.columns ? k >= names.length : !names[k]))) {
      const remedy =
        delimiter === ',' ? 'With decimal commas, put semicolons between the columns.' : 'Name each column.';
      stop(line, 'This row has more cells than the header has names.', remedy);
    }
    for (const [k] of notes) if (isNumber(cells[k] ?? '')) refuseCell(first, k);
    for (const [k, name] of wanted) {
      const cell = cells[k] ?? '';
      const value = options.decimal ? readingsOf(cell)[options.decimal] : finder.numberOf(cell, line);
      table.get(name)?.push(Number.isFinite(value) ? value : refuseCell(line, k));
    }
  }
  finder.finish(delimiter);
  if (badCell >= 0 && missesAnEnd(table.get(argument) as number[], options.ends)) {
    const reason = `"${shortened(cellsAt(above)[badCell])}" is not a number, and the rows below it do not cover the domain.`;
    stop(above, reason, 'Mend this row or, if it is a heading, add the rows that are missing.');
  }
  if (table.size === 1 && !options.isMesh)
    stop(
      first,
      `The table has numbers only for ${argument}.`,
      options.variables ? 'Add a column of values.' : 'Add a column for each field.',
    );
  return Object.fromEntries(table);
}
