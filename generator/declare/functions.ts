/** The functions of the notation, and what each makes of its arguments. */
import { differentiate, expandRates, UNARY_FUNCTIONS } from '../algebra/calculus.js';
import { isAffine } from '../algebra/collect.js';
import { call, type Expr, HALF, integerOf, multiply, ownSymbol, power, T, X, ZERO } from '../algebra/expression.js';
import { changeRole, hasJets, jetsOf, substitute } from '../algebra/traverse.js';

/** The time of the old level, inside `explicit(...)`. */
export const OLD_TIME = ownSymbol('t_old');
const HIGHEST_DERIVATIVE = 12;

/** An argument that its function cannot take; the parser adds the place. */
export class BadArgument extends RangeError {}

export interface Builtin {
  readonly arity: readonly [least: number, most: number];
  apply(args: Expr[], isComplex: boolean): Expr;
}

/** The derivative for a subscript such as "xxt". That of a nonlinear expression in time stays whole, as `rate`. */
export function derivativeBy(expr: Expr, letters: string): Expr {
  const dx = letters.replaceAll('t', '').length;
  const dt = letters.length - dx;
  if (Math.max(0, ...jetsOf(expr).map((node) => node.dx + node.dt)) + letters.length > HIGHEST_DERIVATIVE) {
    throw new BadArgument(`derivatives of order above ${HIGHEST_DERIVATIVE} are not taken`);
  }
  if (dt === 0) return differentiate(expr, dx);
  const inner = differentiate(expandRates(expr), dx, dt - 1);
  return isAffine(inner) ? differentiate(inner, 0, 1) : call('rate', inner);
}

function diff([expr, ...rest]: Expr[]): Expr {
  let letters = '';
  for (const [k, argument] of rest.entries()) {
    const count = integerOf(argument) ?? -1;
    if (argument === X || argument === T) letters += argument === X ? 'x' : 't';
    else if (count < 1 || count > HIGHEST_DERIVATIVE || (rest[k - 1] !== X && rest[k - 1] !== T)) {
      throw new BadArgument(`diff takes x or t and then an order from 1 to ${HIGHEST_DERIVATIVE}, as in diff(u, x, 3)`);
    } else letters += letters.slice(-1).repeat(count - 1);
  }
  return derivativeBy(expr, letters);
}

function explicit(expr: Expr): Expr {
  return substitute(changeRole(expandRates(expr), 'value', 'old'), [[T, OLD_TIME]]);
}

const unary = (apply: (z: Expr, isComplex: boolean) => Expr): Builtin => ({
  arity: [1, 1],
  apply: ([z], isComplex) => apply(z, isComplex),
});

const INVERSES = ['sin', 'cos', 'tan', 'sinh', 'cosh', 'tanh'];

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map<string, Builtin>([
  ...UNARY_FUNCTIONS.map((name): [string, Builtin] => [name, unary((z) => call(name, z))]),
  ...INVERSES.map((name): [string, Builtin] => [`arc${name}`, unary((z) => call(`a${name}`, z))]),
  ['ln', unary((z) => call('log', z))],
  ['sqrt', unary((z) => power(z, HALF))],
  ['abs', unary((z, isComplex) => call(isComplex ? 'modulus' : 'abs', z))],
  ['re', unary((z, isComplex) => (isComplex ? call('re', z) : z))],
  ['im', unary((z, isComplex) => (isComplex ? call('im', z) : multiply(z, ZERO)))],
  ['conj', unary((z, isComplex) => (isComplex ? call('conj', z) : z))],
  ['frozen', unary((z) => changeRole(z, 'value', 'frozen'))],
  ['explicit', unary(explicit)],
  ['min', { arity: [2, 2], apply: ([a, b]) => call('if', call('less', a, b), a, b) }],
  ['max', { arity: [2, 2], apply: ([a, b]) => call('if', call('less', a, b), b, a) }],
  ['diff', { arity: [2, 5], apply: diff }],
  [
    'besseli',
    {
      arity: [2, 2],
      apply([order, z]) {
        if (hasJets(order)) throw new BadArgument('the order of besseli cannot hold a field');
        return call('besseli', order, z);
      },
    },
  ],
]);

/** Words that the parser itself gives a meaning to. */
export const KEYWORDS: readonly string[] = ['if', 'sum', 'and', 'or'];
