/** Reads a run of letters such as `uu_x` or `ikx` as the names that it is made of. */
import { GREEK } from '../algebra/greek.js';

/** A name, and the letters of the derivative taken of it. */
export interface Word {
  readonly name: string;
  readonly derivative: string;
}

const LONGEST_SPLIT = 40;

/** A name without its derivative. `variable` is a regular expression for a name that a subscript may differentiate by. */
export function stemOf(text: string, variable: string): string {
  return text.replace(new RegExp(`(_${variable}+)+$`, 'u'), '');
}

/** Up to two ways to read `text` as a product of known names. A derivative takes all the variables that follow it. */
export function readingsOf(
  text: string,
  isKnown: (name: string) => boolean,
  varies: (name: string) => boolean,
  variable: string,
): Word[][] {
  const whole = new RegExp(`^(.+?)((?:_${variable}+)*)$`, 'u').exec(text) as RegExpExecArray;
  if (isKnown(text)) return [[{ name: text, derivative: '' }]];
  if (isKnown(whole[1]) && varies(whole[1])) return [[{ name: whole[1], derivative: whole[2].replaceAll('_', '') }]];
  // "mu" is a letter that someone forgot to declare, not m*u.
  if (GREEK.has(whole[1]) || text.length > LONGEST_SPLIT) return [];
  const from: Word[][][] = [];
  from[text.length] = [[]];
  for (let start = text.length - 1; start >= 0; start--) {
    from[start] = [];
    for (let end = text.length; end > start; end--) {
      const name = text.slice(start, end);
      if (!isKnown(name) || name === 'e') continue;
      const subscript = varies(name) ? (new RegExp(`^(?:_${variable}+)+`, 'u').exec(text.slice(end))?.[0] ?? '') : '';
      const word = { name, derivative: subscript.replaceAll('_', '') };
      from[start].push(...from[end + subscript.length].map((rest) => [word, ...rest]));
    }
    from[start] = from[start].slice(0, 2);
  }
  return from[0];
}

export function spell(words: readonly Word[]): string {
  return words.map(({ name, derivative }) => (derivative ? `${name}_${derivative}` : name)).join('*');
}
