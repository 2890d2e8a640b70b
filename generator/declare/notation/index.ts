/** Brings the notations of papers and scripts to the one that the parser reads. */

import { LATEX_FORMULAS, LATEX_MARKUP } from './latex.js';
import { LEIBNIZ } from './leibniz.js';
import { MODULE_NAMES, SCRIPT_DERIVATIVES, SCRIPTS, unwrapped } from './scripts.js';
import { type Context, flattened, grouped, type Node, type Rule, rewritten, type Token } from './tree.js';

/** Each pass sees the whole formula as the one before has left it. A fraction may be a derivative, so those go first. */
const PASSES = [...SCRIPTS, ...SCRIPT_DERIVATIVES, ...LEIBNIZ, ...LATEX_FORMULAS];

export function inPlainNotation(tokens: readonly Token[], context: Context): readonly Token[] {
  const nodes = grouped(tokens);
  if (!nodes) return tokens;
  const after = (passes: readonly (readonly Rule[])[], start: readonly Node[]): readonly Node[] =>
    passes.reduce((formula, rules) => rewritten(formula, rules, context), start);
  return flattened(after(PASSES, unwrapped(after([...LATEX_MARKUP, MODULE_NAMES], nodes), context)));
}
