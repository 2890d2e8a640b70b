/** Typesets formulas that the verbs give as text, in names that belong to no declaration. */
import { type Expr, symbol } from '../../algebra/expression.js';
import { LATEX, latexName } from '../../algebra/latex.js';
import { printer, withNames } from '../../algebra/print.js';
import { Refusal } from '../../declare/errors.js';
import { Parser } from '../../declare/parser.js';
import { abbreviationsFor, legendOf } from './abbreviations.js';
import type { Block } from './blocks.js';

/** A name that is no function's, and no exponent of a number. */
const NAME = /(?<![\p{L}\p{N}_.])\p{L}[\p{L}\p{N}_.]*(?![\p{L}\p{N}_.(])/gu;

/** Each name but h is read as a symbol that sorts where it first occurs, so that the terms keep their order. */
class Reader {
  private readonly standIns = new Map([['h', 'h']]);

  get spellings(): Map<Expr, string> {
    return new Map([...this.standIns].map(([name, standIn]) => [symbol(standIn), latexName(name)]));
  }

  /** The sides of an equation, or one formula; nothing if the text is neither. */
  read(text: string): Expr[] | undefined {
    const { standIns } = this;
    const renamed = text.replace(NAME, (name) => {
      if (!standIns.has(name)) standIns.set(name, `q${String(standIns.size).padStart(4, '0')}`);
      return standIns.get(name) as string;
    });
    const names = [...standIns.values()];
    const vocabulary = { isComplex: true, names, has: (name: string) => names.includes(name), meaningOf: symbol };
    try {
      return renamed.split(' = ').map((side) => new Parser(side, [], vocabulary).expression());
    } catch (error) {
      if (error instanceof Refusal || error instanceof RangeError) return undefined;
      throw error;
    }
  }
}

export function latexOfText(text: string): string | undefined {
  const reader = new Reader();
  const sides = reader.read(text);
  const print = printer(withNames(LATEX, reader.spellings));
  return sides?.map((side) => print(side)).join(' = ');
}

/** Formulas that stand together, followed by what their abbreviations mean. `heads` are LaTeX to put before each. */
export function formulasOfTexts(texts: readonly string[], heads: readonly string[] = []): Block[] {
  const reader = new Reader();
  const formulas = texts.map((text) => reader.read(text));
  const { spellings } = reader;
  const { names, definitions } = abbreviationsFor(
    formulas.flatMap((sides) => sides ?? []),
    printer(withNames(LATEX, spellings)),
  );
  const print = printer(withNames(LATEX, new Map([...spellings, ...names])));
  const blocks = formulas.map((sides, k): Block => {
    const head = heads[k] ? [{ math: heads[k] }] : [];
    if (!sides) return { kind: 'prose', line: [...head, { code: texts[k] }] };
    return { kind: 'formula', math: `${heads[k] ?? ''}${sides.map((side) => print(side)).join(' = ')}` };
  });
  return [...blocks, ...legendOf('Here ', definitions)];
}
