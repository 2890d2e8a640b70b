/** The constructors of values. */
import { cached } from '../../algebra/lists.js';
import type { Code, Constant, Element, Operator, Type, Value, Variable } from './nodes.js';

export const VECTOR: Type = { listOf: 'real' };

export function variable<Meant = number>(name: string, type: Type = 'real'): Variable & Code<Meant> {
  return { node: 'variable', name, type };
}

/** A family of variables, which gives the same one whenever it is asked for the same name. */
export function variables(type: Type = 'real'): (name: string) => Variable {
  const made = new Map<string, Variable>();
  return (name) => cached(made, name, () => variable(name, type));
}

export function literal(value: Constant): Value {
  const type = typeof value === 'number' ? 'real' : typeof value === 'boolean' ? 'boolean' : 'contract';
  return { node: 'literal', value, type };
}

export function integer(value: number): Value {
  return { node: 'literal', value, type: 'integer' };
}

export function operation(operator: Operator, ...operands: Value[]): Value {
  return { node: 'operation', operator, operands };
}

/** The terms are added from left to right. A term that is itself a sum is added as a whole. */
export function plus(terms: readonly Value[]): Value {
  return terms.length > 1 ? { node: 'operation', operator: '+', operands: terms } : (terms[0] ?? literal(0));
}

export function times(...factors: Value[]): Value {
  return factors.length > 1 ? operation('*', ...factors) : (factors[0] ?? literal(1));
}

/** The integer index + amount. */
export function shifted(index: Value, amount: number): Value {
  if (amount === 0) return index;
  return plus([index, amount > 0 ? integer(amount) : operation('negate', integer(-amount))]);
}

/** The integer index * factor. */
export function scaled(index: Value, factor: number): Value {
  return factor === 1 ? index : times(index, integer(factor));
}

export function element(of: Value, index: Value | number): Element {
  return { node: 'element', of, index: typeof index === 'number' ? integer(index) : index };
}

export function member<Owner, Key extends keyof Owner & string>(of: Code<Owner>, name: Key): Code<Owner[Key]> {
  return { node: 'member', of, name };
}

export function elementary(name: string, ...args: Value[]): Value {
  return { node: 'elementary', name, args };
}

export function call<Result>(callee: Code<(...args: never[]) => Result>, ...args: Value[]): Code<Result> {
  return { node: 'call', callee, args };
}

export function list(items: readonly Value[]): Value {
  return { node: 'list', items };
}
