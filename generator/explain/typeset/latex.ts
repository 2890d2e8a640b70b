/** A paper as a LaTeX document. It defines no macro, and needs only the packages that every TeX installation has. */
import { render } from '../../../templates/index.js';
import { escapeLatex } from '../../algebra/latex.js';
import { range } from '../../algebra/lists.js';
import type { Block, Equations, Fact, Inline, Line, Paper, Part, Table } from './blocks.js';
import { filled } from './filled.js';
import { atRelation, linesOf, pointsOf, tidied } from './measure.js';

/** In points: a line of text, and what a displayed formula may take of it beside its number and its indent. */
const [LINE_WIDTH, FORMULA_WIDTH] = [483, 410];
/** Formulas are aligned at their relations if no left side is wider than this, and share a line if none is wider than this. */
const [WIDEST_LEFT_SIDE, WIDEST_SHARING] = [130, 160];
/** A longer display, or one with no number, may run over the end of a page. */
const MOST_UNBROKEN_LINES = 10;
/** The characters that a line of a table holds, and those that the gap between two columns takes. */
const [TABLE_WIDTH, GAP] = [104, 2.5];
const WIDEST_HEADING = 18;
const SHORT_TABLE = 12;
const SHORT_PARAGRAPH = 200;
/** TeX reads lines of a limited length. */
const LONGEST_LINE = 2000;

type Figure = Extract<Block, { kind: 'figure' }>;

/** Text that may break within a long word, such as a formula or an address. */
function breakable(text: string): string {
  const broken = (word: string): string => (word.match(/.{1,8}/gu) ?? []).map(escapeLatex).join('\\allowbreak{}');
  const parts = text.normalize().split(/(\S{24,})/u);
  return parts.map((part, k) => (k % 2 ? broken(part) : escapeLatex(part))).join('');
}

function inline(part: Inline): string {
  if (typeof part === 'string') return breakable(part);
  if ('table' in part) return `\\ref{tab:${part.table}}`;
  if ('ref' in part) return `\\eqref{eq:${part.ref}}`;
  if ('cite' in part) return `\\cite{${part.cite}}`;
  if ('code' in part) return `\\texttt{${breakable(part.code)}}`;
  return `$${linesOf(part.math, FORMULA_WIDTH / 2).join(' \\allowbreak ')}$`;
}

const text = (line: Line): string =>
  line
    .map(inline)
    .join('')
    .replace(/ (?=\\(eqref|ref|cite)\{)/g, '~');

function lengthOf(part: Inline): number {
  if (typeof part === 'string') return part.length;
  return 'math' in part
    ? (pointsOf(part.math) * TABLE_WIDTH) / LINE_WIDTH
    : 'code' in part
      ? 1.1 * part.code.length
      : 3;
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
  return isTall
    ? `\\rule[-2.4ex]{0pt}{6.2ex}$\\displaystyle ${tidied(part.math)}$`
    : inline(part).replace(/^\*/, '{}*');
}

/** A short table stays on one page. */
function table(block: Table): string {
  const row = (cells: readonly Inline[]): string => `${cells.map(cell).join(' & ')} \\\\`;
  const head = `\\hline\n${row(block.columns.map(([heading]) => heading))}\n\\hline`;
  const rows = block.rows.map(row);
  if (rows.length <= SHORT_TABLE) {
    const tabular = [`\\begin{tabular}{${alignment(block)}}`, head, ...rows, '\\hline', '\\end{tabular}'].join('\n');
    const least = block.columns.map(([heading, holds], k) =>
      holds === 'words' ? 0 : Math.max(...[heading, ...block.rows.map((own) => own[k])].map(lengthOf)),
    );
    const isWide = least.reduce((total, width) => total + width + GAP, 0) > TABLE_WIDTH;
    const body = isWide ? `\\resizebox{\\linewidth}{!}{${tabular}}` : tabular;
    return [
      '\\begin{table}[!htb]',
      '\\centering\\small',
      `\\caption{${text(block.caption)}}${block.label ? `\\label{tab:${block.label}}` : ''}`,
      '\\smallskip',
      body,
      '\\end{table}',
    ].join('\n');
  }
  return [
    `{\\small\\begin{longtable}{${alignment(block)}}`,
    `\\caption{${text(block.caption)}}${block.label ? `\\label{tab:${block.label}}` : ''} \\\\`,
    `${head}\\endfirsthead`,
    `${head}\\endhead`,
    // No page ends next to an end of the table.
    ...rows.map((own, k) => (k < 2 || k >= rows.length - 3 ? `${own}*` : own)),
    '\\hline',
    '\\end{longtable}}',
  ].join('\n');
}

/** What cannot be broken is made smaller if it is wider than the page. */
function fitted(latex: string, width: number): string {
  const share = (width / LINE_WIDTH).toFixed(2);
  return pointsOf(latex) > width + 25 ? `\\resizebox{${share}\\linewidth}{!}{$\\displaystyle {}${latex}$}` : latex;
}

/** The rows of an alignment. Short formulas stand side by side, and long ones are broken. */
function rowsOf(formulas: readonly string[]): string[] {
  const widest = Math.max(...formulas.map(pointsOf));
  const abreast = Math.floor(FORMULA_WIDTH / (widest + 20));
  const sides = formulas.map(atRelation);
  if (widest <= WIDEST_SHARING) {
    const count = Math.ceil(formulas.length / Math.ceil(formulas.length / abreast));
    const pairs = sides.map(([left, right]) => `${left} &${tidied(right)}`);
    return range(Math.ceil(pairs.length / count)).map((k) => pairs.slice(k * count, (k + 1) * count).join(' &\\quad '));
  }
  const indent = Math.max(...sides.map(([left]) => pointsOf(left)));
  const isAligned = indent <= WIDEST_LEFT_SIDE;
  const width = FORMULA_WIDTH - (isAligned ? indent : 0);
  return sides.flatMap(([left, right], k) => {
    const [first, ...others] = linesOf(isAligned ? right : formulas[k], width).map((line) => fitted(line, width));
    return [
      `${isAligned ? left : ''} &${first.replace(/^-/, '{-}')}`.trim(),
      ...others.map((line) => `&\\quad ${line}`),
    ];
  });
}

function display({ lines, end, label }: Pick<Equations, 'lines' | 'end' | 'label'>): string {
  const formulas = lines.map(
    (line, k) => line.math.replace(/^\\displaystyle /, '') + (k < lines.length - 1 ? ',' : end),
  );
  const rows = rowsOf(formulas);
  const mark = label ? `\\label{eq:${label}}` : '';
  if (rows.length > (label ? MOST_UNBROKEN_LINES : 1)) {
    const name = label ? 'align' : 'align*';
    return `\\begin{${name}}\n  ${rows.join(label ? ' \\notag \\\\\n  ' : ' \\\\\n  ')}${mark}\n\\end{${name}}`;
  }
  const name = label ? 'equation' : 'equation*';
  const single = rows[0].replace(/&\\quad /g, '\\qquad ').replace(/(^| )&(?=\S)/g, '$1');
  const body = rows.length === 1 ? single : `\\begin{aligned}\n  ${rows.join(' \\\\\n  ')}\n  \\end{aligned}`;
  return `\\begin{${name}}${mark}\n  ${body}\n\\end{${name}}`;
}

/** One figure, or two side by side. */
function figures(blocks: readonly Figure[], folder: string): string {
  const panels = blocks.map(({ name, caption }) =>
    [
      '\\begin{minipage}[t]{0.48\\linewidth}',
      '  \\centering',
      `  \\includegraphics[width=\\linewidth,height=0.22\\textheight,keepaspectratio]{${folder}/${name}.pdf}`,
      `  \\caption{${text(caption)}}\\label{fig:${name}}`,
      '\\end{minipage}',
    ].join('\n'),
  );
  return ['\\begin{figure}[!htb]', '\\centering\\small', panels.join('\\hfill\n'), '\\end{figure}'].join('\n');
}

const item = ([label, lines]: Fact): string => `\\item[${escapeLatex(label)}] ${lines.map(text).join('\\newline\n')}`;

function latexOf(block: Exclude<Block, Figure>): string {
  switch (block.kind) {
    case 'prose':
      return filled(text(block.line).split(' ')).join('\n');
    case 'formula':
      return display({ lines: [block], end: '' });
    case 'equations':
      return display(block);
    case 'note':
      return `% ${block.text}`;
    case 'facts':
      return ['\\begin{description}\\raggedright', ...block.facts.map(item), '\\end{description}'].join('\n');
    case 'table':
      return table(block);
    case 'references': {
      const items = block.references.map(({ key, text: own }) => `\\bibitem{${key}} ${escapeLatex(own)}`);
      return ['\\begin{thebibliography}{9}', ...items, '\\end{thebibliography}'].join('\n');
    }
  }
}

/** A display belongs to the paragraph before it, and so do the words after it. Short paragraphs are run together. */
function blocksOf(blocks: readonly Block[], folder: string): string {
  const texts: string[] = [];
  for (let k = 0; k < blocks.length; k++) {
    const [before, block, after] = [blocks[k - 1], blocks[k], blocks[k + 1]];
    const isDisplay = (own?: Block): boolean => own?.kind === 'equations' || own?.kind === 'formula';
    const follows = isDisplay(before) || (before?.kind === 'prose' && text(before.line).length < SHORT_PARAGRAPH);
    if (k > 0) texts.push(isDisplay(block) || (follows && block.kind === 'prose') ? '\n' : '\n\n');
    if (block.kind !== 'figure') texts.push(latexOf(block));
    else if (after?.kind !== 'figure') texts.push(figures([block], folder));
    else {
      texts.push(figures([block, after], folder));
      k++;
    }
  }
  return texts.join('').replace(new RegExp(`(.{${LONGEST_LINE}}\\S*) `, 'g'), '$1\n');
}

/** `folder` is that of the pictures, beside the document. */
export function toLatexPaper({ title, lead, sections, appendices, references = [] }: Paper, folder = '.'): string {
  const part = (own: Part): string => `\\section{${escapeLatex(own.title)}}\n\n${blocksOf(own.blocks, folder)}`;
  const body = [
    blocksOf(lead, folder),
    ...sections.map(part),
    ...(references.length > 0 ? [latexOf({ kind: 'references', references })] : []),
    ...(appendices.length > 0 ? ['\\clearpage\n\\appendix', ...appendices.map(part)] : []),
  ];
  return render('derivation', { title: `{${breakable(title)}}`, body: body.join('\n\n').trim() });
}
