/** A line of the user's text, with a marker under the culprit. */
import type { Span } from '../../generator/declare/errors.js';

export interface Excerpt {
  readonly where: string;
  readonly line: string;
  readonly span: Span;
}

/** Stops the reading of a text at the characters in `span`. */
export type Refuse = (code: string, span: Span, reason: string, remedy: string) => never;

const [SHOWN_BEFORE, SHOWN_AFTER] = [80, 120];

export function lineNumberAt(text: string, offset: number): number {
  let line = 1;
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) line++;
  return line;
}

export function excerptOf(text: string, name: string, [start, end]: Span): Excerpt {
  const from = start > 0 ? text.lastIndexOf('\n', start - 1) + 1 : 0;
  const [line] = text.slice(from).split('\n', 1);
  return { where: `${name}:${lineNumberAt(text, start)}`, line, span: [start - from, end - from] };
}

export function marked({ line, span: [start, end] }: Pick<Excerpt, 'line' | 'span'>): string {
  const [from, to] = [Math.max(0, start - SHOWN_BEFORE), start + SHOWN_AFTER];
  const shown = line.slice(from, to).replace(/\p{Cc}/gu, ' ');
  const width = (left: number, right: number): number => [...line.slice(left, right)].length;
  const marker = '^'.repeat(Math.max(1, width(start, Math.min(end, to))));
  return `    ${shown}\n    ${' '.repeat(width(from, start))}${marker}`;
}

/** Enough of the user's text for a message. */
export function shortened(text: string): string {
  return (text.length > 60 ? `${text.slice(0, 57)}...` : text).replace(/\p{Cc}/gu, ' ');
}
