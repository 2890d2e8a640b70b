/** The document of a derivation -> a paper. */

import type { Expr } from '../../algebra/expression.js';
import { fenced, LATEX, widthOf } from '../../algebra/latex.js';
import { Binding, type Printer, withNames } from '../../algebra/print.js';
import { subexpressions } from '../../algebra/traverse.js';
import { abbreviationsFor, legendOf } from '../typeset/abbreviations.js';
import { type Block, math, type Paper, paragraph } from '../typeset/blocks.js';
import { equationParts, withBrackets } from '../typeset/summands.js';
import type { Document, Item } from './document.js';

function expressionsOf(item: Item): readonly Expr[] {
  if (item.kind === 'prose') return [];
  if (item.kind === 'formula') return item.sides;
  if (item.kind === 'matrix') return [item.factor, ...item.rows.flat()];
  return [...item.left, ...item.right].map(([multiplier]) => multiplier);
}

/** An equation with a summand wider than this is broken between its summands. */
const WIDEST_SUMMAND = 44;

function blocksOf(item: Item, print: Printer): Block[] {
  const formula = (latex: string): Block => ({ kind: 'formula', math: latex });
  if (item.kind === 'prose')
    return [paragraph(...item.text.map((phrase) => (typeof phrase === 'string' ? phrase : math(print(phrase)))))];
  if (item.kind === 'formula')
    return [formula(item.sides.map((side) => print(side)).join(item.isApproximate ? ' \\approx ' : ' = '))];
  if (item.kind === 'equation') {
    const summands = equationParts(item, print, ' \\, ');
    if (summands.length <= 3 || summands.every((summand) => widthOf(summand) <= WIDEST_SUMMAND))
      return [formula(summands.join(' '))];
    const lines: string[] = [];
    for (const summand of summands) {
      const last = lines.length - 1;
      if (last >= 0 && !summand.startsWith('=') && widthOf(lines[last] + summand) <= 2 * WIDEST_SUMMAND)
        lines[last] += ` ${summand}`;
      else lines.push(last < 0 ? summand : `{} ${summand}`);
    }
    return lines.map(formula);
  }
  const factor = print(item.factor, Binding.product);
  const rows = item.rows.map((row) => row.map((entry) => print(entry)).join(' & '));
  const body = rows.join(rows.some((row) => row.includes('\\frac')) ? ' \\\\[3pt] ' : ' \\\\ ');
  const matrix = `${factor === '1' ? '' : factor} \\begin{pmatrix} ${body} \\end{pmatrix}`;
  return [{ kind: 'matrix', math: `${print(item.name)} = ${matrix}` }];
}

/** `legend` defines the abbreviations; it stands among the blocks already, before the first that uses one. */
export function typeset({ title, statement, sections, notation }: Document): Paper & { legend: Block[] } {
  const items = sections.flatMap((section) => section.items);
  const { names, definitions } = abbreviationsFor(items.flatMap(expressionsOf));
  const print = withBrackets(withNames(LATEX, new Map([...notation.latex, ...names])), (weight, text) =>
    fenced('\\langle ', `W${weight && `_{${weight}}`}, ${text}`, '\\rangle '),
  );
  const first = items.find((item) => subexpressions(...expressionsOf(item)).some((expr) => names.has(expr)));
  const legend = legendOf('Here and below, ', definitions);
  return {
    title,
    lead: [{ kind: 'facts', facts: statement }],
    sections: sections.map((section) => ({
      title: section.title,
      blocks: section.items.flatMap((item) => [...(item === first ? legend : []), ...blocksOf(item, print)]),
    })),
    appendices: [],
    legend,
  };
}
