/** Blocks as HTML. Needs neither Node nor a page. */
import katex from 'katex';
import {
  type Block,
  type Equations,
  type Fact,
  type Inline,
  type Line,
  markOf,
  type Table,
} from '../../generator/explain/typeset/blocks.js';

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Set inline, which lets a long formula break at its signs. KaTeX trusts no command that could load or link. */
function typeset(latex: string): string {
  return katex.renderToString(latex, { strict: 'ignore', throwOnError: false, maxExpand: 1e6 });
}

function inline(part: Inline): string {
  if (typeof part === 'string') return escapeHtml(part);
  if ('math' in part) return typeset(part.math);
  return 'code' in part ? `<code>${escapeHtml(part.code)}</code>` : markOf(part);
}

export const lineHtml = (line: Line): string => line.map(inline).join('');

function table({ caption, columns, rows }: Table): string {
  const row = (tag: string, cells: readonly Inline[]): string =>
    `<tr>${cells.map((cell, k) => `<${tag} class="${columns[k][1]}">${inline(cell)}</${tag}>`).join('')}</tr>`;
  const headings = columns.map(([heading]) => heading);
  const body = rows.map((cells) => row('td', cells)).join('\n');
  return `<div class="wide"><table><caption>${lineHtml(caption)}</caption><thead>${row('th', headings)}</thead><tbody>\n${body}\n</tbody></table></div>`;
}

function displayed(latex: string): string {
  const kind = latex.includes('{pmatrix}') ? 'matrix' : 'formula';
  return `<div class="${kind} wide">${typeset(`\\displaystyle ${latex}`)}</div>`;
}

function equations({ lines, end, number }: Equations): string {
  const formulas = lines.map((line, k) => displayed(line.math + (k < lines.length - 1 ? ',' : end)));
  return `<div class="equations"><div>${formulas.join('\n')}</div>${number ? `<span>(${number})</span>` : ''}</div>`;
}

const fact = ([label, lines]: Fact): string =>
  `<dt>${escapeHtml(label)}</dt>${lines.map((line) => `<dd>${lineHtml(line)}</dd>`).join('')}`;

/** `picture` gives the markup of a figure's picture, by its name. */
export function blockHtml(block: Block, picture: (name: string) => string): string {
  switch (block.kind) {
    case 'prose':
      return `<p>${lineHtml(block.line)}</p>`;
    case 'formula':
      return displayed(block.math);
    case 'equations':
      return equations(block);
    case 'note':
      return `<p class="note">${escapeHtml(block.text)}</p>`;
    case 'references':
      return `<ol class="references">${block.references.map(({ text }) => `<li>${escapeHtml(text)}</li>`).join('\n')}</ol>`;
    case 'facts':
      return `<dl class="facts">${block.facts.map(fact).join('\n')}</dl>`;
    case 'table':
      return table(block);
    case 'figure':
      return `<figure>${picture(block.name)}<figcaption>${lineHtml(block.caption)}</figcaption></figure>`;
  }
}
