/** A paper as a LaTeX document. It needs only the packages that every TeX installation has. */
import { render } from '../../../templates/index.js';
import { escapeLatex, widthOf } from '../../algebra/latex.js';
import type { Block, Fact, Inline, Line, Paper, Part, Table } from './blocks.js';

/** The characters that a line of a table holds, and those that the gap between two columns takes. */
const [TABLE_WIDTH, GAP] = [104, 2.5];
const WIDEST_HEADING = 18;
const SHORT_TABLE = 12;
/** TeX reads lines of a limited length. */
const LONGEST_LINE = 2000;

/** Text that may break within a long word, such as a formula or an address. */
function breakable(text: string): string {
  const broken = (word: string): string => (word.match(/.{1,8}/gu) ?? []).map(escapeLatex).join('\\allowbreak{}');
  const parts = text.normalize().split(/(\S{24,})/u);
  return parts.map((part, k) => (k % 2 ? broken(part) : escapeLatex(part))).join('');
}

function inline(part: Inline): string {
  if (typeof part === 'string') return breakable(part);
  return 'math' in part ? `$${part.math}$` : `\\texttt{${breakable(part.code)}}`;
}

const text = (line: Line): string => line.map(inline).join('');

function lengthOf(part: Inline): number {
  if (typeof part === 'string') return part.length;
  return 'math' in part ? widthOf(part.math) + 2 : 1.1 * part.code.length;
}

/** Columns of words share the width that the numbers leave, if they need more than that. */
function alignment({ columns, rows }: Table): string {
  const widths = columns.map(([heading], k) => Math.max(lengthOf(heading), ...rows.map((row) => lengthOf(row[k]))));
  const wraps = ([heading, holds]: Table['columns'][number]): boolean =>
    holds === 'words' || lengthOf(heading) > WIDEST_HEADING;
  const wordy = [...columns.keys()].filter((k) => wraps(columns[k])).sort((a, b) => widths[a] - widths[b]);
  let room = widths.reduce((left, width, k) => left - GAP - (wordy.includes(k) ? 0 : width), TABLE_WIDTH);
  const letters: string[] = columns.map(([, holds]) => (holds === 'words' ? 'l' : 'r'));
  for (const [done, k] of wordy.entries()) {
    const share = Math.max(8, room / (wordy.length - done));
    if (widths[k] > share)
      letters[k] =
        `>{\\ragged${letters[k] === 'l' ? 'right' : 'left'}\\arraybackslash}p{${(share / TABLE_WIDTH).toFixed(3)}\\linewidth}`;
    room -= Math.min(widths[k], share);
  }
  return letters.join('');
}

/** A fraction needs a higher row. */
function cell(part: Inline): string {
  const isTall = typeof part === 'object' && 'math' in part && part.math.includes('\\frac');
  return isTall ? `\\rule[-2.4ex]{0pt}{6.2ex}$\\displaystyle ${part.math}$` : `{}${inline(part)}`;
}

/** A short table stays on one page. */
function table(block: Table): string {
  const row = (cells: readonly Inline[]): string => `${cells.map(cell).join(' & ')} \\\\`;
  const head = `\\hline\n${row(block.columns.map(([heading]) => heading))}\n\\hline`;
  const rows = block.rows.map(row);
  if (rows.length <= SHORT_TABLE) {
    const body = [`\\begin{tabular}{${alignment(block)}}`, head, ...rows, '\\hline', '\\end{tabular}'];
    return `\\shorttable{${text(block.caption)}}{${body.join('\n')}}`;
  }
  return [
    `{\\small\\begin{longtable}{${alignment(block)}}`,
    `\\caption{${text(block.caption)}} \\\\`,
    `${head}\\endfirsthead`,
    `${head}\\endhead`,
    // No page ends next to an end of the table.
    ...rows.map((own, k) => (k < 2 || k >= rows.length - 3 ? `${own}*` : own)),
    '\\hline',
    '\\end{longtable}}',
  ].join('\n');
}

const item = ([label, lines]: Fact): string => `\\item[${escapeLatex(label)}] ${lines.map(text).join('\\newline\n')}`;

function latexOf(block: Block, figures: string): string {
  switch (block.kind) {
    case 'prose':
      return text(block.line);
    case 'formula':
      return `\\formula{${block.math}}`;
    case 'matrix':
      return `\\fitted{${block.math}}`;
    case 'facts':
      return ['\\begin{facts}', ...block.facts.map(item), '\\end{facts}'].join('\n');
    case 'table':
      return table(block);
    case 'figure':
      return `\\plot{${figures}/${block.name}.png}{${text(block.caption)}}`;
  }
}

/** `figures` is the folder of the pictures, beside the document. */
export function toLatexPaper({ title, lead, sections, appendices }: Paper, figures = '.'): string {
  const blocks = (list: readonly Block[]): string[] =>
    list.map((block) => latexOf(block, figures).replace(new RegExp(`(.{${LONGEST_LINE}}\\S*) `, 'g'), '$1\n'));
  const part = (own: Part): string[] => [`\\section{${escapeLatex(own.title)}}`, ...blocks(own.blocks)];
  const appendix = appendices.length > 0 ? ['\\appendix', ...appendices.flatMap(part)] : [];
  const body = [...blocks(lead), ...sections.flatMap(part), ...appendix];
  return render('derivation', { title: `{${breakable(title)}}`, body: body.join('\n\n') });
}
