/** One table in four languages. Cells are text, and stay text in each. */
import { escapeLatex } from '../../generator/algebra/latex.js';

export const TABLE_FORMATS = ['text', 'markdown', 'csv', 'latex'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

type Rows = readonly (readonly string[])[];

function aligned(rows: Rows): string[][] {
  const widths = rows[0].map((_, k) => rows.reduce((most, row) => Math.max(most, [...row[k]].length), 0));
  return rows.map((row) => row.map((cell, k) => cell + ' '.repeat(widths[k] - [...cell].length)));
}

/** A spreadsheet would run a cell that starts like a formula. */
function csvCell(cell: string): string {
  const safe = /^\s*[=+\-@]/.test(cell) && Number.isNaN(Number(cell)) ? `'${cell}` : cell;
  return /[",]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

const FORMATS: Record<TableFormat, (rows: Rows) => string[]> = {
  text: (rows) => aligned(rows).map((row) => row.join('  ').trimEnd()),
  markdown(rows) {
    const [head, ...body] = aligned(rows.map((row) => row.map((cell) => cell.replace(/[\\|*_`<>[\]]/g, '\\$&'))));
    return [head, head.map((cell) => '-'.repeat(cell.length)), ...body].map((row) => `| ${row.join(' | ')} |`);
  },
  csv: (rows) => rows.map((row) => row.map(csvCell).join()),
  latex(rows) {
    const [head, ...body] = aligned(rows.map((row) => row.map(escapeLatex))).map((row) => `${row.join(' & ')} \\\\`);
    const lines = ['\\hline', head, '\\hline', ...body, '\\hline'];
    return [`\\begin{tabular}{${'l'.repeat(rows[0].length)}}`, ...lines, '\\end{tabular}'];
  },
};

/** The first row is the heading. */
export function formatTable(rows: Rows, format: TableFormat = 'text'): string {
  return FORMATS[format](rows.map((row) => row.map((cell) => cell.replace(/\p{Cc}+/gu, ' ')))).join('\n');
}

/** A CSV file. Numbers keep all their digits, and a null is an empty cell. */
export function csvText(rows: readonly (readonly unknown[])[]): string {
  const cells = rows.map((row) => row.map((cell) => String(cell ?? '')));
  return `${formatTable(cells, 'csv')}\n`;
}
