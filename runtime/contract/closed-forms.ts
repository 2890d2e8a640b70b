/**
 * A table of closed forms, as plain data. Their terms cancel heavily as h shrinks, so no target may write them as
 * arithmetic in doubles. For example, (2 sin(h) - 3 h)/4 is `['/', { 'sin(h)': 2, h: -3 }, 4]`, with the part
 * `'sin(h)': ['sin', 'h']`.
 */
export interface ClosedForms {
  /** What the entries share, by name. A name is only a label, and is never read as a formula. */
  readonly parts: { readonly [name: string]: ClosedForm };
  readonly entries: readonly ClosedForm[];
}

export type ClosedForm =
  | number
  /** The name of a part or a parameter; h, xi or pi; or the digits of a whole number. */
  | string
  /** One of + * / ^, or the name of a function, and then its operands. */
  | readonly [string, ...ClosedForm[]]
  /** A sum, as the coefficient of each name. */
  | { readonly [name: string]: ClosedForm };
