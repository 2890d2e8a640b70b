/** One printer for every output language; a dialect supplies the spelling. */

import {
  type Call,
  COORDINATES,
  type Expr,
  factorsOf,
  HALF,
  hasMinus,
  isDivisor,
  type Jet,
  negate,
  ONE,
  power,
  type Sym,
  splitCoefficient,
  splitPower,
  symbol,
} from './expression.js';
import { OPERATORS } from './functions.js';
import { isPast, pastName, pastReadingIn } from './past.js';
import type { Rational } from './rational.js';
import { derivativeOrderOf, tableOf } from './tables.js';
import { substitute } from './traverse.js';

/** How tightly printed text binds: a sum or a negation, a product, a power, or a thing that needs no brackets. */
export const Binding = { sum: 0, product: 1, power: 2, atom: 3 } as const;
export type Printed = readonly [text: string, binding: number];

export interface Dialect {
  /** A name that stands for the whole expression, if it has one. */
  named?(expr: Expr): string | undefined;
  /** A positive number written without a fraction bar, if this dialect prefers that. */
  decimal?(value: Rational): string | undefined;
  leaf(node: Sym | Jet): string;
  bracket(text: string): string;
  readonly times: string;
  quotient(top: Printed, bottom: Printed[]): Printed;
  power(base: Expr, exponent: Expr, print: Printer): Printed;
  call(node: Call, print: Printer): Printed;
}

/** Prints, with brackets if the result binds less tightly than `binding`. */
export type Printer = (expr: Expr, binding?: number) => string;

export function printer(dialect: Dialect): Printer {
  const print: Printer = (expr, binding = Binding.sum) => {
    const [text, actual] = printed(expr);
    return actual < binding ? dialect.bracket(text) : text;
  };

  function magnitude(coefficient: Rational, factors: readonly Expr[]): Printed {
    const isBelow = (factor: Expr): boolean => isDivisor(factor) && !dialect.named?.(factor);
    const above = factors.filter((factor) => !isBelow(factor));
    const below = factors.filter(isBelow).map((factor) => power(splitPower(factor)[0], negate(splitPower(factor)[1])));
    const decimal = dialect.decimal?.(coefficient);
    const [top, bottom] = decimal ? [decimal, '1'] : [`${coefficient.numerator}`, `${coefficient.denominator}`];
    const parts = (leading: string, rest: Expr[]): Printed[] => [
      ...(leading === '1' ? [] : [[leading, Binding.atom] as const]),
      ...rest.map(printed),
    ];
    const numerator = joined(parts(top, above), dialect);
    const divisors = parts(bottom, below);
    return divisors.length ? dialect.quotient(numerator, divisors) : numerator;
  }

  function printed(expr: Expr): Printed {
    const name = dialect.named?.(expr);
    if (name) return [name, Binding.atom];
    if (expr.kind === 'symbol' || expr.kind === 'jet') return [dialect.leaf(expr), Binding.atom];
    if (expr.kind === 'call') return dialect.call(expr, print);
    if (expr.kind === 'power' && !hasMinus(expr.exponent)) return dialect.power(expr.base, expr.exponent, print);
    if (expr.kind === 'sum') {
      const lead = expr.terms.find((term) => !hasMinus(term)) ?? expr.terms[0];
      const texts = [lead, ...expr.terms.filter((term) => term !== lead)].map((term) => print(term));
      const signed = texts.slice(1).map((text) => (text.startsWith('-') ? ` - ${text.slice(1)}` : ` + ${text}`));
      return [texts[0] + signed.join(''), Binding.sum];
    }
    const [coefficient] = splitCoefficient(expr);
    const [text, binding] = magnitude(coefficient.abs(), factorsOf(expr));
    return coefficient.sign < 0 ? [`-${text}`, Binding.sum] : [text, binding];
  }

  return print;
}

export function joined(factors: readonly Printed[], dialect: Dialect): Printed {
  if (factors.length <= 1) return factors[0] ?? ['1', Binding.atom];
  const texts = factors.map(([text, binding]) => (binding < Binding.product ? dialect.bracket(text) : text));
  return [texts.join(dialect.times), Binding.product];
}

/** A quotient on one line. */
function slashed(top: Printed, bottom: Printed[]): Printed {
  const bound = ([text, binding]: Printed, needed: number): string => (binding < needed ? TEXT.bracket(text) : text);
  // a/(2*(b + c)) would be read back with the 2 multiplied in.
  const isScaledSum = bottom.length === 2 && /^\d+$/.test(bottom[0][0]) && bottom[1][1] === Binding.sum;
  const divisors = (isScaledSum ? bottom : [joined(bottom, TEXT)]).map((part) => bound(part, Binding.power));
  return [[bound(top, Binding.product), ...divisors].join('/'), Binding.product];
}

export function symbolName({ name }: Sym): string {
  return name.replace(/^#/, '');
}

/** The letters of a derivative, such as xxt. */
export function subscriptOf({ orders, dt }: Pick<Jet, 'orders' | 'dt'>): string {
  return orders.map((order, axis) => symbolName(COORDINATES[axis]).repeat(order)).join('') + 't'.repeat(dt);
}

export function jetName(node: Jet): string {
  const [field, letters] = [node.field, subscriptOf(node)];
  if (!letters) return field;
  return /_t+$/.test(field) ? field.replace(/_(t+)$/, `_${letters}$1`) : `${field}_${letters}`;
}

/** The arguments of a call, with the variable of an integral under the name that it was given. */
export function shownArguments({ name, args }: Call): readonly Expr[] {
  if (name !== 'integral' && name !== 'memory') return args;
  const shown = symbol(symbolName(args[1] as Sym).replace(/\.\d+$/, ''));
  return args.map((arg) => substitute(arg, [[args[1], shown]]));
}

const WRITTEN_NAMES: Record<string, string> = { modulus: 'abs', memory: 'integral', antiderivative: 'integral' };

export const TEXT: Dialect = {
  leaf(node) {
    if (node.kind === 'symbol') return symbolName(node);
    const marker = node.role === 'old' ? 'explicit' : node.role;
    return node.role === 'value' ? jetName(node) : `${marker}(${jetName(node)})`;
  },
  bracket: (text) => `(${text})`,
  times: '*',
  quotient: slashed,
  power: (base, exponent, print) =>
    exponent === HALF
      ? [`sqrt(${print(base)})`, Binding.atom]
      : [`${print(base, Binding.atom)}^${print(exponent, Binding.atom)}`, Binding.power],
  call(node, print) {
    const { name } = node;
    const texts = shownArguments(node).map((arg) => print(arg));
    const infix = OPERATORS.get(name)?.spelling.text;
    if (infix) return [texts.join(` ${infix} `), Binding.sum];
    if (name === 'interpolant')
      return [`${tableOf(node).name}${"'".repeat(derivativeOrderOf(node))}(${texts[2]})`, Binding.atom];
    if (isPast(node)) {
      const { orders, timeOrder, position, time } = pastReadingIn(node);
      const letters = subscriptOf({ orders, dt: timeOrder });
      return [
        `${pastName(node)}${letters && `_${letters}`}(${[...position, time].map((arg) => print(arg)).join(', ')})`,
        Binding.atom,
      ];
    }
    if (name === 'at') return [`${print(node.args[0], Binding.atom)}(${texts.slice(1).join(', ')})`, Binding.atom];
    if (name === 'derivative' || name === 'along') return [`(${texts[0]})_${texts[1]}`, Binding.atom];
    if (name === 'rate') return [`(${texts[0]})_t`, Binding.atom];
    return [`${WRITTEN_NAMES[name] ?? name}(${texts.join(', ')})`, Binding.atom];
  },
};

/** Plain text, which the parser reads back as the same expression. */
export const toText: (expr: Expr) => string = printer(TEXT);

export function withNames(dialect: Dialect, names: ReadonlyMap<Expr, string>): Dialect {
  return { ...dialect, named: (expr) => (expr === ONE ? undefined : names.get(expr)) };
}
