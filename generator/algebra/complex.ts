/** Splits expressions into real and imaginary parts. Symbols other than i are real. */
import {
  add,
  type Call,
  call,
  divide,
  type Expr,
  HALF,
  I,
  integerOf,
  type Jet,
  LINEAR_CALLS,
  multiply,
  negate,
  number,
  ONE,
  power,
  subtract,
  sum,
  ZERO,
} from './expression.js';
import { ELEMENTARY } from './functions.js';
import { memoised, withChildren } from './traverse.js';

export type Complex = readonly [re: Expr, im: Expr];

const times = ([a, b]: Complex, [c, d]: Complex): Complex => [
  subtract(multiply(a, c), multiply(b, d)),
  add(multiply(a, d), multiply(b, c)),
];
const normSquared = ([a, b]: Complex): Expr => add(power(a, 2), power(b, 2));
const inverse = (z: Complex): Complex => [divide(z[0], normSquared(z)), negate(divide(z[1], normSquared(z)))];
const exp = ([a, b]: Complex): Complex => times([call('exp', a), ZERO], [call('cos', b), call('sin', b)]);
const log = (z: Complex): Complex => [multiply(HALF, call('log', normSquared(z))), call('atan2', z[1], z[0])];
const pair = (f: string, a: Expr, g: string, b: Expr): Expr => multiply(call(f, a), call(g, b));
const sin = ([a, b]: Complex): Complex => [pair('sin', a, 'cosh', b), pair('cos', a, 'sinh', b)];
const cos = ([a, b]: Complex): Complex => [pair('cos', a, 'cosh', b), negate(pair('sin', a, 'sinh', b))];
const sinh = ([a, b]: Complex): Complex => [pair('sinh', a, 'cos', b), pair('cosh', a, 'sin', b)];
const cosh = ([a, b]: Complex): Complex => [pair('cosh', a, 'cos', b), pair('sinh', a, 'sin', b)];

const abs = (z: Complex): Complex => [power(normSquared(z), HALF), ZERO];
/** The parts of a quotient of two of these, such as tan, follow from theirs. */
const PARTS: Record<string, (z: Complex) => Complex> = { exp, log, sin, cos, sinh, cosh, abs };

function integerPower(z: Complex, count: number): Complex {
  if (count < 0) return integerPower(inverse(z), -count);
  if (count === 1) return z;
  const half = integerPower(z, count >> 1);
  return count % 2 ? times(z, times(half, half)) : times(half, half);
}

function splitCall(expr: Call, args: Complex[]): Complex {
  const [z, others] = [args[0], expr.args.slice(1)];
  switch (expr.name) {
    case 're':
      return [z[0], ZERO];
    case 'im':
      return [z[1], ZERO];
    case 'conj':
      return [z[0], negate(z[1])];
    case 'modulus':
      return z[1] === ZERO ? [call('abs', z[0]), ZERO] : abs(z);
    case 'if':
      return [call('if', z[0], args[1][0], args[2][0]), call('if', z[0], args[1][1], args[2][1])];
  }
  if (LINEAR_CALLS.includes(expr.name)) return [call(expr.name, z[0], ...others), call(expr.name, z[1], ...others)];
  const realParts = args.map(([re]) => re);
  if (args.every(([, im]) => im === ZERO)) return [withChildren(expr, realParts), ZERO];
  if (expr.name in PARTS) return PARTS[expr.name](z);
  const [top, bottom] = ELEMENTARY.get(expr.name)?.quotient ?? [];
  if (bottom) return times(top ? PARTS[top](z) : [ONE, ZERO], inverse(PARTS[bottom](z)));
  throw new RangeError(`${expr.name} is not defined here for a complex argument`);
}

/** `ofJet` gives the two parts of each field; by default fields are real. */
export function splitComplex(expr: Expr, ofJet: (node: Jet) => Complex = (node) => [node, ZERO]): Complex {
  return memoised<Complex>((node, split) => {
    switch (node.kind) {
      case 'jet':
        return ofJet(node);
      case 'sum': {
        const terms = node.terms.map(split);
        return [sum(terms.map(([re]) => re)), sum(terms.map(([, im]) => im))];
      }
      case 'product': {
        const factors = node.factors.map(split);
        const scale = [number(node.coefficient), ...factors.filter(([, im]) => im === ZERO).map(([re]) => re)];
        const [re, im] = factors.filter(([, part]) => part !== ZERO).reduce(times, [ONE, ZERO]);
        return [multiply(...scale, re), multiply(...scale, im)];
      }
      case 'power': {
        const [base, exponent] = [split(node.base), split(node.exponent)];
        const count = integerOf(exponent[0]);
        if (base[1] === ZERO && exponent[1] === ZERO) return [realPower(base[0], exponent[0]), ZERO];
        if (exponent[1] === ZERO && count !== undefined) return integerPower(base, count);
        return exp(times(exponent, log(base)));
      }
      case 'call':
        return splitCall(node, node.args.map(split));
      default:
        return node === I ? [ZERO, ONE] : [node, ZERO];
    }
  })(expr);
}

/** |u|^2 is u^2, a polynomial. */
export function realPower(base: Expr, exponent: Expr): Expr {
  const isEven = (integerOf(exponent) ?? 1) % 2 === 0;
  return power(isEven && base.kind === 'call' && base.name === 'abs' ? base.args[0] : base, exponent);
}
