/** The tokens of a formula in the notation that the parser reads, whichever notation it was written in. */

import { type Path, Refusal } from './errors.js';
import { BORROWED, BUILTINS, KEYWORDS } from './functions.js';
import { inPlainNotation } from './notation/index.js';
import type { Context, Token } from './notation/tree.js';
import { tokenise } from './tokens.js';

/** What is known of the declaration's names while a formula is read. */
export type KnownNames = Pick<Context, 'variables' | 'variable' | 'has' | 'isConstant'>;

export function plainTokens(text: string, path: Path, names: KnownNames): Token[] {
  const tokens = tokenise(text, path, names.variable);
  const context: Context = {
    ...names,
    source: text,
    isFunction: (name) => BUILTINS.has(name) || BORROWED.has(name) || KEYWORDS.includes(name),
    refuse({ start, end }, reason, remedy, code = 'syntax') {
      throw new Refusal(code, { path, text, span: [start, end] }, reason, remedy);
    },
  };
  return [...inPlainNotation(tokens.slice(0, -1), context), ...tokens.slice(-1)];
}
