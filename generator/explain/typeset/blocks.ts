/** A paper that is ready to print, as text, LaTeX or HTML. Its formulas are LaTeX of our own making; all else is text. */

/** A formula in LaTeX and, if it belongs to a derivation, in plain text too. */
export interface Maths {
  readonly math: string;
  readonly text?: string;
}

/** Points to an equation or a table by its label, or to a reference by its key. `withNumbers` gives it its number. */
type Pointer = ({ readonly ref: string } | { readonly table: string } | { readonly cite: string }) & {
  readonly number?: number;
};

/** Words, a formula, the user's text as it was typed, or a pointer. */
export type Inline = string | Maths | { readonly code: string } | Pointer;
export type Line = readonly Inline[];
export type Fact = readonly [label: string, lines: readonly Line[]];

export interface Table {
  readonly kind: 'table';
  readonly caption: Line;
  readonly label?: string;
  readonly number?: number;
  /** A column of words may wrap; one of numbers is set flush right. */
  readonly columns: readonly (readonly [heading: Inline, holds: 'words' | 'numbers'])[];
  readonly rows: readonly (readonly Inline[])[];
}

/** Formulas that are displayed together. With a label they get a number. */
export interface Equations {
  readonly kind: 'equations';
  readonly lines: readonly Maths[];
  /** The punctuation after the last line. */
  readonly end: string;
  readonly label?: string;
  readonly number?: number;
  /** Whether plain text keeps each formula on one line, however long it is. */
  readonly isUnbroken?: boolean;
}

export interface Reference {
  readonly key: string;
  readonly text: string;
}

export type Block =
  /** Plain text leaves out a paragraph that is about the typeset formulas alone. */
  | { readonly kind: 'prose'; readonly line: Line; readonly isTypesetOnly?: boolean }
  | { readonly kind: 'formula'; readonly math: string }
  | Equations
  /** Advice on using the program. It is no part of the paper, so LaTeX has it as a comment. */
  | { readonly kind: 'note'; readonly text: string }
  | { readonly kind: 'references'; readonly references: readonly Reference[] }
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
  readonly references?: readonly Reference[];
}

export const paragraph = (...line: Inline[]): Block => ({ kind: 'prose', line });
export const math = (latex: string): Maths => ({ math: latex });

export function equations(label: string | undefined, lines: readonly Maths[], end = '.'): Equations {
  return { kind: 'equations', label, lines, end };
}

type Column = Table['columns'][number];
export const words = (heading: Inline): Column => [heading, 'words'];
export const numbers = (heading: Inline): Column => [heading, 'numbers'];

export function table(caption: string, columns: readonly Column[], rows: Table['rows']): Table {
  return { kind: 'table', caption: [caption], columns, rows };
}

export function interleaved<Piece>(lines: readonly (readonly Piece[])[], separator: string): (Piece | string)[] {
  return lines.flatMap((line) => [separator, ...line]).slice(1);
}

export const withCommas = (items: readonly Inline[]): Inline[] =>
  items.flatMap((item, k) => (k ? [', ', item] : [item]));

/** Numbers the tables and the equations that have labels, in their order, and what points to them or to the references. */
export function withNumbers(parts: readonly Part[], references: readonly Reference[]): Part[] {
  const labels = parts.flatMap(({ blocks }) =>
    blocks.flatMap((block) => (block.kind === 'equations' && block.label) || []),
  );
  const tables = parts.flatMap(({ blocks }) => blocks.filter((block) => block.kind === 'table'));
  const numbered = (part: Inline): Inline => {
    if (typeof part === 'string') return part;
    if ('table' in part) return { ...part, number: tables.findIndex(({ label }) => label === part.table) + 1 };
    if ('ref' in part) return { ...part, number: labels.indexOf(part.ref) + 1 };
    return 'cite' in part ? { ...part, number: references.findIndex(({ key }) => key === part.cite) + 1 } : part;
  };
  const within = (block: Block): Block => {
    if (block.kind === 'table') return { ...block, number: tables.indexOf(block) + 1 };
    if (block.kind === 'prose') return { ...block, line: block.line.map(numbered) };
    return block.kind === 'equations' && block.label ? { ...block, number: labels.indexOf(block.label) + 1 } : block;
  };
  return parts.map((part) => ({ ...part, blocks: part.blocks.map(within) }));
}

/** The mark that a pointer is printed as, where LaTeX does not do that. */
export const markOf = (pointer: Pointer): string =>
  'table' in pointer ? `${pointer.number}` : 'ref' in pointer ? `(${pointer.number})` : `[${pointer.number}]`;

/** What follows the sections, each part with its letter if it is an appendix. */
export function closingParts({
  references = [],
  appendices,
}: Pick<Paper, 'references' | 'appendices'>): (Part & { letter?: string })[] {
  const listed: Part[] =
    references.length > 0 ? [{ title: 'References', blocks: [{ kind: 'references', references }] }] : [];
  return [...listed, ...appendices.map((part, k) => ({ ...part, letter: String.fromCharCode(65 + k) }))];
}

export const fullTitle = ({ title, letter }: { title: string; letter?: string }): string =>
  letter ? `Appendix ${letter}. ${title}` : title;
