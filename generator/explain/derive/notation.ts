/** Writes formulas and sentences, in plain text and in LaTeX at once. */

import { VARIABLES } from '../../algebra/calculus.js';
import { commonFactors } from '../../algebra/closed-form.js';
import { powersIn } from '../../algebra/collect.js';
import {
  DT,
  type Expr,
  factorsOf,
  H,
  HALF,
  hasMinus,
  isDivisor,
  type Jet,
  jet,
  multiply,
  negate,
  number,
  ONE,
  ownSymbol,
  power,
  splitCoefficient,
  splitPower,
  sum,
  T,
  termsOf,
  ZERO,
} from '../../algebra/expression.js';
import { LATEX, latexName } from '../../algebra/latex.js';
import {
  Binding,
  type Dialect,
  joined,
  type Printer,
  printer,
  subscriptOf,
  TEXT,
  toText,
} from '../../algebra/print.js';
import { dependsOn } from '../../algebra/traverse.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import { SchemeNames } from '../../discretise/names.js';
import { type Block, type Inline, type Maths, paragraph } from '../typeset/blocks.js';
import { inUsualOrder, signedSum } from '../typeset/summands.js';
import { isAboutLastLevel, levelOf } from './recurrence.js';

/** A multiplier, kept in its own bracket, and what it multiplies. */
export type Summand = readonly [multiplier: Expr, subject?: Maths];
type Operand = Expr | Maths | string | number;
type Phrase = Expr | Inline | number | false | undefined | readonly Phrase[];

/** How the signs between the operands of a formula are set in LaTeX. Two blanks are a wide gap. */
const SIGNS: Readonly<Record<string, string>> = {
  '...': '\\dots',
  '~=': '\\approx',
  '<=': '\\le',
  '*': ' \\, ',
  '  ': ' \\quad ',
};

const ACCENTS = { tilde: ['~', ''], bar: ['', 'bar'], hat: ['', 'hat'], dot: ['', "'"] } as const;

/** Plain text for a reader, with one slash to a quotient, and with a bracket between a level and a power. */
const READABLE: Dialect = {
  ...TEXT,
  quotient: (top, bottom) => TEXT.quotient(top, [joined(bottom, TEXT)]),
  power(base, exponent, print) {
    const isMarked = base.kind === 'jet' && print(base).includes('^') && exponent !== HALF;
    return isMarked
      ? [`(${print(base)})^${print(exponent, Binding.atom)}`, Binding.power]
      : TEXT.power(base, exponent, print);
  },
};

export interface Marks {
  /** Indices stand in brackets in text, and as subscripts in LaTeX. */
  readonly index?: string;
  /** The letters of a derivative. */
  readonly derivative?: string;
  /** A time level, or another superscript. */
  readonly level?: string;
  readonly accent?: keyof typeof ACCENTS;
}

export const both = (text: string, math = text): Maths => ({ text, math });

/** A name with its marks, such as delta[m-1]^(n+1). */
export function marked(name: string, { index = '', derivative = '', level = '', accent }: Marks = {}): Maths {
  const [, letter, own = ''] = /^(.*?)(?:_\{(.*)\})?$/s.exec(latexName(name, derivative)) as RegExpExecArray;
  const [before, after] = accent ? ACCENTS[accent] : ['', ''];
  const subscript = [own, index].filter((part) => part).join(',');
  const text = [before, name, after, derivative && `_${derivative}`, index && `[${index}]`];
  const math = [accent ? `\\${accent}{${letter}}` : letter, subscript && `_{${subscript}}`, level && `^{${level}}`];
  return both(text.join('') + (level && (/^(\w|\(.*\))$/.test(level) ? `^${level}` : `^(${level})`)), math.join(''));
}

/** An index with a number added to it, as m-1. */
export function shifted(index: string, offset: number): string {
  return index === '' ? `${offset}` : offset === 0 ? index : `${index}${offset > 0 ? '+' : ''}${offset}`;
}

/** Derivative `order` of a function of x: with primes up to the third. */
export function primed(name: string, order: number, index = ''): Maths {
  const { text, math } = marked(name, { index });
  const primes = order > 3 ? `^(${order})` : "'".repeat(order);
  return both(`${text}${primes}`, order > 3 ? `${math}^{(${order})}` : math.replace(/(?=_\{)|$/, primes));
}

/** The sum over an index, between limits if it has any. */
export function summed(index: string, body: Maths, from = '', to = ''): Maths {
  if (from === '') return both(`sum(${body.text}, ${index})`, `\\sum_{${index}} ${body.math}`);
  return both(`sum(${body.text}, ${index}, ${from}, ${to})`, `\\sum_{${index}=${from}}^{${to}} ${body.math}`);
}

export function bracketed({ text, math }: Maths): Maths {
  return both(`(${text})`, LATEX.bracket(math));
}

/** Formulas with a sign between each two. */
export function added(terms: readonly Maths[]): Maths {
  return both(signedSum(terms.map(({ text }) => text as string)), signedSum(terms.map(({ math }) => math)));
}

/** Each power of dt once, with the common factor of its terms in front. */
export function byPowersOfStep(expr: Expr): Expr {
  const powers = powersIn(expr, DT);
  return powers ? sum(powers.map(([factor, count]) => multiply(power(DT, count), ...commonFactors(factor)))) : expr;
}

/** A number with a power of dt, which a paper sets in front of what it scales. */
function splitScale(expr: Expr): [scale: Expr, rest: Expr] {
  const steps = factorsOf(expr).filter((factor) => splitPower(factor)[0] === DT);
  const rest = factorsOf(expr).filter((factor) => !steps.includes(factor));
  return [multiply(number(splitCoefficient(expr)[0]), ...steps), multiply(...rest)];
}

export class Notation {
  readonly discretisation: Discretisation;
  readonly names: SchemeNames;
  /** The time of a level in text, by the symbol that stands for it. */
  private readonly levels = new Map<Expr, string>();
  private readonly spellings = new Map<Expr, Maths>();

  constructor(discretisation: Discretisation) {
    [this.discretisation, this.names] = [discretisation, new SchemeNames(discretisation)];
    if (discretisation.scope.fields.includes('h')) this.spellings.set(H, both('dx', '\\Delta x'));
  }

  /** An expression that is printed as this formula. */
  symbol({ text, math }: Maths): Expr {
    const leaf = ownSymbol(`shown ${text}`);
    this.spellings.set(leaf, { text, math });
    return leaf;
  }

  /** The same, for one that stands last in a product and counts as an unknown when terms are collected. */
  unknown({ text, math }: Maths): Expr {
    const leaf = jet(`~${text}`);
    this.spellings.set(leaf, { text, math });
    return leaf;
  }

  /** The level that lies `steps` after level n, as n+1 or n+1/2. */
  level(steps: number): string {
    return Number.isInteger(steps) ? shifted(this.names.level, steps) : `${this.names.level}+${2 * steps}/2`;
  }

  time(steps: number): Expr {
    const time = this.symbol(marked('t', { index: this.level(steps) }));
    this.levels.set(time, this.level(steps));
    return time;
  }

  /** A field is printed as its approximation. `level` marks those that have no level of their own. */
  field(node: Jet, level: string, index = ''): Maths {
    const [field, own] = levelOf(node);
    const isKnown = own === undefined && node.role !== 'value';
    const isLastLevel = isKnown && isAboutLastLevel(this.discretisation);
    const name = this.names.fields.get(field)?.approximation ?? field;
    return marked(name, {
      index,
      derivative: subscriptOf(node),
      level: typeof own === 'number' ? this.level(own) : isLastLevel ? this.level(0) : isKnown ? '' : level,
      accent: node.role === 'lumped' ? 'hat' : isKnown && !isLastLevel ? 'tilde' : undefined,
    });
  }

  /** A known function that has a name: f(x, t) is f, or f[m]^n at a point and a level. */
  private given([name, ...args]: readonly Expr[], print: Printer, language: keyof Maths): string {
    const point = args.find((arg) => arg === this.point);
    const level = args.map((arg) => this.levels.get(arg)).find((own) => own);
    const others = args.filter((arg) => arg !== point && !this.levels.has(arg) && !VARIABLES.includes(arg));
    // Data at an end show their one argument.
    if (others.length > 0 || (args.length === 1 && args[0] === T))
      return `${marked(toText(name))[language]}(${args.map((arg) => print(arg)).join(', ')})`;
    return marked(toText(name), { index: point && this.names.row, level })[language] as string;
  }

  /** The place at which a row is collocated. */
  get point(): Expr {
    const { weight, basis } = this.discretisation;
    if (weight.kind === 'points' && basis.stride > 1)
      return this.symbol(marked('x', { index: this.names.row, accent: 'hat' }));
    return this.symbol(marked('x', { index: this.names.row + (weight.kind === 'points' ? '+1/2' : '') }));
  }

  private printer(language: keyof Maths, level: string, others?: ReadonlyMap<Expr, string>): Printer {
    const dialect = language === 'math' ? LATEX : READABLE;
    const print: Printer = printer({
      ...dialect,
      named: (expr) => {
        const spelled = others?.get(expr) ?? this.spellings.get(expr)?.[language];
        if (spelled || expr.kind !== 'product') return spelled;
        // dt/2*(a + b), and not dt*(a + b)/2.
        const [scale, rest] = splitScale(expr);
        const isFraction = dependsOn(scale, DT) && !splitCoefficient(scale)[0].isInteger;
        if (!isFraction || rest === ONE || factorsOf(rest).some(isDivisor)) return undefined;
        return print(scale) + dialect.times + print(rest, Binding.product);
      },
      leaf: (node) => (node.kind === 'jet' ? (this.field(node, level)[language] as string) : dialect.leaf(node)),
      call: (node, inner) =>
        node.name === 'given' ? [this.given(node.args, inner, language), Binding.atom] : dialect.call(node, inner),
    });
    return print;
  }

  /** `inLatex` holds abbreviations that only LaTeX uses. */
  of(expr: Expr, binding: number = Binding.sum, inLatex?: ReadonlyMap<Expr, string>): Maths {
    return both(this.printer('text', '')(expr, binding), this.printer('math', '', inLatex)(expr, binding));
  }

  /** A side of a PDE in its usual order, with its fields at one level if that is given. */
  operator(expr: Expr, level = ''): Maths {
    return both(inUsualOrder(expr, this.printer('text', level)), inUsualOrder(expr, this.printer('math', level)));
  }

  /** The same, in brackets if it is a sum or has a sign. */
  factor(expr: Expr, level = ''): Maths {
    const whole = this.operator(expr, level);
    return expr.kind === 'sum' || hasMinus(expr) ? bracketed(whole) : whole;
  }

  /** A multiplier whose terms are all negative has its sign taken out. */
  term([multiplier, subject]: Summand): Maths {
    if (!subject) return this.of(multiplier);
    const isNegative = termsOf(multiplier).every(hasMinus);
    const size = isNegative ? negate(multiplier) : multiplier;
    const product = size === ONE ? subject : this.formula`${this.of(size, Binding.product)}*${subject}`;
    return isNegative ? this.formula`-${product}` : product;
  }

  sum(summands: readonly Summand[]): Maths {
    return added(summands.filter(([multiplier]) => multiplier !== ZERO).map((summand) => this.term(summand)));
  }

  /** Over the domain. */
  integral({ text, math }: Maths): Maths {
    return both(`integral(${text}, x)`, `\\int ${math} \\, dx`);
  }

  cellIntegral({ text, math }: Maths): Maths {
    const width = this.of(H);
    return both(`integral(${text}, x, 0, ${width.text})`, `\\int_0^{${width.math}} ${math} \\, dx`);
  }

  /** A tag for template literals. Its operands are expressions, formulas, or text that reads alike in both languages. */
  readonly formula = (signs: TemplateStringsArray, ...operands: Operand[]): Maths => {
    const parts = signs.flatMap((sign, k): Maths[] => {
      const latex = sign.replace(/\.\.\.|~=|<=|\*| {2}/g, (found) => SIGNS[found]);
      const operand = operands[k] ?? '';
      const shown = typeof operand !== 'object' ? both(`${operand}`) : 'kind' in operand ? this.of(operand) : operand;
      return [both(sign, latex), shown];
    });
    return both(parts.map(({ text }) => text).join(''), parts.map(({ math }) => math).join(''));
  };

  /** A tag for a part of a sentence, which may run over several lines of source. What is false or absent is left out. */
  readonly phrase = (words: TemplateStringsArray, ...phrases: Phrase[]): Inline[] => {
    const inlines = (phrase: Phrase): Inline[] => {
      if (phrase === false || phrase === undefined) return [];
      if (typeof phrase !== 'object') return [`${phrase}`];
      if (Array.isArray(phrase)) return phrase.flatMap(inlines);
      return ['kind' in phrase ? this.of(phrase) : (phrase as Inline)];
    };
    return words.flatMap((text, k) => [text.replace(/\s+/g, ' '), ...inlines(phrases[k])]);
  };

  /** A tag for a paragraph. */
  readonly say = (words: TemplateStringsArray, ...phrases: Phrase[]): Block =>
    paragraph(...this.phrase(words, ...phrases));
}

/** "a, b and c" */
export function inWords<Item>(items: readonly Item[]): (Item | string)[] {
  return items.flatMap((item, k) => (k === 0 ? [item] : [k === items.length - 1 ? ' and ' : ', ', item]));
}
