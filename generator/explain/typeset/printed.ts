/** Typesets formulas that the verbs give as text, in names that belong to no declaration. */

import { type Expr, H, power, symbol } from '../../algebra/expression.js';
import { LATEX, latexName } from '../../algebra/latex.js';
import { cached } from '../../algebra/lists.js';
import { type Printer, printer, toText, withNames } from '../../algebra/print.js';
import { Refusal } from '../../declare/errors.js';
import { Parser } from '../../declare/parser.js';
import { Subscripts } from '../../declare/subscripts.js';
import { abbreviationsFor, legendOf } from './abbreviations.js';
import { type Block, equations } from './blocks.js';
import { expansions } from './expansions.js';

/** In characters. */
const LONGEST_IN_FULL = 250;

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

/** The first term of the series in h, with the order of the rest, in place of a long value. */
function shortened(value: Expr, expand: ReturnType<typeof expansions>, print: Printer): string | undefined {
  const found = toText(value).length > LONGEST_IN_FULL ? expand([value]) : undefined;
  return found && `${print(found.terms[0][0])} + O(${print(power(H, found.rests[0]))})`;
}

/**
 * Formulas that stand together, followed by what their abbreviations mean. `heads` are LaTeX to put before each. With `inSeries`,
 * long closed forms are shortened.
 */
export function formulasOfTexts(texts: readonly string[], heads: readonly string[] = [], inSeries = false): Block[] {
  const { formulas, spellings } = readAll(texts);
  const [plain, expand] = [printer(withNames(LATEX, spellings)), expansions()];
  const all = formulas.flatMap((sides) => sides ?? []);
  const series = new Map(all.map((side) => [side, inSeries ? shortened(side, expand, plain) : undefined]));
  const { names, definitions } = abbreviationsFor(
    all.filter((side) => !series.get(side)),
    plain,
  );
  const print = printer(withNames(LATEX, new Map([...spellings, ...names])));
  const blocks = formulas.map((sides, k): Block => {
    const head = heads[k] ? [{ math: heads[k] }] : [];
    if (!sides) return { kind: 'prose', line: [...head, { code: texts[k] }] };
    return {
      kind: 'formula',
      math: `${heads[k] ?? ''}${sides.map((side) => series.get(side) ?? print(side)).join(' = ')}`,
    };
  });
  const lines = blocks.filter((block) => block.kind === 'formula');
  const displays = lines.length > 1 && lines.length === blocks.length ? [equations(undefined, lines)] : blocks;
  return [...displays, ...legendOf('Here ', definitions)];
}
