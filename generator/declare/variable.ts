/** The names of the variables where the declaration does not give them: those that the equations differentiate by. */

import { GREEK, spellingsOf } from '../algebra/greek.js';
import { Refusal, unlessThrown } from './errors.js';
import { type Formulas, inferFields, tokensIn } from './fields.js';
import type { Token } from './notation/tree.js';
import { Subscripts } from './subscripts.js';
import { LETTER } from './tokens.js';
import { stemOf } from './words.js';

const GREEK_NAMES = [...GREEK.keys()].sort((a, b) => b.length - a.length);

/** The one name other than t that a subscript is made of, if there is such a name. */
function variableIn(subscript: string): string | undefined {
  const names = GREEK_NAMES.filter((name) => subscript.includes(name));
  const letter = [...subscript].find((own) => own !== 't' && new RegExp(LETTER, 'u').test(own));
  return [...names, ...(letter ? [letter] : [])].find((name) => new Subscripts([name]).read(subscript) !== undefined);
}

const ANY_VARIABLE = { names: ['x', 't'], pattern: LETTER };

/** What the formulas are differentiated by: their subscripts, and the variables of diff. */
function marksIn(tokens: readonly Token[], isDeclared: (name: string) => boolean): string[] {
  return tokens.flatMap(({ kind, text }, k) => {
    if (kind === 'subscript') return text;
    if (text === 'diff') return argumentAfter(tokens.slice(k + 2));
    return kind === 'name' && !isDeclared(text) ? text.split('_').slice(1) : [];
  });
}

/**
 * The name of time is t, unless the formulas hold no t and differentiate by tau beside a variable of space. If the axes have
 * names and the run has an end, any one other name may take the place of tau.
 */
export function inferTime(formulas: Formulas, isDeclared: (name: string) => boolean, axes?: readonly string[]): string {
  const tokens = tokensIn(formulas, isDeclared, ANY_VARIABLE);
  const marks = marksIn(tokens, isDeclared);
  const inSpace = new Subscripts(axes);
  const holdsT = (mark: string): boolean =>
    GREEK_NAMES.reduce((rest, name) => rest.replaceAll(name, ''), mark).includes('t');
  if (tokens.some(({ kind, text }) => kind === 'name' && text === 't') || marks.some(holdsT)) return 't';
  const others = marks.flatMap((mark) => (inSpace.read(mark) === undefined ? (variableIn(mark) ?? []) : []));
  const isTau = (name: string): boolean => spellingsOf(name).includes('tau');
  const time = others.find(isTau) ?? (axes && others.find((name) => !/^[xy]$/.test(name)));
  const isOnlyVariable = !axes && marks.every((mark) => isTau(variableIn(mark) ?? ''));
  return time === undefined || isOnlyVariable || isDeclared(time) ? 't' : time;
}

/** The variable of a plain interval. It is x unless the formulas hold no x, and take their derivatives in space by one other name that is free. */
export function inferVariable(
  formulas: Formulas,
  equationCount: number,
  isDeclared: (name: string) => boolean,
  time = 't',
): string {
  const inT = (text: string): string =>
    [time, ...spellingsOf(time)].reduce((rest, name) => rest.replaceAll(name, 't'), text);
  const tokens = tokensIn(formulas, isDeclared, ANY_VARIABLE).map((token) => ({ ...token, text: inT(token.text) }));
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
  const fields = evolves ? inferFieldsInX(formulas, equationCount, isDeclared, time) : [];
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
function inferFieldsInX(
  formulas: Formulas,
  equationCount: number,
  isDeclared: (name: string) => boolean,
  time: string,
): string[] {
  return (
    unlessThrown(Refusal, () => inferFields(formulas, equationCount, isDeclared, new Subscripts(['x'], time))) ?? []
  );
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
