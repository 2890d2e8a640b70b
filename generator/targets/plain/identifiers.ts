/** The identifiers of a plain program. They are ASCII, and each variable keeps its name unless that is taken. */
import { GREEK } from '../../algebra/greek.js';

/** MATLAB reads no more than 63 characters of a name, and a few are left for telling long names apart. */
const LONGEST = 56;

const SPELLED = new Map([...GREEK].toReversed().map(([name, letter]) => [letter, name]));

/** Any text as a name that all the languages accept. */
function identifier(text: string): string {
  const spelled = [...text.normalize('NFKD').replace(/\p{M}/gu, '')].map((letter) => {
    const name = SPELLED.get(letter.toLowerCase());
    return name && !SPELLED.has(letter) ? name[0].toUpperCase() + name.slice(1) : (name ?? letter);
  });
  const plain = spelled
    .join('')
    .replace(/[^A-Za-z0-9]+/g, '_')
    .replace(/^_|_$/g, '');
  return (/^[A-Za-z]/.test(plain) ? plain : `v${plain}`).slice(0, LONGEST);
}

/** The first of name, name_, name_2, name_3, ... that is free. */
export function freeIdentifier(wish: string, isTaken: (name: string) => boolean): string {
  const stem = identifier(wish);
  let name = stem;
  for (let count = 1; isTaken(name); count++) name = count === 1 ? `${stem}_` : `${stem}_${count}`;
  return name;
}
