/** Cuts the text of a formula into tokens, with each spelling of a sign or a name brought to its plain form. */

import { cached } from '../algebra/lists.js';
import { type Path, type Place, Refusal } from './errors.js';
import { COMMANDS } from './notation/latex.js';
import type { Token } from './notation/tree.js';

const LONGEST_FORMULA = 50_000;
/** The remedy for a formula that is too large. */
export const NAME_PARTS = 'Name its parts under definitions.';

const DASHES = '−–—‐‑';
/** The other spellings of each sign. */
const SPELLINGS: Record<string, string[]> = {
  '^': ['**', '.^'],
  '=': ['=='],
  '-': [...DASHES],
  '*': [...'·⋅∙×∗', '\\cdot', '\\times', '\\ast', '.*'],
  '/': [...'÷∕⁄', '\\div', './'],
  '<=': ['≤', '⩽', '\\le', '\\leq', '\\leqslant'],
  '>=': ['≥', '⩾', '\\ge', '\\geq', '\\geqslant'],
  '|': ['∣', '\\vert', '\\lvert', '\\rvert'],
  '{': ['\\{'],
  '}': ['\\}'],
  '∂': ['𝜕', '\\partial'],
  '&': ['&&'],
};
const plainSign = (sign: string): string => Object.keys(SPELLINGS).find((key) => SPELLINGS[key].includes(sign)) ?? sign;

const PRIMES: Record<string, number> = { "'": 1, '′': 1, '’': 1, '´': 1, '″': 2, '”': 2, '‴': 3, '⁗': 4 };
export const LETTER = '[\\p{Lu}\\p{Ll}\\p{Lt}\\p{Lo}]';
const BRACED = `_\\{(?:${LETTER}|[0-9 ,\\\\])+\\}`;
const SUBSCRIPT = `(?:${BRACED}|_\\\\[a-zA-Z]+|_(?:${LETTER}|[0-9])+|[₀-₉ₓₜ]+)`;
const NAME = `${LETTER}(?:${LETTER}|[0-9])*${SUBSCRIPT}*`;
/** The signs that are read as names. The second is the increment, which looks like a capital delta. */
const NAMED_SIGNS: Record<string, string> = { '√': 'sqrt', '∆': 'Δ', '∇': '∇' };
/** A command of LaTeX ends where its letters end. */
const ENDED = '(?![a-zA-Z])';
const SIZE = `\\\\(?:left|right|[bB]igg?[lr]?)${ENDED}`;
const SPACING = `\\\\(?:[,;:! ()\\]]|\\[(?![A-Z][a-z]+\\])|(?:q?quad|displaystyle|textstyle|nonumber|notag|rm)${ENDED})`;
const LONG_SIGNS = Object.values(SPELLINGS)
  .flat()
  .filter((sign) => sign.length > 1)
  .map((sign) => sign.replace(/[\\*.^{}]/g, '\\$&') + (/[a-z]$/.test(sign) ? ENDED : ''));
const SHORT_SIGNS = '[-+*/^=<>,|()[\\]{}√∆∇∂−–—‐‑·⋅∙×∗÷∕⁄≤≥⩽⩾∣.;:@&$~]';

const patterns = new Map<string, RegExp>();

/** x, y and t are always read as variables after a bracket, so that the parser can say which axis is missing. */
function patternFor(variable: string): RegExp {
  const parts = [
    `(?:${SIZE}\\s*)?(?<bar>(?:\\||\\\\r?vert)_\\{)(?=[^{}]*=)`,
    '(?<number>(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:(?:[eE]|\\*\\^)[-+−–—‐‑]?[0-9]+)?)',
    `\\{\\\\rm\\s+(?<upright>[a-zA-Z]+)\\s*\\}`,
    `(?<blank>[\\s\\u200b\\u2061\\u2062]+|${SIZE}\\s*\\.|${SPACING})`,
    // A sized bracket starts where its size does, so that u\left(0\right) has an argument as u(0) has.
    `(?:${SIZE}\\s*)?(?<sign>${LONG_SIGNS.join('|')}|[<>]=|\\\\\\\\|${SHORT_SIGNS})`,
    `\\\\(?<command>${COMMANDS.join('|')})${ENDED}`,
    '\\\\\\[(?<greek>[A-Z][a-z]+)\\]',
    `(?<prime>(?:['′’´″”‴⁗]|\\\\prime${ENDED})+)`,
    `\\\\?(?<name>${NAME})`,
    `(?<subscript>${BRACED}|_\\\\[a-zA-Z]+|_(?:${variable}|[xyt])+|[ₓₜ]+)`,
    '⁽(?<order>[⁰¹²³⁴-⁹]+)⁾',
    '(?<superscript>⁻?[⁰¹²³⁴-⁹]+)',
    '(?<fraction>[¼½¾⅓⅔⅙⅛])',
  ];
  return new RegExp(parts.join('|'), 'uy');
}

/** x₀, x_{0} and x_0 are one name, and so are the variant forms of a Greek letter. */
export function plainName(name: string): string {
  return name
    .replace(/[₀-₉ₓₜ]+/g, '_$&')
    .replace(/[{} ,\\]/g, '')
    .normalize('NFKC');
}

export function isName(text: string): boolean {
  return new RegExp(`^${NAME}$`, 'u').test(text);
}

type Lexeme = [kind: Token['kind'], text: string];

function tokensOf(groups: Record<string, string | undefined>): Lexeme[] {
  const { bar, number, upright, sign, command, greek, name, subscript, prime, order, superscript, fraction } = groups;
  const bracketed = (...inner: Lexeme[]): Lexeme[] => [['sign', '('], ...inner, ['sign', ')']];
  if (bar) return [['sign', '|_{']];
  if (number) return [['number', [...number.replace('*^', 'e')].map(plainSign).join('')]];
  if (command) return [['command', command]];
  // Mathematica saves the letter ν as \[Nu].
  if (greek ?? upright) return [['name', greek?.toLowerCase() ?? (upright as string)]];
  if (sign) return [sign in NAMED_SIGNS ? ['name', NAMED_SIGNS[sign]] : ['sign', plainSign(sign)]];
  if (name) return [['name', plainName(name)]];
  if (subscript) return [['subscript', plainName(subscript).slice(1)]];
  if (prime) {
    const count = [...prime.replaceAll('\\prime', "'")].reduce((total, mark) => total + PRIMES[mark], 0);
    return [['prime', 'x'.repeat(count)]];
  }
  if (order) return [['sign', '^'], ['sign', '{'], ...bracketed(['number', order.normalize('NFKC')]), ['sign', '}']];
  if (superscript) {
    const digits: Lexeme = ['number', superscript.replace('⁻', '').normalize('NFKC')];
    return [['sign', '^'], ...(superscript.startsWith('⁻') ? bracketed(['sign', '-'], digits) : bracketed(digits))];
  }
  if (!fraction) return [];
  const [top, bottom] = fraction.normalize('NFKC').split('⁄');
  return bracketed(['number', top], ['sign', '/'], ['number', bottom]);
}

/** `variable` is a regular expression for a name that a subscript may differentiate by. */
export function tokenise(text: string, path: Path, variable = 'x'): Token[] {
  if (text.length > LONGEST_FORMULA)
    throw new Refusal('limit', path, `The formula is longer than ${LONGEST_FORMULA} characters.`, NAME_PARTS);
  const tokens: Token[] = [];
  const pattern = cached(patterns, variable, () => patternFor(variable));
  for (let start = 0; start < text.length; start = pattern.lastIndex) {
    pattern.lastIndex = start;
    const groups = pattern.exec(text)?.groups;
    if (!groups) {
      const character = String.fromCodePoint(text.codePointAt(start) as number);
      const remedy =
        character === '_'
          ? 'Write derivatives as u_x, (u^2)_xx or diff(u, x, 2).'
          : 'A formula holds numbers, names, brackets and + - * / ^.';
      const place: Place = { path, text, span: [start, start + character.length] };
      throw new Refusal('syntax', place, `Cannot read "${character}".`, remedy);
    }
    tokens.push(...tokensOf(groups).map(([kind, plain]) => ({ kind, text: plain, start, end: pattern.lastIndex })));
  }
  return [...tokens, { kind: 'end', text: '', start: text.length, end: text.length + 1 }];
}
