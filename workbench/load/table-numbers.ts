/** The numbers of a table, with a decimal point or a decimal comma. */
export type DecimalMark = 'point' | 'comma';

/** Refuses the table at a line, counted from 0. */
export type Stop = (line: number, reason: string, remedy: string) => never;

/** A cell's value under each decimal mark; NaN where it has none. */
export type Readings = Readonly<Record<DecimalMark, number>>;

export const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const GROUPED = /^[-+]?[1-9]\d{0,2}([,' ])\d{3}(?:\1\d{3})*(?:\.\d*)?$/;

/** Fortran writes 1.0D-3, and leaves the letter out of an exponent of three digits: 1.0-100. */
function withPlainExponent(cell: string): string {
  return cell
    .replace(/[\p{Pd}−]/gu, '-')
    .replaceAll('’', "'")
    .replace(/(?<=[\d.,])[dq](?=[-+]?\d+$)/i, 'e')
    .replace(/^([-+]?\d?[.,]\d+)([-+]\d{3})$/, '$1e$2');
}

function numberOf(text: string): number {
  if (DECIMAL.test(text)) return Number(text);
  return GROUPED.test(text) ? Number(text.replace(/[,' ]/g, '')) : Number.NaN;
}

export function readingsOf(cell: string): Readings {
  if (DECIMAL.test(cell) && !/\.\d{3}$/.test(cell))
    return { point: Number(cell), comma: cell.includes('.') ? Number.NaN : Number(cell) };
  const text = withPlainExponent(cell);
  return { point: numberOf(text), comma: numberOf(text.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'))) };
}

/** The mark that a cell has if it is a number with no separator of thousands; nothing if it has none, or both. */
function loneMarkOf(cell: string): DecimalMark | undefined {
  const [hasPoint, hasComma] = [cell.includes('.'), cell.includes(',')];
  return hasPoint === hasComma ? undefined : hasPoint ? 'point' : 'comma';
}

/** Follows the cells of a table, and refuses it unless they leave no doubt about its decimal mark. */
export class MarkFinder {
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

  /** If no cell settles it, a point is decimal. With semicolons it may not be, as they go with decimal commas. */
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
