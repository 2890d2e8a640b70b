/**
 * Symbolic expressions. Equal trees are one object, so `===` compares them. The constructors collect like terms and
 * like factors, but never multiply out: (x - t)^2 stays as written, and keeps its accuracy in doubles.
 */
import { spend } from './effort.js';
import { ELEMENTARY } from './functions.js';
import { Rational } from './rational.js';

/**
 * Which values of a field a jet stands for: the present ones, their change over the step, the unknown increment of a
 * linear solve, a factor that Picard holds, its mean over a cell, or the old time level.
 */
export type Role = 'value' | 'change' | 'increment' | 'frozen' | 'lumped' | 'old';

type Node<Members> = Readonly<Members & { id: number }>;
export type Num = Node<{ kind: 'number'; value: Rational }>;
export type Sym = Node<{ kind: 'symbol'; name: string }>;
/** How often a function is differentiated along each axis of space, in the order of `COORDINATES`. */
export type Orders = readonly number[];
/** A derivative of a field: `orders` times in space and `dt` times in t. */
export type Jet = Node<{ kind: 'jet'; field: string; orders: Orders; dt: number; role: Role }>;
type Sum = Node<{ kind: 'sum'; terms: readonly Expr[] }>;
type Product = Node<{ kind: 'product'; coefficient: Rational; factors: readonly Expr[] }>;
type Power = Node<{ kind: 'power'; base: Expr; exponent: Expr }>;
export type Call = Node<{ kind: 'call'; name: string; args: readonly Expr[] }>;
export type Expr = Num | Sym | Jet | Sum | Product | Power | Call;

/** Powers of numbers that would take more bits than this stay unevaluated. */
const LARGEST_FOLDED_POWER = 20_000;
/** An exact root is sought only for a number of at most so many bits, and up to this index. */
const [LARGEST_RADICAND, HIGHEST_ROOT] = [200, 64n];

const interned = new Map<string, Expr>();

function intern<Kind extends Expr>(key: string, members: Omit<Kind, 'id'>): Kind {
  let node = interned.get(key);
  if (!node) {
    node = { ...members, id: interned.size } as Kind;
    interned.set(key, node);
  }
  return node as Kind;
}

function ids(nodes: readonly Expr[]): string {
  spend(nodes.length);
  return nodes.map((node) => node.id).join();
}

export function number(value: Rational | number | bigint, denominator: number | bigint = 1): Num {
  const exact = value instanceof Rational ? value : Rational.of(value, denominator);
  return intern<Num>(`n${exact}`, { kind: 'number', value: exact });
}

/** The decimal that a double prints as. */
export const exactDouble = (value: number): Expr => number(Rational.parse(String(value)));

export function symbol(name: string): Sym {
  return intern<Sym>(`s${name}`, { kind: 'symbol', name });
}

/** A symbol that the generator makes. No declared name can start with `#`, so the two kinds never clash. */
export function ownSymbol(name: string): Sym {
  return symbol(`#${name}`);
}

/** An order for every axis. A single number is the order in x. */
export function ordersFrom(given: Orders | number): Orders {
  return COORDINATES.map((_, axis) => (typeof given === 'number' ? [given] : given)[axis] ?? 0);
}

export function jet(field: string, inSpace: Orders | number = 0, dt = 0, role: Role = 'value'): Jet {
  const orders = ordersFrom(inSpace);
  return intern<Jet>(`j${orders},${dt},${role},${field}`, { kind: 'jet', field, orders, dt, role });
}

/** The order in x, for code that works on an interval. */
export const xOrder = ({ orders }: Jet): number => orders[0];

/** The order in all the axes of space together. */
export const totalOrder = ({ orders }: Pick<Jet, 'orders'>): number => orders.reduce((total, order) => total + order);

export const ZERO: Expr = number(0);
export const ONE: Expr = number(1);
export const MINUS_ONE: Expr = number(-1);
export const HALF: Expr = number(1, 2);
export const X = symbol('x');
/** The variable of each axis that a problem may have. Only x is reserved everywhere: on an interval, y is a free name. */
export const COORDINATES: readonly Sym[] = [X, ownSymbol('y'), ownSymbol('z')];
export const T = symbol('t');
export const H = symbol('h');
export const DT = symbol('dt');
export const PI = symbol('pi');
export const I = ownSymbol('i');

const RANK = { number: 0, symbol: 1, jet: 2, call: 3, power: 4, product: 5, sum: 6 };

const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

function compareLists(a: readonly Expr[], b: readonly Expr[]): number {
  for (let k = 0; k < Math.min(a.length, b.length); k++) {
    const order = compare(a[k], b[k]);
    if (order) return order;
  }
  return a.length - b.length;
}

/** A total order by structure alone, so that output does not depend on what was built earlier. */
export function compare(a: Expr, b: Expr): number {
  if (a === b) return 0;
  if (a.kind === 'product' || b.kind === 'product') {
    const [[p, first], [q, second]] = [a, b].map((node) => [splitCoefficient(node)[0], factorsOf(node)] as const);
    return compareLists(first, second) || p.compare(q);
  }
  if (a.kind === 'power' || b.kind === 'power') return compareLists(splitPower(a), splitPower(b));
  if (a.kind === 'number' && b.kind === 'number') return a.value.compare(b.value);
  if (a.kind === 'symbol' && b.kind === 'symbol') return compareText(a.name, b.name);
  if (a.kind === 'jet' && b.kind === 'jet') {
    const inSpace = a.orders.map((order, axis) => order - b.orders[axis]).findLast((lead) => lead !== 0);
    return compareText(a.field, b.field) || b.dt - a.dt || inSpace || compareText(b.role, a.role);
  }
  if (a.kind === 'call' && b.kind === 'call') return compareText(b.name, a.name) || compareLists(a.args, b.args);
  if (a.kind === 'sum' && b.kind === 'sum') return compareLists(a.terms, b.terms);
  return RANK[a.kind] - RANK[b.kind];
}

export function termsOf(expr: Expr): readonly Expr[] {
  return expr.kind === 'sum' ? expr.terms : expr === ZERO ? [] : [expr];
}

/** The factors apart from the numeric coefficient. */
export function factorsOf(expr: Expr): readonly Expr[] {
  return expr.kind === 'product' ? expr.factors : expr.kind === 'number' ? [] : [expr];
}

export function splitPower(expr: Expr): [base: Expr, exponent: Expr] {
  return expr.kind === 'power' ? [expr.base, expr.exponent] : [expr, ONE];
}

export function splitCoefficient(expr: Expr): [coefficient: Rational, rest: Expr] {
  if (expr.kind === 'number') return [expr.value, ONE];
  if (expr.kind !== 'product' || expr.coefficient.isOne) return [Rational.one, expr];
  return [expr.coefficient, product(Rational.one, expr.factors)];
}

/** Whether the numeric coefficient is negative. */
export const hasMinus = (expr: Expr): boolean => splitCoefficient(expr)[0].sign < 0;
/** Whether a factor has a negative power. */
export const isDivisor = (factor: Expr): boolean => hasMinus(splitPower(factor)[1]);

export function integerOf(expr: Expr): number | undefined {
  return expr.kind === 'number' && expr.value.isInteger ? Number(expr.value.numerator) : undefined;
}

function product(coefficient: Rational, factors: readonly Expr[]): Expr {
  if (factors.length === 0) return number(coefficient);
  if (factors.length === 1 && coefficient.isOne) return factors[0];
  return intern<Product>(`p${coefficient}:${ids(factors)}`, { kind: 'product', coefficient, factors });
}

export function withoutFactor(monomial: Expr, factor: Expr): Expr {
  return product(
    splitCoefficient(monomial)[0],
    factorsOf(monomial).filter((other) => other !== factor),
  );
}

export function sum(parts: readonly Expr[]): Expr {
  const collected = new Map<Expr, Rational>();
  for (const term of parts.flatMap(termsOf)) {
    const [coefficient, rest] = splitCoefficient(term);
    collected.set(rest, collected.get(rest)?.plus(coefficient) ?? coefficient);
  }
  const terms = [...collected]
    .filter(([, coefficient]) => coefficient.sign !== 0)
    .sort(([a], [b]) => compare(a, b))
    .map(([rest, coefficient]) => product(coefficient, factorsOf(rest)));
  if (terms.length <= 1) return terms[0] ?? ZERO;
  return intern<Sum>(`a${ids(terms)}`, { kind: 'sum', terms });
}

export function add(...parts: Expr[]): Expr {
  return sum(parts);
}

export function multiply(...parts: Expr[]): Expr {
  const [term, scale] = parts;
  // Most products only scale a term, whose factors are in order already.
  if (parts.length === 2 && scale.kind === 'number' && scale !== ZERO && term.kind === 'product')
    return product(term.coefficient.times(scale.value), term.factors);
  let coefficient = Rational.one;
  const exponents = new Map<Expr, Expr>();
  for (const part of parts) {
    if (part.kind === 'number') coefficient = coefficient.times(part.value);
    else if (part.kind === 'product') coefficient = coefficient.times(part.coefficient);
    for (const factor of factorsOf(part)) {
      const [base, exponent] = splitPower(factor);
      const earlier = exponents.get(base);
      exponents.set(base, earlier ? add(earlier, exponent) : exponent);
    }
  }
  if (coefficient.sign === 0) return ZERO;
  const powers = [...exponents].map(([base, exponent]) => [base, power(base, exponent)]);
  const factors = powers.map(([, raised]) => raised).filter((factor) => factor !== ONE);
  // A power that collapsed, as sqrt(2)*sqrt(2) does, may merge with the other factors.
  const collapsed = ([base, raised]: Expr[]): boolean =>
    raised !== ONE && (raised.kind === 'number' || raised.kind === 'product' || splitPower(raised)[0] !== base);
  if (powers.some(collapsed)) return multiply(number(coefficient), ...factors);
  if (factors.length === 1 && factors[0].kind === 'sum' && !coefficient.isOne) {
    return sum(factors[0].terms.map((term) => multiply(number(coefficient), term)));
  }
  return product(coefficient, factors.sort(compare));
}

function exactRoot(value: Rational, index: bigint): Rational | undefined {
  const root = (n: bigint): bigint => BigInt(Math.round(Number(n) ** (1 / Number(index))));
  if (value.sign < 0 || value.size > LARGEST_RADICAND || index > HIGHEST_ROOT) return undefined;
  const candidate = Rational.of(root(value.numerator), root(value.denominator));
  return candidate.pow(Number(index)).compare(value) === 0 ? candidate : undefined;
}

/** Throws a RangeError for a negative power of zero. */
export function power(base: Expr, exponentOrInteger: Expr | number): Expr {
  const exponent = typeof exponentOrInteger === 'number' ? number(exponentOrInteger) : exponentOrInteger;
  if (exponent === ONE) return base;
  if (exponent === ZERO || base === ONE) return ONE;
  if (base.kind === 'number' && exponent.kind === 'number') {
    const root = exponent.value.isInteger ? base.value : exactRoot(base.value, exponent.value.denominator);
    const count = Number(exponent.value.numerator);
    if (root && (Math.abs(count) === 1 || root.size * Math.abs(count) < LARGEST_FOLDED_POWER)) {
      return number(root.pow(count));
    }
  }
  const whole = integerOf(exponent);
  if (whole !== undefined) {
    if (base === I) return [ONE, I, MINUS_ONE, product(Rational.of(-1), [I])][((whole % 4) + 4) % 4];
    if (base.kind === 'power') return power(base.base, multiply(base.exponent, exponent));
    if (base.kind === 'product') {
      return multiply(...[number(base.coefficient), ...base.factors].map((factor) => power(factor, exponent)));
    }
  }
  return intern<Power>(`w${base.id},${exponent.id}`, { kind: 'power', base, exponent });
}

/** The calls that read a field away from the present point; see nonlocal.ts. */
export const NONLOCAL_CALLS = ['at', 'integral', 'memory', 'along'] as const;
/** The calls that are linear in their first argument. */
export const LINEAR_CALLS: readonly string[] = ['sum', 'derivative', 'rate', 'caputo', ...NONLOCAL_CALLS];

export function call(name: string, ...args: Expr[]): Expr {
  if (args[0] === ZERO) {
    const value = LINEAR_CALLS.includes(name) ? 0 : ELEMENTARY.get(name)?.atZero;
    if (value !== undefined) return number(value);
  }
  if (name === 'at' && args[1] === X && args[2] === T) return args[0];
  if (name === 'log' && args[0] === ONE) return ZERO;
  if (name === 'if' && args[1] === args[2]) return args[1];
  if (name === 'abs' && args[0].kind === 'number') return number(args[0].value.abs());
  return intern<Call>(`c${name}:${ids(args)}`, { kind: 'call', name, args });
}

export function negate(expr: Expr): Expr {
  return multiply(MINUS_ONE, expr);
}

export function subtract(a: Expr, b: Expr): Expr {
  return add(a, negate(b));
}

export function divide(a: Expr, b: Expr): Expr {
  return multiply(a, power(b, -1));
}

/** sin(z)/cos(z) for tan(z), and so on. Nothing for a function that is no quotient of two others. */
export function asQuotient({ name, args }: Call): Expr | undefined {
  const [top, bottom] = ELEMENTARY.get(name)?.quotient ?? [];
  return bottom ? divide(top ? call(top, ...args) : ONE, call(bottom, ...args)) : undefined;
}

/** The result, or nothing if it has no value. The algebra throws a RangeError for that, as when it must divide by zero. */
export function orNothing<Value>(compute: () => Value): Value | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
