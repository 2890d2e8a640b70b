import { HALF, type Jet } from './expression.js';
import { GREEK } from './greek.js';
import { Binding, type Dialect, joined, printer, symbolName } from './print.js';

const SPECIAL: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '[': '{[}',
  ']': '{]}',
  '−': '-',
  '·': '$\\cdot$',
};

const COMMANDS = new Map(
  [...GREEK]
    .filter(([name]) => name !== 'omicron')
    .flatMap(([name, letter]) => [name, letter].map((key) => [key, `\\${name}`])) as [string, string][],
);
const OPERATORS = ['sin', 'cos', 'tan', 'cot', 'sec', 'csc', 'sinh', 'cosh', 'tanh', 'coth', 'exp', 'log'];
const INFIX: Record<string, string> = { less: '<', atMost: '\\le', and: '\\land', or: '\\lor' };

/** Any text, as LaTeX that prints it. What pdflatex has no glyph for is shown by its code point. */
export function escapeLatex(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\\~^<>|[\]{}$&#%_]|[^ -~À-ÖØ-öø-ž]/gu, (character) => {
    if (character in SPECIAL) return SPECIAL[character];
    if (COMMANDS.has(character)) return `$${COMMANDS.get(character)}$`;
    return /[ -~]/.test(character) ? `\\${character}` : `U+${character.codePointAt(0)?.toString(16).toUpperCase()}`;
  });
}

function word(name: string): string {
  if (name === 'dt') return '\\Delta t';
  return (
    COMMANDS.get(name === 'eps' ? 'ε' : name) ??
    (/^([A-Za-z]|\d+)$/.test(name) ? name : `\\textit{${escapeLatex(name)}}`)
  );
}

/** A name, with what follows its first digit, underscore or bracket as a subscript. */
export function latexName(name: string, derivative = ''): string {
  const [, stem, rest] = /^(\P{L}*\p{L}+)?(.*)$/su.exec(name) as RegExpExecArray;
  const subscript = [...rest.split(/[_.[\]]+/), derivative]
    .filter((part) => part)
    .map((part) => (/^[-+\w,]+$/.test(part) && !COMMANDS.has(part) ? part : word(part)));
  return subscript.length > 0 ? `${word(stem ?? '')}_{${subscript.join(',')}}` : word(stem ?? '');
}

/** TeX can break a line inside \bigl( \bigr), but not inside a fraction or \left( \right). */
const LONGEST_UNBROKEN = 160;

const bracket = (text: string): string =>
  text.length > LONGEST_UNBROKEN ? `\\bigl(${text}\\bigr)` : `\\left(${text}\\right)`;

export const LATEX: Dialect = {
  leaf(node) {
    if (node.kind === 'symbol') return latexName(symbolName(node));
    const { field, dx, dt, role }: Jet = node;
    const name = latexName(field, 'x'.repeat(dx) + 't'.repeat(dt));
    return role === 'value' ? name : `\\overline{${name}}`;
  },
  bracket,
  times: ' \\, ',
  quotient([top, binding], bottom) {
    const [divisor] = joined(bottom, LATEX);
    if (top.length <= LONGEST_UNBROKEN) return [`\\frac{${top}}{${divisor}}`, Binding.power];
    return joined(
      [
        [`\\frac{1}{${divisor}}`, Binding.power],
        [top, binding],
      ],
      LATEX,
    );
  },
  power(base, exponent, print) {
    if (exponent === HALF) return [`\\sqrt{${print(base)}}`, Binding.power];
    if (base.kind === 'call' && OPERATORS.includes(base.name))
      return [`\\${base.name}^{${print(exponent)}}${bracket(print(base.args[0]))}`, Binding.power];
    return [`{${print(base, Binding.atom)}}^{${print(exponent)}}`, Binding.power];
  },
  call({ name, args }, print) {
    const texts = args.map((arg) => print(arg));
    if (name in INFIX) return [texts.join(` ${INFIX[name]} `), Binding.sum];
    if (name === 'abs' || name === 'modulus') return [`\\left|${texts[0]}\\right|`, Binding.atom];
    if (name === 'rate') return [`${bracket(texts[0])}_t`, Binding.power];
    return [
      `${OPERATORS.includes(name) ? `\\${name}` : `\\operatorname{${name}}`}${bracket(texts.join(', '))}`,
      Binding.atom,
    ];
  },
};

export const toLatex = printer(LATEX);
