/** The document of a derivation -> a paper. */

import type { Expr } from '../../algebra/expression.js';
import { fenced, LATEX, widthOf } from '../../algebra/latex.js';
import { Binding, type Printer, withNames } from '../../algebra/print.js';
import { subexpressions } from '../../algebra/traverse.js';
import { abbreviationsFor, legendOf } from '../typeset/abbreviations.js';
import { type Block, type Fact, math, type Paper, paragraph } from '../typeset/blocks.js';
import { toLatexPaper } from '../typeset/latex.js';
import { signedSummands, withBrackets } from '../typeset/summands.js';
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
    return [
      paragraph(...[item.text].flat().map((phrase) => (typeof phrase === 'string' ? phrase : math(print(phrase))))),
    ];
  if (item.kind === 'formula')
    return [formula(item.sides.map((side) => print(side)).join(item.isApproximate ? ' \\approx ' : ' = '))];
  if (item.kind === 'equation') {
    const [left, right] = [item.left, item.right].map((side) => signedSummands(side, print, ' \\, '));
    const summands = [...left, `= ${right[0]}`, ...right.slice(1)];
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
  return [
    {
      kind: 'matrix',
      math: `${print(item.name)} = ${factor === '1' ? '' : factor} \\begin{pmatrix} ${body} \\end{pmatrix}`,
    },
  ];
}

/** `legend` defines the abbreviations; it stands among the blocks already, before the first that uses one. */
export function typeset({ title, summary, statement, sections, notation }: Document): Paper & { legend: Block[] } {
  const { names, definitions } = abbreviationsFor(sections.flatMap(({ items }) => items.flatMap(expressionsOf)));
  const print = withBrackets(withNames(LATEX, new Map([...notation.latex, ...names])), (weight, text) =>
    fenced('\\langle ', `W${weight && `_{${weight}}`}, ${text}`, '\\rangle '),
  );
  const first = sections
    .flatMap(({ items }) => items)
    .find((item) => subexpressions(...expressionsOf(item)).some((expr) => names.has(expr)));
  const legend = legendOf('Here and below, ', definitions);
  const facts = statement ?? summary.map(([label, lines]): Fact => [label, lines.map((line) => [line])]);
  return {
    title,
    lead: [{ kind: 'facts', facts }],
    sections: sections.map((section) => ({
      title: section.title,
      blocks: section.items.flatMap((item) => [...(item === first ? legend : []), ...blocksOf(item, print)]),
    })),
    appendices: [],
    legend,
  };
}

export function toLatexDocument(document: Document): string {
  return toLatexPaper(typeset(document));
}
