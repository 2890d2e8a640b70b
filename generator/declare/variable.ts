/** The variable of a domain that is a plain interval: the one that the equations differentiate by. */

import { GREEK } from '../algebra/greek.js';
import { Refusal, unlessThrown } from './errors.js';
import { type Formulas, inferFields } from './fields.js';
import { Subscripts } from './subscripts.js';
import { LETTER, type Token, tokenise } from './tokens.js';
import { stemOf } from './words.js';

/** The one name other than t that a subscript is made of, if there is such a name. */
function variableIn(subscript: string): string | undefined {
  const names = [...GREEK.keys()].filter((name) => subscript.includes(name));
  const letter = [...subscript].find((own) => own !== 't' && new RegExp(LETTER, 'u').test(own));
  return [...names, ...(letter ? [letter] : [])].find((name) => new Subscripts([name]).read(subscript) !== undefined);
}

/** It is x unless the formulas hold no x, and take their derivatives in space by one other name that is free. */
export function inferVariable(
  formulas: Formulas,
  equationCount: number,
  isDeclared: (name: string) => boolean,
): string {
  const tokens = formulas.flatMap(([text, path]) => tokenise(text, path, LETTER));
  const names = tokens.flatMap(({ kind, text }) => (kind === 'name' && !isDeclared(text) ? [text] : []));
  const subscripts = [
    ...tokens.flatMap(({ kind, text }) => (kind === 'subscript' ? [text] : [])),
    ...tokens.flatMap(({ text }, k) => (text === 'diff' ? [argumentAfter(tokens.slice(k + 2))] : [])),
  ];
  const isInX = (text: string): boolean => /^x$|_[xt]*x[xt]*(_[xt]+)*$/.test(text);
  if (tokens.some(({ kind, text }) => (kind === 'name' ? isInX(text) : kind === 'subscript' && text.includes('x'))))
    return 'x';

  // Where something evolves, a name such as c_a may be a field of its own, and k_a a parameter that was forgotten.
  const evolves = names.some((name) => stemOf(name, 't') !== name);
  const fields = evolves ? inferFieldsInX(formulas, equationCount, isDeclared) : [];
  for (const name of names.filter((own) => !fields.includes(stemOf(own, 't')))) {
    const [, stem, subscript] = /^(.+)_([^_]+)$/.exec(stemOf(name, 't')) ?? [];
    const isUsed = (other: string): boolean => other !== name && stem.endsWith(other.split('_')[0]);
    if (stem && (!evolves || isDeclared(stem) || names.some(isUsed))) subscripts.push(subscript);
  }
  const variables = subscripts.flatMap((subscript) => variableIn(subscript) ?? []);
  const isOne = variables.length > 0 && variables.every((name) => new Subscripts([variables[0]]).has(name));
  return isOne && !isDeclared(variables[0]) ? variables[0] : 'x';
}

/** None if the formulas cannot even be cut into tokens in x. */
function inferFieldsInX(formulas: Formulas, equationCount: number, isDeclared: (name: string) => boolean): string[] {
  return unlessThrown(Refusal, () => inferFields(formulas, equationCount, isDeclared, new Subscripts())) ?? [];
}

/** The token after the first comma that stands outside all brackets. */
function argumentAfter(tokens: readonly Token[]): string {
  let depth = 0;
  const comma = tokens.findIndex(({ kind, text }) => {
    if (kind === 'sign') depth += Number('([{'.includes(text)) - Number(')]}'.includes(text));
    return depth === 0 && text === ',';
  });
  return comma < 0 ? '' : tokens[comma + 1].text;
}
