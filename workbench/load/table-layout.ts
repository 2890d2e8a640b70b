/** Where the header and the rows of a table are, and what separates its cells. */
import { createRequire } from 'node:module';
import { type DecimalMark, readingsOf, type Stop } from './table-numbers.js';

export interface TableOptions {
  /** The names of the columns, in place of a header. */
  readonly columns?: readonly string[];
  readonly decimal?: DecimalMark;
  /** The time to take from a table with a column t; by default the last. */
  readonly t?: number;
  /** The curve to take from a table of gnuplot, from 0. */
  readonly curve?: number;
  /** Only x and t are read, and a single column needs no header. */
  readonly isMesh?: boolean;
  /** The names that the column of the argument may have, if it is not always x. */
  readonly variables?: readonly string[];
  /** The ends of the domain, where they are known. If the rows miss one, a line that was skipped may have held it. */
  readonly ends?: readonly number[];
}

interface Layout {
  /** Empty for a single column, and a space for any run of blanks. */
  readonly delimiter: string;
  /** A column with an empty name is not read. */
  readonly names: readonly string[];
}

const DELIMITERS = ['\t', ';', ',', '|', ' '];
const LONGEST_PREAMBLE = 1000;
/** A spreadsheet's #N/A, #DIV/0! or ##### is a cell, and no comment. */
const COMMENT = /^\s*"?(?!#(?:[\p{Lu}/0.]{2,}[!?]?"?[,;\t]|N\/A\b|[\p{Lu}/0]+[!?]"?$|#+"?[,;\t]))[#%!]/u;
/** Nothing but delimiters, or a rule under the header. */
const EMPTY_ROW = /^(?:[\s,;|"]*|[\s|]*[-=]{3}[-=\s|]*)$/;
/** A number that is not the start of a word or a date, as in a title. */
const STARTS_WITH_NUMBER =
  /^[\s"',;|]*[\p{Pd}−+]?[.,]?\d[\d.,]*(?:[edq][\p{Pd}−+]?\d+)?(?:[-+]\d{3})?["']?(?:[,;|\t]|\s*$|\s+[^\p{L}\s])/iu;
/** As in x (m), u [m/s] and u(x, 0). */
const UNIT = / ?(?:\([^()]*\)|\[[^[\]]*\])/g;

const csv = (): typeof import('csv-parse/sync') => createRequire(import.meta.url)('csv-parse/sync');
let parser: ReturnType<typeof csv> | undefined;

export const isSkipped = (line: string): boolean => EMPTY_ROW.test(line) || COMMENT.test(line);

/** No cell of a table of numbers spans lines, so each line is cut by itself. */
export function cellsOf(line: string, delimiter: string): string[] {
  const text = delimiter === ' ' ? line.trim().replace(/\s+/g, ' ') : line;
  if (!text.includes('"')) return (delimiter ? text.split(delimiter) : [text]).map((cell) => cell.trim());
  parser ??= csv();
  try {
    const [cells] = parser.parse(text, { delimiter: delimiter || '\0', relax_quotes: true, trim: delimiter !== ' ' });
    return cells.map((cell) => cell.trim());
  } catch {
    return [text];
  }
}

/** A header is a line with a cell that names one of the variables, x unless others are given. Where it has no other cell, commas below it are decimal. */
export function headerOf(line: string, variables: readonly string[] = ['x']): Layout | undefined {
  const text = line
    .replace(/^\s*[#%!]+/, '')
    .replace(/[“”„]/g, '"')
    .replace(UNIT, '');
  for (const delimiter of ['', ...DELIMITERS]) {
    const names = cellsOf(text, delimiter).map((name) => name.replace(/^['‘](.*)['’]$/, '$1'));
    const renamed = names.map((name, k) => {
      const usual = name.toLowerCase().replace(/^time$/, 't');
      // A column T is the time only if it comes first. Elsewhere it is a temperature.
      const isVariable = variables.includes(usual) && !variables.includes(name) && (name !== 'T' || k === 0);
      return isVariable && !names.includes(usual) ? usual : name;
    });
    if (renamed.some((name) => variables.includes(name))) return { delimiter, names: renamed };
  }
  return undefined;
}

export const isNumber = (cell: string): boolean => Object.values(readingsOf(cell)).some(Number.isFinite);

/** The delimiter that cuts a row into so many numbers or, failing that, into some numbers and some words. */
function delimiterOf(row: string, count: number): string | undefined {
  if (count === 1) return '';
  const fitting = (isNote: (cell: string) => boolean): string | undefined =>
    ['\t', ';', '|', ' ', ','].find((delimiter) => {
      const cells = cellsOf(row, delimiter).filter(Boolean);
      return cells.length === count && cells.every((cell) => (isNumber(cell) || isNote(cell)) && !cell.endsWith(','));
    });
  return fitting(() => false) ?? fitting((cell) => /^\p{L}[^,;|]*$/u.test(cell));
}

/** The layout, and the index of the line at which the numbers start. */
export function layoutOf(
  lines: readonly string[],
  { columns, isMesh, variables = ['x'] }: TableOptions,
  stop: Stop,
): [Layout, number] {
  const preamble = lines.slice(0, Math.max(0, lines.findIndex(Boolean)) + LONGEST_PREAMBLE);
  const isData = (line: string): boolean => STARTS_WITH_NUMBER.test(line);
  let header: [Layout, number] | undefined;
  for (const [k, line] of columns ? [] : preamble.entries()) {
    if (header && isData(line)) break;
    const found = headerOf(line, variables);
    // A comment is the header only if no other line is.
    if (found && (!header || !COMMENT.test(line) || COMMENT.test(lines[header[1] - 1]))) header = [found, k + 1];
  }
  const first = preamble.findIndex((line, k) => k >= (header?.[1] ?? 0) && isData(line));
  if (header) {
    const [{ names, delimiter }, start] = header;
    const ofRows = first < 0 ? undefined : delimiterOf(lines[first], names.filter(Boolean).length);
    // NumPy and gnuplot users write a header that is cut in another way than the rows.
    const isComment = COMMENT.test(lines[start - 1]);
    if (!isComment) return [{ names, delimiter: delimiter === '\t' && ofRows === ' ' ? ofRows : delimiter }, start];
    if (ofRows !== undefined && (ofRows !== '' || names.length === 1))
      return [{ names: names.filter(Boolean), delimiter: ofRows }, start];
  }
  if (first < 0) stop(0, 'The table has no rows of numbers.', 'Give a header such as x,u, and a row for each point.');
  const names = columns ?? (isMesh ? ['x'] : undefined);
  if (!names)
    return stop(
      first,
      `No header with a column ${variables.slice(0, 2).join(' or ')} comes before the numbers.`,
      `Add one, such as ${variables[0]},u, or put columns: [${variables[0]}, u] beside file.`,
    );
  const delimiter =
    delimiterOf(lines[first], names.length) ??
    stop(first, `This row does not have ${names.length} numbers.`, 'Name every column under columns.');
  return [{ names, delimiter }, first];
}
