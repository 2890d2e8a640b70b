/** What to say of a name that has no meaning. */

import { spellingsOf } from '../algebra/greek.js';
import { nearest } from './errors.js';
import { BUILTINS } from './functions.js';

/** How to write what these commands of LaTeX stand for. */
const INSTEAD = new Map([
  ['int', 'Write an integral as integral(f, s, a, b).'],
  ['sum', 'Write a sum as sum(term, n, from, to).'],
  ['bar', 'Write the conjugate as conj(u), and give anything else a plain name.'],
  ['overline', 'Write the conjugate as conj(u), and give anything else a plain name.'],
  ['pm', 'Choose one of the two signs.'],
]);

const CONSTANTS = new Map([
  ['I', 'The imaginary unit is i.'],
  ['j', 'The imaginary unit is i.'],
  ['E', 'The base of the exponential is e.'],
  ['dx', 'The width of a cell is h.'],
]);

/** A function is suggested only for a name with a bracket after it. `stem` is the name without its derivative. */
export function unknownName(
  written: string,
  name: string,
  stem: string,
  declared: readonly string[],
  isCalled: boolean,
): [reason: string, remedy: string] {
  const best = nearest(stem, isCalled ? [...declared, ...BUILTINS.keys()] : declared);
  const declare = `${best ? `Did you mean ${best}? If not, declare` : 'Declare'} it under parameters, definitions or fields.`;
  const command = /^\\([a-z]+)/.exec(written)?.[1];
  if (command && name.startsWith(command) && spellingsOf(command).length === 0) {
    const remedy = INSTEAD.get(command) ?? `If it is a name, write it without accents or fonts. ${declare}`;
    return [`The command \\${command} of LaTeX is not read.`, remedy];
  }
  const hint = CONSTANTS.get(name);
  return [`Unknown name ${name}.`, hint ? `${declare} ${hint}` : declare];
}
