/**
 * The vectors and matrices of a plain program. An operation on them is a call of one of the `ROUTINES`, which each language
 * either spells in its own notation or takes from its fixed text. Sums, and products with a number, are ordinary operations.
 */
import type { Declaration, Statement, Type, Value, Variable } from '../tree/nodes.js';
import { freeVariables, typeOf } from '../tree/queries.js';
import { declare, lambda } from '../tree/statements.js';
import { call, element, integer, list, literal, operation, plus, times, VECTOR, variable } from '../tree/values.js';

export const MATRIX: Type = { name: 'Matrix' };
/** The result of a function that gives several values, or none. */
export const SEVERAL: Type = 'contract';

/** The type of each result. Indices count from 0, and the columns of a periodic basis wrap round. */
const RESULTS = {
  /** (over, formula): the formula at each entry of its vectors, which are variables as long as `over`. */
  across: VECTOR,
  /** (count) */
  zeros: VECTOR,
  /** (from, to, count) */
  linspace: VECTOR,
  /** (list of numbers and vectors) */
  concat: VECTOR,
  /** (vector, left, right): without so many entries at each end. */
  inner: VECTOR,
  /** (vector, indices) */
  pick: VECTOR,
  /**
   * (list of vectors), (vector, index, count) and (count, list of count^2 matrices): the fields of a system, or the stages of a
   * rule. Nothing else sees how they are laid out, so a language may put them one after another or interleave them.
   */
  join: VECTOR,
  part: VECTOR,
  blocks: MATRIX,
  /** (vector): its length, its largest magnitude, and its lowest and highest entries. */
  size: 'integer',
  largest: 'real',
  lowest: 'real',
  highest: 'real',
  dot: 'real',
  /** (correction, iterate, count): the largest ratio of their magnitudes in any part. */
  relativeChange: 'real',
  /** (number): the least integer that is not below it, and the nearest one. */
  ceiling: 'integer',
  nearest: 'integer',
  /** (vector) */
  isFinite: 'boolean',

  /** (matrix, vector), (matrix, matrix), and (factors of the rows, matrix) */
  apply: VECTOR,
  product: MATRIX,
  scaleRows: MATRIX,
  transposed: MATRIX,
  /** (rows, columns) */
  empty: MATRIX,
  /** (matrix, index) and (matrix, left, right) */
  row: MATRIX,
  innerRows: MATRIX,
  /** (list of matrices), one below the other, and (matrix, list of further columns) */
  stack: MATRIX,
  beside: MATRIX,
  /** (entries, rows, offset, columns): row m holds the entries from column m + offset on. */
  stencil: MATRIX,
  /** (first, list of vectors, columns): row m holds entry m of each vector, from column first[m] on. */
  band: MATRIX,
  /** (matrix, vector) */
  solveSystem: VECTOR,
  /** (tests, condition): the combinations of the rows on which a functional vanishes. They are one fewer. */
  restrictTests: MATRIX,

  /** (edges, count): the points and the weights of Gauss's rule on each interval. */
  gaussRule: SEVERAL,
  /** (edges, function): the edges and the roots of the function. */
  withRoots: VECTOR,
  /** (nodes, points): the cell of each point. */
  cellOf: VECTOR,
  /** (nodes): the mean width of the cells beside each node. */
  spacing: VECTOR,
  /** (nodes, count): with so many more beyond each end. */
  withGhosts: VECTOR,
  /** (knots, cells, points, order, degree, stride, isTrigonometric, columns), with `degree` knots beyond each end. */
  splines: MATRIX,
  /** (nodes, first, points, order, count, ghosts, columns): the weights of the polynomial through `count` nodes. */
  differences: MATRIX,
  /** (function, points, centres): the function of their differences. */
  kernelMatrix: MATRIX,

  /** (message) stops the program. (texts and numbers) prints a line, in which `scientific` and `significant` give a format. */
  fail: SEVERAL,
  print: SEVERAL,
  scientific: SEVERAL,
  significant: SEVERAL,
} satisfies Record<string, Type>;

export type RoutineName = keyof typeof RESULTS;

const ROUTINES = new Map(Object.entries(RESULTS).map(([name, type]) => [name, variable(name, type)]));

export function routine(name: RoutineName, ...args: (Value | number)[]): Value {
  return call(ROUTINES.get(name) as Value, ...args.map((arg) => (typeof arg === 'number' ? integer(arg) : arg)));
}

/** The routine that a value is a call of, if it is one. */
export function routineOf(value: Value): RoutineName | undefined {
  if (value.node !== 'call' || value.callee.node !== 'variable') return undefined;
  return ROUTINES.get(value.callee.name) === value.callee ? (value.callee.name as RoutineName) : undefined;
}

/** The variable of a function has the type of its result. A formula has the type of the widest of its operands. */
export function plainTypeOf(value: Value): Type {
  if (value.node === 'call') return plainTypeOf(value.callee);
  if (value.node === 'element') return 'real';
  if (value.node !== 'operation' && value.node !== 'elementary') return typeOf(value);
  const types = (value.node === 'operation' ? value.operands : value.args).map(plainTypeOf);
  const keepsIntegers = value.node === 'operation' && ['+', '*', 'negate'].includes(value.operator);
  if (keepsIntegers && types.every((type) => type === 'integer')) return 'integer';
  return [MATRIX, VECTOR].find((type) => types.includes(type)) ?? (typeOf(value) === 'boolean' ? 'boolean' : 'real');
}

export const isArray = (value: Value): boolean => typeof plainTypeOf(value) === 'object';

export const named = (name: string, value: Value): Declaration => declare(variable(name, plainTypeOf(value)), value);

/** A formula as a vector like `over`, even if it is the same at all points. */
export function across(over: Value, formula: Value): Value {
  return formula.node === 'variable' && isArray(formula) ? formula : routine('across', over, formula);
}

export const negated = (value: Value): Value => operation('negate', value);
export const minus = (from: Value, taken: Value): Value => plus([from, negated(taken)]);

/** A number or a vector of numbers times an array, without a factor of 1. */
export function weighted(factor: Value, array: Value): Value {
  if (isArray(factor)) return routine('scaleRows', factor, array);
  if (factor.node === 'literal' && factor.value === 1) return array;
  if (factor.node !== 'operation') return times(factor, array);
  const [first, ...others] = factor.operands;
  if (factor.operator === 'negate') return negated(weighted(first, array));
  const hasMinus = first.node === 'operation' && first.operator === 'negate' && ['*', '/'].includes(factor.operator);
  if (hasMinus) return negated(weighted(operation(factor.operator, first.operands[0], ...others), array));
  return factor.operator === '*' ? times(...factor.operands, array) : times(factor, array);
}

/** Nothing stands for zero. */
export function total(terms: readonly (Value | undefined)[]): Value | undefined {
  const present = terms.filter((term) => term !== undefined);
  return present.length > 0 ? plus(present) : undefined;
}

/** One item stands for itself. */
export function gathered(name: 'join' | 'stack' | 'concat', items: readonly Value[]): Value {
  return items.length === 1 && isArray(items[0]) ? items[0] : routine(name, list(items));
}

export function partOf(whole: Value, index: number, count: number): Value {
  return count === 1 ? whole : routine('part', whole, index, count);
}

export function blocksOf(rows: readonly (readonly Value[])[]): Value {
  return rows.length === 1 ? rows[0][0] : routine('blocks', rows.length, list(rows.flat()));
}

/** Declares each of the values that one call gives. */
export function declareResults(variables: readonly Variable[], value: Value): Declaration[] {
  return variables.map((result, k) => declare(result, element(value, k)));
}

export const perform = (value: Value): Statement => ({ node: 'perform', value });
export const failure = (message: string): Statement => perform(routine('fail', literal(message)));

/** A function inside the program, which may read the variables around it. */
export interface Procedure {
  readonly definition: Declaration;
  /** Takes an argument for each parameter that was offered, and passes those that the body uses. */
  call(...args: Value[]): Value;
}

export function procedure(name: string, offered: readonly Variable[], body: Statement[], type = VECTOR): Procedure {
  const kept = lambda([], body).body;
  const [used, own] = [freeVariables(kept), variable(name, type)];
  const isUsed = (_: Value, k: number): boolean => used.has(offered[k]);
  return {
    definition: declare(own, lambda(offered.filter(isUsed), kept)),
    call: (...args) => call(own as Value, ...args.filter(isUsed)),
  };
}
