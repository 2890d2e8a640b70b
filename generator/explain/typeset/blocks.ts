/** A paper that is ready to print, as LaTeX or as HTML. Its formulas are LaTeX of our own making; all else is text. */

/** Words, a formula, or the user's text as it was typed. */
export type Inline = string | { readonly math: string } | { readonly code: string };
export type Line = readonly Inline[];
export type Fact = readonly [label: string, lines: readonly Line[]];

export interface Table {
  readonly kind: 'table';
  readonly caption: Line;
  /** A column of words may wrap; one of numbers is set flush right. */
  readonly columns: readonly (readonly [heading: Inline, holds: 'words' | 'numbers'])[];
  readonly rows: readonly (readonly Inline[])[];
}

export type Block =
  | { readonly kind: 'prose'; readonly line: Line }
  /** A formula breaks across lines; a matrix cannot, and is made to fit. */
  | { readonly kind: 'formula' | 'matrix'; readonly math: string }
  | { readonly kind: 'facts'; readonly facts: readonly Fact[] }
  | Table
  /** `name` says which picture it is; it holds only letters, digits and hyphens. */
  | { readonly kind: 'figure'; readonly name: string; readonly caption: Line };

export interface Part {
  readonly title: string;
  readonly blocks: readonly Block[];
}

export interface Paper {
  readonly title: string;
  /** What comes before the first section. */
  readonly lead: readonly Block[];
  readonly sections: readonly Part[];
  readonly appendices: readonly Part[];
}

export const paragraph = (...line: Inline[]): Block => ({ kind: 'prose', line });
export const math = (latex: string): Inline => ({ math: latex });

type Column = Table['columns'][number];
export const words = (heading: Inline): Column => [heading, 'words'];
export const numbers = (heading: Inline): Column => [heading, 'numbers'];

export function table(caption: string, columns: readonly Column[], rows: Table['rows']): Table {
  return { kind: 'table', caption: [caption], columns, rows };
}

export function separated<Piece>(lines: readonly (readonly Piece[])[], separator: string): (Piece | string)[] {
  return lines.flatMap((line) => [separator, ...line]).slice(1);
}

export const withCommas = (items: readonly Inline[]): Inline[] =>
  items.flatMap((item, k) => (k ? [', ', item] : [item]));

/** Appendices are lettered from A. */
export const letterOf = (appendix: number): string => String.fromCharCode(65 + appendix);
