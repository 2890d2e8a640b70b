/** The numbers of a table, with a decimal point or a decimal comma. */
export type DecimalMark = 'point' | 'comma';

/** A cell's value under each decimal mark; NaN where it has none. */
export type Readings = Readonly<Record<DecimalMark, number>>;

const PLAIN = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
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
  if (PLAIN.test(text)) return Number(text);
  return GROUPED.test(text) ? Number(text.replace(/[,' ]/g, '')) : Number.NaN;
}

export function readingsOf(cell: string): Readings {
  if (PLAIN.test(cell) && !/\.\d{3}$/.test(cell))
    return { point: Number(cell), comma: cell.includes('.') ? Number.NaN : Number(cell) };
  const text = withPlainExponent(cell);
  return { point: numberOf(text), comma: numberOf(text.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'))) };
}

/** The mark that a cell has if it is a number with no separator of thousands; nothing if it has none, or both. */
export function loneMarkOf(cell: string): DecimalMark | undefined {
  const [hasPoint, hasComma] = [cell.includes('.'), cell.includes(',')];
  return hasPoint === hasComma ? undefined : hasPoint ? 'point' : 'comma';
}
