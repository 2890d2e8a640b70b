/** Typesets formulas that the verbs give as text, in names that belong to no declaration. */

import { type Expr, symbol } from '../../algebra/expression.js';
import { LATEX, latexName } from '../../algebra/latex.js';
import { cached } from '../../algebra/lists.js';
import { printer, withNames } from '../../algebra/print.js';
import { Refusal } from '../../declare/errors.js';
import { Parser } from '../../declare/parser.js';
import { Subscripts } from '../../declare/subscripts.js';
import { abbreviationsFor, legendOf } from './abbreviations.js';
import type { Block } from './blocks.js';

/** A name that is no function's, and no exponent of a number. */
const NAME = /(?<![\p{L}\p{N}_.])\p{L}[\p{L}\p{N}_.]*(?![\p{L}\p{N}_.(])/gu;

/**
 * The sides of each text, or nothing for one that is no formula, and the spelling of their names. Each name but h is read as a
 * symbol that sorts where it first occurs, so that the terms keep their order.
 */
function readAll(texts: readonly string[]): { formulas: (Expr[] | undefined)[]; spellings: Map<Expr, string> } {
  const standIns = new Map([['h', 'h']]);
  const standIn = (name: string): string => cached(standIns, name, () => `q${String(standIns.size).padStart(4, '0')}`);
  const formulas = texts.map((text) => {
    const renamed = text.replace(NAME, standIn);
    const names = [...standIns.values()];
    const has = (name: string): boolean => names.includes(name);
    const vocabulary = {
      isComplex: true,
      subscripts: new Subscripts(),
      names,
      has,
      isParameter: has,
      meaningOf: symbol,
    };
    return ifReadable(() => renamed.split(' = ').map((side) => new Parser(side, [], vocabulary).expression()));
  });
  return { formulas, spellings: new Map([...standIns].map(([name, own]) => [symbol(own), latexName(name)])) };
}

/** Nothing if the parser refuses the text. */
export function ifReadable<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal || error instanceof RangeError) return undefined;
    throw error;
  }
}

export function latexOfText(text: string): string | undefined {
  const { formulas, spellings } = readAll([text]);
  const print = printer(withNames(LATEX, spellings));
  return formulas[0]?.map((side) => print(side)).join(' = ');
}

/** Formulas that stand together, followed by what their abbreviations mean. `heads` are LaTeX to put before each. */
export function formulasOfTexts(texts: readonly string[], heads: readonly string[] = []): Block[] {
  const { formulas, spellings } = readAll(texts);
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
