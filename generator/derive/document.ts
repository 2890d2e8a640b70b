/** A document of prose and formulas, and its printing as plain text and as LaTeX. */
import { render } from '../../templates/index.js';
import { type Call, call, type Expr, integerOf, number, ownSymbol } from '../algebra/expression.js';
import { escapeLatex, LATEX } from '../algebra/latex.js';
import { Binding, type Dialect, type Printer, printer, TEXT, withNames } from '../algebra/print.js';
import { filled } from '../emit/literal.js';

/** A summand of an equation: a multiplier, kept in its own bracket, and what it multiplies. */
export type Summand = readonly [multiplier: Expr, subject?: Expr];

export type Item =
  | { readonly kind: 'prose'; readonly text: string }
  /** a = b = c */
  | { readonly kind: 'formula'; readonly sides: readonly Expr[] }
  | { readonly kind: 'matrix'; readonly name: Expr; readonly factor: Expr; readonly rows: readonly (readonly Expr[])[] }
  | { readonly kind: 'equation'; readonly left: readonly Summand[]; readonly right: readonly Summand[] };

export interface Section {
  readonly title: string;
  readonly items: readonly Item[];
}

/** Symbols that only documents use, such as u[m+1]^n, with their spelling in LaTeX. */
export class Notation {
  readonly latex = new Map<Expr, string>();

  symbol(text: string, latex: string): Expr {
    this.latex.set(ownSymbol(text), latex);
    return ownSymbol(text);
  }

  /** An expression taken against a derivative of the weight. */
  tested(expr: Expr, weightOrder: number): Expr {
    return call('tested', expr, number(weightOrder));
  }
}

export interface Document {
  readonly title: string;
  readonly summary: readonly (readonly [label: string, lines: readonly string[]])[];
  readonly sections: readonly Section[];
  readonly notation: Notation;
}

function withBrackets(dialect: Dialect, enclose: (weight: string, text: string) => string): Printer {
  return printer({
    ...dialect,
    call: (node: Call, print) =>
      node.name === 'tested'
        ? [enclose('x'.repeat(integerOf(node.args[1]) as number), print(node.args[0])), Binding.atom]
        : dialect.call(node, print),
  });
}

/** Each summand with its sign; the first has none if it is positive. */
function signedSummands(summands: readonly Summand[], print: Printer, times: string): string[] {
  const texts = summands.map(([multiplier, subject]) => {
    if (!subject) return print(multiplier);
    const factor = print(multiplier, multiplier.kind === 'sum' ? Binding.product : Binding.sum);
    return /^-?1$/.test(factor) ? factor.slice(0, -1) + print(subject) : factor + times + print(subject);
  });
  return texts.length === 0
    ? ['0']
    : texts.map((text, k) => (k === 0 ? text : text.startsWith('-') ? `- ${text.slice(1)}` : `+ ${text}`));
}

function broken(text: string): string[] {
  return filled(text.split(/ (?=[-+=] )/), 112).map((line, k) => (k ? `      ${line}` : `  ${line}`));
}

function textOf(item: Item, print: Printer): string[] {
  if (item.kind === 'prose') return filled(item.text.split(' '), 116);
  if (item.kind === 'formula') return broken(item.sides.map((side) => print(side)).join(' = '));
  if (item.kind === 'equation') {
    const [left, right] = [item.left, item.right].map((side) => signedSummands(side, print, ' * '));
    return [...left, `= ${right[0]}`, ...right.slice(1)].flatMap(broken);
  }
  const cells = item.rows.map((row) => row.map((entry) => print(entry)));
  const lines = cells.map(
    (row) =>
      `[ ${row.map((cell, j) => cell.padStart(Math.max(...cells.map((other) => other[j].length)))).join('  ')} ]`,
  );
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

function latexOf(item: Item, print: Printer): string {
  const math = (text: string): string => `\\formula{${text}}`;
  if (item.kind === 'prose') return escapeLatex(item.text);
  if (item.kind === 'formula') return math(item.sides.map((side) => print(side)).join(' = '));
  if (item.kind === 'equation')
    return math([item.left, item.right].map((side) => signedSummands(side, print, ' \\, ').join(' ')).join(' = '));
  const factor = print(item.factor, Binding.product);
  const rows = item.rows.map((row) => row.map((entry) => print(entry)).join(' & ')).join(' \\\\ ');
  return math(`${print(item.name)} = ${factor === '1' ? '' : factor} \\begin{pmatrix} ${rows} \\end{pmatrix}`);
}

export function toLatexDocument({ title, summary, sections, notation }: Document): string {
  const print = withBrackets(
    withNames(LATEX, notation.latex),
    (weight, text) => `\\langle W${weight && `_{${weight}}`}, ${text} \\rangle`,
  );
  return render('derivation', {
    title: `{${escapeLatex(title)}}`,
    summary: summary.map(([label, lines]) => `\\item[${label}] ${lines.map(escapeLatex).join('; ')}`),
    sections: sections.map((section) => ({
      title: `{${escapeLatex(section.title)}}`,
      items: section.items.map((item) => latexOf(item, print)),
    })),
  });
}
