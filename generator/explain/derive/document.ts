import { type Expr, ownSymbol } from '../../algebra/expression.js';
import { Binding, type Printer, TEXT } from '../../algebra/print.js';
import type { Fact } from '../typeset/blocks.js';
import { filled } from '../typeset/filled.js';
import { type Equation, equationParts, withBrackets } from '../typeset/summands.js';

/** Words, or a formula among them. */
export type Phrase = string | Expr;

export type Item =
  | { readonly kind: 'prose'; readonly text: readonly Phrase[] }
  /** a = b = c */
  | { readonly kind: 'formula'; readonly sides: readonly Expr[]; readonly isApproximate?: boolean }
  | { readonly kind: 'matrix'; readonly name: Expr; readonly factor: Expr; readonly rows: readonly (readonly Expr[])[] }
  | ({ readonly kind: 'equation' } & Equation);

export const prose = (...text: Phrase[]): Item => ({ kind: 'prose', text });
export const formula = (...sides: Expr[]): Item => ({ kind: 'formula', sides });

export interface Section {
  readonly title: string;
  readonly items: readonly Item[];
}

/** Symbols that only documents use, such as u[m+1]^n, with their spelling in LaTeX. */
export class Notation {
  readonly latex = new Map<Expr, string>();

  symbol(text: string, latex = text): Expr {
    this.latex.set(ownSymbol(text), latex);
    return ownSymbol(text);
  }
}

export interface Document {
  readonly title: string;
  readonly summary: readonly (readonly [label: string, lines: readonly string[]])[];
  /** The summary with its formulas typeset. */
  readonly statement: readonly Fact[];
  readonly sections: readonly Section[];
  readonly notation: Notation;
}

const [FORMULA_WIDTH, PROSE_WIDTH] = [112, 116];

function broken(text: string): string[] {
  return filled(text.split(/ (?=[-+=] )/), FORMULA_WIDTH).map((line, k) => (k ? `      ${line}` : `  ${line}`));
}

function textOf(item: Item, print: Printer): string[] {
  if (item.kind === 'prose') {
    const phrases = item.text.map((phrase) => (typeof phrase === 'string' ? phrase : print(phrase)));
    return filled(phrases.join('').split(' '), PROSE_WIDTH);
  }
  if (item.kind === 'formula')
    return broken(item.sides.map((side) => print(side)).join(item.isApproximate ? ' -> ' : ' = '));
  if (item.kind === 'equation') return equationParts(item, print, ' * ').flatMap(broken);
  const cells = item.rows.map((row) => row.map((entry) => print(entry)));
  const widthOf = (column: number): number => Math.max(...cells.map((row) => row[column].length));
  const lines = cells.map((row) => `[ ${row.map((cell, j) => cell.padStart(widthOf(j))).join('  ')} ]`);
  const factor = print(item.factor, Binding.product);
  const head = `  ${print(item.name)} =${factor === '1' ? '' : ` ${factor} *`}`;
  return lines.length === 1 ? [`${head} ${lines[0]}`] : [head, ...lines.map((line) => `      ${line}`)];
}

export function toPlainText({ title, summary, sections }: Document): string {
  const print = withBrackets(TEXT, (weight, text) => `<W${weight && `_${weight}`}, ${text}>`);
  const head = summary.flatMap(([label, lines]) => lines.map((line, k) => `${(k ? '' : label).padEnd(15)}${line}`));
  const body = sections.flatMap((section) => [
    '',
    section.title,
    '-'.repeat(section.title.length),
    ...section.items.flatMap((item) => textOf(item, print)),
  ]);
  return [title, '='.repeat(title.length), ...head, ...body].join('\n');
}
