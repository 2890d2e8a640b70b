/** The functions of the notation, and what each makes of its arguments. */

import { differentiate, expandRates, VARIABLES, varies } from '../algebra/calculus.js';
import { isAffine } from '../algebra/collect.js';
import { realPower } from '../algebra/complex.js';
import { weakDerivative } from '../algebra/distributions.js';
import {
  COORDINATES,
  call,
  divide,
  type Expr,
  HALF,
  I,
  integerOf,
  multiply,
  number,
  ONE,
  ownSymbol,
  power,
  T,
  totalOrder,
  ZERO,
} from '../algebra/expression.js';
import { ELEMENTARY } from '../algebra/functions.js';
import { toText } from '../algebra/print.js';
import { isCall, mayJump } from '../algebra/switches.js';
import { changeRole, dependsOn, hasJets, jetsOf, subexpressions, substitute } from '../algebra/traverse.js';

/** The time of the old level, inside `explicit(...)`. */
export const OLD_TIME = ownSymbol('t_old');
const HIGHEST_DERIVATIVE = 12;

export interface Builtin {
  readonly arity: readonly [least: number, most: number];
  /** Throws a RangeError for an argument that it cannot take, and the parser adds the place. */
  apply(args: Expr[], isComplex: boolean): Expr;
}

const LETTERS = new Map(VARIABLES.map((variable) => [variable, toText(variable)]));

export function isVariable(expr: Expr): boolean {
  return LETTERS.has(expr);
}

export function hasCaputo(expr: Expr): boolean {
  return subexpressions(expr).some((node) => isCall(node, 'caputo'));
}

/**
 * The derivative for a subscript such as "xxt". In space, that of an expression that jumps stays whole. In time, so does that of
 * a nonlinear expression or of one that jumps, as `rate`.
 */
export function derivativeBy(expr: Expr, letters: string): Expr {
  const count = (variable: Expr): number => [...letters].filter((letter) => letter === LETTERS.get(variable)).length;
  const [orders, dt] = [COORDINATES.map(count), count(T)];
  if (dt > 0 && hasCaputo(expr)) throw new RangeError('the time derivative of caputo(...) is not taken');
  if (Math.max(0, ...jetsOf(expr).map((node) => totalOrder(node) + node.dt)) + letters.length > HIGHEST_DERIVATIVE) {
    throw new RangeError(`derivatives of order above ${HIGHEST_DERIVATIVE} are not taken`);
  }
  if (dt === 0) return weakDerivative(expr, orders);
  const inner = differentiate(weakDerivative(expandRates(expr), orders), 0, dt - 1);
  return isAffine(inner) && !mayJump(inner, T) ? differentiate(inner, 0, 1) : call('rate', inner);
}

function diff([expr, ...rest]: Expr[]): Expr {
  let letters = '';
  for (const [k, argument] of rest.entries()) {
    const count = integerOf(argument) ?? -1;
    if (isVariable(argument)) letters += LETTERS.get(argument);
    else if (count < 1 || count > HIGHEST_DERIVATIVE || !isVariable(rest[k - 1])) {
      throw new RangeError(`diff takes x or t and then an order from 1 to ${HIGHEST_DERIVATIVE}, as in diff(u, x, 3)`);
    } else letters += letters.slice(-1).repeat(count - 1);
  }
  return derivativeBy(expr, letters);
}

function explicit(expr: Expr): Expr {
  return substitute(changeRole(expandRates(expr), 'value', 'old'), [[T, OLD_TIME]]);
}

function caputo([operand, order]: Expr[]): Expr {
  if (varies(order)) throw new RangeError('the order of caputo is a constant');
  return call('caputo', operand, order);
}

function besseli([order, z]: Expr[]): Expr {
  if (hasJets(order)) throw new RangeError('the order of besseli cannot hold a field');
  return call('besseli', order, z);
}

const unary = (apply: (z: Expr, isComplex: boolean) => Expr): Builtin => ({
  arity: [1, 1],
  apply: ([z], isComplex) => apply(z, isComplex),
});

const elementary = [...ELEMENTARY].flatMap(([name, { names, arity }]) =>
  names.map((written): [string, Builtin] => [written, { arity: [arity, arity], apply: (args) => call(name, ...args) }]),
);

/** The later entries for `abs` and `besseli` replace those of the table. */
export const BUILTINS: ReadonlyMap<string, Builtin> = new Map<string, Builtin>([
  ...elementary,
  ['sqrt', unary((z) => power(z, HALF))],
  ['abs', unary((z, isComplex) => call(isComplex && (hasJets(z) || dependsOn(z, I)) ? 'modulus' : 'abs', z))],
  ...['delta', 'δ'].map((name): [string, Builtin] => [name, unary((z) => call('delta', z))]),
  ['re', unary((z, isComplex) => (isComplex ? call('re', z) : z))],
  ['im', unary((z, isComplex) => (isComplex ? call('im', z) : multiply(z, ZERO)))],
  ['conj', unary((z, isComplex) => (isComplex ? call('conj', z) : z))],
  ['frozen', unary((z) => changeRole(z, 'value', 'frozen'))],
  ['explicit', unary(explicit)],
  // Under a rule that splits the equation, the parser reads this as `explicit`.
  ['split', unary((z) => z)],
  ['min', { arity: [2, 2], apply: ([a, b]) => call('if', call('less', a, b), a, b) }],
  ['max', { arity: [2, 2], apply: ([a, b]) => call('if', call('less', a, b), b, a) }],
  ['diff', { arity: [2, 7], apply: diff }],
  ['caputo', { arity: [2, 2], apply: caputo }],
  ['besseli', { arity: [2, 2], apply: besseli }],
]);

const binary = (apply: (a: Expr, b: Expr) => Expr): Builtin => ({ arity: [2, 2], apply: ([a, b]) => apply(a, b) });
const logarithmTo = (base: number): Builtin => unary((z) => divide(call('log', z), call('log', number(base))));
const indicator = (condition: Expr): Expr => call('if', condition, ONE, ZERO);

/** Functions that other languages have. They count only with brackets after them, so they hide no name. */
export const BORROWED: ReadonlyMap<string, Builtin> = new Map<string, Builtin>([
  ['power', binary(realPower)],
  ['quotient', binary(divide)],
  ['square', unary((z) => realPower(z, number(2)))],
  ['log10', logarithmTo(10)],
  ['log2', logarithmTo(2)],
  ['zero', unary(() => ZERO)],
  ['one', unary(() => ONE)],
  ['step', unary((z) => indicator(call('atMost', ZERO, z)))],
  ['heaviside', { arity: [1, 2], apply: heaviside }],
]);

function heaviside([z, atZero = HALF]: Expr[]): Expr {
  return call('if', call('less', z, ZERO), ZERO, call('if', call('less', ZERO, z), ONE, atZero));
}

/** Words that the parser itself gives a meaning to. */
export const KEYWORDS: readonly string[] = ['if', 'sum', 'integral', 'and', 'or'];

/** The spellings of the Laplacian, each with the power of it that makes one Laplacian. */
export const LAPLACIANS: ReadonlyMap<string, number> = new Map([
  ['laplacian', 1],
  ['Δ', 1],
  ['\\Delta', 1],
  ['∇', 2],
  ['\\nabla', 2],
]);
