/** A position among the tokens of a formula: moving on, brackets, and refusals that point at the user's text. */

import { type Path, Refusal } from './errors.js';
import type { Extent, Token } from './notation/tree.js';
import { type KnownNames, plainTokens } from './plain-tokens.js';
import { NAME_PARTS } from './tokens.js';

const DEEPEST_NESTING = 100;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

export class Cursor {
  protected readonly tokens: Token[];
  protected position = 0;
  protected insideBars = false;

  private readonly text: string;
  private readonly path: Path;
  private depth = 0;

  constructor(text: string, path: Path, names: KnownNames) {
    this.text = text;
    this.path = path;
    this.tokens = plainTokens(text, path, names);
  }

  protected whole<Value>(parse: () => Value): Value {
    try {
      const value = parse();
      if (this.next.kind !== 'end') this.unexpected();
      return value;
    } catch (error) {
      // The algebra objects with a RangeError, about the tokens just read.
      if (!(error instanceof RangeError)) throw error;
      const reason = `${error.message[0].toUpperCase()}${error.message.slice(1)}.`;
      return this.refuse('formula', this.last, reason, 'Rewrite this part of the formula.');
    }
  }

  protected get next(): Token {
    return this.tokens[this.position];
  }

  protected get last(): Token {
    return this.tokens[Math.max(0, this.position - 1)];
  }

  protected sees(...signs: string[]): boolean {
    return this.next.kind === 'sign' && signs.includes(this.next.text);
  }

  protected take(...signs: string[]): Token | undefined {
    return this.sees(...signs) ? this.tokens[this.position++] : undefined;
  }

  protected since({ start }: Extent): Extent {
    return { start, end: this.last.end };
  }

  protected source({ start, end }: Extent): string {
    return this.text.slice(start, end).trim();
  }

  protected refuse(code: string, { start, end }: Extent, reason: string, remedy: string): never {
    throw new Refusal(code, { path: this.path, text: this.text, span: [start, end] }, reason, remedy);
  }

  protected malformed(extent: Extent, reason: string, remedy: string): never {
    return this.refuse('syntax', extent, reason, remedy);
  }

  protected unclear(extent: Extent, why: string, remedy: string): never {
    return this.refuse('ambiguous', extent, `${this.source(extent)} is ambiguous: ${why}.`, remedy);
  }

  protected ambiguous(extent: Extent, ...readings: string[]): never {
    return this.unclear(extent, `it may mean ${readings.join(' or ')}`, 'Write the one that you mean.');
  }

  protected unexpected(): never {
    if (this.next.kind === 'end') this.malformed(this.next, 'The formula ends too early.', 'Complete it.');
    const remedy = this.sees(',')
      ? 'Decimals take a point, as in 0.1; several formulas go in a list; and ranges go under domain and run.'
      : 'Check the operators and brackets before it.';
    return this.malformed(this.next, `Did not expect "${this.source(this.next)}" here.`, remedy);
  }

  protected nested<Value>(opener: Token, insideBars: boolean, parse: () => Value): Value {
    if (++this.depth > DEEPEST_NESTING)
      this.refuse('limit', opener, `The formula is nested more than ${DEEPEST_NESTING} deep.`, NAME_PARTS);
    const outer = this.insideBars;
    this.insideBars = insideBars;
    const value = parse();
    this.insideBars = outer;
    this.depth--;
    return value;
  }

  protected enclosed<Value>(parse: () => Value): Value {
    const opener = this.take('(', '[', '{', '|') ?? this.unexpected();
    const value = this.nested(opener, opener.text === '|', parse);
    const closer = CLOSERS[opener.text] ?? '|';
    if (this.take(closer)) return value;
    if (this.next.kind !== 'end') this.unexpected();
    return this.malformed(opener, `This "${opener.text}" is never closed.`, `Add "${closer}".`);
  }
}
