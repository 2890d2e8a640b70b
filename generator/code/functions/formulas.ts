/** The algebra's expressions as code in doubles, with common subexpressions computed once. */

import {
  type Call,
  type Expr,
  factorsOf,
  HALF,
  hasMinus,
  integerOf,
  isDivisor,
  negate,
  PI,
  power,
  splitCoefficient,
  splitPower,
} from '../../algebra/expression.js';
import { ELEMENTARY, OPERATORS } from '../../algebra/functions.js';
import { separated } from '../../algebra/lists.js';
import { isPast } from '../../algebra/past.js';
import type { Rational } from '../../algebra/rational.js';
import { isTabulated } from '../../algebra/tables.js';
import { childrenOf, dependsOn, subexpressions, sumIndices } from '../../algebra/traverse.js';
import type { Declaration, Operator, Value, Variable } from '../tree/nodes.js';
import { typeOf } from '../tree/queries.js';
import { declare, lambda, returning } from '../tree/statements.js';
import { call, elementary, literal, member, operation, plus, times, variable } from '../tree/values.js';
import { DATA_TABLE, imported, PAST_LINK, TABLES, tableVariable, variableOf } from './variables.js';

const HIGHEST_MULTIPLIED_POWER = 6;
const LONGEST_DECIMAL = 8;
const LARGEST_EXACT_INTEGER = 2n ** 53n;

/** The subexpressions that are already held in variables. */
type Known = ReadonlyMap<Expr, Variable>;

/** A fraction stays one unless its decimal is short, or doubles cannot hold its terms. */
function asFraction(value: Rational): [top: number, bottom: number] {
  const { numerator, denominator } = value;
  const isLarge = numerator > LARGEST_EXACT_INTEGER || denominator > LARGEST_EXACT_INTEGER;
  const isDecimal = isLarge || String(value.toNumber()).length <= LONGEST_DECIMAL;
  return isDecimal ? [value.toNumber(), 1] : [Number(numerator), Number(denominator)];
}

/** b^n for the divisor b^-n. */
export const inverted = (divisor: Expr): Expr => power(splitPower(divisor)[0], negate(splitPower(divisor)[1]));

/** The factors of a positive power: u^3 is u * u * u. */
function powerFactors(expr: Expr, known: Known): Value[] {
  if (expr.kind !== 'power' || known.has(expr)) return [lowered(expr, known)];
  const [base, count] = [lowered(expr.base, known), integerOf(expr.exponent) ?? 0];
  const isCheap = known.has(expr.base) || childrenOf(expr.base).length === 0;
  if (isCheap && count > 1 && count <= HIGHEST_MULTIPLIED_POWER) return Array(count).fill(base);
  return [expr.exponent === HALF ? operation('sqrt', base) : operation('power', base, lowered(expr.exponent, known))];
}

/** A number, a power or a product without its sign, as one quotient. */
function magnitude(expr: Expr, known: Known, isNegated = false): Value {
  const isBelow = (factor: Expr): boolean => isDivisor(factor) && !known.has(factor);
  const product = (leading: number, factors: readonly Expr[]): Value[] => [
    ...(leading === 1 ? [] : [literal(leading)]),
    ...factors.flatMap((factor) => powerFactors(factor, known)),
  ];
  const [top, bottom] = asFraction(splitCoefficient(expr)[0].abs());
  const [reciprocals, multipliers] = separated(factorsOf(expr), isBelow);
  const divisors = reciprocals.map(inverted);
  const [first = literal(1), ...others] = product(top, multipliers);
  const [above, below] = [times(isNegated ? operation('negate', first) : first, ...others), product(bottom, divisors)];
  if (below.length === 0) return above;
  // As in print, a / 2 / (b + c) keeps the number apart from the sum.
  const isScaledSum = bottom !== 1 && divisors.length === 1 && divisors[0].kind === 'sum' && !known.has(divisors[0]);
  return operation('/', above, ...(isScaledSum ? below : [times(...below)]));
}

/** The terms of an expression in the order in which they are added, which is with a positive one first. */
export function summands(expr: Expr, known: Known = new Map()): Value[] {
  if (expr.kind !== 'sum') return [lowered(expr, known)];
  const lead = expr.terms.every(hasMinus) ? 0 : expr.terms.findIndex((term) => !hasMinus(term));
  const signed = (term: Expr): Value =>
    hasMinus(term) && !known.has(term) ? operation('negate', magnitude(term, known)) : lowered(term, known);
  return [lowered(expr.terms[lead], known), ...expr.terms.toSpliced(lead, 1).map(signed)];
}

/** A call with these values as its arguments. */
export function applied(node: Call, values: Value[]): Value {
  const { name, args } = node;
  if (name === 'if' || OPERATORS.has(name)) return operation(name as Operator, ...values);
  if (name === 'orderShare') return call(imported('orderShare'), ...values);
  if (name === 'table') return call(imported('tabulated'), DATA_TABLE, ...values);
  if (isTabulated(node))
    return call(imported(name === 'corners' ? 'cornerSign' : 'interpolated'), tableVariable(node), ...values.slice(1));
  if (isPast(node))
    return call(member(member(PAST_LINK, 'values'), name === 'presentWeight' ? 'weight' : 'value'), ...values);
  if (name === 'sum')
    return call(imported('sumOver'), values[2], values[3], lambda([variableOf(args[1])], [returning(values[0])]));
  if (name === 'velocity') {
    const velocity: Value = { node: 'call', callee: member(TABLES, 'velocity'), args: [values[0]], isOptional: true };
    return operation('otherwise', velocity, literal(0));
  }
  const reciprocal = ELEMENTARY.get(name)?.reciprocalOf;
  return reciprocal ? operation('/', literal(1), elementary(reciprocal, ...values)) : elementary(name, ...values);
}

/** One expression as one value. Its symbols and jets are read from their variables. */
export function lowered(expr: Expr, known: Known = new Map()): Value {
  const held = known.get(expr);
  if (held) return held;
  if (expr.kind === 'symbol' || expr.kind === 'jet') return expr === PI ? literal(Math.PI) : variableOf(expr);
  if (expr.kind === 'sum') return plus(summands(expr, known));
  if (expr.kind !== 'call') return magnitude(expr, known, hasMinus(expr));
  const values = expr.args.map((arg) => lowered(arg, known));
  return applied(expr, values);
}

/** Straight-line code, and the values that it makes available. */
export interface Computed {
  readonly statements: readonly Declaration[];
  readonly values: readonly Value[];
}

/** A subexpression gets a variable if it is used twice, or if the user has given it one of these `names`. */
export function withSharing(exprs: readonly Expr[], names: ReadonlyMap<Expr, string> = new Map()): Computed {
  const nodes = subexpressions(...exprs);
  const repeatedBases = nodes.flatMap((node) =>
    node.kind === 'power' && Math.abs(integerOf(node.exponent) ?? 0) > 1 ? [node.base] : [],
  );
  const uses = new Map<Expr, number>();
  for (const node of [...exprs, ...nodes.flatMap(childrenOf), ...repeatedBases])
    uses.set(node, (uses.get(node) ?? 0) + 1);
  const indices = sumIndices(nodes);

  const known = new Map<Expr, Variable>();
  const statements: Declaration[] = [];
  const visited = new Set<Expr>();
  const visit = (node: Expr): void => {
    if (visited.has(node) || childrenOf(node).length === 0) return;
    visited.add(node);
    childrenOf(node).forEach(visit);
    if ((uses.get(node) === 1 && !names.has(node)) || dependsOn(node, ...indices)) return;
    const value = lowered(node, known);
    const shared = variable(names.get(node) ?? `s${known.size}`, typeOf(value) === 'boolean' ? 'boolean' : 'real');
    statements.push(declare(shared, value));
    known.set(node, shared);
  };
  exprs.forEach(visit);
  return { statements, values: exprs.map((expr) => lowered(expr, known)) };
}
