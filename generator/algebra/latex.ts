import { type Call, HALF, type Jet, ONE } from './expression.js';
import { ELEMENTARY, OPERATORS } from './functions.js';
import { GREEK } from './greek.js';
import { isPast, pastName, pastReadingIn } from './past.js';
import {
  Binding,
  type Dialect,
  joined,
  type Printed,
  type Printer,
  printer,
  shownArguments,
  subscriptOf,
  symbolName,
} from './print.js';
import { derivativeOrderOf, tableOf } from './tables.js';

const SPECIAL: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '[': '{[}',
  ']': '{]}',
  '"': '\\textquotedbl{}',
  '`': '\\textasciigrave{}',
  '−': '-',
  '·': '\\textperiodcentered{}',
  '²': '\\texttwosuperior{}',
  '³': '\\textthreesuperior{}',
  '≤': '\\ensuremath{\\le}',
  '≥': '\\ensuremath{\\ge}',
  '∞': '\\ensuremath{\\infty}',
};

const CAPITALS = 'Γ Gamma,Δ Delta,Θ Theta,Λ Lambda,Ξ Xi,Π Pi,Σ Sigma,Φ Phi,Ψ Psi,Ω Omega'
  .split(',')
  .map((pair) => pair.split(' ').reverse());
/** The command for a Greek letter, by its name and by itself. */
const COMMANDS = new Map(
  [...GREEK, ...CAPITALS]
    .filter(([name]) => name !== 'omicron')
    .flatMap(([name, letter]) => [name, letter].map((key) => [key, `\\${name}`])) as [string, string][],
);

/** What must be escaped, and what pdflatex cannot set in the T1 encoding. */
const UNSAFE = /[\\~^<>|[\]{}$&#%_"`ĦħĸĿŀŉŦŧ]|[^ -~À-ž–—‘’“”«»…°±§]/gu;

/** Any text, as LaTeX that prints it. What pdflatex has no glyph for is shown by its code point. */
export function escapeLatex(text: string): string {
  return text
    .normalize()
    .replace(/\s+/g, ' ')
    .replace(UNSAFE, (character) => {
      if (character in SPECIAL) return SPECIAL[character];
      if (COMMANDS.has(character)) return `\\ensuremath{${COMMANDS.get(character)}}`;
      return /[ -~]/.test(character) ? `\\${character}` : codePoint(character);
    })
    .replace(/-(?=-)/g, '-{}');
}

function codePoint(character: string): string {
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase()}`;
}

/** Only letters and digits of a name reach a formula, which KaTeX must read as well as LaTeX. */
function word(name: string): string {
  if (name === 'dt') return '\\Delta t';
  const command = COMMANDS.get(name === 'eps' ? 'ε' : name);
  if (command || /^([A-Za-z]|\d+)$/.test(name)) return command ?? name;
  const letters = name.replace(/[^A-Za-z\d]/gu, (character) =>
    COMMANDS.has(character)
      ? `{${COMMANDS.get(character)}}`
      : `\\textit{${/[À-ÖØ-öø-ÿ]/.test(character) ? character : codePoint(character)}}`,
  );
  return `\\mathit{${letters}}`;
}

/** A name, with what follows its first digit, underscore or bracket as a subscript. A sixth derivative is u_{6x}. */
export function latexName(name: string, derivative = ''): string {
  const [, stem, rest] = /^(\P{L}*\p{L}+)?(.*)$/su.exec(name) as RegExpExecArray;
  const subscript = [...rest.split(/[_.[\]]+/), derivative]
    .filter((part) => part)
    .map((part) => part.replace(/x{6,}|y{6,}|t{6,}/g, (run) => `${run.length}${run[0]}`))
    .map((part) => (/^[-+\w,]+$/.test(part) && !COMMANDS.has(part) ? part : word(part)));
  return subscript.length > 0 ? `${word(stem ?? '')}_{${subscript.join(',')}}` : word(stem ?? '');
}

/** A number with a power of ten, if it is given with an exponent. */
export function latexNumber(text: string): string {
  return text.replace(/^(.*)e\+?(-?\d+)$/i, (_, digits, power) =>
    digits === '1' ? `10^{${Number(power)}}` : `${digits} \\times 10^{${Number(power)}}`,
  );
}

/** Roughly how many characters wide a formula is. */
function widthOf(latex: string): number {
  return latex.replace(/\\(left|right|bigg?[lr]|frac|math\w+|operatorname|,)|[\\{}^_ ]/g, '').length;
}

/** TeX can break a line inside \bigl( \bigr), but not inside a fraction, a root, a group or \left( \right). */
const WIDEST_UNBROKEN = 56;
const isLong = (latex: string): boolean => widthOf(latex) > WIDEST_UNBROKEN;

function fenced(open: string, latex: string, close: string): string {
  const isTall = /\\frac|\\sum|\\bigg/.test(latex);
  const size = isTall ? '\\bigg' : '\\big';
  if (isLong(latex)) return `${size}l${open}${latex}${size}r${close}`;
  return isTall ? `{\\left${open}${latex}\\right${close}}` : `{${open}${latex}${close}}`;
}

const bracket = (latex: string): string => fenced('(', latex, ')');
const operator = (name: string): string => ELEMENTARY.get(name)?.spelling.latex ?? `\\operatorname{${name}}`;
/** The empty opening atom keeps a function's name close to its bracket. */
const applied = (name: string, argument: string): string => `${name}\\mathopen{}${bracket(argument)}`;

function printedCall(node: Call, print: Printer): Printed {
  const [name, args] = [node.name, shownArguments(node)];
  const texts = args.map((arg) => print(arg));
  const infix = OPERATORS.get(name)?.spelling.latex;
  if (infix) return [texts.join(` ${infix} `), Binding.sum];
  if (isPast(node)) {
    const { orders, timeOrder, position, time } = pastReadingIn(node);
    const shown = latexName(pastName(node), subscriptOf({ orders, dt: timeOrder }));
    return [applied(shown, [...position, time].map((arg) => print(arg)).join(', ')), Binding.atom];
  }
  if (name === 'exp' && args[0] === ONE) return ['\\mathrm{e}', Binding.atom];
  switch (name) {
    case 'abs':
    case 'modulus':
      return [fenced('\\lvert ', texts[0], '\\rvert '), Binding.atom];
    case 'interpolant':
      return [applied(latexName(tableOf(node).name) + "'".repeat(derivativeOrderOf(node)), texts[2]), Binding.atom];
    case 'at':
      return [applied(print(args[0], Binding.atom), texts.slice(1).join(', ')), Binding.atom];
    case 'integral':
    case 'memory':
      return [
        `\\int_{${texts[2]}}^{${texts[3]}} ${print(args[0], Binding.product)} \\, \\mathrm{d}${texts[1]}`,
        Binding.product,
      ];
    case 'along':
    case 'derivative':
      return [`${bracket(texts[0])}_${texts[1]}`, Binding.power];
    case 'delta':
      return [`\\delta${bracket(texts[0])}`, Binding.atom];
    case 'rate':
      return [`${bracket(texts[0])}_t`, Binding.power];
    case 'caputo':
      return [`D_t^{${texts[1]}} ${print(args[0], Binding.atom)}`, Binding.product];
    case 'besseli':
      return [applied(`${operator(name)}_{${texts[0]}}`, texts[1]), Binding.atom];
    case 'sum':
      return [`\\sum_{${texts[1]}=${texts[2]}}^{${texts[3]}} ${print(args[0], Binding.product)}`, Binding.sum];
    default:
      return [applied(operator(name), texts.join(', ')), Binding.atom];
  }
}

export const LATEX: Dialect = {
  leaf(node) {
    if (node.kind === 'symbol') return latexName(symbolName(node));
    const { field, role }: Jet = node;
    const name = latexName(field, subscriptOf(node));
    return role === 'value' ? name : role === 'old' ? `${name}^{n}` : `\\overline{${name}}`;
  },
  bracket,
  times: ' \\, ',
  quotient(top, bottom) {
    const divisor = joined(bottom, LATEX);
    if (isLong(divisor[0]) || (isLong(top[0]) && widthOf(divisor[0]) > WIDEST_UNBROKEN / 2)) {
      const [above, below] = [top[1] < Binding.product ? bracket(top[0]) : top[0], bracket(divisor[0])];
      return [`${above} \\big/ \\allowbreak ${below}`, Binding.product];
    }
    if (isLong(top[0])) {
      // The short factors before the first long bracket stay above the bar.
      const [, short, long] = (top[1] === Binding.product && /^(.*?) \\, (\\bigg?l\(.*)$/.exec(top[0])) || [];
      if (short && !isLong(short) && !short.includes('\\big'))
        return [`\\frac{${short}}{${divisor[0]}} \\, ${long}`, Binding.product];
      return joined([[`\\frac{1}{${divisor[0]}}`, Binding.power], top], LATEX);
    }
    return [`\\frac{${top[0]}}{${divisor[0]}}`, Binding.power];
  },
  power(base, exponent, print) {
    if (exponent === HALF && !isLong(print(base))) return [`\\sqrt{${print(base)}}`, Binding.power];
    const raised = print(exponent).replace(/^\\frac\{(\d+)\}\{(\d+)\}$/, '$1/$2');
    const atom = print(base, Binding.atom);
    if (base.kind === 'call' && ELEMENTARY.get(base.name)?.raisesName && atom.startsWith(operator(base.name)))
      return [applied(`${operator(base.name)}^{${raised}}`, print(base.args[0])), Binding.power];
    // A name that has a superscript already, as u^n has, needs a bracket.
    const isMarked = (base.kind === 'symbol' || base.kind === 'jet') && atom.includes('^');
    return [`${isMarked ? bracket(atom) : atom}^{${raised}}`, Binding.power];
  },
  call: printedCall,
};

export const toLatex = printer(LATEX);
