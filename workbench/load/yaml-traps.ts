/**
 * A pass over YAML before its parser sees it. Characters that the author meant as part of a value, and that YAML would
 * take as syntax, are masked; what has two readings is refused. Nothing moves, so each position stays that of the file.
 */

import { GREEK } from '../../generator/algebra/greek.js';
import { howToRaise, limitOf } from '../../runtime/contract/limits.js';
import type { Refuse } from './excerpt.js';
import { DECIMAL } from './table-numbers.js';

export const DEEPEST_NESTING = 64;

/** Each of these is masked by one of Unicode's noncharacters. */
const MASKED = ',[]{}|>:';
const FIRST_MASK = 0xfdd0;
const RUN_MARK = '\ufdef';
/** The parser needs a kilobyte for each value, so a run of this many numbers or more is read here instead. */
const SHORTEST_RUN = 64;
/** The parser also keeps each comma, comment and line end, which counts as this share of a value. */
const SHARE_OF_A_TOKEN = 1 / 16;
const LONGEST_GROUP = 2000;

const REST_OF_LINE = /[^\n]*/y;
const SINGLE_QUOTED = /(?:'[^']*')+/y;
const CURLY_QUOTED = /(?:[“”„«][^“”„«»"\n]*[“”»"]|[‘‚][^‘'\n]{0,2000}?[’‘'])(?=[ \t]*(?:[,:\]}#\n]|$))/y;
const BLOCK_HEADER = /[|>][-+1-9]{0,2}(?=[ \t]+#|[ \t]*(?:\n|$))/y;
const LATEX_WORDS = ['times', 'right', 'tan', 'tanh', 'exp', 'erf', 'frac', 'varepsilon'];

export function unmasked(text: string): string {
  return text.replace(/[\ufdd0-\ufdd7]/g, (mask) => MASKED[mask.charCodeAt(0) - FIRST_MASK]);
}

/** A decimal keeps its digits as written: 0.1250 is a claim to four places, and doubles hold only 17. */
export function numberAsWritten(source: string): number | string {
  return String(Number(source)) === source && DECIMAL.test(source) ? Number(source) : source;
}

export class MaskedYaml {
  readonly text: string;

  private readonly source: string;
  private readonly refuse: Refuse;
  private readonly pieces: string[] = [];
  private readonly runs = new Map<string, string[]>();
  /** The columns of the keys and dashes that the position lies under. */
  private readonly parents: number[] = [];
  private readonly mostValues = limitOf('VALUES');
  private brackets = 0;
  private values = 0;
  private copied = 0;
  private position = 0;
  private lineStart = 0;
  private isAfterKey = false;

  constructor(source: string, refuse: Refuse) {
    [this.source, this.refuse] = [source, refuse];
    while (this.position < source.length) this.step();
    this.text = this.pieces.join('') + source.slice(this.copied);
  }

  /** The numbers that an item of a list stands for, if it is the mark of a run. */
  runOf(item: unknown): readonly string[] | undefined {
    return typeof item === 'string' ? this.runs.get(item) : undefined;
  }

  private sees(pattern: RegExp, at = this.position): string | undefined {
    pattern.lastIndex = at;
    return pattern.exec(this.source)?.[0];
  }

  private take(pattern: RegExp): boolean {
    const found = this.sees(pattern);
    this.position += found?.length ?? 0;
    return !!found;
  }

  private replace(at: number, text: string): void {
    this.pieces.push(this.source.slice(this.copied, at), text);
    this.copied = at + text.length;
  }

  private mask(start: number, end: number): void {
    const maskOf = (sign: string): string => String.fromCharCode(FIRST_MASK + MASKED.indexOf(sign));
    this.replace(start, this.source.slice(start, end).replace(/[,[\]{}|>:]/g, maskOf));
  }

  private stop(code: string, length: number, reason: string, remedy: string): never {
    return this.refuse(code, [this.position, this.position + length], reason, remedy);
  }

  private count(values: number): void {
    this.values += values;
    if (this.values > this.mostValues)
      this.stop('limit', 1, 'The declaration has too many values.', `Keep data in a table. ${howToRaise('VALUES')}`);
  }

  private step(): void {
    this.count(SHARE_OF_A_TOKEN);
    if (this.take(/\n/y)) [this.lineStart, this.isAfterKey] = [this.position, false];
    else if (this.position === this.lineStart && this.take(/---(?=\s)|%[^\n]*/y)) return;
    else if (this.sees(/(?<!\S)\/\/ /y)) this.slashComment();
    else if (this.brackets > 0 && this.take(/[\]}]/y)) this.brackets--;
    else if (!this.take(/[ \t]+|#[^\n]*|[&!][^\s,[\]{}]*/y) && !(this.brackets > 0 && this.take(/[,:]/y))) this.value();
  }

  /** Editors allow these in JSON. */
  private slashComment(): void {
    this.replace(this.position, '#');
    this.take(REST_OF_LINE);
  }

  private value(): void {
    this.count(1);
    if (this.parents.length + this.brackets > DEEPEST_NESTING)
      this.stop('limit', 1, `The declaration is nested more than ${DEEPEST_NESTING} deep.`, 'Check its brackets.');
    const column = this.position - this.lineStart;
    if (this.brackets === 0 && this.dash(column)) return;
    if (this.opensCollection()) return;
    const isQuoted = this.quoted();
    if (this.brackets > 0) {
      if (!isQuoted) this.plainInBrackets();
      return;
    }
    if (!isQuoted && !this.take(BLOCK_HEADER)) this.plain();
    if (!this.isAfterKey && this.take(/[ \t]*:/y)) {
      this.enter(column);
      this.isAfterKey = true;
    } else this.skipContinuation();
  }

  private enter(column: number): void {
    while ((this.parents.at(-1) ?? -1) >= column) this.parents.pop();
    this.parents.push(column);
  }

  /** The further lines of a text are those that are indented beyond its key. */
  private skipContinuation(): void {
    const deeper = new RegExp(String.raw`\n(?: {${(this.parents.at(-1) ?? -1) + 1}}[^\n]*| *(?=\n))`, 'y');
    this.take(REST_OF_LINE);
    while (this.take(deeper));
  }

  private dash(column: number): boolean {
    const isFirst = this.parents.length > 0 && this.sees(/ */y, this.lineStart)?.length === column;
    if (this.isAfterKey ? this.sees(/-[ \t]/y) : isFirst && this.sees(/[\p{Pd}−•](?<!-)[ \t]/uy)) {
      const remedy =
        'For a minus sign, leave out the space after it. For a list, give each item a line that starts with "- ".';
      this.stop('ambiguous', 2, 'This may be a minus sign, or the start of a list.', remedy);
    }
    if (!this.sees(/-(?=\s|$)/y)) return false;
    this.enter(column);
    if (!(isFirst && this.runOfLines(column))) this.position++;
    return true;
  }

  private markRun(numbers: string[], start: number, end: number): boolean {
    if (numbers.length < SHORTEST_RUN || !numbers.every((number) => DECIMAL.test(number))) return false;
    const mark = `${RUN_MARK}${this.runs.size}`;
    this.runs.set(mark, numbers);
    this.replace(start, mark.padEnd(end - start));
    this.position = end;
    return true;
  }

  private runOfLines(column: number): boolean {
    const item = new RegExp(String.raw` {${column}}- -?\d+(?:\.\d+)?(?:e[-+]?\d+)?\n`, 'y');
    const numbers: string[] = [];
    let end = this.lineStart;
    for (let line = this.sees(item, end); line; line = this.sees(item, end)) {
      numbers.push(line.slice(column + 2, -1));
      end += line.length;
    }
    return this.markRun(numbers, this.position + 2, end - 1);
  }

  /** The length of the bracket at `start` with all that it holds, if that is one piece of a formula; otherwise 0. */
  private groupAt(start: number): number {
    const closers: string[] = [];
    for (let end = start; end < start + LONGEST_GROUP; end++) {
      const character = this.source[end] ?? '\n';
      if ('([{'.includes(character)) closers.push(')]}'['([{'.indexOf(character)]);
      if (':#"\n'.includes(character) || (')]}'.includes(character) && closers.pop() !== character)) break;
      if (closers.length === 0) return end + 1 - start;
    }
    return 0;
  }

  /** [u^2]_x = 0 is a formula, since something follows the bracket. */
  private opensCollection(): boolean {
    if (!this.sees(/[[{]/y)) return false;
    const group = this.groupAt(this.position);
    if (group && this.sees(/[ \t]*[-+*/^_=('\p{L}]/uy, this.position + group)) return false;
    const list = this.sees(/\[[-+\d.eE,\s]+\]/y)?.slice(1, -1);
    const start = ++this.position;
    this.brackets++;
    const isSpacedAlike = list && !(/,\s/.test(list) && /,\S/.test(list));
    if (isSpacedAlike)
      this.markRun(
        list.split(',').map((item) => item.trim()),
        start,
        start + list.length,
      );
    return true;
  }

  private quoted(): boolean {
    const curly = this.sees(CURLY_QUOTED);
    if (curly) {
      // Single quotes keep a backslash, and so LaTeX, as it is.
      const inner = curly.slice(1, -1);
      this.replace(this.position, inner.includes("'") ? `"${inner}"` : `'${inner}'`);
      this.position += curly.length;
      return true;
    }
    if (!this.take(/"/y)) return this.take(SINGLE_QUOTED);
    for (this.take(/[^"\\]+/y); this.sees(/\\/y); this.take(/[^"\\]+/y)) {
      const word = this.sees(/[a-z]*/iy, this.position + 1) ?? '';
      if (GREEK.has(word) || LATEX_WORDS.includes(word)) {
        const reason = `In double quotes \\${word[0]} is an escape, so this is not LaTeX's \\${word}.`;
        this.stop('ambiguous', word.length + 1, reason, `Write \\\\${word}, or use single quotes.`);
      }
      this.position += 2;
    }
    this.position++;
    return true;
  }

  /** After a key it is the rest of the line, whatever colons it holds. */
  private plain(): void {
    const start = this.position;
    const line = this.sees(REST_OF_LINE) as string;
    const end = line.search(this.isAfterKey ? /[ \t]#/ : /[ \t]#|:(?=\s|$)/);
    this.position += end < 0 ? line.length : end;
    this.mask(start, this.position);
  }

  /** The commas of diff(u, x) and the braces of u_{xx} are the formula's own. */
  private plainInBrackets(): void {
    const start = this.position;
    let isBalanced = true;
    do {
      const length: number = isBalanced && this.sees(/[([{]/y) ? this.groupAt(this.position) : 1;
      isBalanced &&= length > 0;
      this.position += length || 1;
      this.take(/[^,()[\]{}:#\n]+/y);
    } while (this.sees(/[()]|(?<=[\p{L}_^*/+=)-] ?)[[{]|:(?![\s,[\]{}])|(?<!\s)#/uy));
    this.mask(start, this.position);
  }
}
