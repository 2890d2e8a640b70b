/** Typesets a formula that the verbs give as text, in names that belong to no declaration. */
import { type Expr, symbol } from '../algebra/expression.js';
import { LATEX, latexName } from '../algebra/latex.js';
import { printer, withNames } from '../algebra/print.js';
import { Refusal } from '../declare/errors.js';
import { Parser } from '../declare/parser.js';
import type { Block } from './blocks.js';

/** A name that is no function's, and no exponent of a number. */
const NAME = /(?<![\p{L}\p{N}_.])\p{L}[\p{L}\p{N}_.]*(?![\p{L}\p{N}_.(])/gu;

/** Nothing if the text is not a formula. */
export function latexOfText(text: string): string | undefined {
  // Each name is read as a symbol that sorts where it first occurs, so that the terms keep their order.
  const names: string[] = [];
  const standIn = (k: number): string => `q${String(k).padStart(4, '0')}`;
  const renamed = text.replace(NAME, (name) =>
    standIn(names.includes(name) ? names.indexOf(name) : names.push(name) - 1),
  );
  const standIns = names.map((_, k) => standIn(k));
  const spellings = new Map<Expr, string>(names.map((name, k) => [symbol(standIn(k)), latexName(name)]));
  const vocabulary = {
    isComplex: true,
    names: standIns,
    has: (name: string) => standIns.includes(name),
    meaningOf: symbol,
  };
  try {
    const print = printer(withNames(LATEX, spellings));
    return renamed
      .split(' = ')
      .map((side) => print(new Parser(side, [], vocabulary).expression()))
      .join(' = ');
  } catch (error) {
    if (error instanceof Refusal || error instanceof RangeError) return undefined;
    throw error;
  }
}

export function formulaOfText(text: string): Block {
  const math = latexOfText(text);
  return math === undefined ? { kind: 'prose', line: [{ code: text }] } : { kind: 'formula', math };
}
