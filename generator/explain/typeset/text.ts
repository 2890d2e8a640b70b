/** A paper as plain text. */

import { type Block, closingParts, fullTitle, type Inline, type Line, markOf, type Paper } from './blocks.js';
import { filled } from './filled.js';

const [FORMULA_WIDTH, PROSE_WIDTH] = [112, 116];
const LABEL_WIDTH = 15;

function inline(part: Inline): string {
  if (typeof part === 'string') return part;
  if ('math' in part) return part.text ?? part.math;
  return 'code' in part ? part.code : markOf(part);
}

const lineText = (line: Line): string => line.map(inline).join('');

/** The pieces between the signs of a formula. A bracket stays whole if a line can hold it. */
function termsOf(text: string): string[] {
  const isOpen = (part: string): boolean => part.split('(').length > part.split(')').length;
  const groups: string[][] = [];
  for (const piece of text.split(/ (?=[-+=] )/)) {
    const last = groups.at(-1);
    if (last && isOpen(last.join(' '))) last.push(piece);
    else groups.push([piece]);
  }
  return groups.flatMap((group) => (group.join(' ').length < FORMULA_WIDTH ? group.join(' ') : group));
}

/** A formula breaks at its signs, unless it is a matrix, which has lines of its own. */
function formulaLines(text: string, isUnbroken = false): string[] {
  if (isUnbroken || text.includes('\n'))
    return text
      .replace(/(?<=\n.*\]) (?=[-+] )/g, '\n  ')
      .split('\n')
      .map((line) => `  ${line}`.trimEnd());
  return filled(termsOf(text), FORMULA_WIDTH).map((line, k) => (k ? `      ${line}` : `  ${line}`));
}

/** Each cell is set flush right in its column. */
export function inColumns(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, k) => Math.max(...rows.map((row) => row[k].length)));
  return rows.map((row) => row.map((cell, k) => cell.padStart(widths[k])).join('  '));
}

function linesOf(block: Block): string[] {
  switch (block.kind) {
    case 'prose':
      return block.isTypesetOnly ? [] : filled(lineText(block.line).split(' '), PROSE_WIDTH);
    case 'note':
      return [block.text];
    case 'formula':
      return formulaLines(block.math);
    case 'equations': {
      const lines = block.lines.flatMap((line) => formulaLines(inline(line), block.isUnbroken));
      return block.number ? lines.with(-1, `${lines.at(-1)}    (${block.number})`) : lines;
    }
    case 'facts':
      return block.facts.flatMap(([label, lines]) =>
        lines.map((line, k) => (k ? '' : label).padEnd(LABEL_WIDTH) + lineText(line)),
      );
    case 'table': {
      const rows = [block.columns.map(([heading]) => heading), ...block.rows].map((row) => row.map(inline));
      return [`Table ${block.number}. ${lineText(block.caption)}`, ...inColumns(rows).map((line) => `  ${line}`)];
    }
    case 'references':
      return block.references.flatMap(({ text }, k) => filled(`[${k + 1}] ${text}`.split(' '), PROSE_WIDTH));
    case 'figure':
      return [];
  }
}

export function toPlainText(paper: Paper): string {
  const body = [...paper.sections, ...closingParts(paper)].flatMap((part) => {
    const title = fullTitle(part);
    return ['', title, '-'.repeat(title.length), ...part.blocks.flatMap(linesOf)];
  });
  return [paper.title, '='.repeat(paper.title.length), ...paper.lead.flatMap(linesOf), ...body].join('\n');
}
