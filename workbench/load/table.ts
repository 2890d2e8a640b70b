/** A table of numbers, as spreadsheets, NumPy, R and Fortran write it. See docs/files.md. */
import { createRequire } from 'node:module';
import { SchemesmithError } from '../errors.js';
import { readText } from '../files.js';
import { shortened } from './excerpt.js';
import { type DecimalMark, loneMarkOf, readingsOf } from './table-numbers.js';
import { tidied } from './tidy.js';

export interface TableOptions {
  /** The names of the columns, in place of a header. */
  readonly columns?: readonly string[];
  readonly decimal?: DecimalMark;
  /** Only x is read, and a single column needs no header. */
  readonly isMesh?: boolean;
}

interface Layout {
  /** Empty for a single column, and a space for any run of blanks. */
  readonly delimiter: string;
  /** A column with an empty name is not read. */
  readonly names: readonly string[];
}

type Stop = (line: number, reason: string, remedy: string) => never;

const DELIMITERS = ['\t', ';', ',', '|', ' '];
const LONGEST_PREAMBLE = 1000;
const LONGEST_LINE = 100_000;
const COMMENT = /^\s*"?[#%!]+/;
/** Nothing but delimiters, or a rule under the header. */
const EMPTY_ROW = /^(?:[\s,;|"]*|[\s|]*[-=]{3}[-=\s|]*)$/;
/** A number that is not the start of a word or a date, as in a title. */
const STARTS_WITH_NUMBER =
  /^[\s"',;|]*[\p{Pd}−+]?[.,]?\d[\d.,]*(?:[edq][\p{Pd}−+]?\d+)?(?:[-+]\d{3})?["']?(?:[,;|\t]|\s*$|\s+[^\p{L}\s])/iu;
/** As in x (m), u [m/s] and u(x, 0). */
const UNIT = / ?(?:\([^()]*\)|\[[^[\]]*\])/g;

const csv = (): typeof import('csv-parse/sync') => createRequire(import.meta.url)('csv-parse/sync');
let parser: ReturnType<typeof csv> | undefined;

const isSkipped = (line: string): boolean => EMPTY_ROW.test(line) || COMMENT.test(line);

/** No cell of a table of numbers spans lines, so each line is cut by itself. */
function cellsOf(line: string, delimiter: string): string[] {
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

/** A header is a line with a cell x. Where it has no other cell, commas below it are decimal. */
function headerOf(line: string): Layout | undefined {
  const text = line
    .replace(/^\s*[#%!]+/, '')
    .replace(/[“”„]/g, '"')
    .replace(UNIT, '');
  for (const delimiter of ['', ...DELIMITERS]) {
    const names = cellsOf(text, delimiter).map((name) => name.replace(/^['‘](.*)['’]$/, '$1'));
    if (names.includes('x')) return { delimiter, names };
    if (names.includes('X')) return { delimiter, names: names.map((name) => (name === 'X' ? 'x' : name)) };
  }
  return undefined;
}

/** The delimiter that cuts a row into so many numbers. */
function delimiterOf(row: string, count: number): string | undefined {
  if (count === 1) return '';
  return ['\t', ';', '|', ' ', ','].find((delimiter) => {
    const cells = cellsOf(row, delimiter).filter(Boolean);
    const isNumber = (cell: string): boolean => Object.values(readingsOf(cell)).some(Number.isFinite);
    return cells.length === count && cells.every((cell) => isNumber(cell) && !cell.endsWith(','));
  });
}

/** The layout, and the index of the line at which the numbers start. */
function layoutOf(lines: readonly string[], { columns, isMesh }: TableOptions, stop: Stop): [Layout, number] {
  const preamble = lines.slice(0, LONGEST_PREAMBLE);
  const isData = (line: string): boolean => STARTS_WITH_NUMBER.test(line);
  let header: [Layout, number] | undefined;
  for (const [k, line] of columns ? [] : preamble.entries()) {
    if (header && isData(line)) break;
    const found = headerOf(line);
    // A comment is the header only if no other line is.
    if (found && (!header || !COMMENT.test(line) || COMMENT.test(lines[header[1] - 1]))) header = [found, k + 1];
  }
  const first = preamble.findIndex((line, k) => k >= (header?.[1] ?? 0) && isData(line));
  if (header) {
    const [{ names, delimiter }, start] = header;
    const own = first < 0 ? undefined : delimiterOf(lines[first], names.filter(Boolean).length);
    // NumPy and gnuplot users write a header that is cut in another way than the rows.
    const isComment = COMMENT.test(lines[start - 1]);
    if (!isComment) return [{ names, delimiter: delimiter === '\t' && own === ' ' ? own : delimiter }, start];
    if (own !== undefined && (own !== '' || names.length === 1))
      return [{ names: names.filter(Boolean), delimiter: own }, start];
  }
  if (first < 0) stop(0, 'The table has no rows of numbers.', 'Give a header such as x,u, and a row for each point.');
  const names = columns ?? (isMesh ? ['x'] : undefined);
  if (!names)
    return stop(
      first,
      'No header with a column x comes before the numbers.',
      'Add one, such as x,u, or put columns: [x, u] beside file.',
    );
  const delimiter =
    delimiterOf(lines[first], names.length) ??
    stop(first, `This row does not have ${names.length} numbers.`, 'Name every column under columns.');
  return [{ names, delimiter }, first];
}

/** Follows the cells of a table, and refuses it unless they leave no doubt about its decimal mark. */
class MarkFinder {
  private proof?: { mark: DecimalMark; cell: string; line: number };
  /** For each mark, the first cell such as 1.250, which has it and might have it between thousands. */
  private readonly doubts: Partial<Record<DecimalMark, { cell: string; line: number }>> = {};
  private readonly stop: Stop;

  constructor(stop: Stop) {
    this.stop = stop;
  }

  numberOf(cell: string, line: number): number {
    const { point, comma } = readingsOf(cell);
    if (point === comma || (Number.isNaN(point) && Number.isNaN(comma))) return point;
    if (!Number.isNaN(point) && !Number.isNaN(comma)) {
      const mark = loneMarkOf(cell) as DecimalMark;
      this.doubts[mark] ??= { cell, line };
      return mark === 'point' ? point : comma;
    }
    const mark = Number.isNaN(comma) ? 'point' : 'comma';
    this.proof ??= { mark, cell, line };
    if (this.proof.mark !== mark) {
      const { cell: other, line: otherLine, mark: otherMark } = this.proof;
      const reason = `${cell} has a decimal ${mark}, and ${other} on line ${otherLine + 1} has a decimal ${otherMark}.`;
      this.stop(line, reason, 'Use one of the two throughout.');
    }
    return mark === 'point' ? point : comma;
  }

  /** Without proof a point is decimal, unless semicolons say that the table comes from where it may not be. */
  finish(delimiter: string): void {
    const sure = this.proof?.mark ?? (delimiter === ';' ? undefined : 'point');
    for (const [mark, { cell, line }] of Object.entries(this.doubts)) {
      if (mark === sure) continue;
      const { point, comma } = readingsOf(cell);
      const remedy = `Put decimal: point beside file to read it as ${point}, or decimal: comma to read it as ${comma}.`;
      this.stop(line, `${cell} is ambiguous: its ${mark} may be decimal, or may separate thousands.`, remedy);
    }
  }
}

/** The columns by their names, in the order of the file's rows. */
export function readTable(file: string, options: TableOptions = {}): Record<string, number[]> {
  const stop: Stop = (line, reason, remedy) => {
    throw new SchemesmithError('table', `${file}:${line + 1}: ${reason}\n${remedy}`);
  };
  const lines = tidied(readText(file)).split('\n');
  const long = lines.findIndex((line) => line.length > LONGEST_LINE);
  if (long >= 0)
    stop(long, `This line is longer than ${LONGEST_LINE} characters.`, 'Give each point a row of its own.');
  const [{ names, delimiter }, start] = layoutOf(lines, options, stop);
  // The column that pandas and R number the rows in has no name.
  const wanted = [...names.entries()].filter(([, name]) => (options.isMesh ? name === 'x' : name));
  const table = new Map(wanted.map(([, name]) => [name, [] as number[]]));
  if (table.size < wanted.length) stop(start - 1, 'Two columns have the same name.', 'Rename one, or remove it.');
  if (!table.has('x')) stop(start, 'No column is named x.', 'Name one x under columns.');
  const finder = new MarkFinder(stop);
  for (let line = start; line < lines.length; line++) {
    if (isSkipped(lines[line])) continue;
    const cells = cellsOf(lines[line].replace(/\s#.*/, ''), delimiter);
    if (cells.some((cell, k) => cell && k > 0 && !names[k])) {
      const remedy =
        delimiter === ',' ? 'With decimal commas, put semicolons between the columns.' : 'Name each column.';
      stop(line, 'This row has more cells than the header has names.', remedy);
    }
    for (const [k, name] of wanted) {
      const cell = cells[k] ?? '';
      const value = options.decimal ? readingsOf(cell)[options.decimal] : finder.numberOf(cell, line);
      if (!cell) stop(line, `This row has no value of ${shortened(name)}.`, 'Fill it in, or remove the row.');
      if (!Number.isFinite(value)) {
        const kind = options.decimal ? `a number with a decimal ${options.decimal}` : 'a number';
        stop(
          line,
          `"${shortened(cell)}" is not ${kind}.`,
          'Each row below the header holds a finite number for each column; a comment starts with #.',
        );
      }
      table.get(name)?.push(value);
    }
  }
  finder.finish(delimiter);
  return Object.fromEntries(table);
}
